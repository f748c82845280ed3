"""The dearer ways from colour to light: any gamma but 1 or 2, and the dither in `_dither`.

Each takes over a kernel's `encode`, and works in a buffer of its own.
"""

from ledmotion import kernels
from ledmotion.kernels._faint import drop

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.driver._dither import Dither
    from ledmotion.driver._types import Curve
    from ledmotion.kernels import Kernels, Lanes, Plane


def curve_for(gamma: float, dither: bool) -> "Curve":
    """The curve for a tone."""
    if dither:
        from ledmotion.driver._dither import Dither

        return Dither(gamma)
    return None if gamma == 1 else 2 if gamma == 2 else Table(gamma)


def prepare(curve: "Table | Dither | None", sized: "Kernels", lanes: "Lanes") -> None:
    """Makes what `curve` needs to encode to `lanes`, so that no frame has to."""
    if curve:
        curve.prepare(sized, lanes)
    sized.prepare(lanes)


class Table:
    """Any gamma. Like the square law, it keeps a lit channel lit."""

    def __init__(self, gamma: float) -> None:
        self._gamma = gamma
        light = [255 * (v / 255) ** gamma for v in range(1, 256)]
        self._nearest = bytes([0] + [max(1, round(each)) for each in light])
        # For the levels at which `kernels.squared` rounds up. The margin is for a board's floats.
        self._above = bytes([0] + [max(1, int(each + 0.999)) for each in light])
        self._work: "dict[int, tuple[bytearray, Plane]]" = {}

    def prepare(self, sized: "Kernels", lanes: "Lanes") -> "tuple[bytearray, Plane]":
        """The buffer for strips of one size."""
        size = len(sized.black)
        if size not in self._work:
            buffer = bytearray(size)
            self._work[size] = buffer, sized.plane(buffer)
        return self._work[size]

    def encode(
        self, sized: "Kernels", source: "Plane", level: float, lanes: "Lanes", budget: int
    ) -> None:
        buffer, plane = self.prepare(sized, lanes)
        steps, at = kernels.fine(level), 0
        table = self._above if steps & steps - 1 else self._nearest
        for value in sized.buffer(source):
            buffer[at] = table[value]
            at += 1
        if steps == 65536:
            drop(sized.buffer(source), self._gamma, buffer, (0, 1, 2), sized.bpp)
        sized.encode(plane, None, level, lanes, budget)
