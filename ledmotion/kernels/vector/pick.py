"""Gives each pixel the colour of another, with ulab or NumPy. See `plain.pick`."""

from array import array

from ledmotion._basics import DESKTOP
from ledmotion.kernels import ALL
from ledmotion.kernels.vector import np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.kernels.vector._types import Array


class Picker:
    def __init__(self, source: bytearray, indexes: "array[int]", bpp: int) -> None:
        self._source, self._indexes, self._bpp = source, indexes, bpp
        if DESKTOP:
            return
        # R, G and B move as one word. W is apart: with it, a word would pass 2**30.
        self._blank = array("I", bytes(4 * (len(source) // bpp)))
        self._colors, self._picked = array("I", self._blank), array("I", bytes(4 * len(indexes)))
        self._pixels = bytearray(len(indexes) * bpp)
        self._black = bytes(len(self._pixels))
        self._gather = _channels(self._colors, 4, source, bpp)
        self._scatter = _channels(self._pixels, bpp, self._picked, 4)

    def paint(self, buffer: bytearray) -> None:
        source = self._source
        if DESKTOP:
            rows = np.frombuffer(source, dtype=np.uint8).reshape(-1, self._bpp)
            buffer[:] = rows.take(self._indexes, axis=0).data
            return
        colors, picked, pixels = self._colors, self._picked, self._pixels
        colors[ALL] = self._blank
        for target, values in self._gather:
            target += values
        at = 0
        for index in self._indexes:
            picked[at] = colors[index]
            at += 1
        pixels[ALL] = self._black
        for target, values in self._scatter:
            target += values
        if self._bpp == 4:
            at = 3
            for index in self._indexes:
                pixels[at] = source[4 * index + 3]
                at += 4
        buffer[ALL] = pixels


def _channels(
    target: "bytearray | array[int]", target_step: int, source: "bytearray | array[int]", step: int
) -> "list[tuple[Array, Array]]":
    """Views of red, green and blue in each of two buffers."""
    to, values = np.frombuffer(target, dtype=np.uint8), np.frombuffer(source, dtype=np.uint8)
    return [(to[channel::target_step], values[channel::step]) for channel in range(3)]
