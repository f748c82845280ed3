"""Blend modes in place on ulab or NumPy. Each leaves its result in `top`, as `plain.modes` does."""

from ledmotion.kernels.vector import FULL
from ledmotion.kernels.vector._steps import ONE, channels, divide_by_255, excess, shortfall

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.kernels.vector import Kernels
    from ledmotion.kernels.vector._types import Array, Plane


def _product(kernels: "Kernels", bottom: "Plane", top: "Plane") -> "Array":
    a = kernels.widen(bottom[1])
    a *= top[1]
    return divide_by_255(kernels)


def add(kernels: "Kernels", bottom: "Plane", top: "Plane") -> None:
    result = top[1]
    a = kernels.widen(FULL)
    a -= bottom[1]
    a -= result
    result += bottom[1]
    result -= shortfall(kernels)


def multiply(kernels: "Kernels", bottom: "Plane", top: "Plane") -> None:
    kernels.store(top, _product(kernels, bottom, top))


def screen(kernels: "Kernels", bottom: "Plane", top: "Plane") -> None:
    result = top[1]
    result -= _product(kernels, bottom, top)
    result += bottom[1]


def lighten(kernels: "Kernels", bottom: "Plane", top: "Plane") -> None:
    result = top[1]
    result += excess(kernels, bottom[1], result)


def over(kernels: "Kernels", bottom: "Plane", top: "Plane") -> None:
    views = channels(kernels)
    black, negated = views.first_high
    # Subtracting a pixel's channels from zero leaves a high byte of 0 only if all are 0;
    # subtracting that from zero again makes it 0 or 255, and one more makes it 1 or 0.
    kernels.widen(top[1])
    kernels.b_bytes[:] = kernels.zeros
    a_first, b_first = views.a[0], views.b[0]
    for channel in views.a:
        b_first -= channel
    kernels.a_bytes[:] = kernels.zeros
    a_first -= negated
    black += ONE
    kernels.b_bytes[:] = kernels.zeros
    for channel in views.b:
        channel += black
    b, result = kernels.b, top[1]
    b *= bottom[1]
    result += b


# Hidden from type checkers, so that they catch a misspelt mode.
if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """Loads the rarer modes on first use."""
        if name not in ("subtract", "overlay", "darken", "difference"):
            raise AttributeError(name)
        from . import _rare_modes

        return getattr(_rare_modes, name)
