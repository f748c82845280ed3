"""Several LEDs as one pixel."""

from ledmotion._basics import number
from ledmotion.layout._layout import Layout

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.layout import _types as types


class Grouped(Layout):
    """Each pixel lights `size` neighbours, or `size` by `size` on a matrix, or those left over."""

    def __init__(self, target: "types.TargetLike", size: int) -> None:
        super().__init__(target)
        below = self.parts[0]
        self._size = number("size", size, 1, max(below.width, below.height), True)
        self.width = (below.width + size - 1) // size
        self.height = (below.height + size - 1) // size

    def _pixel_of(self, index: int) -> int:
        across = self.parts[0].width
        return index // across // self._size * self.width + index % across // self._size
