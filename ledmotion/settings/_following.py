"""Functions, Keyframes and changes of period. Only an animation that has one pays for this."""

from ledmotion._basics import changes, millis
from ledmotion.settings._pace import carry_on
from ledmotion.settings._restarts import Rewinding, has_restarted
from ledmotion.settings._setting import Setting, state_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.frame import Frame


def follow(owner: "Animation", setting: "Setting | None" = None) -> None:
    """From now on, while `owner` is drawn, its settings read as what they give at that moment.

    And when it begins again, it forgets its changes of period. `setting` has just been assigned.
    """
    state = state_of(owner)
    if setting and setting.name == "period" and setting.kind == "seconds":
        if callable(setting.given(owner)):
            # It may read a sensor that isn't ready, so it waits for the first frame.
            seconds = state.period / 1000 or setting.start or 1
        else:
            seconds = setting.at(owner, state.seen)
        state.pace(millis("period", seconds, 0))  # type: ignore[arg-type]
    if not state.is_followed:
        state.is_followed, state.ms = True, state.seen
        owner.draw = _Follower(owner).draw  # type: ignore[method-assign]


class _Follower:
    """Stands in front of an animation's `draw`. Each function is called at most once a frame."""

    # The frame that it last drew on.
    _frame: "Frame | None" = None
    # The run before a restart, which may play on under a transition: its frame, moment and pace.
    _other: "tuple[Frame | None, int, tuple[int, int, int, int, int]] | None" = None

    def __init__(self, owner: "Animation") -> None:
        self._owner, self._draw, self._state = owner, owner.draw, state_of(owner)
        # For each name: the source, and what it gave for this frame.
        self._samples: "dict[str, tuple[object, object]]" = {}

    def draw(self, frame: "Frame", ms: int) -> None:
        state = self._state
        outer, state.reader = state.reader, self._read
        if self._other or has_restarted(state.ms, ms):
            self._choose_run(frame, ms)
        self._frame, state.ms = frame, ms
        self._samples.clear()
        try:
            period = state.values.get("period")
            if changes(period) and not state.has_plain_period:
                if Rewinding.restarts is False and not callable(period):
                    # Time may have leapt by whole loops, which the old period must count.
                    state.seen = ms
                carry_on(state, millis("period", self._owner.period))
            self._draw(frame, ms)
        finally:
            state.reader = outer

    def _choose_run(self, frame: "Frame", ms: int) -> None:
        """Begins a new run, or takes turns with the one before, for as long as both are drawn."""
        state, other, self._other = self._state, self._other, None
        period = state.period
        if (
            other
            and other[0] is frame is not self._frame
            and abs(ms - other[1]) < min(1000, abs(ms - state.ms))
            and Rewinding.restarts is None
        ):
            pace = other[2]
        elif has_restarted(state.ms, ms):
            pace = period, 0, 0, 0, 0
        else:
            return
        left = period, state.seen, state.shift, state.lead, state.rest
        self._other = self._frame, state.ms, left
        state.period, state.seen, state.shift, state.lead, state.rest = pace
        state.pace(period)

    def _read(self, setting: Setting) -> object:
        source = self._state.values.get(setting.name, setting.start)
        if not (setting.can_change and changes(source)):
            return source
        sample = self._samples.get(setting.name)
        if sample is None or sample[0] is not source:
            sample = self._samples[setting.name] = source, setting.sample(source, self._state.ms)
        return sample[1]
