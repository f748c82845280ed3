"""A mix in which each byte rounds in its own way, in plain Python."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.kernels import Kernels, Plane


def mix(kernels: "Kernels", plane: "Plane", other: "Plane", amount: int, rounding: "Plane") -> None:
    """Moves `amount` out of 256 of the way to `other`.

    `rounding` has one row, which serves for every row. 128 is to the nearest.
    """
    row = len(rounding)
    for i in range(len(plane)):
        value = plane[i]
        plane[i] = value + ((other[i] - value) * amount + rounding[i % row] >> 8)
