"""Puts a Panel's frames on an IS31FL3741 matrix, through Adafruit's driver."""

from array import array

from ledmotion.driver import Tone
from ledmotion.kernels._turning import walk

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.layout import _panel_types as types


class Registers:
    """Knows the chip's register for each byte of a frame."""

    def __init__(self, matrix: "types.IS31FL3741", rotation: int) -> None:
        self._matrix = matrix
        self._tone = Tone()
        self._registers = array("H")
        rows, step = walk(matrix.width, matrix.height, matrix.width, rotation)
        for start, stop in rows:
            for led in range(start, stop, step):
                found = matrix.pixel_addrs(led % matrix.width, led // matrix.width)
                for channel in matrix.r_offset, matrix.g_offset, matrix.b_offset:
                    self._registers.append(found[channel])
        # The chip starts switched off and with no current, so nothing would show.
        if not matrix.global_current:
            matrix.set_led_scaling(255)
            matrix.global_current = 255
        matrix.enable = True

    def prepare(self, gamma: float) -> None:
        if gamma != self._tone.gamma:
            self._tone = Tone(gamma)

    def paint(self, frame: "types.Frame", gamma: float, level: float) -> None:
        self.prepare(gamma)
        self._tone.level = level
        self._matrix.write(self._registers, self._tone.apply(frame))

    def clear(self) -> None:
        self._matrix.write(self._registers, bytes(len(self._registers)))
