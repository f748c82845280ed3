"""One use of a transition: from a moment of one animation, to the start of another."""

from ledmotion._basics import LONGEST
from ledmotion.animation._asking import has_memory

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.frame import Frame
    from ledmotion.transitions._transition import Transition


class Crossing:
    """Draws `new`, with `old` playing on from `offset` underneath for the first `span` ms.

    If `old` is a Crossing that is under way, its picture is held still instead, so that however
    often a show is switched, it is no deeper and no slower. `picture` is the room for it.
    """

    def __init__(
        self,
        transition: "Transition",
        old: "Animation | Crossing",
        offset: int,
        new: "Animation",
        picture: "bytearray | None" = None,
        longest: int = LONGEST,
    ) -> None:
        if isinstance(old, Crossing) and offset >= old.span:
            old = old.new
        self.transition, self.longest = transition, longest
        # None once its picture is held.
        self.old: "Animation | Crossing | None" = old
        self.offset = offset
        self.new: "Animation" = new
        self.picture = picture or bytearray()
        self.holds = isinstance(old, Crossing) or old is new and has_memory(new)

    @property
    def span(self) -> int:
        """Its milliseconds, which follow a change of the transition's `seconds`."""
        return min(self.transition.ms, self.longest)

    def hold(self, picture: bytearray) -> None:
        """Makes the old picture stand still, in `picture`."""
        self.holds, self.picture = True, picture

    def draw(self, frame: "Frame", ms: int) -> None:
        span = self.span
        if ms >= span:
            self.new.draw(frame, ms)
        else:
            self.draw_old(frame, ms)
            self.draw_new(frame, ms, span)

    def draw_old(self, frame: "Frame", ms: int) -> None:
        if self.old is None:
            if len(self.picture) == len(frame.buffer):
                frame.buffer[:] = self.picture
        elif self.holds:
            self.old.draw(frame, self.offset)
            self.old = None
            self.picture[:] = frame.buffer
        else:
            self.old.draw(frame, self.offset + ms)

    def draw_new(self, frame: "Frame", ms: int, span: int) -> None:
        new = frame.spare()
        new.clear()
        self.new.draw(new, ms)
        self.transition.cross(frame, new, self.transition.progress(ms, span))
