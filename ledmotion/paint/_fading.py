"""Smooths a movement that is so slow that its steps would show."""

from ledmotion._basics import number
from ledmotion.animation import draw_set_ups
from ledmotion.settings._setting import prepared, state_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types

# Steps that are shorter than this blur into one another unaided.
_SLOW_MS = 50
# The last moment that a board holds in a small integer.
_LAST_MS = 0x3FFFFFFF


def fades_between(
    steps: "int | types.Callable[[types.Frame], int]",
) -> "types.Callable[[types.Draw[types.Owner]], types.Draw[types.Owner]]":
    """Marks a `draw` that makes about `steps` different pictures in each period.

    When a step would last a twentieth of a second or more, it draws each step once, and fades from
    one to the next. `steps` is up to 4096, or a function that gives that for a frame.
    """
    if not callable(steps):
        number("steps", steps, 2, 4096, True)

    def slow_steps(owner: object, frame: "types.Frame") -> int:
        """How many steps a period has, if they are slow enough to show; or else 0."""
        count = min(4096, steps(frame)) if callable(steps) else steps
        return count if state_of(owner).period >= count * _SLOW_MS else 0

    def decorate(draw: "types.Draw[types.Owner]") -> "types.Draw[types.Owner]":
        @prepared
        def fade(self: object, frame: "types.Frame") -> "types.Fade":
            from ._fade import Fade

            return Fade(frame)

        def method(self: "types.Owner", frame: "types.Frame", ms: int) -> None:
            count = slow_steps(self, frame)
            if not count or ms > _LAST_MS - state_of(self).period // count - 2:
                draw(self, frame, ms)
            else:
                fade(self, frame).paint(self, draw, frame, ms, count)

        def set_up(self: "types.Animation", frame: "types.Frame") -> None:
            if slow_steps(self, frame):
                fade(self, frame)

        draw_set_ups[method] = set_up
        return method

    return decorate
