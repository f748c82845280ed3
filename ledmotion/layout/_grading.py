"""Lets Players with different tones share a strip, which can itself apply only one."""

from ledmotion.driver import Tone
from ledmotion.driver._light import Light
from ledmotion.frame import Frame

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.layout import _types as types


class Grader:
    """Applies a tone to `buffer`, in place."""

    def __init__(self, buffer: "bytearray | memoryview", bpp: int) -> None:
        self._buffer = buffer
        self._before = Frame(len(buffer) // bpp, 1, bpp)
        self._light = Light(self._before.shape)

    def apply(self, tone: Tone) -> None:
        self._before.buffer[:] = self._buffer
        self._buffer[:] = self._light.of(self._before, tone.curve, tone.level)


def grade(stage: "types.Stage") -> None:
    """Applies the tone that the stage is waiting for, and leaves its strip none to apply."""
    if not stage.is_graded:
        stage.grader = stage.grader or Grader(stage.frame.buffer, stage.frame.bpp)
        stage.grader.apply(stage.tone)
        stage.take(Tone(1))
        stage.is_graded = True
