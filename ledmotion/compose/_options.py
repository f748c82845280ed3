"""The kinds of setting that modifiers and layers share."""

from ledmotion._basics import Changing, changes
from ledmotion.animation import Animation, Effect, checked
from ledmotion.animation._asking import parts
from ledmotion.settings import Number, Setting

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.types import Level

    class _Number(Setting[Level, Level]):
        def __init__(self, default: float, low: float = 0, high: float = 1) -> None: ...
else:
    _Number = Number


class Part(Setting):
    """An animation that its owner plays."""

    kind = "animation"

    def __init__(self, *, optional: bool = False) -> None:
        self._is_optional = optional
        super().__init__(None)

    def allows_none(self) -> bool:
        return self._is_optional

    def checked(self, value: object) -> "Animation | None":
        return None if value is None and self._is_optional else checked(self.name, value)

    def __set__(self, owner: object, value: object) -> None:
        if isinstance(value, Animation) and _plays(value, owner):
            raise ValueError(
                "a %s's %s can't be, or contain, that %s itself"
                % (type(owner).__name__, self.name, type(owner).__name__)
            )
        try:
            super().__set__(owner, value)
        except BaseException:
            # It may have heard of the new part, which then failed to set up.
            if isinstance(owner, Effect):
                owner.changed(self.name)
            raise


def _plays(animation: Animation, other: object) -> bool:
    return animation is other or any([_plays(part, other) for part in parts(animation)])


class Amount(_Number):
    """A number, Keyframes or a function. It reads as it was given; its owner asks for `reading`."""

    def take_effect(self, owner: object) -> None:
        """Nothing needs to follow it for each frame."""

    def reading(self, owner: object, ms: int, scale: int) -> int:
        """The value at this moment, to the nearest whole part of `scale`."""
        value = self.given(owner)
        number: float = self.sample(value, ms) if changes(value) else value  # type: ignore[assignment]
        return int((number * 2 * scale) // 1) + 1 >> 1

    def steady_reading(self, owner: object, scale: int) -> "int | None":
        """As `reading`, if that is the same at every moment."""
        return None if changes(self.given(owner)) else self.reading(owner, 0, scale)

    def total_ms(self, owner: object) -> int:
        """How long its keyframes last, if it has any."""
        value = self.given(owner)
        return value.total_ms if isinstance(value, Changing) else 0
