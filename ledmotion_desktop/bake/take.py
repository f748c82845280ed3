"""Plays a program on the virtual board, and keeps what a baked drive needs of it."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from ledmotion.chips import Chip
from ledmotion.chips._framing import layout

from ..errors import CommandError
from ..events import (
    Bus,
    Driven,
    Ended,
    Event,
    Frame,
    Job,
    Printed,
    Sensed,
    Sent,
    StripInfo,
    Used,
    Wired,
)
from ..launch import virtual_board
from ..outcome import Outcome
from ..progress import ProgressBar
from ..record import ProgramFailed
from ..virtual.wire import wire_ns
from .packing import Packing

NS_PER_MS = 1_000_000
# Far more than any drive holds.
_MOST_BYTES = 500_000_000
# A wait for a first frame that is no longer than this is set-up, and would only make a loop blink.
_SET_UP_MS = 50


class Shot(NamedTuple):
    """All of a strip's bytes, from `ms` on."""

    ms: int
    data: bytes


@dataclass
class Line:
    """One pin, and every frame that changed its LEDs."""

    strip: StripInfo
    bus: Bus | None
    shots: list[Shot] = field(default_factory=list)
    # Of each strip that has used the pin.
    chips: list[Chip] = field(default_factory=list)
    packings: set[Packing] = field(default_factory=set)

    @property
    def packing(self) -> Packing:
        """How its frames hold light, if they all do so in one way; else as plain bytes."""
        return next(iter(self.packings)) if len(self.packings) == 1 else Packing()

    @property
    def sending_ms(self) -> float:
        """How long a frame takes."""
        return 8000 * self.size / self.bus.hz if self.bus else wire_ns(self.size) / NS_PER_MS

    @property
    def size(self) -> int:
        """The bytes in a frame."""
        return len(self.shots[-1].data)


class Take:
    """Pass every event of a run to `add`."""

    def __init__(self) -> None:
        self.lines: dict[str, Line] = {}
        self.inputs: list[str] = []
        # For each output pin, how many lit frames found it low, and high.
        self.outputs: dict[str, Counter[bool]] = {}
        # Other hardware, such as "PWM on D2".
        self.used: list[str] = []
        # How long the program waited before any frame, if that was more than set-up.
        self.opening_ms = 0
        # When the program stopped, if that was before its time was up.
        self.stopped_ms: int | None = None
        self._strips: dict[str, StripInfo] = {}
        self._levels: dict[str, bool] = {}
        self._sent: Sent | None = None
        self._wired: Wired | None = None
        self._bytes = 0

    def add(self, event: Event) -> None:
        """Take note of an event, or refuse what can't be baked."""
        if isinstance(event, StripInfo):
            self._strips[event.name] = event
        elif isinstance(event, Sent):
            self._sent = event  # Its `Frame` follows.
        elif isinstance(event, Wired):
            self._wired = event  # So does this one's.
        elif isinstance(event, Frame):
            self._add_frame(self._strips[event.strip])
            if any(event.data):
                for pin, is_high in self._levels.items():
                    self.outputs.setdefault(pin, Counter())[is_high] += 1
        elif isinstance(event, Driven):
            self._levels[event.pin] = event.is_high
        elif isinstance(event, Sensed):
            self.inputs.append(event.pin)
        elif isinstance(event, Used) and event.what not in self.used:
            self.used.append(event.what)
        elif isinstance(event, Ended) and event.reason != "time":
            self.stopped_ms = event.ns // NS_PER_MS

    def _add_frame(self, strip: StripInfo) -> None:
        sent, self._sent = self._sent, None
        if sent is None or sent.pin != strip.pin:
            raise CommandError(
                f"{strip.name} is a panel or a network controller, and a baked show drives only "
                "strips on the board's pins; play it on a Strip, as in Strip(board.D5, 60)"
            )
        if sent.bus and sent.bus.is_pulsed:
            raise CommandError(
                f"the strip on {sent.pin} has its pulses made by SPI, which differs from board to "
                f"board; give it the pin itself, as in Strip(board.{sent.pin}, {strip.pixels})"
            )
        line = self.lines.setdefault(sent.pin, Line(strip, sent.bus))
        if line.bus != sent.bus:
            raise CommandError(f"{sent.pin} is driven in two ways, and can be baked in only one")
        if self._wired:
            chip, self._wired = _chip(self._wired), None
            line.chips += [chip] if chip else []
            line.packings.add(_packing(chip, strip, len(sent.data)))
        if not line.shots:
            self._start_dark_if_late(line, sent)
        before = line.shots[-1].data if line.shots else b""
        # LEDs past the end of a short frame keep their colours.
        data = sent.data + before[len(sent.data) :]
        if before and len(data) > len(before):
            line.shots[:] = [Shot(ms, old.ljust(len(data), b"\0")) for ms, old in line.shots]
        if data != before:
            line.shots.append(Shot(sent.ns // NS_PER_MS, data))
            self._bytes += len(data)
            if self._bytes > _MOST_BYTES:
                raise CommandError(
                    f"the first {sent.ns / 1e9:,.0f} s are already {self._bytes:,} bytes; "
                    "give a smaller --seconds"
                )

    def _start_dark_if_late(self, line: Line, first: Sent) -> None:
        """Otherwise the loop's last frame would stay until the strip's first."""
        ms = first.ns // NS_PER_MS
        earlier = [other for other in self.lines.values() if other.shots]
        # A strip that only waits its turn behind others is not late.
        if ms > _SET_UP_MS + sum(other.sending_ms for other in earlier):
            line.shots.append(Shot(0, line.packing.dark(first.data)))
            if not earlier:
                self.opening_ms = ms


def _chip(wired: Wired) -> Chip | None:
    if not wired.figures:
        return None
    chip = Chip("recorded")
    vars(chip).update(wired.figures)  # As they are, for the program has already used them.
    return chip


def _packing(chip: Chip | None, strip: StripInfo, length: int) -> Packing:
    if chip is None or not (chip.is_framed or chip.clock_hz):
        return Packing()
    header, size, _ = layout(chip, strip.pixels, len(strip.order))
    stop = len(header) + strip.pixels * size
    if length < stop:
        return Packing()  # An output of the program's own has framed it.
    # A clocked chip with no other framing is an APA102, whose dimmer stays at its highest.
    has_dimmer = chip.dimmer or not chip.is_framed
    return Packing(len(header), stop if length > stop else None, chip.bits, has_dimmer)


def take(job: Job) -> Take:
    """Play a job that has a length. What the program prints is passed on."""
    assert job.seconds is not None
    found, outcome = Take(), Outcome(job)
    with (
        virtual_board(job._replace(reports_wire=True)) as events,
        ProgressBar(f"Playing {job.program}") as progress,
    ):
        for event in map(outcome.watch, events):
            found.add(event)
            if isinstance(event, Frame):
                progress.update(event.ns / 1e9 / job.seconds)
            elif isinstance(event, Printed):
                progress.print(event.text, to_stderr=event.to_stderr)
    if outcome.failed:
        raise ProgramFailed(f"{job.program} failed, so nothing was baked")
    outcome.explain()
    if not found.lines:
        raise CommandError("there are no frames, so nothing was baked")
    return found
