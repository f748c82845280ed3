"""Sends through an SPI bus: pulses on MOSI for a one-wire chip, or words for a clocked one."""

import time

from ledmotion import kernels
from ledmotion._basics import guard
from ledmotion.outputs import Output
from ledmotion.outputs._spi_bus import Bus

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.chips import Chip
    from ledmotion.kernels.plain.spi import Pulses, Words
    from ledmotion.outputs._spi_plan import Pattern
    from ledmotion.outputs._types import SPIBus

# Python takes longer than this to come round to the next frame.
_NO_PAUSE_US = 10


class SPI(Output):
    """Use it in place of a pin. `bus` is a `busio.SPI`, and stays the caller's to deinit."""

    def __init__(self, bus: "SPIBus") -> None:
        if not (hasattr(bus, "try_lock") and hasattr(bus, "configure")):
            raise TypeError("bus must be an SPI bus, such as board.SPI(), not %r" % (bus,))
        self._bus = Bus(bus)
        self._encoder: "Pulses | Words | None" = None
        self._pattern: "Pattern | None" = None
        # 0 until a Strip is attached.
        self._hz = 0
        # The seconds of quiet that latch a clocked chip.
        self._pause = 0.0

    def write(self, buffer: bytearray) -> None:
        """Sends one frame in one transfer, and returns when it has latched."""
        if not self._hz:
            raise ValueError("give this SPI to a Strip first: Strip(SPI(bus), n)")
        if self._encoder:
            self._encoder.encode(buffer)
        with self._bus:
            # Every time, because another device may have changed it.
            self._bus.configure(self._hz, bool(self._pattern))
            self._bus.spi.write(self._out if self._encoder else buffer)
            if self._pause:
                time.sleep(self._pause)

    def deinit(self) -> None:
        """Frees the buffers."""
        self._encoder = self._pattern = None
        self._out = bytearray()
        self._hz, self._pause = 0, 0

    def attach(self, chip: "Chip", timing: str, size: int, bpp: int) -> None:
        if self._hz:
            raise ValueError("this SPI already has a Strip; deinit that one first")
        if chip.clock_hz:
            if not chip.is_framed:
                self._attach_clocked(chip, size, bpp)
            elif not chip.dimmer and chip.latch_us > _NO_PAUSE_US:
                # A board sleeps in ticks of a millisecond, of which the first may come at once.
                self._pause = chip.latch_us / 1000000 + 0.001
            self._hz = int(chip.clock_hz)
        else:
            self._attach_one_wire(chip, timing, size)

    def _attach_clocked(self, chip: "Chip", size: int, bpp: int) -> None:
        if bpp != 3:
            raise ValueError("%s has no white die, so it needs bpp=3, not %d" % (chip.name, bpp))
        from ledmotion.chips._framing import layout

        header, word, trailer = layout(chip, size // 3, 3)
        self._out = bytearray(header + bytes(size // 3 * word) + trailer)
        self._encoder = kernels.spi.Words(self._out, len(header), size)

    def _attach_one_wire(self, chip: "Chip", timing: str, size: int) -> None:
        from ledmotion.outputs._spi_plan import choose

        bus = self._bus
        clocks, most = bus.clocks(), bus.open_up()
        pattern = choose(chip, timing, clocks, size, most)
        if most and pattern.length(size) > most:
            raise ValueError(
                "a frame takes %d bytes on this SPI bus, which pauses after %d, and the LEDs would "
                "latch there: %s" % (pattern.length(size), most, bus.remedy())
            )
        self._is_cramped = most and pattern.times != choose(chip, timing, clocks).times
        self._out = bytearray(pattern.length(size))
        if chip.inverted:
            self._out[: pattern.latch] = self._out[-pattern.latch :] = b"\xff" * pattern.latch
        self._encoder = kernels.spi.Pulses(
            self._out, pattern.latch, size, pattern.slots, pattern.zero, pattern.one, chip.inverted
        )
        self._pattern, self._hz = pattern, clocks[pattern.hz]

    def timing_problems(self, chip: "Chip", timing: str) -> "list[str]":
        if not self._pattern:
            return []
        from ledmotion.chips._timing import misses

        found = misses(chip, timing, self._pattern.times)
        if found and self._is_cramped:
            found.append("better timing needs a longer transfer: " + self._bus.remedy())
        if chip.inverted:
            found.append(
                "%s needs MOSI to stay high between frames; not every bus does" % chip.name
            )
        if not self._bus.is_clock_known:
            found.append("the bus doesn't report its real clock; %d Hz is assumed" % self._hz)
        return found


guard(SPI, "takes_rgb holds_pins pin")
