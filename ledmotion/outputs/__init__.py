"""Outputs move a Strip's bytes to the LEDs, and do nothing else. Each loads on first use."""

import sys

from ledmotion import _find

TYPE_CHECKING: bool = False  # The annotation keeps editors from skipping the outputs below.
if TYPE_CHECKING:
    from ledmotion.chips import Chip
    from ledmotion.outputs import _types as types
    from ledmotion.outputs._types import DDP as DDP
    from ledmotion.outputs._types import SPI as SPI
    from ledmotion.outputs._types import Parallel as Parallel
    from ledmotion.outputs._types import Recorder as Recorder
else:

    def __getattr__(name: str) -> object:
        if name in ("DDP", "SPI"):
            return getattr(_find(__name__, name.lower()), name)
        return _find(__name__, name)


class Output:
    """Use one in place of a pin. A subclass gives `write`, and whichever of the rest it needs."""

    # Whether it wants R, G, B and then any W, whatever the chip's order.
    takes_rgb = False
    # Whether to `deinit` it when a show fails, and `attach` it again for the next frame.
    holds_pins = False
    # What `strip.pin` gives.
    pin: "types.DigitalInOut | None" = None

    def attach(self, chip: "Chip", timing: str, size: int, bpp: int) -> None:
        """A Strip is about to send frames of `size` bytes, `bpp` to a pixel. Make buffers here."""

    def write(self, buffer: bytearray) -> None:
        """Sends a frame. It is the same buffer every time, so copy what you keep."""
        raise NotImplementedError("write")

    def flush(self) -> None:
        """Returns when the last frame is out, if `write` doesn't wait for that."""

    def prepare_ring(self) -> None:
        """Makes what `start_ring` needs."""

    def start_ring(self) -> int:
        """How many of the next frames, up to 8, it will repeat by itself at 100 Hz or more."""
        return 0

    def hold(self) -> None:
        """The next frame is part of a larger one, and may wait for `commit` to be shown."""

    def commit(self) -> None:
        """Every part of the larger frame has been written."""

    def timing_problems(self, chip: "Chip", timing: str) -> "list[str]":
        """A sentence for each way in which it misses the chip's timing."""
        return []

    def deinit(self) -> None:
        """Frees whatever `attach` took."""


def output_for(source: "types.Source | None", chip: "Chip", timing: str, size: int) -> Output:
    """The output for a Strip's first argument."""
    if isinstance(source, Output):
        return source
    # The usual case, which needn't load the rest.
    if getattr(sys, "platform", "")[:3] == "RP2" and type(source).__name__ == "Pin":
        if not chip.clock_hz:
            from ledmotion.outputs._pio import on_pin

            return on_pin(source, chip, timing, size)
    from ._choose import choose

    return choose(source, chip, timing, size)
