"""Reads and changes the light in a frame's very bytes, and leaves its framing whole."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

_FULL_CURRENT, _DIMMER_MARK = 31, 0xE0
_SEVEN_BITS, _SEVEN_BIT_MARK = 0x7F, 0x80


class Packing(NamedTuple):
    """The pixels are `frame[start:stop]`. With a `dimmer`, each starts with 5 bits of current."""

    start: int = 0
    stop: int | None = None
    bits: int = 8
    dimmer: bool = False

    def levels(self, frame: bytes) -> bytes:
        """The light of each die, to the nearest of 255 counts."""
        full = (2**self.bits - 1) * (_FULL_CURRENT if self.dimmer else 1)
        return bytes(np.rint(self._light(frame) * 255 / full).astype(np.uint8))

    def dark(self, frame: bytes) -> bytes:
        """`frame`, with every LED off."""
        return self._with_light(frame, 0 * self._light(frame), self._currents(frame))

    def mix(self, old: bytes, new: bytes, part: int, whole: int) -> bytes:
        """It rounds down, so that a mix of two frames within a power limit is within it too."""
        light = (self._light(old) * (whole - part) + self._light(new) * part) // whole
        currents = self._currents(new)
        if self.dimmer:
            # Where the current changes, the lowest that will do gives the finest steps.
            lowest = np.maximum(1, -(-light.max(axis=1, keepdims=True) // 255))
            currents = np.where(currents == self._currents(old), currents, lowest)
        return self._with_light(new, light, currents)

    def _words(self, frame: bytes) -> NDArray[np.int64]:
        body = frame[self.start : self.stop]
        words = np.frombuffer(body, ">u2" if self.bits == 16 else "u1").astype(np.int64)
        return words.reshape(-1, 4 if self.dimmer else 1)

    def _currents(self, frame: bytes) -> NDArray[np.int64]:
        return self._words(frame)[:, :1] & _FULL_CURRENT

    def _light(self, frame: bytes) -> NDArray[np.int64]:
        words = self._words(frame)
        if self.dimmer:
            return words[:, 1:] * self._currents(frame)
        return words & _SEVEN_BITS if self.bits == 7 else words

    def _with_light(
        self, frame: bytes, light: NDArray[np.int64], currents: NDArray[np.int64]
    ) -> bytes:
        if self.dimmer:
            words = np.hstack([currents | _DIMMER_MARK, light // np.maximum(1, currents)])
        else:
            words = light | _SEVEN_BIT_MARK if self.bits == 7 else light
        changed = bytearray(frame)
        changed[self.start : self.stop] = words.astype(">u2" if self.bits == 16 else "u1").tobytes()
        return bytes(changed)
