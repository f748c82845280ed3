"""The rarer curves that `ease=` names, each as it eases in."""

from ledmotion._basics.ease import ONE, quad

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable


def _cubic(t: int) -> int:
    return quad(t) * t >> 14


def _sine(t: int) -> int:
    """1 - cos(t * 90 degrees), from the first three terms of its series."""
    square = quad(t)
    return square * (20212 - (square * (4147 - (square * 319 >> 14)) >> 14)) >> 14


def _expo(t: int) -> int:
    """2 ** (10 * t - 10), with a parabola between whole powers."""
    whole, part = divmod(10 * t, ONE)
    return ONE + (part * (10756 + (part * 5628 >> 14)) >> 14) >> 10 - whole if t else 0


def _back(t: int) -> int:
    return quad(t) * ((t * 44263 >> 14) - 27879) >> 14


def _elastic(t: int) -> int:
    """A swing that grows as `_expo` does, and makes three and a third turns."""
    quarter, part = divmod((ONE - t) * 40 // 3, ONE)
    cosine = ONE - _sine(ONE - part if quarter & 1 else part)
    return _expo(t) * (-cosine if quarter + 1 & 2 else cosine) >> 14


def _bounce(t: int) -> int:
    """Backwards, a fall and three bounces, each half as long as the one before."""
    x = (ONE - t) * 11 >> 2
    top, reach = 0, ONE
    while x > top + reach:
        top += reach + (reach >> 1)
        reach >>= 1
    return quad(reach) - quad(x - top)


_FAMILIES = {
    "quad": quad,
    "cubic": _cubic,
    "sine": _sine,
    "expo": _expo,
    "back": _back,
    "elastic": _elastic,
    "bounce": _bounce,
}


def names() -> "tuple[str, ...]":
    """Every name that `ease=` takes."""
    endings = " -quad -cubic -sine -expo -back -elastic -bounce".split(" ")
    curves = [way + ending for ending in endings for way in ("in", "out", "in-out")]
    return tuple(["linear", "step"] + curves)


def family_of(ease: object) -> "Callable[[int], int]":
    """The curve that ends a name such as "out-bounce"."""
    for family, rise in _FAMILIES.items():
        if ease in ("in-" + family, "out-" + family, "in-out-" + family):
            return rise
    raise ValueError(
        'ease must be "linear", "step", a function, or "in", "out" or "in-out" alone or with one of'
        ' %s, as in "out-bounce"; not %r' % (sorted(_FAMILIES), ease)
    )
