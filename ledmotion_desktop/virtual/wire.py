"""Reports each frame that leaves the board, and has the `neopixel_write` that most leave by."""

from types import ModuleType
from typing import TYPE_CHECKING

from ..events import Bus, Frame, Sent, StripInfo, Wired
from .channel import Channel
from .clock import Clock
from .digital import DigitalInOut
from .identify import (
    describe_strip,
    identify_strip,
    nearest_pixelbuf,
    strand_of,
    unframed,
    wire_figures,
)
from .layouts import LayoutWatcher
from .members import member
from .modules import make_module

if TYPE_CHECKING:
    from adafruit_pixelbuf import PixelBuf

    from ..bake.legend import Legend

_BYTE_NS = 10_000  # 800 kbit/s
_LATCH_NS = 300_000


def wire_ns(length: int) -> int:
    """How long a one-wire frame of `length` bytes takes."""
    return length * _BYTE_NS + _LATCH_NS


def neopixel_write_module(wires: "Wires") -> ModuleType:
    """`neopixel_write`."""
    return make_module("neopixel_write", neopixel_write=wires.write)


class Wires:
    """Everything that leaves the board for LEDs."""

    def __init__(self, clock: Clock, channel: Channel) -> None:
        self.clock = clock
        # Printed before the first frame.
        self.note = ""
        self.is_instant = False
        # What a baked program, which has no pixelbuf, says of each pin's bytes.
        self.legends: dict[str, Legend] = {}
        self._channel = channel
        self._strips: dict[str, StripInfo] = {}
        self._latest: dict[str, tuple[object, StripInfo]] = {}
        self._senders: dict[str, tuple[DigitalInOut, int, PixelBuf | None, tuple[int, int]]] = {}
        self._layouts = LayoutWatcher()

    @property
    def has_sent(self) -> bool:
        """Whether any strip has been sent a frame."""
        return bool(self._strips)

    def write(self, digitalinout: DigitalInOut, buf: bytes) -> None:
        """Send one-wire data, and take as long as the wire would."""
        if not isinstance(digitalinout, DigitalInOut):
            raise TypeError(f"neopixel_write takes a DigitalInOut, not {digitalinout!r}")
        pin = digitalinout.claimed_pin().name
        data = memoryview(buf).tobytes()
        self.tap(pin, data)
        known = self._senders.get(pin)
        if known is None or known[0] is not digitalinout or known[1] < len(data):
            pixels = nearest_pixelbuf()
            known = digitalinout, len(data), pixels, strand_of(pixels, digitalinout)
            self._senders[pin] = known
        *_, pixels, (strand, strands) = known
        first = strand and strand * member(pixels, "n") // strands
        self.report(pin, unframed(pixels, data, strands), pixels, first=first)
        if strand == strands - 1:  # Strands go out together, as they do on an RP2040.
            self.clock.spend(0 if self.is_instant else wire_ns(len(data)))

    def report(self, pin: str, data: bytes, pixels: "PixelBuf | None", *, first: int = 0) -> None:
        """Report a frame. It comes from the pixelbuf `pixels`, from pixel `first` on, or None."""
        if not self.clock.on_program_thread():
            raise RuntimeError("the virtual board sends only from the program's main thread")
        if not data:
            return
        if self.note:
            self._channel.print(self.note, to_stderr=True)
            self.note = ""
        if pin in self.legends:
            data = self.legends[pin].packing.levels(data)
        sender, strip = self._latest.get(pin, (None, None))
        if strip is None or sender is not pixels or len(data) > strip.size:
            strip = self._register(self._identify(pin, len(data), pixels))
            self._channel.tap(Wired(strip.name, wire_figures(pixels)))
            self._latest[pin] = pixels, strip
        for layout in self._layouts.news(strip, pixels, first):
            self._channel.send(layout)
        self._channel.send(Frame(self.clock.ns, strip.name, data))

    def add_matrix(self, strip: StripInfo, width: int, height: int, sources: list[int]) -> None:
        """Describe a display that is no strip. Its LED `i` shows pixel `sources[i]`."""
        self._register(strip)
        self._channel.send(self._layouts.matrix(width, height, strip.name, sources))

    def report_matrix(self, strip: StripInfo, data: bytes) -> None:
        """Report a frame of such a display."""
        if self.note:
            self._channel.print(self.note, to_stderr=True)
            self.note = ""
        self._channel.send(Frame(self.clock.ns, strip.name, data))

    def tap(self, pin: str, data: bytes, bus: Bus | None = None) -> None:
        """Report the very bytes on a pin, if the job asks for them."""
        self._channel.tap(Sent(self.clock.ns, pin, data, bus))

    def _identify(self, pin: str, length: int, pixels: "PixelBuf | None") -> StripInfo:
        if pin not in self.legends:
            return identify_strip(pin, length, pixels)
        # Imported late, so that a copy of ledmotion in the program's lib folder is the one in use.
        from ledmotion import chips

        _, order, name, _ = self.legends[pin]
        return describe_strip(pin, length, order, getattr(chips, name, None) if name else None)

    def _register(self, strip: StripInfo) -> StripInfo:
        """A pin that is used again has the same strip, unless its bytes now mean something else."""
        earlier = [known for known in self._strips.values() if known.pin == strip.pin]
        for known in earlier:
            if (known.order, known.chip, known.white) == (strip.order, strip.chip, strip.white):
                strip = known._replace(pixels=max(known.pixels, strip.pixels))
                break
        else:
            if earlier:
                strip = strip._replace(name=f"{strip.pin}#{len(earlier) + 1}")
        if self._strips.get(strip.name) != strip:
            self._strips[strip.name] = strip
            self._channel.send(strip)
        return strip
