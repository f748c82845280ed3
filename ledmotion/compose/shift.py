"""A picture moved along."""

from ledmotion.compose._modifier import Amount, Modifier
from ledmotion.frame._rows import place
from ledmotion.settings import Flag

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.frame import Frame
    from ledmotion.types import Level

_FAR = 1000000


class Shift(Modifier):
    """Moves `animation` right by `x` pixels and down by `y`, to the nearest whole pixel."""

    x = Amount(0, -_FAR, _FAR)
    y = Amount(0, -_FAR, _FAR)
    wrap = Flag(True)

    def __init__(
        self, animation: "Animation", x: "Level" = 0, *, y: "Level" = 0, wrap: bool = True
    ) -> None:
        super().__init__(animation, x=x, y=y, wrap=wrap)

    def _stage(self, frame: "Frame") -> "Frame":
        return frame.spare()

    def draw(self, frame: "Frame", ms: int) -> None:
        stage = frame.spare()
        stage.clear()
        self.animation.draw(stage, ms)
        x, y = Shift.x.reading(self, ms, 1), Shift.y.reading(self, ms, 1)
        width, height = frame.width, frame.height
        if width == 1:
            x, y = 0, x + y
        if self.wrap:
            x %= width
            y %= height
            for top in (y, y - height) if y else (0,):
                place(frame, x, top, stage)
                place(frame, x - width, top, stage)
        else:
            frame.clear()
            place(frame, x, y, stage)
