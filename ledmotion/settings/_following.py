"""Settings that are functions or Keyframes. Only an animation that has one pays for this."""

from ledmotion._basics import changes, millis
from ledmotion.settings._pace import carry_on
from ledmotion.settings._setting import Setting, state_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.frame import Frame


def follow(owner: "Animation", setting: "Setting | None" = None) -> None:
    """From now on, while `owner` is drawn, its settings read as what they give at that moment.

    `setting` is one that has just become a function or Keyframes.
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
        state.is_followed = True
        owner.draw = _Follower(owner).draw  # type: ignore[method-assign]


class _Follower:
    """Stands in front of an animation's `draw`. Each function is called at most once a frame."""

    _ms = 0

    def __init__(self, owner: "Animation") -> None:
        self._owner, self._draw, self._state = owner, owner.draw, state_of(owner)
        # For each name: the source, and what it gave for this frame.
        self._samples: "dict[str, tuple[object, object]]" = {}

    def draw(self, frame: "Frame", ms: int) -> None:
        state = self._state
        outer, state.reader = state.reader, self._read
        self._ms = ms
        self._samples.clear()
        try:
            if changes(state.values.get("period")) and not state.has_plain_period:
                self._keep_pace(ms)
            self._draw(frame, ms)
        finally:
            state.reader = outer

    def _keep_pace(self, ms: int) -> None:
        state = self._state
        # Back to near its start, as in a Sequence's next lap: forget the pace that it has had.
        if ms < min(state.seen - ms, 1 << 28):
            state.seen = state.shift = state.lead = state.rest = 0
        carry_on(state, millis("period", self._owner.period))

    def _read(self, setting: Setting) -> object:
        source = self._state.values.get(setting.name, setting.start)
        if not (setting.can_change and changes(source)):
            return source
        sample = self._samples.get(setting.name)
        if sample is None or sample[0] is not source:
            sample = self._samples[setting.name] = source, setting.sample(source, self._ms)
        return sample[1]
