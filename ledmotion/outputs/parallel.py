"""Sends up to eight strands at once."""

import sys

from ledmotion._basics import guard
from ledmotion.outputs import Output

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ledmotion.chips import Chip
    from ledmotion.outputs._types import Pin


def _are_consecutive(pins: "tuple[Pin, ...]") -> bool:
    from rp2pio import pins_are_sequential

    # In pairs, because CircuitPython 10.0 compares every pin with the first.
    return all([pins_are_sequential(list(pair)) for pair in zip(pins, pins[1:])])


class Parallel(Output):
    """Use it in place of a pin. The Strip's pixels are shared equally among `pins`, in order.

    On an RP2040 or RP2350 the pins must be consecutive GPIOs, and one state machine sends to all
    of them. Any other board sends to one pin after another.
    """

    holds_pins = True

    def __init__(self, *pins: "Pin") -> None:
        if len(pins) == 1 and isinstance(pins[0], (list, tuple)):
            pins = tuple(pins[0])
        if not 1 <= len(pins) <= 8:
            raise ValueError("Parallel takes from 1 to 8 pins, not %d" % len(pins))
        self._has_pio = getattr(sys, "platform", "")[:3] == "RP2"
        if self._has_pio and not _are_consecutive(pins):
            raise ValueError(
                "Parallel needs consecutive GPIOs, lowest first, not %r; for other pins, make a "
                "Strip for each" % (pins,)
            )
        self._pins = pins
        # Each output, and the buffer that it sends.
        self.lines: "list[tuple[Output, bytearray]]" = []
        self._transpose: "Callable[[bytearray, bytearray, int], object] | None" = None

    @property
    def strands(self) -> int:
        """How many pins share each frame."""
        return len(self._pins)

    def write(self, buffer: bytearray) -> None:
        """Sends each strand its share of `buffer`."""
        if not self.lines:
            raise ValueError("give this Parallel to a Strip first: Strip(Parallel(...), n)")
        start = 0
        for output, share in self.lines:
            if self._transpose:
                self._transpose(buffer, share, len(self._pins))
            else:
                share[:] = memoryview(buffer)[start : start + len(share)]
                start += len(share)
            output.write(share)

    def flush(self) -> None:
        """Returns when every strand has its frame."""
        for output, _ in self.lines:
            output.flush()

    def prepare_ring(self) -> None:
        if len(self.lines) == 1:
            self.lines[0][0].prepare_ring()

    def start_ring(self) -> int:
        # Among several lines, some may have no DMA.
        return self.lines[0][0].start_ring() if len(self.lines) == 1 else 0

    def deinit(self) -> None:
        """Frees the pins, once the last frame has been sent."""
        while self.lines:
            self.lines.pop()[0].deinit()
        self._transpose = None

    def attach(self, chip: "Chip", timing: str, size: int, bpp: int) -> None:
        pins = self._pins
        if self.lines:
            raise ValueError("this Parallel already has a Strip; deinit that one first")
        if chip.clock_hz:
            raise ValueError("%s needs a clock: use an SPI bus in place of Parallel" % chip.name)
        if size // bpp % len(pins) and not chip.is_framed:  # whose Strip has checked
            raise ValueError(
                "n=%d pixels can't be shared equally among %d strands; use %d times the longest"
                % (size // bpp, len(pins), len(pins))
            )
        share = size // len(pins)
        if not (self._has_pio and len(pins) > 1 and self._open_together(chip, timing, share)):
            self._open_apart(chip, timing, share)

    def _open_together(self, chip: "Chip", timing: str, share: int) -> bool:
        """Takes one state machine for all the pins, and says whether it could."""
        from bitops import bit_transpose

        from ledmotion.outputs._pio import PIO

        pins, bits = self._pins, bytearray(8 * share)
        try:
            self.lines.append((PIO(pins[0], chip, timing, len(bits), len(pins)), bits))
        except (OSError, RuntimeError, ValueError):
            return False  # One by one, a pin that is in use is named.
        self._transpose = bit_transpose
        return True

    def _open_apart(self, chip: "Chip", timing: str, share: int) -> None:
        try:
            for pin in self._pins:
                buffer = bytearray(share)
                if self._has_pio:
                    from ledmotion.outputs._pio import on_pin

                    self.lines.append((on_pin(pin, chip, timing, share), buffer))
                else:
                    from ledmotion.outputs._neopixel import on_pin as on_plain_pin

                    self.lines.append((on_plain_pin(pin, chip), buffer))
        except BaseException:
            self.deinit()
            raise

    def timing_problems(self, chip: "Chip", timing: str) -> "list[str]":
        found: "list[str]" = []
        for output, _ in self.lines:
            found += [line for line in output.timing_problems(chip, timing) if line not in found]
        return found


guard(Parallel, "lines takes_rgb holds_pins pin")
