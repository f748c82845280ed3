"""A Player's `on_cycle`."""

from ledmotion._basics import fraction
from ledmotion.animation import Effect, loop_ms, period_ms, plays_once
from ledmotion.compose._callbacks import call, callback
from ledmotion.compose._modifier import Modifier
from ledmotion.compose._time import elapsed
from ledmotion.settings._setting import state_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ledmotion.animation import Animation
    from ledmotion.frame import Frame


class CycleWatch:
    """Calls `function()` after each frame in which a cycle of `animation` has ended.

    A Timeline and a Sequence count their laps; for the rest, it follows the time.
    """

    # As of the last frame: the time, and the place in the cycle.
    _seen = 0
    _place = (0, 1)

    def __init__(
        self, animation: "Animation", frame: "Frame", function: "Callable[[], object]"
    ) -> None:
        self._animation, self._frame = animation, frame
        self._function = callback("on_cycle", function)
        subject, frame, _ = _subject(animation, frame, 0)
        self._laps = _laps_ended(subject)
        length = loop_ms(subject, frame)
        if length and self._laps is None:
            self._place = _place(subject, frame, 0, length)

    def drawn(self, ms: int) -> None:
        """Hears that the frame for `ms` has been drawn."""
        if self._has_ended(*_subject(self._animation, self._frame, ms)):
            call(self._function)

    def _has_ended(self, subject: "Animation", frame: "Frame", ms: int) -> bool:
        seen, self._seen = self._seen, ms
        laps, self._laps = self._laps, _laps_ended(subject)
        if self._laps is not None:
            # A plain Sequence starts to count at its first `next()`.
            return self._laps != (laps or 0)
        length = loop_ms(subject, frame) or period_ms(subject)
        if not length or plays_once(subject):
            return seen < length <= ms
        (before, was), (into, whole) = self._place, _place(subject, frame, ms, length)
        self._place = into, whole
        passed = elapsed(seen, ms, subject, frame)
        if passed <= 0 or passed >= length:
            return passed > 0
        if whole == was:
            return into < before
        # A new period or message keeps its place only roughly, so only a real fall ends a cycle.
        return fraction(before, was) - fraction(into, whole) > 32768


def _subject(animation: "Animation", frame: "Frame", ms: int) -> "tuple[Animation, Frame, int]":
    """The animation, its frame and its time, inside any modifiers that keep its cycles."""
    while isinstance(animation, Modifier):
        inside = animation.cycles_from(frame, ms)
        if inside is None:
            break
        animation, frame, ms = inside
    return animation, frame, ms


def _laps_ended(subject: "Animation") -> "int | None":
    # By name, so that a show with no Sequence or Timeline loads neither.
    return getattr(subject, "laps_ended", None) if isinstance(subject, Effect) else None


def _place(subject: "Animation", frame: "Frame", ms: int, length: int) -> "tuple[int, int]":
    """How far into its cycle `subject` is, and out of how much."""
    place = subject.cycle(frame, ms) if isinstance(subject, Effect) else None
    return place or ((ms % length + state_of(subject).shift) % length, length)
