"""Works out what a Strip was given: a pin, an SPI bus, or some object with a `write` method."""

import sys

from ledmotion.outputs import Output

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ledmotion.chips import Chip

SET_UP_ONLY = True


# `Any`, because it may be anything at all.
def choose(source: "Any", chip: "Chip", timing: str, size: int) -> Output:
    """The output for anything that isn't an `Output` already."""
    if source is None:
        raise ValueError("this Strip was deinitialized, or its pin is None; make a new one")
    if hasattr(source, "try_lock") and hasattr(source, "configure"):
        from ledmotion.outputs.spi import SPI

        return SPI(source)
    # Some of Blinka's pins have a write method too.
    if hasattr(source, "write") and not (hasattr(source, "id") and hasattr(source, "init")):
        from ledmotion.outputs._foreign import ForeignOutput

        return ForeignOutput(source)
    if chip.clock_hz:
        raise ValueError(
            "%s needs a clock as well as data: in place of %r, pass an SPI bus, such as "
            "board.SPI() or bitbangio.SPI(clock, MOSI=data)" % (chip.name, source)
        )
    if getattr(sys, "platform", "")[:3] == "RP2":
        from ledmotion.outputs._pio import on_pin

        return on_pin(source, chip, timing, size)
    from ledmotion.outputs._neopixel import on_pin as on_plain_pin

    return on_plain_pin(source, chip)
