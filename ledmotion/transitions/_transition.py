"""The base of every transition."""

from ledmotion._basics import fraction, millis, number
from ledmotion.settings import Seconds, Setting
from ledmotion.settings._setting import Adjustable, declared

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import TypeAlias

    from ledmotion.frame import Frame
    from ledmotion.types import Ease

    # A transition, its name, or the seconds of a crossfade.
    TransitionLike: TypeAlias = "Transition | str | float"


def _curve_for(ease: "Ease") -> "Callable[[int], int] | None":
    if ease == "linear":
        return None
    from ledmotion._basics.ease import curve

    return curve(ease)


class _EaseSetting(Setting):
    """The name of a curve, or a function from 0 to 1."""

    kind = "choice"

    @property
    def choices(self) -> "tuple[str, ...]":  # type: ignore[override]
        from ledmotion._basics.ease_families import names

        return names()

    def checked(self, value: "Ease") -> "Ease":
        _curve_for(value)
        return value


class Transition(Adjustable):
    """A way from one picture to another. Subclass it, declare its settings, and write `cross`.

    It holds no place in time, so one transition can serve any number of steps.
    """

    seconds = Seconds(1, 0, 3600)
    ease: "Setting[Ease, Ease]" = _EaseSetting("linear")

    # The ease that was last used, and its curve.
    _eased: "tuple[Ease, Callable[[int], int] | None]" = ("linear", None)

    @property
    def ms(self) -> int:
        """Its `seconds`, in milliseconds."""
        return millis("seconds", self.seconds, 0)

    def set_up(self, frame: "Frame") -> None:
        """Makes every buffer that `cross` needs for `frame`, by calling its `prepared` methods."""
        frame.spare()
        for name in declared(type(self))[2]:
            getattr(self, name)(frame)

    def progress(self, ms: int, length: int) -> int:
        """How far it has gone after `ms` out of `length`, from 0 to 65536, by its `ease`."""
        ease = self.ease
        if ease is not self._eased[0]:
            self._eased = ease, _curve_for(ease)
        progress, curve = fraction(ms, length), self._eased[1]
        return min(65536, max(0, curve(progress >> 2) << 2)) if curve else progress

    def cross(self, frame: "Frame", new: "Frame", progress: int) -> None:
        """Changes the old picture, in `frame`, towards `new`, which it may spoil."""
        raise NotImplementedError(
            "%s needs a cross(self, frame, new, progress) method" % type(self).__name__
        )


def checked_transition(value: object) -> Transition:
    """The transition that `value` is, or names; a number is the seconds of a crossfade."""
    if isinstance(value, Transition):
        return value
    if isinstance(value, (int, float)) and not isinstance(value, bool):
        from .crossfade import Crossfade

        return Crossfade(number("a transition's seconds", value, 0, 3600))
    from ._names import named

    return named(value)
