"""The part of a message that a frame shows."""

from ledmotion.kernels import ALL
from ledmotion.text._track import aligned

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.text import _types as types


class Window:
    """Keeps its last picture, so that a step is one copy and a new edge, not every letter."""

    ribbon: "types.Ribbon | None" = None
    # Where the block stands, across the way that it moves.
    offset = 0
    _across = _align = 0
    buffer = bytearray()

    def __init__(self, frame: "types.Frame", vertical: bool) -> None:
        self._zeros, self.is_vertical = frame.kernels.black, vertical
        self.columns, self._rows = frame.width, frame.height
        # Not defaults of the class: the first frame would have to grow the table of attributes.
        self._x = self._y = 0

    def make_room(self, pixel: bytes) -> None:
        """Makes `buffer` large enough for such pixels. A mask needs only a byte for each."""
        size = self.columns * self._rows * len(pixel)
        if len(self.buffer) < size:
            self.buffer = bytearray(size)
            self._view = memoryview(self.buffer)
            self._black = memoryview(self._zeros)[:size]
            self._pixel = b""

    def load(self, ribbon: "types.Ribbon") -> None:
        """Lays a message out as a block of lines, `width` by `height`."""
        lines = [ribbon.whole]
        pitch = ribbon.height + ribbon.gap
        if self.is_vertical or "\n" in ribbon.message:
            from ._lines import split

            room = self.columns if self.is_vertical else 0
            stack = split(ribbon, room)
            # Lines that could never come into view stay in one row.
            if room or len(stack) == 1 or len(stack) * ribbon.height <= self._rows:
                lines = stack
            if not room and len(lines) * pitch - ribbon.gap > self._rows:
                pitch = ribbon.height
        self.ribbon = self._ribbon = ribbon
        self._lines, self._pitch = lines, pitch
        self.width = max([line[3] for line in lines])
        self.height = (len(lines) - 1) * pitch + ribbon.height
        self._pixel = b""
        self.align(self._align, self._across)

    def align(self, lines: int, across: int) -> None:
        """Places each line in the block, and the block across its way, in halves of the spare."""
        if lines != self._align:
            self._pixel = b""
        self._align, self._across = lines, across
        if self.ribbon:
            spare = self.columns - self.width if self.is_vertical else self._rows - self.height
            self.offset = aligned(spare, across)

    def show(self, x: int, y: int, pixel: bytes) -> None:
        """Puts the block's corner at `x`, `y`, with `pixel` for each lit pixel of `buffer`."""
        across, down = x - self._x, y - self._y
        columns, rows = self.columns, self._rows
        view, black = self._view, self._black
        left = top = 0
        right, bottom = columns, rows
        fits = -columns < across < columns and -rows < down < rows
        if pixel != self._pixel or across and down or not fits:
            view[ALL] = black
            self._pixel = pixel
        elif across or down:
            size = len(pixel)
            stride = columns * size
            end = rows * stride
            step = across * size + down * stride
            if step < 0:
                step = -step
                view[: end - step] = view[step:end]
            else:
                view[step:end] = view[: end - step]
            black = black[:step]
            if down:
                top, bottom = (rows + down, rows) if down < 0 else (0, down)
                view[top * stride : bottom * stride] = black
            else:
                # The new edge holds what fell off the other end of the next row.
                if across < 0:
                    left = columns + across
                else:
                    right = across
                at = max(0, y - 1) * stride + left * size
                end = min(rows, y + self.height + 1) * stride
                while at < end:
                    view[at : at + step] = black
                    at += stride
        else:
            return
        self._x, self._y = x, y
        self._write(x, y, left, right, top, bottom)

    def _write(self, x: int, y: int, left: int, right: int, top: int, bottom: int) -> None:
        """Draws the part of the block at `x`, `y` that is inside a rectangle."""
        pitch, lines = self._pitch, self._lines
        for at in range(max(0, (top - y) // pitch), min(len(lines), (bottom - 1 - y) // pitch + 1)):
            self._write_line(lines[at], x, y + at * pitch, left, right, top, bottom)

    def _write_line(
        self, line: "types.Line", x: int, y: int, left: int, right: int, top: int, bottom: int
    ) -> None:
        """Draws the part of a line that is inside a rectangle."""
        ribbon = self._ribbon
        buffer, pixel = self.buffer, self._pixel
        glyphs, order = ribbon.glyphs, ribbon.order
        first, stop, edge, width = line
        origin = x + (self.width - width) * self._align // 2 - edge
        at, pen = ribbon.before(max(edge, left - origin))
        pen += origin
        size = len(pixel)
        stride = self.columns * size
        pages = ribbon.height + 7 >> 3
        end = right + ribbon.reach
        while at < stop and pen < end:
            advance, x, width, columns = glyphs[order[at]]
            x += pen
            if x + width > left and at >= first:
                for page in range(pages):
                    row = y + page * 8
                    skip = top - row if top > row else 0
                    row += skip
                    if skip > 7 or row >= bottom:
                        continue
                    wanted = (1 << min(8, bottom - row)) - 1
                    for column in range(max(left, x), min(right, x + width)):
                        bits = columns[(column - x) * pages + page] >> skip & wanted
                        place = row * stride + column * size
                        while bits:
                            if bits & 1:
                                for value in pixel:
                                    buffer[place] = value
                                    place += 1
                                place -= size
                            bits >>= 1
                            place += stride
            pen += advance
            at += 1
