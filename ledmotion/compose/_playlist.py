"""The workings of a Sequence that does more than play timed steps with a crossfade."""

from ledmotion._basics import LONGEST, number
from ledmotion.animation import Animation, later, plays_once, set_up
from ledmotion.animation._asking import step_ms
from ledmotion.compose._callbacks import call, callback
from ledmotion.compose._cursor import Cursor
from ledmotion.compose._steps import OWN, WAITS, Step, read_steps, transition_for
from ledmotion.compose._time import elapsed, repeats

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import TypedDict

    from ledmotion.compose._steps import StepLike
    from ledmotion.compose.sequence import Sequence
    from ledmotion.frame import Frame
    from ledmotion.transitions._crossing import Crossing
    from ledmotion.transitions._transition import Transition, TransitionLike

    class Options(TypedDict, total=False):
        transition: "TransitionLike | None"
        shuffle: bool
        seed: int
        on_step: "Callable[[int], object] | None"
        on_cycle: "Callable[[], object] | None"


# A Sequence that waits has no loop. Half a week stands in for one, so time wraps by a week.
_WAITING_LOOP = 302400000
# How near its start a jump back must land for a step to count as starting again.
_RESTART_MS = 256


def from_arguments(
    sequence: "Sequence",
    given: "tuple[StepLike, ...]",
    crossfade: float,
    loop: "bool | int",
    *,
    transition: "TransitionLike | None" = None,
    shuffle: bool = False,
    seed: int = 0,
    on_step: "Callable[[int], object] | None" = None,
    on_cycle: "Callable[[], object] | None" = None,
) -> "Playlist":
    """The Playlist for a Sequence's arguments, or an error that names the wrong one."""
    times = repeats(loop)
    number("seed", seed, 0, 0x3FFFFFFF, True)
    steps = read_steps(given, crossfade, transition, times, shuffle)
    playlist = Playlist(sequence, steps, Cursor(len(steps), times, seed if shuffle else None))
    playlist.on_step = None if on_step is None else callback("on_step", on_step)
    playlist.on_cycle = None if on_cycle is None else callback("on_cycle", on_cycle)
    return playlist


def carrying_on(sequence: "Sequence", lengths: "list[int]", fade: int, ms: int) -> "Playlist":
    """The Playlist for a plain Sequence, whose last frame was at `ms`."""
    arrival = transition_for(fade / 1000 or None)
    steps = [
        Step(animation, length, arrival) for animation, length in zip(sequence.parts(), lengths)
    ]
    playlist = Playlist(sequence, steps, Cursor(len(steps), int(sequence.plays_once)))
    # Every step has its length, so no frame is needed.
    playlist.start_at(None, ms)
    return playlist


