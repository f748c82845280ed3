"""The workings of a Sequence that does more than play timed steps with a crossfade."""

from ledmotion._basics import LONGEST, clock
from ledmotion.animation import WEEK, later, plays_once, set_up
from ledmotion.animation._asking import step_ms
from ledmotion.compose._time import elapsed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types

# A step's length when it is the animation's own, and when it lasts until `next()`.
OWN = 0
WAITS = 0x3FFFFFFF
# How near its start a jump back must land for a step to count as starting again.
_RESTART_MS = 256


class Playlist:
    """A place in the steps, which time and buttons move.

    Left alone, it is where the arithmetic of a plain Sequence would put it; a jump back puts it
    there again. Keeping a place is what lets a step's length change while it plays.

    Each step has an animation, a length, and the transition by which it arrives. There are `times`
    laps, or no end of them if that is 0. With a `seed`, each is shuffled.
    """

    on_step: "types.OnStep" = None
    on_cycle: "types.OnCycle" = None
    steering: "types.Steering | None" = None

    # The last moment drawn, the time into the step then, and the time at which that stops.
    _seen = 0
    _into = 0
    _stop = WAITS
    # How many laps have ended, and the count and the (lap, index) that the callbacks have heard.
    _laps_ended = 0
    _told_laps = 0
    _told_step: "tuple[int, int] | None" = None
    # What was on show, and its time, when a button moved the place.
    _left: "tuple[types.Showing, int] | None" = None
    # Room for a picture that a transition has to hold still.
    _picture: "bytearray | None" = None

    def __init__(
        self,
        sequence: "types.Sequence",
        animations: "list[types.Animation]",
        lengths: "list[int]",
        arrivals: "list[types.Transition | None]",
        times: int,
        seed: "int | None" = None,
    ) -> None:
        self.animations, self._lengths, self.arrivals = animations, lengths, arrivals
        self._sequence, self.times, self._seed = sequence, times, seed
        self.plays_once = times > 0 and WAITS not in lengths
        if any(arrivals):
            # Now, because the middle of a show is no time to load it.
            from ledmotion.transitions._crossing import Crossing

            self._crossing = Crossing
        self.lap, self.order = -1, list(range(len(animations)))
        self.move(0, 0)
        self._showing: "types.Showing" = animations[self.index]
        sequence.laps_ended = 0

    def loop_ms(self, frame: "types.Frame") -> int:
        """One lap; or, if the laps end, the moment when they will as things stand."""
        if WAITS in self._lengths:
            return WEEK // 2  # It has no loop. With this in place of one, time wraps by a week.
        lap = self._rest(frame, 0)
        if not self.times:
            return lap
        laps = min(self.times - 1 - self.lap, LONGEST // lap)
        left = min(LONGEST, laps * lap + self._rest(frame, self.place))
        start = min(LONGEST, self._seen - self._into)
        return max(1, min(LONGEST, start + left))

    def set_up(self, frame: "types.Frame") -> None:
        stage = frame
        if any(self.arrivals):
            stage = frame.spare()
            self._picture = self._picture or bytearray(len(frame.buffer))
        for index, animation in enumerate(self.animations):
            arrival = self.arrivals[index]
            if arrival:
                arrival.set_up(frame)
            set_up(animation, stage)
            if self._lengths[index] == OWN and not step_ms(animation, frame):
                from ._mistakes import endless_step

                raise endless_step(index + 1, animation)

    def draw(self, frame: "types.Frame", ms: int) -> None:
        self._catch_up(frame, ms)
        # A callback may move the place, and so call for another; an endless chase waits a frame.
        for _ in self.order:
            self.call_back()
            if not self._left:
                break
            self._catch_up(frame, ms)
        self._sequence.laps_ended = self._laps_ended
        self._showing.draw(frame, self._moment(frame))

    def call_back(self) -> None:
        """Each callback is called once for a frame, however far the place has moved."""
        if self._laps_ended != self._told_laps:
            self._told_laps = self._laps_ended
            if self.on_cycle and not clock.muted:
                self.on_cycle()
        step = self.lap, self.index
        if step != self._told_step:
            self._told_step = step
            if self.on_step and not clock.muted:
                self.on_step(self.index)

    # The place

    def move(self, lap: int, place: int) -> None:
        """Goes to a `place` in the `order` of a `lap`. `index` counts in the order given."""
        count = len(self.animations)
        if self._seed is not None and lap != self.lap:
            from ._shuffle import shuffled

            self.order = shuffled(count, self._seed, lap)
        self.lap, self.place, self.index = lap, place, self.order[place]
        self.is_at_end = lap + 1 == self.times and place + 1 == count

    def forward(self) -> None:
        if self.place + 1 < len(self.order):
            self.move(self.lap, self.place + 1)
        else:
            self.move(self.lap % 0x3FFFFFFF + 1, 0)
            self._laps_ended += 1

    def leave(self) -> None:
        """Notes what a button is leaving. The next frame makes the transition from it."""
        self._left = self._left or (self._showing, min(self._into, self._stop))
        self._into = 0
        self._told_step = None

    # Time

    def start_at(self, frame: "types.Frame | None", ms: int) -> None:
        """Goes to where time alone would have brought it by `ms`, and counts no laps."""
        laps = self._laps_ended
        self.move(0, 0)
        self._seen, self._into, self._showing = ms, 0, self.animations[self.index]
        self._run(frame, ms)
        self._moment(frame)
        self._laps_ended = laps

    def _catch_up(self, frame: "types.Frame", ms: int) -> None:
        passed = elapsed(self._seen, ms, self._sequence, frame)
        self._seen = ms
        self._laps_ended &= 0xFFFFFF
        left, self._left = self._left, None
        if left and (passed < 0 or not ms):
            # The show is starting, so there is nothing to leave.
            self._showing = self.animations[self.index]
        elif left:
            self._arrive(frame, *left)
        elif passed >= 0:
            self._run(frame, passed)
        else:
            self.start_at(frame, ms)
            if self._into < _RESTART_MS:
                self._told_step = None

    def _run(self, frame: "types.Frame | None", passed: int) -> None:
        """Lets `passed` milliseconds go by."""
        animation, length = self.animations[self.index], self._span(frame, self.index)
        if length == WAITS and frame:
            self._into = later(self._into, passed, 1, animation, frame)
            return
        # A step that has shrunk behind the place ends now, and takes nothing from the next.
        into = min(length, self._into) + passed
        if self.is_at_end:
            self._laps_ended += self._into < length <= into
            self._into = min(self._seen, max(self._into, min(LONGEST, self._into) + passed))
        elif into < length:
            self._into = into
        else:
            if frame and plays_once(animation):
                # Its last moment may hold a cue, which may press a button.
                animation.draw(frame, length)
                frame.clear()
            if not self._left:
                self._pass_steps(frame, into, length)

    def _pass_steps(self, frame: "types.Frame | None", into: int, length: int) -> None:
        """Moves on to the step that plays `into` ms after the start of this one, of `length`."""
        while into >= length and not self.is_at_end:
            into -= length
            left = self.animations[self.index], length
            self.forward()
            if not self.place and WAITS not in self._lengths:
                # Of the whole laps in a long jump, only the last is gone through.
                lap = self._rest(frame, 0)
                laps = into // lap - 1
                if self.times:
                    laps = min(laps, self.times - 2 - self.lap)
                if laps > 0:
                    # Their numbers wrap, to stay within a board's small integers.
                    self.move(self.lap % LONGEST + laps % LONGEST, 0)
                    into -= laps * lap
            length = self._span(frame, self.index)
        self._arrive(frame, *left)
        self._laps_ended += into >= length
        self._into = into

    def _arrive(self, frame: "types.Frame | None", old: "types.Showing", ms: int) -> None:
        """Shows the present step, by its transition from `old`, which had reached `ms`."""
        self._showing = new = self.animations[self.index]
        arrival = self.arrivals[self.index]
        if arrival:
            span = self._span(frame, self.index)
            self._showing = self._crossing(arrival, old, ms, new, self._picture, span)

    def _moment(self, frame: "types.Frame | None") -> int:
        """The present step's time, which stops at the end of the very last."""
        self._stop = self._span(frame, self.index) if self.is_at_end else WAITS
        return min(self._into, self._stop)

    def _span(self, frame: "types.Frame | None", index: int) -> int:
        """A step's milliseconds as things stand, since an animation's own length may change."""
        length = self._lengths[index]
        return length if length or not frame else max(1, step_ms(self.animations[index], frame))

    def _rest(self, frame: "types.Frame | None", place: int) -> int:
        """The milliseconds of this lap, from the start of `place`."""
        total = 0
        for index in self.order[place:]:
            total = min(LONGEST, total + min(LONGEST, self._span(frame, index)))
        return total
