"""A picture that rolls past without end."""

from ledmotion._basics import part_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.paint._canvas import Field


class Belt:
    """Rows of `width` values, the last joined to the first, and at least as many as a frame's."""

    def __init__(self, values: bytearray, width: int) -> None:
        self._view = memoryview(values)
        self._width = width

    def read(self, target: "Field", spare: "Field", place: int) -> None:
        """Fills the field `target` from `place` out of 65536 along, which may be between rows."""
        view, width = self._view, self._width
        size = len(target.values)
        row, between = divmod(part_of(len(view) // width << 8, place & 0xFFFF), 256)
        for values in (target.values, spare.values):
            start = row * width % len(view)
            count = min(size, len(view) - start)
            values[:count] = view[start : start + count]
            if count < size:
                values[count:] = view[: size - count]
            row += 1
        target.mix(spare, between)
