"""Packs frames into RGB565 words, with ulab or NumPy. See `plain.rgb565`.

It takes one channel at a time, so it needs only the scratch words that a field of levels has.
"""

from ledmotion.kernels import ALL, for_size
from ledmotion.kernels.vector import np
from ledmotion.kernels.vector._frugal import Frugal
from ledmotion.kernels.vector._steps import scratch

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.kernels.plain import rgb565 as plain
    from ledmotion.kernels.vector._types import Array

# Red, green and blue: how many steps each has.
_STEPS = (32, 64, 32)


class Packer:
    _colors: "bytearray | None" = None
    # For any gamma but 1 or 2, which takes a table.
    _plain: "plain.Packer | None" = None

    def __init__(
        self, words: memoryview, width: int, height: int, stride: int, rotation: int
    ) -> None:
        self._surface = words, width, height, stride, rotation
        for_size(width * height, 3, Frugal)  # A board keeps them, for the frames to find.
        self._kernels = kernels = scratch(width * height, 1)
        self._words: "Array" = np.frombuffer(words, dtype=np.uint16, count=height * stride)
        turned = self._words.reshape((height, stride))[:, :width]
        if rotation in (90, 180):
            turned = turned[:, ::-1]
        if rotation >= 180:
            turned = turned[::-1, :]
        self._turned = turned.transpose() if rotation % 180 else turned
        rows, across = self._turned.shape
        a_bytes = np.frombuffer(kernels.a_bytes, dtype=np.uint8)
        self._result = a_bytes.reshape((rows, 2 * across))[:, 1::2]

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
            self._channels = [(values[at::3], _STEPS[at]) for at in range(3)]
        kernels, words, turned = self._kernels, self._words, self._turned
        a, b, word, factor = kernels.a, kernels.b, kernels.word, kernels.factor
        scale = round(level * 256)
        is_first = True
        for light, steps in self._channels:
            if gamma == 2:
                kernels.widen(light)
                a *= a
                light = kernels.a_high
            kernels.b_bytes[ALL] = kernels.zeros
            b += light
            if scale < 256:
                word[0] = scale
                b *= factor
                kernels.widen(kernels.b_high)
            else:
                kernels.a_bytes[ALL] = kernels.b_bytes
            word[0] = steps - 1
            a *= factor
            word[0] = steps + 127
            a += factor
            # Shifts the earlier channels up, and the last frame out.
            word[0] = 0 if is_first else steps
            words *= factor
            turned += self._result
            is_first = False
