"""One picture pushes the other out."""

from ledmotion._basics import part_of
from ledmotion.frame._rows import place
from ledmotion.settings import Choice
from ledmotion.transitions._direction import DIRECTIONS, is_backwards, is_vertical
from ledmotion.transitions._transition import Transition

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.frame import Frame


class Slide(Transition):
    """Both pictures move in `direction`, the new one pushing the old one out."""

    direction = Choice("right", DIRECTIONS)

    def set_up(self, frame: "Frame") -> None:
        super().set_up(frame)
        frame.spare().spare()

    def cross(self, frame: "Frame", new: "Frame", progress: int) -> None:
        vertical, backwards = is_vertical(self.direction, frame), is_backwards(self.direction)
        size = frame.height if vertical else frame.width
        moved = part_of(2 * size, progress) + 1 >> 1
        # A board can't copy a buffer onto an overlapping part of itself.
        old = new.spare()
        old.buffer[:] = frame.buffer
        for picture, at in ((old, moved), (new, moved - size)):
            at = -at if backwards else at
            place(frame, 0 if vertical else at, at if vertical else 0, picture)
