"""A strip whose ends meet."""

from ledmotion._basics import number
from ledmotion.layout._circle import Circle
from ledmotion.layout._layout import Layout, flag

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.driver._types import TargetLike


class Ring(Layout):
    """Runs clockwise from the top, where LED `start` is. `reverse` suits anticlockwise wiring."""

    def __init__(self, target: "TargetLike", *, start: int = 0, reverse: bool = False) -> None:
        super().__init__(target)
        self._start = number("start", start, 0, self.width - 1, True)
        self._reverse = flag("reverse", reverse)
        self.frame_places = Circle(self.width)  # type: ignore[assignment]  # it can be indexed

    def _pixel_of(self, index: int) -> int:
        return (self._start - index if self._reverse else index - self._start) % self.width
