"""Clips and cues at set times."""

from ledmotion._basics import LONGEST, fraction, guard, millis
from ledmotion.animation import set_up
from ledmotion.compose import _Attribute
from ledmotion.compose._modifier import Composite
from ledmotion.compose._time import check_total, elapsed, repeats
from ledmotion.compose.layer import Layer

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.frame import Frame
    from ledmotion.types import Level

    from . import _types as types

# How near the start a jump back must land to count as starting again, with its first cues.
_RESTART_MS = 250


class Painted:
    """A box around all that has been drawn in this frame. Outside it, a mode needs no sums."""

    def clear(self) -> None:
        self._left = self._top = LONGEST
        self._right = self._bottom = 0

    def add(self, window: "types.Window | None") -> bool:
        """Takes in a window, or else the whole frame, and says whether that was all black."""
        left, top, right, bottom = window.box if window else (0, 0, LONGEST, LONGEST)
        right += left
        bottom += top
        was_black = (
            left >= self._right or right <= self._left or top >= self._bottom or bottom <= self._top
        )
        if left < self._left:
            self._left = left
        if top < self._top:
            self._top = top
        if right > self._right:
            self._right = right
        if bottom > self._bottom:
            self._bottom = bottom
        return was_black


class Timeline(Composite):
    """Plays clips at set times, later ones on top, and black where there are none.

    It lasts for `duration`, or until its last clip or cue. `loop` may be a number of times.
    """

    loop: "types.Fixed" = _Attribute()
    duration: "types.Fixed" = _Attribute()

    # It wraps at 2**24.
    laps_ended = 0
    _seen = 0
    _lap = 0
    # The time within the lap, and the time up to which cues have been called.
    _into = 0
    _cued = -1
    _cues: "types.Cues | None" = None

    def __init__(self, *, loop: "bool | int" = False, duration: "float | None" = None) -> None:
        self._times = repeats(loop)
        self._duration = 0 if duration is None else millis("duration", duration)
        check_total("the Timeline", self._duration, self._times)
        # The end of the last clip or cue whose end is known.
        self._last = 0
        # Each clip's layer; its start, and its length, or 0 for the layer's own; and its two fades.
        self._clips: "list[tuple[Layer, int, int, int, int]]" = []
        self._painted = Painted()

    def add(
        self,
        animation: "Animation",
        *,
        at: float = 0,
        duration: "float | None" = None,
        fade_in: float = 0,
        fade_out: float = 0,
        mode: str = "over",
        opacity: "Level" = 1.0,
        mask: "Animation | None" = None,
        region: "types.Box | None" = None,
    ) -> Layer:
        """Adds a clip, whose own time starts at `at`, and returns its Layer.

        Without `duration` it plays for its own length; if it has none, to the Timeline's end.
        """
        start = self._moment(at, 1)
        length = 0 if duration is None else millis("duration", duration)
        rise, fall = millis("fade_in", fade_in, 0), millis("fade_out", fade_out, 0)
        if 0 < length < rise + fall:
            from ._mistakes import long_fades

            raise long_fades(fade_in, fade_out, duration)
        if region is not None:
            from .region import Region

            animation = Region(animation, region)
        layer = Layer(animation, mode=mode, opacity=opacity, mask=mask)
        if length:
            check_total("the Timeline", self._duration or start + length, self._times)
            self._last = max(self._last, start + length)
        self._clips.append((layer, start, length, rise, fall))
        return layer

    def cue(self, function: "types.Callable[[], object]", *, at: float) -> None:
        """Calls `function()` each time that the Timeline reaches or passes `at`."""
        from ._cues import Cues

        moment = self._moment(at, 0)
        check_total("the Timeline", self._duration or moment, self._times)
        self._cues = (self._cues or Cues()).plus(function, moment)
        self._last = max(self._last, moment)

    def _moment(self, at: float, room: int) -> int:
        moment = millis("at", at, 0)
        if 0 < self._duration < moment + room:
            from ._mistakes import too_late

            raise too_late(at, self._duration)
        return moment

    def _total(self, frame: "Frame") -> int:
        """The milliseconds of one lap."""
        total = self._duration or self._last
        if not self._duration:
            for layer, start, length, _, _ in self._clips:
                own = 0 if length else layer.step_ms(frame)
                if own:
                    total = max(total, start + own)
        return min(total, LONGEST // (self._times or 1))

    @property
    def plays_once(self) -> bool:
        return self._times > 0

    def parts(self) -> "list[Layer]":
        """The Layer of each clip, in the order in which they were added."""
        return [clip[0] for clip in self._clips]

    def loop_ms(self, frame: "Frame") -> int:
        return self._total(frame) * (self._times or 1)

    def set_up(self, frame: "Frame") -> None:
        for layer in self.parts():
            set_up(layer, frame)
        total = self._total(frame)
        for number, clip in enumerate(self._clips, 1):
            if clip[1] >= total:
                from ._mistakes import endless_clip

                raise endless_clip(number)

    def _catch_up(self, frame: "Frame", ms: int, total: int) -> int:
        """Moves to `ms`, and returns how many laps began on the way."""
        passed = elapsed(self._seen, ms, self, frame)
        self._seen = ms
        back = passed < 0
        if back:
            self._lap = self._into = 0
            passed = ms
        last = self._times - 1
        ended = self._lap == last and self._into >= total
        laps, into = divmod(min(self._into, total) + passed, total)
        if self._times and self._lap + laps > last:
            laps, into = last - self._lap, total
        self._lap = self._lap + laps if self._times else 0
        self._into = into
        if back:
            self._cued = into - 1 if into > _RESTART_MS else -1
            return 0
        self.laps_ended = self.laps_ended + (laps > 0 or into == total and not ended) & 0xFFFFFF
        return laps

    def draw(self, frame: "Frame", ms: int) -> None:
        total = self._total(frame) or 1
        laps = self._catch_up(frame, ms, total)
        done, self._cued = self._cued, self._into
        if self._cues:
            self._cues.call(done, self._into, laps)
        now = self._into
        self._painted.clear()
        for layer, start, length, rise, fall in self._clips:
            into = now - start
            if into < 0:
                continue
            length = length or layer.step_ms(frame) or total - start
            # The very end is held, so there a clip that has just ended still shows.
            if into < length or into == length and now == total:
                amount = fraction(into, rise) if into < rise else 65536
                if length - into < fall:
                    amount = min(amount, fraction(length - into, fall))
                layer.lay_on(frame, into, amount + 128 >> 8, None, self._painted)


guard(Timeline, "laps_ended")
