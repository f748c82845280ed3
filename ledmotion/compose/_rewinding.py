"""Keeps the place of an animation that is played backwards, while its length changes."""

from ledmotion._basics import LONGEST, clock
from ledmotion.animation import loop_ms, plays_once
from ledmotion.animation._asking import first_end, step_ms
from ledmotion.compose._modifier import Modifier
from ledmotion.settings._restarts import Rewinding, has_restarted
from ledmotion.settings._setting import State

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ledmotion.animation import Animation
    from ledmotion.frame import Frame


class Laps:
    """Cuts time into laps, and finds the moment of an animation that each part of a lap shows.

    A lap is the way back through the animation; if there are two `ways`, the way there comes first.
    """

    # Whether the way back is the way there over again.
    repeats = False
    # The animation's last moment, and the one at which its way there begins.
    _moment = _start = 0
    # The animation's length in the last frame: -1 before the first, and 0 while it stands still.
    _length = -1
    # Whether its length has ever changed; whether its pace has, in this run; and whether it ends.
    _has_changed = _is_repaced = _ends = False
    _animation: "Animation | None" = None

    def __init__(self, ways: int) -> None:
        self._ways, self._pace = ways, State()

    @staticmethod
    def whole(length_of: "Callable[[Frame], int]", frame: "Frame") -> int:
        """The length that a loop would have if it had been built with its present pace."""
        outer, Rewinding.restarts = Rewinding.restarts, False
        try:
            return length_of(frame)
        finally:
            Rewinding.restarts = outer

    def place(self, ms: int) -> "tuple[int, int] | None":
        """How far into its lap `ms` is, and out of how much; None before the first frame."""
        return (self._into(ms), self._pace.period) if self._pace.period else None

    def first_end(self, lap: int) -> int:
        """When the first lap ends, as things stand. `lap` is how long a whole one now takes."""
        pace = self._pace
        if not (lap and pace.seen):
            return lap
        end = first_end(pace, pace.period)
        if lap != self._length * self._ways and pace.seen < end:
            return max(lap, end)  # until the next frame has taken in the change
        return max(end, pace.seen) if end != pace.period and not self._ends else end

    def draw(
        self,
        owner: Modifier,
        frame: "Frame",
        ms: int,
        lap_of: "Callable[[Frame], int]",
        paint: "Callable[[Frame, int], None]",
    ) -> None:
        """Has `paint` draw the moment of the owner's animation that belongs to `ms`."""
        self._owner, self._frame = owner, frame
        self._lap_of, self._paint = lap_of, paint
        outer = Rewinding.restarts
        restarts = self._length < 0 or has_restarted(self._pace.seen, ms)
        try:
            Rewinding.restarts = False
            if restarts or self._ways == 1 and owner.plays_once != self._ends and self._measure():
                Rewinding.restarts = True
                self._restart(ms)
                if self._measure() != self._length:
                    frame.clear()  # a function, now that it has been read, gives another length
                    self._restart(ms)
                return
            moment = self._move(ms)
            if self._has_changed and abs(moment - self._moment) > self._length >> 1 > 0:
                # It leaps by whole loops, so a function must first say how long they now are.
                self._sketch(self._moment)
                moment = self._move(ms)
            self._pace.seen, self._moment = ms, moment
            paint(frame, moment)
        finally:
            Rewinding.restarts = outer

    def _measure(self) -> int:
        return self._lap_of(self._frame) // self._ways

    def _sketch(self, moment: int) -> None:
        """Draws only so that the animation goes to `moment`, and reads its functions."""
        clock.muted += 1
        try:
            self._paint(self._frame, moment)
        finally:
            clock.muted -= 1
        self._frame.clear()

    def _restart(self, ms: int) -> None:
        length, pace = self._measure(), self._pace
        if self._has_changed or 0 <= self._length != length:
            self._sketch(0)
            length = self._measure()
        self._length, self._start, self._ends = length, 0, self._owner.plays_once
        self._animation, self._is_repaced = self._owner.animation, False
        pace.period = length * self._ways or LONGEST
        pace.seen, pace.shift, pace.lead, pace.rest = ms, 0, 0, 0
        self._moment = self._along(ms)
        self._paint(self._frame, self._moment)

    def _into(self, ms: int) -> int:
        pace = self._pace
        return (ms % pace.period + pace.shift) % pace.period

    @property
    def is_back(self) -> bool:
        """Whether the last moment was on the way back."""
        return self._ways == 1 or self._into(self._pace.seen) >= self._pace.period >> 1

    def _along(self, ms: int) -> int:
        """How far from its start the animation is at `ms`."""
        pace = self._pace
        if self._ends:
            return min(pace.period, max(0, first_end(pace, pace.period) - ms))
        lap, into = pace.period, self._into(ms)
        if self.repeats:
            return into % (lap >> 1)
        return into if self._ways == 2 and into < lap >> 1 else lap - 1 - into

    def _move(self, ms: int) -> int:
        length, animation = self._measure(), self._owner.animation
        if animation is not self._animation:
            # A newcomer has no place to keep. It begins, and takes up the same share of the lap.
            Rewinding.restarts = True
            self._animation, self._is_repaced = animation, False
            self._stretch(length)
        elif length != self._length:
            self._has_changed = True
            self._change(length)
        if not self._length:
            # The lap waits with it.
            pace = self._pace
            passed = min(LONGEST, max(0, ms - pace.seen))
            self._carry_on(pace.period, self._into(pace.seen), ms)
            falls = self.is_back and not self.repeats
            return min(LONGEST, max(0, self._moment + (-passed if falls else passed)))
        moment = self._start + self._along(ms)
        if self._start and not 0 <= moment < LONGEST:
            loop = loop_ms(animation, self._stage()) or self._length
            return moment % loop
        return moment

    def _stage(self) -> "Frame":
        return self._owner.staged_parts(self._frame)[0][1]

    def _carry_on(self, lap: int, into: int, ms: int) -> None:
        from ledmotion.settings._pace import put

        put(self._pace, lap, self._pace.turn(self._pace.seen), into, ms)

    def _change(self, length: int) -> None:
        """Takes in a new length, in the way that leaves the picture where it is."""
        pace, animation, stage = self._pace, self._owner.animation, self._stage()
        if self._ends and pace.seen >= first_end(pace, pace.period):
            self._length = length or 1
            return
        from ._family import family_of, has_timetable, inner_parts, is_repaced

        family = family_of(animation, stage)
        movers = [each for each in family if not inner_parts(*each) and step_ms(*each)]
        self._is_repaced = self._is_repaced or any([is_repaced(*each) for each in family])
        loops = all([loop_ms(*each) and not plays_once(each[0]) for each in movers])
        if not loops:
            self._sketch(self._moment)  # in case a function is about to stop it
        moves = 0 < step_ms(animation, stage) < LONGEST
        keeps_times = has_timetable(animation, stage) or len(movers) > 1 and not (loops and moves)
        if not (length and (moves or keeps_times)):
            self._length = 0
        elif keeps_times:
            # Its parts can't all be stretched, so only the far end of the way moves.
            lap = max(length, self._moment + 1) * self._ways
            back = (lap >> 1) + self._moment if self.repeats else lap - self._moment - 1
            self._carry_on(lap, back if self.is_back else self._moment, pace.seen)
            self._length, self._start = lap // self._ways, 0
        elif loops:
            # The same share of the lap has gone. The parts keep their own places.
            self._stretch(length)
            if self._is_repaced:
                self._start = self._moment - self._along(pace.seen)
        else:
            # Its start may now lie before time 0. So it begins again, and goes to the same share.
            Rewinding.restarts = True
            self._sketch(0)
            self._stretch(self._measure())

    def _stretch(self, length: int) -> None:
        """Goes on from the same share of a lap of another length."""
        self._length, self._start = length, 0
        self._pace.pace(length * self._ways or LONGEST)
