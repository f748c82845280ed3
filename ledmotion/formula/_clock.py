"""The value of `t`."""

from ledmotion.animation import WEEK
from ledmotion.animation._asking import has_wrapped
from ledmotion.settings._setting import state_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Effect


class Clock:
    """Counts an effect's periods, to 32 bits after the point, and never wraps."""

    # What has been lost to wraps; and the last frame's time, in ms and as it was counted.
    _carried = _seen = _last = 0
    # The milliseconds between the last two frames.
    _step = 0

    def read(self, effect: "Effect", ms: int) -> int:
        turn, state = effect.turn(ms), state_of(effect)
        period = state.period
        time = (turn << 32) + ((ms % period + state.shift) % period << 32) // period
        if time < self._last:
            if has_wrapped(self._seen, ms):
                # Time goes back by a week, or by whole loops, which may be another animation's.
                passed = (ms - self._seen) % WEEK
                if passed > 2 * self._step + 50:
                    passed = self._step
                self._carried += self._last - time + (passed << 32) // period
            elif ms >= self._seen:
                self._carried += 1 << 56 if self._last - time >> 55 else 0  # `turn` wrapped
            elif ms < WEEK // 7:
                self._carried = 0
        elif ms > self._seen:
            self._step = ms - self._seen
        self._seen, self._last = ms, time
        return time + self._carried if self._carried else time
