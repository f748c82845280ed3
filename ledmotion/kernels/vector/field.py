"""Arithmetic on one byte for each pixel, in place on ulab or NumPy. See `plain.field`."""

from ledmotion.kernels.vector import FULL, np
from ledmotion.kernels.vector._steps import excess, low_bytes, scratch

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types

_SLOPE = np.array([65532], dtype=np.uint16)
_SPAN = np.array([1020], dtype=np.uint16)


class Field:
    def __init__(self, values: bytearray) -> None:
        self.values = values
        self._kernels = scratch(len(values), 1)
        self.plane = self._kernels.plane(values)
        self.array = self.plane[1]

    def clear(self) -> None:
        self.values[:] = self._kernels.black

    def mix(self, other: "Field", weight: int) -> None:
        self._kernels.mix(self.plane, other.plane, weight)

    def offset(self, amount: int) -> None:
        self._kernels.word[0] = amount & 255
        self.array += self._kernels.factor

    def add(self, other: "Field", times: int = 1) -> None:
        self.array += other.array if times == 1 else self._times(other, times)

    def subtract(self, other: "Field") -> None:
        self._kernels.store(self.plane, excess(self._kernels, self.array, other.array))

    def multiply(self, other: "Field") -> None:
        kernels = self._kernels
        a = kernels.widen(self.array)
        a *= other.array
        a += FULL
        kernels.store(self.plane, kernels.a_high)

    def ramp(self, source: "Field", low: int, high: int) -> None:
        # What passes `low`, less what passes `high`.
        kernels = self._kernels
        kernels.b_bytes[:] = kernels.zeros
        b = kernels.b
        b += self._past(source, low)
        b -= self._past(source, high)
        kernels.word[0] = 65535 // (high - low)
        b *= kernels.factor
        kernels.store(self.plane, kernels.b_high)

    def wave(self, phases: "Field", shift: int, weight: int, turns: int = 1) -> None:
        kernels = self._kernels
        a, b, word = kernels.a, kernels.b, kernels.word
        x = self._times(phases, turns)
        word[0] = shift & 255
        x += kernels.factor
        # x * (1020 - 4 * x) is a parabola whose high byte peaks at 254.
        kernels.b_bytes[:] = kernels.zeros
        b += x
        b *= _SLOPE
        b += _SPAN
        b *= x
        kernels.widen(kernels.b_high)
        a *= a
        kernels.b_bytes[:] = kernels.zeros
        b += kernels.a_high
        word[0] = weight
        b *= kernels.factor
        self.array += kernels.b_high

    def _times(self, other: "Field", times: int) -> "types.Array":
        """`other * times`, wrapped, in scratch space."""
        kernels = self._kernels
        a = kernels.widen(other.array)
        if times != 1:
            kernels.word[0] = times & 255
            a *= kernels.factor
        return low_bytes(kernels)

    def _past(self, source: "Field", limit: int) -> "types.Array":
        """`max(source - limit, 0)`, in scratch space."""
        kernels = self._kernels
        kernels.word[0] = limit
        return excess(kernels, source.array, kernels.factor)
