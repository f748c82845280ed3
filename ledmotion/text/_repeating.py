"""Text that follows itself."""

from ledmotion.text._window import Window

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.text import _types as types


class Repeating(Window):
    """Shows a copy of the block after every `gap` pixels, along the way that it moves."""

    def __init__(self, frame: "types.Frame", vertical: bool, gap: int) -> None:
        super().__init__(frame, vertical)
        self._gap = gap

    def load(self, ribbon: "types.Ribbon") -> None:
        super().load(ribbon)
        # The pixels from one copy to the next.
        self._lap = max(1, (self.height if self.is_vertical else self.width) + self._gap)

    def show(self, x: int, y: int, pixel: bytes) -> None:
        # A whole lap on is the same picture, so it comes from whichever copy was nearest.
        lap = self._lap
        if self.is_vertical:
            self._y += (y - self._y + lap // 2) // lap * lap
        else:
            self._x += (x - self._x + lap // 2) // lap * lap
        super().show(x, y, pixel)

    def _write(self, x: int, y: int, left: int, right: int, top: int, bottom: int) -> None:
        lap = self._lap
        if self.is_vertical:
            for copy in range(top - (top - y) % lap, bottom, lap):
                super()._write(x, copy, left, right, top, bottom)
        else:
            for copy in range(left - (left - x) % lap, right, lap):
                super()._write(copy, y, left, right, top, bottom)
