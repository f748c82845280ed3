"""What an animation is, and what those who play one may ask of it."""

from ledmotion._basics import LONGEST, Changing, fraction, millis
from ledmotion.settings import Color, Seconds
from ledmotion.settings._setting import Adjustable, Responsive, declared, state_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any

    from ledmotion.frame import Frame
    from ledmotion.types import RGBW

# On reaching twelve days, time goes back by a week at most. So it stays below 2**30, replays no
# opening, and keeps its time of day.
WRAP = 1036800000
WEEK = 604800000
# For a `draw` that a decorator has wrapped: what makes the wrapper's own buffers.
draw_set_ups: "dict[object, Callable[[Animation, Frame], None]]" = {}


class Animation(Adjustable):
    """A picture as a function of time. Subclass it, declare its settings, and write `draw`.

    It claims only the names below, so a subclass may use any other.
    """

    # Any animation may assign these two. It lists them among its settings only by declaring them,
    # and may give the names a meaning and a type of its own.
    color: "Any" = Color()
    period: "Any" = Seconds(None)
    color.order = period.order = 0
    # An undeclared colour reads as it was given, for `color_at`.
    color.can_change = False

    def draw(self, frame: "Frame", ms: int) -> None:
        """Paints the picture for `ms` milliseconds after the start. `frame` arrives black."""
        raise NotImplementedError("%s needs a draw(self, frame, ms) method" % type(self).__name__)

    def phase(self, ms: int) -> int:
        """How far through its cycle the animation is at `ms`, from 0 to 65535."""
        state = self._ledmotion
        if state is None:
            state = state_of(self)
        if state.has_plain_period:
            state.pace(_plain_period_ms(self))
        period = state.period
        if not period:
            raise ValueError("set self.period, or declare a period, before calling phase()")
        if ms < state.seen >> 2:
            state.go_back(ms)
        state.seen = ms
        part = (ms % period + state.shift) % period
        # The first is the same as the second, and spares most frames a call.
        return (part << 16) // period if period < 16384 else min(fraction(part, period), 65535)


class Effect(Animation, Responsive):
    """An animation that can count its cycles, and tell a Sequence or a Player how long it is."""

    # For `ink`, if a subclass declares it.
    palette: "Any"

    @property
    def plays_once(self) -> bool:
        """Whether it plays for `loop_ms`, and then holds its last frame."""
        return False

    @property
    def periods_in_loop(self) -> int:
        """After how many periods the picture repeats; 0 if it never does."""
        return 1

    @property
    def has_memory(self) -> bool:
        """Whether it would lose its place if it were drawn at two moments of each frame."""
        return not period_ms(self)

    def loop_ms(self, frame: "Frame") -> int:
        """The milliseconds until it repeats or ends; 0 if it does neither."""
        period, count = period_ms(self), self.periods_in_loop
        return period * count if count and period <= LONGEST // count else 0

    def step_ms(self, frame: "Frame") -> int:
        """How long it plays as a step that has no seconds of its own; 0 if it has no length."""
        return min(LONGEST, self.loop_ms(frame)) or natural_ms(self)

    def set_up(self, frame: "Frame") -> None:
        """Gets ready to draw on `frame`. One that plays others sets them up here."""

    def parts(self) -> "Sequence[Animation]":
        """The animations that it plays."""
        return ()

    def cycle(self, frame: "Frame", ms: int) -> "tuple[int, int] | None":
        """How far into a cycle it is, and out of how much, if time alone doesn't tell."""
        return None

    def turn(self, ms: int) -> int:
        """How many periods have ended by `ms`. It wraps at 2**24."""
        state = state_of(self)
        if state.has_plain_period or not state.period or ms < state.seen:
            self.phase(ms)
        state.seen = ms
        return state.turn(ms)

    def ticks(self, ms: int) -> int:
        """The time, at 4096 ticks to a period. It wraps at 2**24, which leaves room to multiply."""
        return self.phase(ms) >> 4 | (state_of(self).turn(ms) & 4095) << 12

    def ink(self, index: int = 0) -> "RGBW":
        """Its `color`; or, while it has a `palette` instead, that palette's colour `index`."""
        color = self.color
        if color is None:
            inks = self.palette.inks
            return inks[index % len(inks)]
        return color

    @property
    def ink_count(self) -> int:
        """How many colours `ink` has."""
        palette = self.palette
        return 1 if palette is None else len(palette.inks)


def checked(name: str, value: object) -> Animation:
    """Returns `value` if it is an animation, or raises an error that names the argument."""
    if isinstance(value, Animation):
        return value
    raise TypeError("%s must be an Animation, such as Rainbow(), not %r" % (name, value))


# A plain Animation may use Effect's names for other things, so these ask on its behalf.


def set_up(animation: Animation, frame: "Frame") -> None:
    """Makes every buffer that drawing on `frame` needs, so that playing allocates none."""
    for name in declared(type(animation))[2]:
        getattr(animation, name)(frame)
    if type(animation).draw in draw_set_ups:
        draw_set_ups[type(animation).draw](animation, frame)
    if isinstance(animation, Effect) and type(animation).set_up is not Effect.set_up:
        # Like a prepared method, it runs again when a setting that it read is changed.
        state_of(animation).make(animation, type(animation).set_up, frame)


def period_ms(animation: Animation) -> int:
    """Its period. A plain attribute of that name may mean anything, until `phase` has used it."""
    return state_of(animation).period


def loop_ms(animation: Animation, frame: "Frame") -> int:
    return animation.loop_ms(frame) if isinstance(animation, Effect) else period_ms(animation)


def plays_once(animation: Animation) -> bool:
    return isinstance(animation, Effect) and animation.plays_once


def later(ms: int, count: int, each: int, animation: Animation, frame: "Frame") -> int:
    """`ms + count * each`, wrapped by whole loops of `animation`."""
    while True:
        some = min(count, 0x3F000000 // (each or 1))
        count -= some
        ms += some * each - WRAP
        if ms >= 0:
            # Asked only now, because a period or a message may have changed. What ends goes back
            # by the longest length, and so stays ended.
            loop = LONGEST if plays_once(animation) else loop_ms(animation, frame) or WEEK
            span = WEEK // loop * loop or WEEK
            ms = ms % span - span
        ms += WRAP
        if not count:
            return ms


def natural_ms(animation: Animation) -> int:
    """Its period, or else the length of its colour's keyframes."""
    state = state_of(animation)
    color = state.values.get("color")
    period = _plain_period_ms(animation) if state.has_plain_period else state.period
    return period or (color.total_ms if isinstance(color, Changing) else 0)


def _plain_period_ms(animation: Animation) -> int:
    period = animation.period
    if isinstance(period, (int, float)) and 0.001 <= period <= 518400:
        return millis("period", period)
    return 0
