"""Turns one byte for each pixel into colours, with ulab or NumPy. See `plain.lookup`."""

from array import array

from ledmotion._basics import DESKTOP
from ledmotion.kernels.vector import FULL, np
from ledmotion.kernels.vector._steps import scratch

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types


def table(colors: "bytes | bytearray", bpp: int) -> "types.Table":
    """R, G and B in one word for each colour. W is apart: with it, a word would pass 2**30."""
    if DESKTOP:
        return np.frombuffer(colors, dtype=np.uint8).reshape(256, bpp)
    words = array("I", range(256))
    for i in range(256):
        words[i] = colors[i * bpp] | colors[i * bpp + 1] << 8 | colors[i * bpp + 2] << 16
    white = bytes([colors[at] for at in range(3, 1024, 4)]) if bpp == 4 else b""
    return words, white if any(white) else None


class Lookup:
    _buffer: "bytearray | None" = None

    def __init__(self, field: "types.Field", whole: "types.Kernels") -> None:
        count = len(field.values)
        self._field, self._bpp = field, whole.bpp
        self._kernels = kernels = scratch(count, 1)
        self._black = whole.black[: count * whole.bpp]
        # Only a Panel's kernels have one, because it costs more heap than a strip can gain from.
        finder = getattr(whole, "native_finder", None)
        self._native: "types.FalseColor | None" = finder and finder(field.array)
        if not self._native and not hasattr(kernels, "found"):
            # A word for each pixel, and a view of each channel. All lookups of a size share them.
            words = array("I", bytes(4 * count))
            found = np.frombuffer(words, dtype=np.uint8)
            kernels.found = words, [found[c::4] for c in range(3)]  # type: ignore[attr-defined]

    def _cleared(self, buffer: bytearray) -> "list[types.Array]":
        """Makes our pixels of `buffer` black, and gives a view of each of their channels."""
        if buffer is not self._buffer:
            self._buffer, bpp = buffer, self._bpp
            self._pixels = memoryview(buffer)[: len(self._black)]
            pixels: "types.Array" = np.frombuffer(self._pixels, dtype=np.uint8)
            self._channels = [pixels[c::bpp] for c in range(bpp)]
        self._pixels[:] = self._black
        return self._channels

    def paint(
        self, buffer: bytearray, table: "types.Table", levels: "types.Field | None" = None
    ) -> None:
        channels = self._cleared(buffer)
        if isinstance(table, tuple):
            self._take(buffer, table[0], table[1])
        else:
            self._pixels[:] = table.take(self._field.array, axis=0).tobytes()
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
            words, found = self._kernels.found  # type: ignore[attr-defined]
            at = 0
            for value in self._field.values:
                words[at] = colors[value]
                at += 1
            for channel, values in zip(self._channels, found):
                channel += values
        if white:
            at = 3
            for value in self._field.values:
                buffer[at] = white[value]
                at += 4

    def shade(self, buffer: bytearray, pixel: bytes) -> None:
        kernels = self._kernels
        for full, channel in zip(pixel, self._cleared(buffer)):
            if full:
                a = kernels.widen(self._field.array)
                kernels.word[0] = full
                a *= kernels.factor
                a += FULL
                channel += kernels.a_high
