"""The base of animations that change one other animation, and the kinds of setting they share."""

from ledmotion._basics import Changing, changes
from ledmotion.animation import Effect, checked, loop_ms, plays_once, set_up
from ledmotion.animation._asking import step_ms
from ledmotion.settings import Setting

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types
    from ._types import Number  # which reads as it was given
else:
    from ledmotion.settings import Number


class Part(Setting):
    """An animation that its owner plays. Only a `mask` may be None."""

    kind = "animation"

    def allows_none(self) -> bool:
        return self.name == "mask"

    def checked(self, value: object) -> "types.Animation | None":
        return None if value is None and self.allows_none() else checked(self.name, value)

    def __set__(self, owner: object, value: object) -> None:
        from ._changing import swap

        swap(self, owner, value)


class Amount(Number):
    """A number, Keyframes or a function. It reads as it was given; its owner asks for `reading`."""

    def take_effect(self, owner: object) -> None:
        """Nothing needs to follow it for each frame."""

    def reading(self, owner: object, ms: int, scale: int) -> int:
        """The value at this moment, to the nearest whole part of `scale`."""
        value = self.given(owner)
        number: float = self.sample(value, ms) if changes(value) else value  # type: ignore[assignment]
        return int((number * 2 * scale) // 1) + 1 >> 1

    def steady(self, owner: object) -> "int | None":
        """Its `reading` out of 256, if that is the same at every moment."""
        return None if changes(self.given(owner)) else self.reading(owner, 0, 256)

    def total_ms(self, owner: object) -> int:
        """How long its keyframes last, if it has any."""
        value = self.given(owner)
        return value.total_ms if isinstance(value, Changing) else 0


class Composite(Effect):
    """An animation whose colours and pace are those of its parts."""

    def changed(self, name: str) -> None:
        if name in ("color", "period"):
            from ._assigning import refuse

            refuse(self, name)


class Layered:
    """Marks what is more than a whole picture, so that a Blend lays it through a Layer."""


class Modifier(Composite):
    """Lasts as long as its animation, and ends if that does."""

    animation: "Setting[types.Animation, types.Animation]" = Part()
    # If it leaves the rest of a frame alone, as a Region does: finds the part that it draws on.
    window_on: "types.Callable[[types.Frame], types.Window] | None" = None

    @property
    def plays_once(self) -> bool:
        return plays_once(self.animation)

    def parts(self) -> "tuple[types.Animation, ...]":
        return (self.animation,)

    def staged_parts(self, frame: "types.Frame") -> "list[tuple[types.Animation, types.Frame]]":
        """Its parts, each with a frame like the one that it draws on."""
        return [(self.animation, self._stage(frame))]

    def cycles_from(self, frame: "types.Frame", ms: int) -> "types.Cycles | None":
        """The (animation, frame, ms) whose cycles are this one's, or None if it has its own."""
        return self.animation, self._stage(frame), ms

    def loop_ms(self, frame: "types.Frame") -> int:
        return loop_ms(self.animation, self._stage(frame))

    def step_ms(self, frame: "types.Frame") -> int:
        return step_ms(self.animation, self._stage(frame))

    def set_up(self, frame: "types.Frame") -> None:
        set_up(self.animation, self._stage(frame))

    def _stage(self, frame: "types.Frame") -> "types.Frame":
        """The frame that the animation draws on."""
        return frame
