"""Declares options: each becomes an argument, a check, and an attribute that obeys while playing.

`__init__.pyi` tells editors what each kind reads as, and what it takes.
"""

from ledmotion._basics import Changing, changes, color_at, millis, number, rgbw
from ledmotion.settings._setting import Setting, declared, state_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.settings import _types as types

__all__ = ("Choice", "Color", "Flag", "Number", "Palette", "Seconds", "Setting", "Whole", "of")


def of(owner: object) -> "list[Setting]":
    """The settings of an object or a class, in the order of their declaration."""
    return list(declared(owner if isinstance(owner, type) else type(owner))[0])


class Number(Setting):
    """A number from `low` to `high`. What a function gives is held between them."""

    kind = "number"
    can_change = True

    def __init__(self, default: "float | None", low: float = 0, high: float = 1) -> None:
        self.low, self.high = low, high
        super().__init__(default)

    def checked(self, value: "types.Level | None") -> "types.Level | None":
        if isinstance(value, Changing):
            for each in value.values:
                number("each keyframe of " + self.name, each, self.low, self.high)
        elif not callable(value) and not (value is None and self.allows_none()):
            number(self.name, value, self.low, self.high, self.kind == "whole")
        return value

    def sample(self, source: "Changing | types.Callable[[], float]", ms: int) -> float:
        value = source.number_at(ms) if isinstance(source, Changing) else source()
        try:
            # Written so that a failed sensor's NaN comes out as `low`.
            return self.high if value > self.high else value if value > self.low else self.low
        except TypeError:
            raise TypeError(
                "%s's function must return a number, not %r" % (self.name, value)
            ) from None


class Whole(Number):
    """A whole number from `low` to `high`. What a function gives is rounded."""

    kind = "whole"

    def __init__(self, default: "int | None", low: int = 0, high: int = 0x3FFFFFFF) -> None:
        super().__init__(default, low, high)

    def sample(self, source: "Changing | types.Callable[[], float]", ms: int) -> int:
        return round(super().sample(source, ms))


class Seconds(Number):
    """A length of time. The one called `period` sets the pace of `phase`."""

    kind = "seconds"

    def __init__(self, default: "float | None", low: float = 0.001, high: float = 518400) -> None:
        super().__init__(default, low, high)
        self.start = self.start or 0.0

    def checked(self, value: "types.Level | None") -> "types.Level":
        if self.default is None and value in (None, 0):
            return 0.0  # no length at all
        value = super().checked(value)
        return value if changes(value) else float(value)  # type: ignore[arg-type, return-value]

    def take_effect(self, owner: object) -> None:
        super().take_effect(owner)
        value = self.given(owner)
        if self.name == "period" and not changes(value):
            state_of(owner).pace(millis("period", value, 0))


class Flag(Setting):
    """True or False."""

    kind = "flag"

    def __init__(self, default: bool = False) -> None:
        super().__init__(default)

    def checked(self, value: object) -> bool:
        if value not in (True, False):
            raise TypeError("%s must be True or False, not %r" % (self.name, value))
        return bool(value)

    def checked_at_first(self, value: object) -> bool:
        # Programs give constructors such things as `index & 2`, which have always worked.
        if not (value is None or isinstance(value, int) or value in (True, False)):
            from ledmotion._basics.slips import warn

            warn("%s=%r counts as %s; write True or False" % (self.name, value, bool(value)))
        return bool(value)


class Color(Setting):
    """A colour, which reads as (r, g, b, w)."""

    kind = "color"
    can_change = True

    def checked(self, value: "types.ColorLike | None") -> "types.ColorLike | None":
        if isinstance(value, Changing):
            value.color_at(0)
        elif callable(value):
            # It may give any form of colour, and the middle of a show is no time to load that.
            from ledmotion._basics import color_text  # noqa: F401
        elif not (value is None and self.allows_none()):
            return rgbw(value, self.name)
        return value

    def sample(self, source: "types.ColorLike", ms: int) -> object:
        return color_at(source, ms)


class Palette(Setting):
    """A palette, which may be given as a list of colours."""

    kind = "palette"

    def checked(self, value: "types.PaletteLike | None") -> "types.Palette | None":
        if value is None:
            return self.start if self.instead_of is None else None  # type: ignore[return-value]
        from ledmotion.palettes import checked

        return checked(value, self.name)


def __getattr__(name: str) -> type:
    if name != "Choice":
        raise AttributeError("ledmotion.settings has no " + name)
    from ledmotion.settings._choice import Choice

    return Choice
