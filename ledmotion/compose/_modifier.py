"""The base of animations that change one other animation."""

from ledmotion.animation import Effect, loop_ms, plays_once, set_up
from ledmotion.animation._asking import step_ms
from ledmotion.compose._options import Part

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from ledmotion.animation import Animation
    from ledmotion.compose.region import Window
    from ledmotion.frame import Frame
    from ledmotion.settings import Setting


class Composite(Effect):
    """An animation whose colours and pace are those of its parts."""

    def changed(self, name: str) -> None:
        # A user's subclass may have a use for them.
        if name in ("color", "period") and type(self).__module__.startswith("ledmotion."):
            raise AttributeError(
                "a %s has no %s; set it on one of its parts()" % (type(self).__name__, name)
            )


class Modifier(Composite):
    """Lasts as long as its animation, and ends if that does."""

    animation: "Setting[Animation, Animation]" = Part()

    @property
    def plays_once(self) -> bool:
        return plays_once(self.animation)

    def parts(self) -> "Sequence[Animation]":
        return (self.animation,)

    def staged_parts(self, frame: "Frame") -> "list[tuple[Animation, Frame]]":
        """Its parts, each with a frame like the one that it draws on."""
        return [(self.animation, self._stage(frame))]

    def window_on(self, frame: "Frame") -> "Window | None":
        """The part of `frame` that it draws on, if it leaves the rest alone."""
        return None

    def cycles_from(self, frame: "Frame", ms: int) -> "tuple[Animation, Frame, int] | None":
        """The (animation, frame, ms) whose cycles are this one's, or None if it has its own."""
        return self.animation, self._stage(frame), ms

    def loop_ms(self, frame: "Frame") -> int:
        return loop_ms(self.animation, self._stage(frame))

    def step_ms(self, frame: "Frame") -> int:
        return step_ms(self.animation, self._stage(frame))

    def set_up(self, frame: "Frame") -> None:
        set_up(self.animation, self._stage(frame))

    def _stage(self, frame: "Frame") -> "Frame":
        """The frame that the animation draws on."""
        return frame
