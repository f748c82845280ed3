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

    # The last moment drawn.
    _seen = -1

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
        # The transition's milliseconds; those of a whole crossing at this pace; and when it ends.
        self._ms = transition.ms
        self._length = self._end = min(self._ms, longest)
        # None once its picture is held.
        self.old: "Animation | Crossing | None" = old
        self.offset = offset
        self.new: "Animation" = new
        self.picture = picture or bytearray()
        self.holds = isinstance(old, Crossing) or old is new and has_memory(new)

    @property
    def span(self) -> int:
        """When it ends. A change of the transition's `seconds` stretches only what is left."""
        ms = self.transition.ms
        if ms != self._ms:
            self._ms, seen, length = ms, self._seen, min(ms, self.longest)
            if seen < 0 or not length:
                self._length = self._end = length
            elif seen < self._end:
                self._end = seen + round((self._end - seen) / self._length * length)
                self._length = length
        return self._end

    def hold(self, picture: bytearray) -> None:
        """Makes the old picture stand still, in `picture`."""
        self.holds, self.picture = True, picture

    def draw(self, frame: "Frame", ms: int) -> None:
        span = self.span
        if ms >= span:
            self._seen = ms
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
        self._seen, length = ms, self._length or 1
        progress = self.transition.progress(max(0, length - (span - ms)), length)
        self.transition.cross(frame, new, progress)
