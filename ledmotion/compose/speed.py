"""Faster or slower."""

from ledmotion._basics import LONGEST, Changing
from ledmotion.animation import later
from ledmotion.compose._modifier import Amount, Modifier
from ledmotion.compose._time import divisor, elapsed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.frame import Frame
    from ledmotion.types import Level


class Speed(Modifier):
    """Runs the time of `animation` `factor` times as fast. A change makes no jump."""

    factor = Amount(1, 0, 100)

    # The last moment drawn; the animation's time then, and the thousandths of a ms beyond it.
    _seen = 0
    _ms = 0
    _carry = 0
    # Thousandths of normal speed, and whether that has been the speed from the start.
    _rate = 1000
    _steady = True
    # The frame being drawn, which the animation's length depends on.
    _frame: "Frame"

    def __init__(self, animation: "Animation", factor: "Level") -> None:
        super().__init__(animation, factor=factor)

    def changed(self, name: str) -> None:
        super().changed(name)
        if name == "factor":
            self._steady = not self._seen
            if not callable(self.factor):
                self._rate = self._rate_at(self._seen)

    def _rate_at(self, ms: int) -> int:
        return Speed.factor.reading(self, ms, 1000)

    def cycles_from(self, frame: "Frame", ms: int) -> "tuple[Animation, Frame, int]":
        return self.animation, frame, self._ms

    def loop_ms(self, frame: "Frame") -> int:
        length = super().loop_ms(frame)
        if self.plays_once or not length:
            return self._reaches(length)
        if not self._rate:
            return LONGEST
        # One loop may not take whole milliseconds, so this is the fewest loops that do.
        shared = divisor(self._rate, 1000)
        length //= divisor(length, self._rate // shared)
        return length * (1000 // shared) if length <= LONGEST // 1000 * shared else LONGEST

    def step_ms(self, frame: "Frame") -> int:
        return self._reaches(super().step_ms(frame))

    def _takes(self, length: int) -> int:
        """How long `length` of the animation's time takes at the present speed."""
        rate = self._rate
        if not rate or abs(length) // rate >= LONGEST // 1000:
            return LONGEST if length > 0 else length and -LONGEST
        return length // rate * 1000 - (-(length % rate) * 1000 // rate)

    def _reaches(self, length: int) -> int:
        """When the animation's time reaches `length`, if the speed stays as it is."""
        if self._steady or not length:
            return self._takes(length)
        return max(1, min(LONGEST, min(LONGEST, self._seen) + self._takes(length - self._ms)))

    def _run(self, passed: int, rate: int) -> None:
        whole, self._carry = divmod(passed % 1000 * rate + self._carry, 1000)
        self._ms = later(self._ms + whole, passed // 1000, rate, self.animation, self._frame)

    def _follow(self, keys: Changing, at: int, passed: int) -> None:
        """Runs through keyframes, which are read on a fixed grid so that frames don't matter."""
        total = keys.total_ms
        grid = max(20, total // 128)
        while passed:
            if not total or at >= total and not keys.loops:
                self._run(passed, self._rate_at(total))
                return
            at %= total
            if not at and keys.loops and passed > 2 * total:
                passed = self._skip_laps(keys, passed)
                continue
            start = at - at % grid
            stop = min(total, start + grid)
            part = min(passed, stop - at)
            self._run(part, self._rate_at(start + stop >> 1))
            at += part
            passed -= part

    def _skip_laps(self, keys: Changing, passed: int) -> int:
        """Runs every whole lap of looping keyframes at once, and returns what is left."""
        ms, carry, total = self._ms, self._carry, keys.total_ms
        self._ms = self._carry = 0
        self._follow(keys, 0, total)
        self._ms = later(ms, passed // total, self._ms, self.animation, self._frame)
        thousandths, self._carry = self._carry, carry
        self._run(passed // total, thousandths)
        return passed % total

    def draw(self, frame: "Frame", ms: int) -> None:
        self._frame = frame
        passed = elapsed(self._seen, ms, self, frame)
        if passed < 0:
            self._ms = self._carry = 0
            self._steady = True
            passed = ms
        self._seen = ms
        rate = self._rate_at(ms)
        if rate != self._rate:
            self._rate = rate
            self._steady = False
        factor = self.factor
        if isinstance(factor, Changing):
            self._follow(factor, max(0, ms - passed), passed)
        else:
            self._run(passed, rate)
        self.animation.draw(frame, self._ms)
