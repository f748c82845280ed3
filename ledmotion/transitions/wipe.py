"""An edge that sweeps across."""

from ledmotion._basics import part_of
from ledmotion.frame._rows import copy
from ledmotion.settings import Choice
from ledmotion.transitions._direction import DIRECTIONS, is_backwards, is_vertical
from ledmotion.transitions._transition import Transition

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.frame import Frame


class Wipe(Transition):
    """An edge moves in `direction`, with the new picture behind it."""

    direction = Choice("right", DIRECTIONS)

    def cross(self, frame: "Frame", new: "Frame", progress: int) -> None:
        vertical, backwards = is_vertical(self.direction, frame), is_backwards(self.direction)
        size = frame.height if vertical else frame.width
        done = part_of(2 * size, progress) + 1 >> 1
        start = size - done if backwards else 0
        box = (0, start, frame.width, done) if vertical else (start, 0, done, frame.height)
        copy(frame, box[0], box[1], new, box)
