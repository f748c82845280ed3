"""Keeps the place of an animation that is played backwards, while its length changes."""

from ledmotion.compose._modifier import Modifier
from ledmotion.settings._setting import State, state_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.frame import Frame


class Laps:
    """Cuts time into laps. When their length changes, the same share of the lap has gone."""

    _has_changed = False

    def __init__(self) -> None:
        self._pace = State()

    def _into(self, ms: int, length: int) -> int:
        return (ms % length + self._pace.shift) % length

    def move(self, ms: int, length: int) -> int:
        """Moves on to `ms`, and returns how far into its lap that is."""
        if ms < self._pace.seen >> 2:
            self._pace.go_back(ms)
        if length != self._pace.period:
            self._has_changed = self._pace.period > 0
            self._pace.pace(length)
        self._pace.seen = ms
        return self._into(ms, length)

    def place(self, ms: int) -> "tuple[int, int] | None":
        """How far into its lap `ms` is, and out of how much; None before the first frame."""
        length = self._pace.period
        return (self._into(ms, length), length) if length else None

    def moment(self, animation: "Animation", frame: "Frame", length: int, into: int) -> int:
        """The time of `animation` that is `into` a loop. A change of its period moves the loops."""
        if not self._has_changed:
            return into
        while isinstance(animation, Modifier):
            inside = animation.cycles_from(frame, length)
            if not inside or inside[2] != length:
                return into  # it keeps a time of its own
            animation, frame, _ = inside
        state = state_of(animation)
        if not state.period:
            return into
        turns = state.lead % (length // state.period or 1)
        moment = -(state.shift + turns * state.period) % length + into
        if state.seen:  # one that never asks for its phase, such as a Sprite, has no use for this
            state.seen = moment  # or it would take a leap back by whole loops for a new start
        return moment
