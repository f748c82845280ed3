"""A number or a colour that moves between given values."""

from ledmotion._basics import Changing, fraction, guard, millis, rgbw
from ledmotion._basics.ease import ONE, curve
from ledmotion.compose import _Attribute

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types


class Keyframes(Changing):
    """`{seconds: value}`, eased from each value to the next, and held before and after.

    Whatever reads it decides whether whole numbers are colours. With `loop`, it starts again at
    the time of the last value.
    """

    ease: "types.Fixed" = _Attribute()
    loop: "types.Fixed" = _Attribute()

    # The values as colours, and as numbers out of `_scale`; each is made when it is first read.
    _colors: "list[types.RGBW] | None" = None
    _numbers: "list[int] | None" = None

    def __init__(
        self,
        values: "types.Mapping[float, float | types.Color]",
        *,
        ease: "types.Ease" = "linear",
        loop: bool = False,
    ) -> None:
        keys = {}
        if isinstance(values, dict):
            for at in values:
                keys[millis("a keyframe's seconds", at, 0)] = values[at]
        if not keys or len(keys) < len(values) or loop not in (True, False):
            from ._mistakes import wrong_keyframes

            raise wrong_keyframes(values, loop)
        self._times = sorted(keys)
        self._key_values = [keys[at] for at in self._times]
        self.total_ms = self._times[-1]
        self.loops = loop and self.total_ms > 0
        self._ease = curve(ease)
        for value in self._key_values:
            if not isinstance(value, (int, float)):
                self.color_at(0)  # which checks them

    @property  # type: ignore[override]
    def values(self) -> "list[float | types.Color]":
        return self._key_values

    @values.setter
    def values(self, values: "list[float | types.Color]") -> None:
        if type(self) is Keyframes:
            raise AttributeError("a Keyframes's values can't be changed; make a new one")
        self._key_values = values

    def _locate(self, ms: int) -> "tuple[int, int]":
        """The last key at or before `ms`, and how far out of ONE it has gone to the next."""
        times = self._times
        if self.loops:
            ms %= self.total_ms
        low, high = 0, len(times) - 1
        if ms >= self.total_ms:
            return high, 0
        if ms <= times[0]:
            return 0, 0
        while high - low > 1:
            middle = low + high >> 1
            if times[middle] <= ms:
                low = middle
            else:
                high = middle
        return low, self._ease(min(65535, fraction(ms - times[low], times[high] - times[low])) >> 2)

    def number_at(self, ms: int) -> float:
        numbers = self._numbers or self._fix_numbers()
        key, moved = self._locate(ms)
        if not moved:
            return self._exact[key]
        start = numbers[key]
        change = numbers[key + 1] - start
        return (start + (change >> 14) * moved + ((change & ONE - 1) * moved >> 14)) / self._scale

    def _fix_numbers(self) -> "list[int]":
        """Keeps 16 bits of each number, which a board's short floats hold exactly."""
        self._exact: "list[float]" = []
        for value in self._key_values:
            if not isinstance(value, (int, float)) or not -100000000 <= value <= 100000000:
                from ._mistakes import no_number

                raise no_number(value)
            self._exact.append(value)
        largest = max(max(self._exact), -min(self._exact))
        self._scale = 65536
        while self._scale > 1 and largest > 65536 // self._scale:
            self._scale >>= 1
        self._numbers = [round(value * self._scale) for value in self._exact]
        return self._numbers

    def color_at(self, ms: int) -> "types.RGBW":
        if not self._colors:
            self._colors = [
                rgbw(value, "the keyframe at %s s" % (at / 1000))
                for at, value in zip(self._times, self._key_values)
            ]
        key, moved = self._locate(ms)
        if not moved:
            return self._colors[key]
        pairs = zip(self._colors[key], self._colors[key + 1])
        r, g, b, w = [min(255, max(0, a + ((b - a) * moved + 8192 >> 14))) for a, b in pairs]
        return r, g, b, w


guard(Keyframes, "loops total_ms")
