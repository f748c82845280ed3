"""`neopixel_write` on a Raspberry Pi, whose drivers take a pin over only once."""

import digitalio
import neopixel_write

from ledmotion.chips import Chip
from ledmotion.outputs import Output
from ledmotion.outputs._ports import blinka_driver, problems

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.outputs._types import Pin

# Making a `DigitalInOut` turns a pin back into plain GPIO, behind the driver's back. A Pi 5's takes
# it over again only after sending to another pin, so each pin gets one, for good.
_lines: "dict[Pin, digitalio.DigitalInOut]" = {}


class RaspberryPi(Output):
    """Sends from a buffer of its own, because another buffer makes a Pi 4 take the pin over."""

    holds_pins = True
    pin: "digitalio.DigitalInOut"

    def __init__(self, pin: "Pin") -> None:
        if pin.id not in _lines:
            line = digitalio.DigitalInOut(pin)
            line.switch_to_output()
            _lines[pin.id] = line
        self.pin = _lines[pin.id]
        self._buffer = bytearray()

    def write(self, buffer: bytearray) -> None:
        size = len(buffer)
        if not self._buffer:
            # A Pi 4 takes only threes or fours of bytes. The last pixel passes the spare ones on.
            is_odd = size % 3 and size % 4 and "bcm283x" in blinka_driver()
            self._buffer = bytearray(size + (-size % 3 if is_odd else 0))
        self._buffer[:size] = buffer
        neopixel_write.neopixel_write(self.pin, self._buffer)

    def timing_problems(self, chip: Chip, timing: str) -> "list[str]":
        return problems(chip, timing)
