"""Turns one byte for each pixel into colours, with ulab or NumPy. See `plain.lookup`."""

from array import array

from ledmotion._basics import DESKTOP
from ledmotion.kernels.vector import FULL, np
from ledmotion.kernels.vector._steps import scratch

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import TypeAlias

    from ledmotion.kernels.vector._false_color import FalseColor
    from ledmotion.kernels.vector._types import Array
    from ledmotion.kernels.vector.field import Field

    # A desktop's is a row for each colour. A board's is its words, and any whites.
    Table: TypeAlias = Array | tuple[array[int], bytes | None]


def table(colors: "bytes | bytearray", bpp: int) -> "Table":
    """R, G and B in one word for each colour. W is apart: with it, a word would pass 2**30."""
    if DESKTOP:
        return np.frombuffer(colors, dtype=np.uint8).reshape(256, bpp)
    words = array("I", [0] * 256)
    for i in range(256):
        words[i] = colors[i * bpp] | colors[i * bpp + 1] << 8 | colors[i * bpp + 2] << 16
    white = bytes([colors[at] for at in range(3, 1024, 4)]) if bpp == 4 else b""
    return words, white if any(white) else None


class Lookup:
    _buffer: "bytearray | None" = None

    def __init__(self, values: bytearray, bpp: int) -> None:
        self._values, self._bpp = values, bpp
        self._kernels = scratch(len(values), 1)
        self._levels = self._kernels.plane(values)[1]
        sized = scratch(len(values), bpp)
        self._black = sized.black
        # Only a Panel's kernels have one, because it costs more heap than a strip can gain from.
        finder = getattr(sized, "native_finder", None)
        self._native: "FalseColor | None" = finder and finder(self._levels)
        if not self._native:
            self._words = array("I", bytes(4 * len(values)))
            found = np.frombuffer(self._words, dtype=np.uint8)
            self._found = [found[c::4] for c in range(3)]

    def _cleared(self, buffer: bytearray) -> "list[Array]":
        """Makes our pixels of `buffer` black, and gives a view of each of their channels."""
        if buffer is not self._buffer:
            self._buffer, bpp = buffer, self._bpp
            self._pixels = memoryview(buffer)[: len(self._black)]
            pixels: "Array" = np.frombuffer(self._pixels, dtype=np.uint8)
            self._channels = [pixels[c::bpp] for c in range(bpp)]
        self._pixels[:] = self._black
        return self._channels

    def paint(self, buffer: bytearray, table: "Table", levels: "Field | None" = None) -> None:
        channels = self._cleared(buffer)
        if isinstance(table, tuple):
            self._take(buffer, table[0], table[1])
        else:
            self._pixels[:] = table.take(self._levels, axis=0).tobytes()
        if levels:
            kernels = self._kernels
            for channel in channels:
                a = kernels.widen(channel)
                a *= levels.array
                a += FULL
                channel -= channel
                channel += kernels.a_high

    def _take(self, buffer: bytearray, colors: "array[int]", white: "bytes | None") -> None:
        if self._native:
            self._native.add(colors, self._channels)
        else:
            # A board's ulab can't index by an array, so a loop moves a whole pixel at each step.
            words, at = self._words, 0
            for value in self._values:
                words[at] = colors[value]
                at += 1
            for channel, found in zip(self._channels, self._found):
                channel += found
        if white:
            at = 3
            for value in self._values:
                buffer[at] = white[value]
                at += 4

    def shade(self, buffer: bytearray, pixel: bytes) -> None:
        kernels = self._kernels
        for full, channel in zip(pixel, self._cleared(buffer)):
            if full:
                a = kernels.widen(self._levels)
                kernels.word[0] = full
                a *= kernels.factor
                a += FULL
                channel += kernels.a_high
