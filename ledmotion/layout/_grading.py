"""Lets Players with different tones share a strip, which can itself apply only one."""

from ledmotion.driver._light import Light
from ledmotion.frame import Frame

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.driver import Tone


class Grader:
    """Applies a tone to `buffer`, in place."""

    def __init__(self, buffer: bytearray, bpp: int) -> None:
        self._buffer = buffer
        self._before = Frame(len(buffer) // bpp, 1, bpp)
        self._light = Light(self._before.shape, buffer)

    def apply(self, tone: "Tone") -> None:
        self._before.buffer[:] = self._buffer
        self._light.of(self._before, tone.curve, tone.level)
