"""The blend modes that few shows use. See `modes`."""

from ledmotion.kernels.vector._steps import ONE, channels, divide_by_255, excess, low_bytes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.kernels.vector import Kernels
    from ledmotion.kernels.vector._types import Plane


def subtract(kernels: "Kernels", bottom: "Plane", top: "Plane") -> None:
    kernels.store(top, excess(kernels, bottom[1], top[1]))


def overlay(kernels: "Kernels", bottom: "Plane", top: "Plane") -> None:
    # Where the bottom is bright, invert both, multiply, and invert back: x * sign - bright.
    result, b, bright, sign = top[1], kernels.b, kernels.b_high, channels(kernels).b_low
    kernels.b_bytes[:] = kernels.zeros
    b += bottom[1]
    b += b
    # Inverting the doubled bottom's low byte gives one more than twice the inverted bottom.
    a = kernels.widen(sign)
    sign -= sign
    sign += ONE
    sign -= bright
    sign -= bright
    doubled = low_bytes(kernels)
    doubled *= sign
    doubled -= bright
    doubled -= bright
    result *= sign
    result -= bright
    a *= result
    kernels.store(top, divide_by_255(kernels))
    result *= sign
    result -= bright


def darken(kernels: "Kernels", bottom: "Plane", top: "Plane") -> None:
    result = top[1]
    result -= excess(kernels, result, bottom[1])


def difference(kernels: "Kernels", bottom: "Plane", top: "Plane") -> None:
    result = top[1]
    below = excess(kernels, bottom[1], result)
    result -= bottom[1]
    result += below
    result += below
