"""A strip whose ends meet."""

from ledmotion._basics import fraction, number
from ledmotion.layout._layout import Layout, flag

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.layout import _types as types


class Ring(Layout):
    """Runs clockwise from the top, where LED `start` is. `reverse` suits anticlockwise wiring."""

    def __init__(
        self, target: "types.TargetLike", *, start: int = 0, reverse: bool = False
    ) -> None:
        super().__init__(target)
        self._start = number("start", start, 0, self.width - 1, True)
        self._reverse = flag("reverse", reverse)
        self.frame_places = _Circle(self.width)  # type: ignore[assignment]  # it can be indexed

    def _pixel_of(self, index: int) -> int:
        return (self._start - index if self._reverse else index - self._start) % self.width


class _Circle:
    """As `Frame.places`, but each is worked out when it is asked for, so it takes no heap."""

    def __init__(self, count: int) -> None:
        self._count = count

    def __len__(self) -> int:
        return 3 * self._count

    def __getitem__(self, at: int) -> int:
        from ledmotion._basics.trig import cosine, sine

        if not 0 <= at < 3 * self._count:
            raise IndexError(at)
        pixel, axis = divmod(at, 3)
        turn = fraction(pixel, self._count)
        return min(65535, 65536 + (sine(turn), -cosine(turn), 0)[axis] >> 1)
