"""What every room stands on: checks of the numbers, times and colours that users pass in."""

import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any, TypeVar

    from ledmotion.types import RGBW, ColorLike

    T = TypeVar("T")

DESKTOP = sys.implementation.name == "cpython"
# A length is six days at most, so that twice as much still fits a board's small integers.
LONGEST = 518400000


def number(name: str, value: "T", low: float, high: float, whole: bool = False) -> "T":
    """Returns `value`, or raises an error that names the argument."""
    error: "type[Exception]" = TypeError
    if isinstance(value, int) or isinstance(value, float) and not whole:
        if low <= value <= high:
            return value
        error = ValueError
    raise error(
        "%s must be a %snumber from %s to %s, not %r" % (name, "whole " * whole, low, high, value)
    )


def millis(name: str, seconds: float, low: float = 0.001, high: int = 518400) -> int:
    """Seconds as whole milliseconds, once they have been checked."""
    whole = int(number(name, seconds, low, high))
    # In two parts, because a board's floats can't hold a long time to the millisecond.
    return whole * 1000 + round((seconds - whole) * 1000)


def choice(name: str, value: "T", options: str) -> "T":
    """Returns `value` if it is one of the words in `options`."""
    if value not in options.split():
        raise ValueError("%s must be one of %s, not %r" % (name, options.split(), value))
    return value


def fraction(part: int, whole: int) -> int:
    """`part * 65536 // whole`, for `part <= whole`, without passing 2**30 on the way."""
    if not whole >> 14:
        return (part << 16) // whole
    if whole >> 22:
        part >>= 8
        whole >>= 8
    part <<= 8
    return (part // whole << 8) + (part % whole << 8) // whole


def part_of(whole: int, part: int) -> int:
    """`whole * part // 65536`, for `part <= 65536`, without passing 2**30 on the way."""
    low = (whole & 0x1FFF) * part >> 13
    return (whole >> 16) * part + ((whole >> 13 & 7) * part + low >> 3)


def rgbw(color: "Any", name: str = "color") -> "RGBW":
    """Any form of colour as (r, g, b, w). It finds out which form by trying."""
    try:
        if type(color) is int:
            r, g = color >> 16 & 255, color >> 8 & 255  # a board makes a tuple for more than two
            b, w = color & 255, color >> 24
        elif len(color) == 4:
            r, g, b, w = color
            if type(color) is tuple and not (r | g | b | w) >> 8:
                return color  # a new one would be garbage in every frame
        else:
            r, g, b = color
            w = 0
        if not (r | g | b | w) >> 8:
            return r, g, b, w
    except (TypeError, ValueError):
        pass
    from .color_text import parse

    return parse(color, name)


class Changing:
    """A value that depends on the time, such as `Keyframes`."""

    # The values that it moves between, and how long it takes to go through them.
    values: "Sequence[object]"
    total_ms: int
    loops: bool

    def number_at(self, ms: int) -> float:
        raise NotImplementedError

    def color_at(self, ms: int) -> "RGBW":
        raise NotImplementedError


def changes(value: object) -> bool:
    """Whether `value` is a function or keyframes, and so can't be checked in advance."""
    return callable(value) or isinstance(value, Changing)


def color_at(color: "ColorLike", ms: int) -> "RGBW":
    """The (r, g, b, w) that a colour, or a source of colours, has at this moment."""
    if type(color) is tuple and len(color) == 4:
        # It was checked when it was set, or else is when it is painted.
        return color  # type: ignore[return-value]
    if isinstance(color, Changing):
        return color.color_at(ms)
    return rgbw(color() if callable(color) else color)


def guard(cls: type, fixed: str = "") -> None:
    """On a desktop, makes `cls` warn of an unknown name, and refuse the names in `fixed`."""
    if DESKTOP:
        from ._desktop import watch

        watch(cls, fixed.split())
