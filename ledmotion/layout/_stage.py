"""Where layouts meet a strip."""

from array import array

from ledmotion import kernels
from ledmotion.driver import Tone, as_target
from ledmotion.frame import Frame

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.driver._types import TargetLike
    from ledmotion.layout._grading import Grader
    from ledmotion.layout._layout import Layout

# The stages of native objects, which take no attributes.
_homeless: "list[Stage]" = []


def stage_of(pixels: "TargetLike") -> "Stage":
    """The one stage of a Strip, or of anyone else's pixels."""
    for known in _homeless:
        if known.pixels is pixels:
            return known
    stage = getattr(pixels, "layout_stage", None)
    if not (isinstance(stage, Stage) and stage.pixels is pixels):
        stage = Stage(pixels)
        try:
            pixels.layout_stage = stage  # type: ignore[union-attr]
        except AttributeError:
            _homeless.append(stage)
        except MemoryError as error:
            raise kernels.too_big(error, *stage.frame.shape)
    return stage


class Stage:
    """A strip's picture in LED order. Layouts share it, so each keeps the others' pixels lit."""

    # The layout that sent last, which is the one that a desktop preview draws.
    layout: "Layout | None" = None
    # How many layouts are set up to play here.
    users = 0
    # Whether each layout applies its own tone, because they differ and a strip takes only one.
    is_graded = False
    _grader: "Grader | None" = None

    def __init__(self, pixels: "TargetLike") -> None:
        self.pixels = pixels
        self.strip = as_target(pixels)
        shape, room = self.strip.frame_shape, None
        try:
            room = kernels.spare_room()
            self.frame = Frame(*shape)
        except MemoryError as error:
            del room
            raise kernels.too_big(error, *shape)
        del room  # The layout needs it.
        self.width, self.height = shape[:2]
        # What `frame` is waiting for. It is a copy, for a Player may change its own.
        self.tone = Tone()
        self.stages = (self,)

    def __len__(self) -> int:
        return self.width * self.height

    def sources(self, stage: "Stage") -> "array[int]":
        """As `Layout.sources`: each LED shows its own pixel."""
        return array("i", range(len(self)))

    def forget_if_painted_over(self) -> None:
        """Goes dark if the strip has shown something else since, so that nothing stale returns."""
        if getattr(self.strip, "last_frame", self.frame) is not self.frame:
            self.frame.clear()
            self.layout = None

    def take(self, tone: Tone) -> None:
        """Leaves `tone` for the strip to apply to the whole frame."""
        own = self.tone
        own.gamma, own.dither = tone.gamma, tone.dither
        own.curve, own.level = tone.curve, tone.level
        self.is_graded = False

    def grade(self) -> None:
        """Applies the tone that the frame is waiting for, and leaves the strip none to apply."""
        if not self.is_graded:
            from ledmotion.layout._grading import Grader

            self._grader = self._grader or Grader(self.frame.buffer, self.frame.bpp)
            self._grader.apply(self.tone)
            self.take(Tone(1))
            self.is_graded = True

    def send(self) -> None:
        """Sends the whole strip."""
        self.strip.send_frame(self.frame, self.tone)
