"""A stretch of a strip."""

from ledmotion._basics import number
from ledmotion.layout._layout import Layout, flag

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.layout import _types as types


class Segment(Layout):
    """The pixels of `target` from `start` up to, but not including, `stop`."""

    def __init__(
        self,
        target: "types.TargetLike",
        start: int = 0,
        stop: "int | None" = None,
        *,
        reverse: bool = False,
    ) -> None:
        super().__init__(target)
        count = self.width
        self._start = number("start", start, 0, count - 1, True)
        stop = count if stop is None else number("stop", stop, start + 1, count, True)
        self.width = stop - start
        self._reverse = flag("reverse", reverse)

    def _pixel_of(self, index: int) -> int:
        index -= self._start
        if not 0 <= index < self.width:
            return -1
        return self.width - 1 - index if self._reverse else index
