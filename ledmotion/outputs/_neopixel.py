"""Sends through the platform's own `neopixel_write`."""

from ledmotion._basics import DESKTOP
from ledmotion.outputs import Output

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.chips import Chip
    from ledmotion.outputs._types import DigitalInOut, Pin


class NeoPixelWrite(Output):
    """Blocks for the whole frame, with the timing that the port has built in."""

    holds_pins = True
    pin: "DigitalInOut"

    def __init__(self, pin: "Pin") -> None:
        # Not before `on_pin` has explained why Blinka may have none of them.
        import board
        import digitalio
        import neopixel_write

        self._driver = neopixel_write
        self.pin = digitalio.DigitalInOut(pin)
        self.pin.switch_to_output()
        self._power = None
        if pin == getattr(board, "NEOPIXEL", None):
            from ledmotion.outputs._onboard import switch_on

            self._power = switch_on()

    def write(self, buffer: bytearray) -> None:
        self._driver.neopixel_write(self.pin, buffer)

    def deinit(self) -> None:
        self.pin.deinit()
        if self._power:
            self._power.deinit()

    def timing_problems(self, chip: "Chip", timing: str) -> "list[str]":
        from ledmotion.outputs._ports import problems

        return problems(chip, timing)


def on_pin(pin: "Pin", chip: "Chip") -> Output:
    """`neopixel_write` on `pin`, or an error that says why it can't drive `chip` there."""
    if chip.inverted:
        raise ValueError(
            "%s needs an inverted signal, which this board can't send on a plain pin: pass an SPI "
            "bus, such as board.SPI(), or use a pin of an RP2040 or RP2350" % chip.name
        )
    if DESKTOP:
        from ledmotion.outputs import _blinka

        _blinka.check(pin)
        if _blinka.is_raspberry_pi():
            from ledmotion.outputs._raspberry_pi import RaspberryPi

            return RaspberryPi(pin)
    return NeoPixelWrite(pin)
