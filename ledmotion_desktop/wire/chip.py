"""A virtual one-wire chip: it reads a waveform as a profile says that the real one does."""

import math
from bisect import bisect_left
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import partial
from itertools import pairwise

from ledmotion._basics import choice
from ledmotion.chips import Chip
from ledmotion.chips._framing import frame_size, layout
from ledmotion.chips._timing import windows

# Where a datasheet gives no longest low, one beyond this is taken for a latch that is too short.
_LONGEST_LOW_NS = 10_000


@dataclass(frozen=True)
class Violation:
    """A fault that begins at `ns`, in bit `bit` of frame `frame`. `kind` is such as "0 high"."""

    kind: str
    ns: float
    frame: int
    bit: int
    detail: str

    def __str__(self) -> str:
        return f"frame {self.frame}, bit {self.bit}: {self.kind} {self.detail}"


@dataclass
class Reading:
    """The frames that latched, every violation, and the (least, most) ns of each kind of time."""

    frames: list[bytes] = field(default_factory=list)
    violations: list[Violation] = field(default_factory=list)
    times: dict[str, tuple[float, float]] = field(default_factory=dict)


def decode(
    edges: Iterable[float],
    chip: Chip,
    *,
    timing: str = "datasheet",
    end: float = math.inf,
    starts_high: bool | None = None,
) -> Reading:
    """Reads a line that changes at each of `edges` until `end`. Times are ns.

    It starts at rest, unless `starts_high` says otherwise. An inverted chip rests high, and the
    "high" of its windows is the time that the line is pulled low. Frames keep their framing.
    """
    choice("timing", timing, "datasheet fast")
    if chip.clock_hz:
        raise ValueError(f"{chip.name} is clocked, so it has no timing windows to decode by")
    moments = [*edges, end]
    for before, after in pairwise(moments):
        if not before <= after:
            raise ValueError(f"edges and end must be in order, but {after} follows {before}")
    if starts_high not in (None, chip.inverted) and len(moments) > 1:
        del moments[0]  # The line comes to rest.
    receiver = _Receiver(chip, timing)
    for at in range(0, len(moments) - 2, 2):
        rise, fall, until = moments[at : at + 3]
        receiver.pulse(rise, fall, until, is_last=at + 3 == len(moments))
    if len(moments) % 2 == 0:
        left = "low" if chip.inverted else "high"
        receiver.fault("latch", moments[-2], f"never comes: the line is left {left}")
    return receiver.reading


class _Receiver:
    def __init__(self, chip: Chip, timing: str) -> None:
        self.reading = Reading()
        self._chip = chip
        t0h, t0l, t1h, t1l, bit = windows(chip, timing)
        self._windows = {"0 high": t0h, "0 low": t0l, "1 high": t1h, "1 low": t1l, "bit": bit}
        self._windows["latch"] = (round(chip.latch_us * 1000), None, None)
        longest_zero = t0h[2] or t0h[1] or t0h[0] or 400
        shortest_one = t1h[0] or t1h[1] or t1h[2] or 650
        self._one_from = (longest_zero + shortest_one) / 2
        self._bits = ""

    def pulse(self, rise: float, fall: float, until: float, is_last: bool) -> None:
        value = str(int(fall - rise >= self._one_from))
        low = until - fall
        self._check(f"{value} high", rise, fall - rise)
        is_latch = low >= self._chip.latch_us * 1000
        has_limit = self._windows[f"{value} low"][2] is not None
        if is_latch or is_last or (low > _LONGEST_LOW_NS and not has_limit):
            # The low at the end has no length of its own, unless it is too short.
            if not (is_latch and is_last):
                self._check("latch", fall, low)
        else:
            self._check(f"{value} low", fall, low)
            self._check("bit", rise, until - rise)
        self._bits += value
        if is_latch:
            self._latch(fall)

    def fault(self, kind: str, ns: float, detail: str) -> None:
        where = len(self.reading.frames), len(self._bits)
        self.reading.violations.append(Violation(kind, ns, *where, detail))

    def _check(self, kind: str, start: float, length: float) -> None:
        least, most = self.reading.times.get(kind, (length, length))
        self.reading.times[kind] = min(least, length), max(most, length)
        low, _, high = self._windows[kind]
        # A thousandth of a nanosecond forgives the rounding in a float's subtraction.
        if low and length < low - 0.001:
            self.fault(kind, start, f"is {length:.0f} ns; {self._chip.name} needs {low:.0f}")
        elif high and length > high + 0.001:
            self.fault(kind, start, f"is {length:.0f} ns; {self._chip.name} allows {high:.0f}")

    def _latch(self, ns: float) -> None:
        bits, chip = self._bits, self._chip
        frame = bytes(int(bits[at : at + 8], 2) for at in range(0, len(bits) - 7, 8))
        pixels = bisect_left(range(len(frame)), len(frame), key=partial(frame_size, chip))
        header, size, trailer = layout(chip, pixels, len(chip.order))
        if len(bits) != 8 * frame_size(chip, pixels):
            beside = " beside its framing" if header or trailer else ""
            detail = f"has {len(bits)} bits, which is not whole pixels of {8 * size}{beside}"
            self.fault("frame", ns, detail)
        elif not (frame.startswith(header) and frame.endswith(trailer)):
            self.fault("frame", ns, f"lacks the header or the trailer that {chip.name} needs")
        self.reading.frames.append(frame)
        self._bits = ""
