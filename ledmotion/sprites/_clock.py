"""Which moment of a sprite's pictures shows when, however often its period changes."""

from ledmotion.animation._asking import has_wrapped


class Clock:
    """Stretches a reel of `duration` milliseconds to `period`, to the millisecond."""

    period = 0
    # The last moment drawn, how far changes of period have shifted the time, and how many 1024ths
    # of a millisecond of that came from rounding up.
    _seen = _shift = _ahead = 0

    def __init__(self, duration: int, ends: bool) -> None:
        self._duration, self._ends = duration, ends

    def pace(self, period: int) -> None:
        """Carries on at another period, from the point that was last drawn."""
        old, seen = self.period, self._seen
        if old and period:
            played = self.into(seen)
            into, rest = _divided(played, old, period) if played < old else (period, 0)
            # Rounding up keeps to the same picture, and the next change pays it back.
            ratio, part = divmod(period, old)
            owed = self._ahead * min(ratio, 1 << 19) + _divided(part, old, self._ahead)[0]
            back, self._ahead = divmod(owed - _divided(rest, old, 1024)[0], 1024)
            self._shift = into - back - (seen if self._ends else seen % period)
        self.period = period

    def length(self) -> int:
        """The milliseconds of one loop, or until it ends."""
        period = self.period
        return max(1, period - max(self._shift, period - 0x3FFFFFFF)) if self._ends else period

    def into(self, ms: int) -> int:
        """How much of the period has been played at `ms`. No sum here passes 2**30."""
        period, shift = self.period, self._shift
        if self._ends:
            return max(0, min(period, (min(ms, period) if shift > 0 else ms) + shift))
        return (ms % period + shift) % period

    def moment(self, ms: int) -> int:
        """The time on the reel."""
        period, duration = self.period, self._duration
        if ms < self._seen >> 2:
            # Its time has begun again, as in a Sequence, so it starts from the first picture.
            self._shift = self._ahead = 0
        elif self._ends and has_wrapped(self._seen, ms):
            self._shift = self.into(self._seen) - ms
        self._seen = ms
        into = self.into(ms)
        if into == period:
            return duration - 1
        if period == duration:
            return into
        if into <= 0x3FFFFFFF // duration:
            return into * duration // period
        return _divided(into, period, duration)[0]


def _divided(part: int, whole: int, other: int) -> "tuple[int, int]":
    """`divmod(part * other, whole)`, for `part < whole < 2**29`, without passing 2**30."""
    if part <= 0x3FFFFFFF // (other or 1):
        return divmod(part * other, whole)
    result = rest = 0
    for bit in range(29, -1, -1):
        carry, rest = divmod(rest * 2, whole)
        more, rest = divmod(rest + (other >> bit & 1) * part, whole)
        result = result * 2 + carry + more
    return result, rest
