"""A mix in which each byte rounds in its own way, with ulab or NumPy. See `plain.glide`."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.kernels.vector import Kernels
    from ledmotion.kernels.vector._types import Plane


def mix(kernels: "Kernels", plane: "Plane", other: "Plane", amount: int, rounding: "Plane") -> None:
    values = plane[1]
    a = kernels.widen(other[1])
    a -= values
    kernels.word[0] = amount
    a *= kernels.factor
    row = rounding[1]
    rows = a.reshape((len(a) // len(row), len(row)))
    rows += row
    values += kernels.a_high