class Playlist:
    """A place in the steps, which time and buttons move.

    Left alone, it is where the arithmetic of a plain Sequence would put it; a jump back puts it
    there again. Keeping a place is what lets a step's length change while it plays.
    """

    on_step: "Callable[[int], object] | None" = None
    on_cycle: "Callable[[], object] | None" = None
    # The step that `next`, `previous` or `goto` last went to.
    chosen: "int | None" = None

    # The last moment drawn, the time into the step then, and the time at which that stops.
    _seen = 0
    _into = 0
    _stop = WAITS
    # How many laps have ended, and the count and the (lap, index) that the callbacks have heard.
    _laps_ended = 0
    _told_laps = 0
    _told_step: "tuple[int, int] | None" = None
    # What was on show, and its time, when a button moved the place.
    _left: "tuple[Animation | Crossing, int] | None" = None
    # Room for a picture that a transition has to hold still.
    _picture: "bytearray | None" = None

    def __init__(self, sequence: "Sequence", steps: "list[Step]", cursor: Cursor) -> None:
        self._sequence, self._steps, self._cursor = sequence, steps, cursor
        self._waits = WAITS in [step.length for step in steps]
        self._has_transitions = any([step.arrival for step in steps])
        if self._has_transitions:
            # The middle of a show is no time to load it.
            import ledmotion.transitions._crossing  # noqa: F401
        self._showing: "Animation | Crossing" = self._step().animation
        sequence.plays_once = bool(cursor.times) and not self._waits
        sequence.laps_ended = 0

    # What the Sequence passes on

    @property
    def index(self) -> int:
        """The step that is playing, counted from 0 in the order given."""
        return self._cursor.index

    @property
    def transitions(self) -> "tuple[Transition | None, ...]":
        """The transition by which each step arrives, or None for a cut."""
        return tuple([step.arrival for step in self._steps])

    def parts(self) -> "list[Animation]":
        return [step.animation for step in self._steps]

    def next(self) -> None:
        """Moves on to the next step. On the very last, it does nothing."""
        if not self._cursor.is_at_end:
            self._leave()
            self._laps_ended += self._cursor.forward()
            self.chosen = self.index

    def previous(self) -> None:
        """Goes back a step. On the very first of a Sequence that ends, starts that again."""
        self._leave()
        self._cursor.back()
        self.chosen = self.index

    def goto(self, step: "int | Animation") -> None:
        """Starts a step, given by its number from 0 or by its animation."""
        animations = self.parts()
        if isinstance(step, Animation):
            if step not in animations:
                raise ValueError("this %s is no step of the Sequence" % type(step).__name__)
            step = animations.index(step)
        number("step", step, -len(animations), len(animations) - 1, True)
        self._leave()
        self._cursor.place = self._cursor.order.index(step % len(animations))
        self.chosen = self.index

    def loop_ms(self, frame: "Frame") -> int:
        """One lap; or, if the laps end, the moment when they will as things stand."""
        if self._waits:
            return _WAITING_LOOP
        cursor = self._cursor
        lap = self._sum(frame, cursor.order)
        if not cursor.times:
            return lap
        later_laps = min(cursor.times - 1 - cursor.lap, LONGEST // lap)
        to_come = min(LONGEST, later_laps * lap + self._sum(frame, cursor.order[cursor.place :]))
        step_began = min(LONGEST, self._seen - self._into)
        return max(1, min(LONGEST, step_began + to_come))

    def set_up(self, frame: "Frame") -> None:
        stage = frame.spare() if self._has_transitions else frame
        for count, step in enumerate(self._steps, 1):
            if step.arrival:
                step.arrival.set_up(frame)
            set_up(step.animation, stage)
            if step.length == OWN and not step_ms(step.animation, frame):
                raise ValueError(
                    "step %d, %s, has no length of its own: give (animation, seconds), or"
                    " (animation, None) to wait for next()" % (count, type(step.animation).__name__)
                )
        if self._has_transitions and not self._picture:
            self._picture = bytearray(len(frame.buffer))

    def draw(self, frame: "Frame", ms: int) -> None:
        self._catch_up(frame, ms)
        # A callback may move the place, and so call for another; an endless chase waits a frame.
        for _ in self._steps:
            self._call_back()
            if not self._left:
                break
            self._catch_up(frame, ms)
        self._sequence.laps_ended = self._laps_ended
        self._showing.draw(frame, self._moment(frame))

    # Moving the place

    def start_at(self, frame: "Frame | None", ms: int) -> None:
        """Goes to where time alone would have brought it by `ms`, and counts no laps."""
        laps_ended = self._laps_ended
        self._cursor.begin(0)
        self._seen, self._into, self._showing = ms, 0, self._step().animation
        self._run(frame, ms)
        self._moment(frame)
        self._laps_ended = laps_ended

    def _catch_up(self, frame: "Frame", ms: int) -> None:
        passed = elapsed(self._seen, ms, self._sequence, frame)
        self._seen = ms
        self._laps_ended &= 0xFFFFFF
        left, self._left = self._left, None
        if left and (passed < 0 or not ms):
            # The show is starting, so there is nothing to leave.
            self._showing = self._step().animation
        elif left:
            self._arrive(frame, *left)
        elif passed >= 0:
            self._run(frame, passed)
        else:
            self.start_at(frame, ms)
            if self._into < _RESTART_MS:
                self._told_step = None

    def _run(self, frame: "Frame | None", passed: int) -> None:
        """Lets `passed` milliseconds go by."""
        step = self._step()
        if frame and step.length == WAITS:
            self._into = later(self._into, passed, 1, step.animation, frame)
            return
        # A step that has shrunk behind the place ends now, and takes nothing from the next.
        length = step.span(frame)
        into = min(length, self._into) + passed
        if self._cursor.is_at_end:
            self._laps_ended += self._into < length <= into
            self._into = min(self._seen, max(self._into, min(LONGEST, self._into) + passed))
        elif into < length:
            self._into = into
        else:
            if frame and plays_once(step.animation):
                # Its last moment may hold a cue, which may press a button.
                step.animation.draw(frame, length)
                frame.clear()
            if not self._left:
                self._pass_steps(frame, into, length)

    def _pass_steps(self, frame: "Frame | None", into: int, length: int) -> None:
        """Moves on to the step that plays `into` ms after the start of this one, of `length`."""
        cursor = self._cursor
        while into >= length and not cursor.is_at_end:
            into -= length
            before, ended_at = self._step().animation, length
            if cursor.forward():
                self._laps_ended += 1
                into = self._skip_laps(frame, into)
            length = self._step().span(frame)
        self._arrive(frame, before, ended_at)
        self._laps_ended += into >= length
        self._into = into

    def _skip_laps(self, frame: "Frame | None", into: int) -> int:
        """Passes all but one of the whole laps in a long jump, and returns the time left."""
        cursor = self._cursor
        lap = self._sum(frame, cursor.order)
        laps = into // lap
        if cursor.times:
            laps = min(laps, cursor.times - 1 - cursor.lap)
        if laps < 2 or self._waits:
            return into
        cursor.skip(laps - 1)
        return into - (laps - 1) * lap

    def _leave(self) -> None:
        """Notes what a button is leaving. The next frame makes the transition from it."""
        self._left = self._left or (self._showing, min(self._into, self._stop))
        self._into = 0
        self._told_step = None

    def _arrive(self, frame: "Frame | None", before: "Animation | Crossing", ms: int) -> None:
        """Shows the present step, by its transition from `before`, which had reached `ms`."""
        step = self._step()
        self._showing = step.animation
        if step.arrival:
            from ledmotion.transitions._crossing import Crossing

            self._showing = Crossing(
                step.arrival, before, ms, step.animation, self._picture, step.span(frame)
            )

    def _call_back(self) -> None:
        """Each callback is called once for a frame, however far the place has moved."""
        if self._laps_ended != self._told_laps:
            self._told_laps = self._laps_ended
            call(self.on_cycle)
        index = self._cursor.index
        if (self._cursor.lap, index) != self._told_step:
            self._told_step = self._cursor.lap, index
            call(self.on_step, index)

    # Lengths

    def _step(self) -> Step:
        cursor = self._cursor
        return self._steps[cursor.order[cursor.place]]

    def _moment(self, frame: "Frame | None") -> int:
        """The present step's time, which stops at the end of the very last."""
        self._stop = self._step().span(frame) if self._cursor.is_at_end else WAITS
        return min(self._into, self._stop)

    def _sum(self, frame: "Frame | None", indices: "list[int]") -> int:
        total = 0
        for index in indices:
            total = min(LONGEST, total + min(LONGEST, self._steps[index].span(frame)))
        return total
