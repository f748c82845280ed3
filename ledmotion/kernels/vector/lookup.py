"""Turns one byte for each pixel into colours, with ulab or NumPy. See `plain.lookup`."""

from array import array

from ledmotion._basics import DESKTOP
from ledmotion.kernels import ALL, faint_until
from ledmotion.kernels.vector import FULL, np
from ledmotion.kernels.vector._steps import ONE, scratch

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types

_HALF = np.array([128], dtype=np.uint8)
_UNDER_HALF = np.array([127], dtype=np.uint8)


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
        self._pixels[ALL] = self._black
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
            rounding = self._rounding(channels, levels) if b"\1" in levels.values else FULL
            for index, channel in enumerate(channels):
                a = kernels.widen(channel)
                a *= levels.array
                a += rounding if index < 3 else FULL
                channel -= channel
                channel += kernels.a_high

    def _rounding(self, channels: "list[types.Array]", levels: "types.Field") -> "types.Array":
        """255 for each pixel, less a quarter of its colour if its level is 1."""
        kernels = self._kernels
        sums = kernels.widen(channels[0])
        sums += channels[1]
        sums += channels[2]
        kernels.word[0] = 64
        sums *= kernels.factor
        # As bytes, 255 is -1. So this is 0 above level 1, and else minus the quarter.
        rounding = self._above(1, levels)
        rounding += ONE
        rounding *= kernels.a_high
        rounding *= FULL
        rounding += FULL
        return rounding

    def _above(self, level: int, levels: "types.Field") -> "types.Array":
        """255 for each pixel above `level`, and else 0. It is the borrow in the words of `b`."""
        kernels, b = self._kernels, self._kernels.b
        kernels.b_bytes[ALL] = kernels.zeros
        kernels.word[0] = level
        b += kernels.factor
        b -= levels.array
        return kernels.b_high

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
        kernels, field, top = self._kernels, self._field, max(pixel[:3])
        for index, channel in enumerate(self._cleared(buffer)):
            full = pixel[index]
            if full == 255:
                channel += field.array
            elif full:
                until = index < 3 and faint_until(full, top)
                a = kernels.widen(field.array)
                kernels.word[0] = full
                a *= kernels.factor
                rounding = FULL
                if until:
                    rounding = self._above(until, field)
                    rounding *= _HALF  # as bytes, 255 times that is 128
                    rounding += _UNDER_HALF
                a += rounding
                channel += kernels.a_high
