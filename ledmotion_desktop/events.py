"""What the command asks of the virtual board, and what the board reports back."""

from collections.abc import Callable
from typing import Literal, NamedTuple

NS_PER_SECOND = 1_000_000_000
DEFAULT_SIZE = 60, 1
# What a `StripInfo` has for a chip, if it is a display and no strip.
PANELS = "HUB75", "Bitmap", "IS31FL3741"

# From this time in ns a pin has this level, from 0 to 1; and whether it glides there from the last.
Step = tuple[int, float, bool]
# What drives an input: its steps, or the path of a WAV file.
Signal = list[Step] | str
# Whatever about a file changes when it is saved.
Stamp = tuple[int, ...]


class Job(NamedTuple):
    """One run of a program, a show or an effect. `jobs.make_job` checks what goes into one."""

    # A file's path; or, if `is_effect`, a call such as "Comet(length=5)".
    program: str
    seconds: float | None
    real_time: bool = False
    # Processor seconds that a program may spend without touching the board or its clock.
    patience: float = 5.0
    is_effect: bool = False
    # What an effect or a file's `show` plays on: (width, height), and a profile's name.
    size: tuple[int, int] | None = None
    chip: str | None = None
    # True to say so if the file turns out to be a program, which ignores `size` and `chip`.
    expects_show: bool = False
    pins: dict[str, Signal] | None = None
    # True to send `Loaded` events.
    reports_files: bool = False
    # True to send `Sent`, `Wired`, `Driven` and `Used` events.
    reports_wire: bool = False
    # True if an effect or a `show`, which names no wiring, is sent in no time.
    instant_shows: bool = False


class WhiteDie(NamedTuple):
    """The fourth die of an RGBW pixel."""

    xy: tuple[float, float]
    # The red, green and blue that match a full W, where 256 is one full channel.
    equivalent: tuple[int, int, int]


class Draw(NamedTuple):
    """What one pixel draws, in mA. The defaults are those of a strip of unknown make."""

    channel: float = 20
    white: float = 20
    idle: float = 1
    # True if one current passes through R, G and B.
    series: bool = False


class StripInfo(NamedTuple):
    """How to read a strip's bytes. Reported before its first frame, and again if it grows."""

    name: str
    pin: str
    pixels: int
    order: str
    chip: str | None = None
    white: WhiteDie | None = None
    draw: Draw | None = None
    # The die that `order` calls C, beside a warmer W.
    cool: WhiteDie | None = None

    @property
    def size(self) -> int:
        """The bytes in a whole frame."""
        return self.pixels * len(self.order)


class LayoutInfo(NamedTuple):
    """Where LEDs are. Reported before each strip's first frame in it, with the strips so far."""

    number: int
    kind: Literal["line", "ring", "matrix"]
    width: int
    height: int
    # For each strip's name, the pixel that each of its LEDs shows, or -1 for none.
    strips: dict[str, list[int]]


class Frame(NamedTuple):
    """Bytes that began to go down a wire, `ns` after boot."""

    ns: int
    strip: str
    data: bytes


class Bus(NamedTuple):
    """How an SPI bus is set up. If `is_pulsed`, its bits make the pulses of a one-wire chip."""

    clock_pin: str
    hz: int
    polarity: int
    phase: int
    is_pulsed: bool
    is_software: bool = False


class Sent(NamedTuple):
    """The very bytes of a frame, with any framing. With no `bus`, they went by `neopixel_write`."""

    ns: int
    pin: str
    data: bytes
    bus: Bus | None


class Wired(NamedTuple):
    """The figures that shape the signal for a strip's chip; none, if it has no profile."""

    strip: str
    figures: dict[str, object]


class Used(NamedTuple):
    """The program has used hardware that lights no strip, such as "PWM on D2"."""

    what: str


class Driven(NamedTuple):
    """The program has set an output."""

    pin: str
    is_high: bool


class Printed(NamedTuple):
    """Text that the program wrote."""

    text: str
    to_stderr: bool


class Sensed(NamedTuple):
    """The program has read a pin for the first time."""

    pin: str


class Loaded(NamedTuple):
    """The program has opened a file in its folder."""

    path: str
    stamp: Stamp | None
    is_written: bool = False


class Report(NamedTuple):
    """News for the studio's page, ready for JSON. It replaces the last on the same topic."""

    topic: str
    content: object


# "idle" waits for ever; "stuck" is busy, and has left the board alone for too long.
Reason = Literal["time", "returned", "idle", "stuck", "failed"]


class Ended(NamedTuple):
    """The last event of a run."""

    ns: int
    reason: Reason


# What only a job with `reports_wire` hears of.
Tapped = Sent | Wired | Driven | Used
Event = StripInfo | LayoutInfo | Frame | Tapped | Printed | Sensed | Loaded | Report | Ended
# Hears each event of a run, and None during a lull. It may raise, to stop the run.
Listener = Callable[[Event | None], None]


def ignore(event: Event | None) -> None:
    """The listener that does nothing."""
