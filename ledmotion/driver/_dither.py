"""Finer levels, by alternating between neighbouring counts faster than the eye can follow.

A cycle of `steps` frames gives that many levels to a count. It has as many as fit in 10 ms.
"""

from array import array

from ledmotion import kernels
from ledmotion._basics import clock
from ledmotion._basics.slips import warn
from ledmotion.driver._curves import curve_for
from ledmotion.outputs.recorder import Recorder

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.kernels import Kernels, Lanes, Plane
    from ledmotion.outputs import Output

MOST_STEPS = 8
CYCLE_US = 10000
# Ordered so that a half alternates every frame, and a quarter every other one.
_RANKS = (0, 4, 2, 6, 1, 5, 3, 7)
_TOO_SLOW = (
    "dither=True adds no levels here, because under 200 frames a second it would blink: use "
    "fps=None and fewer pixels. A pin of an RP2040 or RP2350 dithers about 150 pixels at any fps, "
    "for one Player or Zones."
)


class Pace:
    """How many steps fit in a cycle, when each frame of the show is one step."""

    def __init__(self) -> None:
        # Where the frames go, if that is known.
        self.output: "Output | None" = None
        self._ticks = clock.counter()
        self._last: "int | None" = None
        self._average_us: "int | None" = None
        self._was_late = True
        self._steps = MOST_STEPS
        self._plain_frames = 0

    def _moment(self) -> "int | None":
        """The time given to `show_at`, in ms, unless LEDs are showing the frame in real time."""
        if clock.moment is not None and (self.output is None or isinstance(self.output, Recorder)):
            return round(clock.moment * 1000)
        return None

    def steps(self) -> int:
        """Call it once for each frame."""
        moment = self._moment()
        now = self._ticks() if moment is None else moment
        last, self._last = self._last, now
        if last is None:
            return self._steps
        gap = min(now - last & 0x1FFFFFFF, 12) * 1000
        # One late frame, as for a collection of garbage, is no change of pace. Two are.
        is_late = gap > CYCLE_US // 2 + 1000
        if self._average_us is None or is_late and self._was_late:
            average = gap
        else:
            average = self._average_us + (gap - self._average_us >> 4)
        self._average_us, self._was_late = average, is_late
        # It takes room to spare to gain a step, or a pace at the edge would gain and lose it.
        fits, fits_well = CYCLE_US // (average or 1), CYCLE_US * 7 // 8 // (average or 1)
        self._steps = steps = max(1, min(max(self._steps, fits_well), fits, MOST_STEPS))
        if steps > 1:
            self._plain_frames = 0
        elif moment is None and self._plain_frames < 20:
            self._plain_frames += 1
            if self._plain_frames == 20:
                warn(_TOO_SLOW)
        return steps


class Cycle:
    """One strip's thresholds. Neighbours are out of step, or the strip would flicker as one."""

    def __init__(self, sized: "Kernels") -> None:
        size = len(sized.black)
        self._bpp = bpp = sized.bpp
        self._pattern = bytearray(size + (MOST_STEPS - 1) * bpp)
        thresholds = kernels.dither.thresholds(self._pattern)
        self._turns = [thresholds[at : at + size] for at in range(0, MOST_STEPS * bpp, bpp)]
        self._turn = 0
        self.steps = 1
        self.fine = kernels.dither.words(size)
        self.result = sized.plane(bytearray(size))
        self.pace = Pace()
        # How many frames the output's ring still lacks.
        self.owed = 0

    def resize(self, steps: int) -> None:
        """Spreads `steps` thresholds evenly over a count."""
        if steps != self.steps:
            self.steps = steps
            at = 0
            for rank in _RANKS:
                if rank < steps:
                    for _ in range(self._bpp):
                        self._pattern[at] = (2 * rank + 1) * 128 // steps
                        at += 1
            kernels.repeat(memoryview(self._pattern), 0, at, len(self._pattern))

    def advance(self) -> memoryview:
        """The thresholds for the next frame."""
        self._turn = (self._turn + 1) % self.steps
        return self._turns[self._turn]


class Dither:
    """Takes over a kernel's `encode`, as a `Table` does."""

    def __init__(self, gamma: float) -> None:
        self._curve: "array[int] | int | None" = 2 if gamma == 2 else None
        if gamma not in (1, 2):
            # In the eighths that the thresholds can tell apart, so that a board's floats agree.
            self._curve = array("H", [round(2040 * (v / 255) ** gamma) << 5 for v in range(256)])
        self._undithered = curve_for(gamma, False)
        self._kernel = kernels.dither
        self._cycles: "dict[tuple[int, int, int], Cycle]" = {}

    def prepare(self, sized: "Kernels", lanes: "Lanes") -> Cycle:
        """The buffers for one strip."""
        # By size too, because lanes that were freed may pass their id on to others.
        key = id(lanes), len(sized.black), sized.bpp
        if key not in self._cycles:
            self._cycles[key] = Cycle(sized)
            if self._undithered and not isinstance(self._undithered, int):
                self._undithered.prepare(sized, lanes)
        return self._cycles[key]

    def begin(self, sized: "Kernels", lanes: "Lanes", output: "Output") -> int:
        """How many times to encode and send a picture: for a whole cycle, if `output` has rings."""
        cycle = self.prepare(sized, lanes)
        cycle.pace.output = output
        cycle.owed = output.start_ring()
        if cycle.owed:
            cycle.resize(cycle.owed)
        return cycle.owed or 1

    def encode(
        self, sized: "Kernels", source: "Plane", level: float, lanes: "Lanes", budget: int
    ) -> None:
        cycle = self.prepare(sized, lanes)
        is_fresh = cycle.owed in (0, cycle.steps)
        if cycle.owed:
            cycle.owed -= 1
        else:
            cycle.resize(cycle.pace.steps())
        if cycle.steps == 1:
            return sized.encode(source, self._undithered, level, lanes, budget)
        if is_fresh:
            self._kernel.refine(sized, source, self._curve, kernels.fine(level), cycle.fine)
        self._kernel.dither(sized, cycle.fine, cycle.advance(), cycle.result)
        sized.encode(cycle.result, None, 256, lanes, budget)
