"""A dimmer."""

from ledmotion.compose._modifier import Amount, Modifier

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.frame import Frame
    from ledmotion.types import Level


class Dim(Modifier):
    """Scales the colours of `animation` by `level`."""

    level = Amount(1)

    def __init__(self, animation: "Animation", level: "Level") -> None:
        super().__init__(animation, level=level)

    def changed(self, name: str) -> None:
        super().changed(name)
        self._steady_level = Dim.level.steady(self)

    def step_ms(self, frame: "Frame") -> int:
        return super().step_ms(frame) or Dim.level.total_ms(self)

    def draw(self, frame: "Frame", ms: int) -> None:
        self.animation.draw(frame, ms)
        level = self._steady_level
        if level is None:
            level = Dim.level.reading(self, ms, 256)
        if level < 256:
            frame.kernels.scale(frame.plane, level)
