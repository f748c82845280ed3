"""Packs frames into words of 5 bits of red, 6 of green and 5 of blue, in plain Python."""

from ledmotion.kernels._turning import walk


class Packer:
    """Writes to `words`, a surface of `width` by `height` whose rows are `stride` words apart."""

    def __init__(
        self, words: memoryview, width: int, height: int, stride: int, rotation: int
    ) -> None:
        self._words = words
        self._rows, self._step = walk(width, height, stride, rotation)
        self._gamma: float = 0
        self._scale = -1
        self._fives, self._sixes = bytearray(256), bytearray(256)

    def prepare(self, gamma: float) -> None:
        """Makes what `gamma` needs, so that no frame has to."""
        if gamma != self._gamma:
            if gamma == 2:
                self._light = bytes([v * v >> 8 for v in range(256)])
            else:
                self._light = bytes([round(255 * (v / 255) ** gamma) for v in range(256)])
            self._gamma, self._scale = gamma, -1

    def clear(self) -> None:
        """Makes every pixel black."""
        for at in range(len(self._words)):
            self._words[at] = 0

    def pack(self, colors: bytearray, gamma: float, level: float) -> None:
        """Applies `gamma` and a `level` from 0 to 1, and rounds to the nearest step."""
        self.prepare(gamma)
        words, fives, sixes, step = self._words, self._fives, self._sixes, self._step
        scale = round(level * 256)
        if scale != self._scale:
            self._scale = scale
            for value, light in enumerate(self._light):
                # The 1 makes up for what two shifts have dropped.
                light = (light * scale >> 8) + 1
                fives[value] = light * 31 + 128 >> 8
                sixes[value] = light * 63 + 128 >> 8
        at = 0
        for start, stop in self._rows:
            for to in range(start, stop, step):
                words[to] = (
                    fives[colors[at]] << 11 | sixes[colors[at + 1]] << 5 | fives[colors[at + 2]]
                )
                at += 3
