"""The bytes of `kernels._faint` for the square law, in place on ulab or NumPy."""

from ledmotion.kernels import ALL, for_size
from ledmotion.kernels._faint import mend
from ledmotion.kernels.vector import FULL, Kernels, np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.kernels.vector._types import Array, Plane

_ONE = np.array([1], dtype=np.uint8)
_FOUR_SHORT = np.array([255 - 4], dtype=np.uint8)
_QUARTER = np.array([64], dtype=np.uint8)
# A quarter of 252 to 255, which is what one to four counts come to with `_FOUR_SHORT`.
_DARK = bytes([63])
# Where the counts of R, G and B are among the bytes of a pixel's words.
_HIGH_BYTES = (1, 3, 5)


class Faint:
    """Mends the counts that `kernels` has in the high bytes of `b`."""

    def __init__(self, kernels: Kernels) -> None:
        bpp = kernels.bpp
        pixels = len(kernels.black) // bpp
        self._counts = [kernels.b_high[c::bpp] for c in range(3)]
        self._light = [kernels.a[c::bpp] for c in range(3)]
        self._light_high = [kernels.a_high[c::bpp] for c in range(3)]
        # Scratch words, and a mark, for each pixel.
        self._each: Kernels = for_size(pixels, 1)  # type: ignore[assignment]
        self._marks = self._each.plane(bytearray(pixels))

    def drop(self, kernels: Kernels, source: "Plane") -> None:
        each = self._each
        sums, quarters = each.widen(_FOUR_SHORT), each.b
        for counts in self._counts:
            sums += counts
        each.b_bytes[ALL] = each.a_bytes
        quarters *= _QUARTER
        each.store(self._marks, each.b_high)
        # Most frames have few dark pixels, and those are quicker one by one.
        marks = self._marks[0]
        left = marks.count(_DARK)
        if left > 2 + len(marks) // 32:
            return self._drop_all(kernels, source[1])
        pixel = -1
        for _ in range(left):
            pixel = marks.find(_DARK, pixel + 1)
            at = pixel * kernels.bpp
            mend(source[0], at, 2, kernels.b_bytes, 2 * at, _HIGH_BYTES)

    def _drop_all(self, kernels: Kernels, colors: "Array") -> None:
        # The high byte of a dark pixel's sum is 0. Taken from 0, it alone borrows nothing.
        each = self._each
        word, borrowed, is_dark = each.a, each.b, each.b_high
        each.b_bytes[ALL] = each.zeros
        borrowed -= each.a_high
        is_dark += _ONE

        light, quarter = kernels.widen(colors), each.a_high
        light *= light
        each.a_bytes[ALL] = each.zeros
        for channel in self._light:
            word += channel
        word *= _QUARTER
        quarter *= is_dark

        # This leaves a high byte of 0 where a channel has no more than the quarter.
        light += FULL
        for channel in self._light:
            channel -= quarter
        for counts, above in zip(self._counts, self._light_high):
            each.widen(above)
            word += FULL
            counts *= each.a_high
