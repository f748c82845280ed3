"""What text is written in, and what lies behind it or a sprite: a colour or an animation."""

from ledmotion import kernels
from ledmotion._basics import Changing, changes, color_at, rgbw
from ledmotion.animation import Animation, set_up
from ledmotion.settings import Setting
from ledmotion.settings._setting import state_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.frame import Frame
    from ledmotion.kernels.plain.stencil import Stencil
    from ledmotion.types import ColorLike

    InkLike = ColorLike | Animation


class AsGiven(Setting):
    """A setting that reads as the function or Keyframes that it was given, even in `draw`.

    Its owner calls them, and so can choose a way of drawing that suits a changing value.
    """

    can_change = True

    if not TYPE_CHECKING:  # which know from `Setting` what it reads as

        def __get__(self, owner: object, _: object = None) -> object:
            if owner is None:
                return self
            state_of(owner).note([self.name])
            return self.given(owner)

    def take_effect(self, owner: object) -> None:
        pass


class Ink(AsGiven):
    """A colour, which reads as (r, g, b, w), a source of colours, or an animation."""

    kind = "color"

    def checked(self, value: "InkLike | None") -> "InkLike | None":
        if isinstance(value, Animation) or value is None and self.allows_none():
            return value
        if isinstance(value, Changing):
            value.color_at(0)
        elif callable(value):
            # It may give any form of colour, and the middle of a show is no time to load that.
            import ledmotion._basics.color_text  # noqa: F401
        return value if changes(value) else rgbw(value, self.name)

    def sample(self, source: "ColorLike", ms: int) -> object:
        return color_at(source, ms)


def animations(*inks: "InkLike | None") -> "list[Animation]":
    return [ink for ink in inks if isinstance(ink, Animation)]


def prepare(ink: "InkLike | None", frame: "Frame") -> None:
    if isinstance(ink, Animation):
        set_up(ink, frame)


def spread(ink: "InkLike", frame: "Frame", ms: int) -> None:
    """Covers the whole frame."""
    if isinstance(ink, Animation):
        frame.clear()
        ink.draw(frame, ms)
    else:
        frame.fill(color_at(ink, ms))


def stencil(mask: bytearray, frame: "Frame") -> "Stencil":
    """The kernels that work through `mask`, which starts with a byte for each pixel."""
    return kernels.stencil.Stencil(mask, len(frame), frame.bpp)
