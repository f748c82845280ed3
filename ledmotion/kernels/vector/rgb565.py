"""Packs frames into RGB565 words, with ulab or NumPy. See `plain.rgb565`.

It takes one channel at a time, so it needs only the scratch words that a field of levels has.
"""

from array import array

from ledmotion.kernels import ALL, for_size, spread
from ledmotion.kernels.vector import np
from ledmotion.kernels.vector._frugal import Frugal
from ledmotion.kernels.vector._steps import excess, low_bytes, scratch

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.kernels.plain import rgb565 as plain
    from ledmotion.kernels.vector._types import Array, Copies

# As in `plain`, with the bytes of each word.
_GREEN, _GREEN_BYTES = 0x0020, b"\x20\x00"
_MAUVE, _MAUVE_BYTES = 0x0821, b"\x21\x08"
_ONE_GREEN = np.array([32], dtype=np.uint8)
# The words that a fill starts from.
_SEED = 256


class _Filler:
    """Repeats a seed over `memory`. To fill with a factor saves a pass that would widen bytes."""

    def __init__(self, memory: memoryview, seed_length: int) -> None:
        self._memory, self._start = memory, memory[:seed_length]
        self._copies: "Copies" = []

    def fill(self, seed: "bytes | array[int]") -> None:
        self._start[ALL] = seed
        spread(self._memory, len(seed), self._copies)


class Packer:
    _colors: "bytearray | None" = None
    # For any gamma but 1 or 2, which takes a table.
    _plain: "plain.Packer | None" = None
    _scale = -1

    def __init__(
        self, words: memoryview, width: int, height: int, stride: int, rotation: int
    ) -> None:
        self._surface = words, width, height, stride, rotation
        for_size(width * height, 3, Frugal)  # A board keeps them, for the frames to find.
        self._kernels = kernels = scratch(width * height, 1)
        self._words: "Array" = np.frombuffer(words, dtype=np.uint16, count=height * stride)
        turned = self._words.reshape((height, stride))[:, :width]
        self._padding = self._words[width::stride] if stride > width else None
        if rotation in (90, 180):
            turned = turned[:, ::-1]
        if rotation >= 180:
            turned = turned[::-1, :]
        self._turned = turned.transpose() if rotation % 180 else turned
        rows, across = self._turned.shape
        # The words of `a`, and their high bytes, in rows.
        self._a_rows = np.frombuffer(kernels.a_bytes, dtype=np.uint16).reshape((rows, across))
        a_bytes = np.frombuffer(kernels.a_bytes, dtype=np.uint8)
        self._result = a_bytes.reshape((rows, 2 * across))[:, 1::2]
        self._seed_words = count = min(_SEED, width * height)
        self._a = _Filler(memoryview(kernels.a_bytes), 2 * count)
        self._b = _Filler(memoryview(kernels.b_bytes), 2 * count)
        self._memory = _Filler(words[: height * stride], count)
        self._tops = {32: self._seed(31), 64: self._seed(63)}
        self._sixty_fours = array("H", self._seed(64))

    def _seed(self, factor: int) -> bytes:
        return bytes(array("H", [factor])) * self._seed_words

    def prepare(self, gamma: float) -> None:
        if gamma not in (1, 2):
            from ledmotion.kernels.plain import rgb565

            self._plain = self._plain or rgb565.Packer(*self._surface)
            self._plain.prepare(gamma)

    def clear(self) -> None:
        self._words -= self._words

    def pack(self, colors: bytearray, gamma: float, level: float) -> None:
        if gamma not in (1, 2):
            self.prepare(gamma)
            self._plain.pack(colors, gamma, level)  # type: ignore[union-attr]
            return
        if colors is not self._colors:
            self._colors = colors
            values = np.frombuffer(colors, dtype=np.uint8)
            self._channels = [values[at::3] for at in range(3)]
        scale = round(level * 256)
        if scale != self._scale:
            self._scale, self._scales = scale, self._seed(scale)
        red, green, blue = self._channels
        words, turned, result = self._words, self._turned, self._result
        self._round(red, gamma, 32)
        self._memory.fill(self._sixty_fours)
        turned *= result
        self._round(green, gamma, 64)
        turned += result
        words *= _ONE_GREEN
        self._round(blue, gamma, 32)
        turned += result
        if self._padding is not None:
            self._padding -= self._padding
        packed = words.tobytes()  # ulab makes no copy
        if _GREEN_BYTES in packed:
            self._mark(_GREEN, 8, -7)
            turned -= result
        if _MAUVE_BYTES in packed:
            self._mark(_MAUVE, -7, 8)
            turned += result

    def _round(self, light: "Array", gamma: float, steps: int) -> None:
        """Leaves a channel in `_result`, as the nearest of its `steps`."""
        kernels = self._kernels
        a, b = kernels.a, kernels.b
        # The last step fills `a`, so the one before it must end in `b`.
        if self._scale < 256:
            if gamma == 2:
                kernels.widen(light)
                a *= a
                light = kernels.a_high
            self._b.fill(self._scales)
            b *= light
            light = kernels.b_high
        elif gamma == 2:
            kernels.b_bytes[ALL] = kernels.zeros
            b += light
            b *= b
            light = kernels.b_high
        self._a.fill(self._tops[steps])
        a *= light
        kernels.word[0] = steps + 127
        a += kernels.factor

    def _mark(self, wrong: int, others: int, greens: int) -> None:
        """Leaves a step of green in `_result` for each pixel that `plain` would mend.

        Its word is `wrong`, and `others * max(red, blue) + greens * green` is not negative.
        """
        kernels, a_rows = self._kernels, self._a_rows
        a, b, word, factor = kernels.a, kernels.b, kernels.word, kernels.factor
        red, green, blue = self._channels
        kernels.b_bytes[ALL] = kernels.zeros
        b += excess(kernels, blue, red)
        b += red
        word[0] = others & 65535
        b *= factor
        kernels.widen(green)
        word[0] = greens & 65535
        a *= factor
        b += a
        # Now `b` adds up the reasons to leave a pixel alone: a negative sum, or another word.
        is_negative = self._signs()
        kernels.b_bytes[ALL] = kernels.zeros
        b += is_negative
        kernels.a_bytes[ALL] = kernels.zeros
        a_rows += self._turned
        word[0] = wrong
        a -= factor
        b += kernels.a_high
        b += low_bytes(kernels)
        word[0] = 1
        b -= factor
        has_no_reason = self._signs()
        has_no_reason *= _ONE_GREEN

    def _signs(self) -> "Array":
        """1 for each word of `b` that is negative, and else 0, in the high bytes of `a`."""
        a = self._kernels.widen(self._kernels.b_high)
        a += a
        return self._kernels.a_high
