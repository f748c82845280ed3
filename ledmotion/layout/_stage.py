"""Where layouts meet a strip."""

from array import array

from ledmotion import kernels
from ledmotion.driver import Tone, as_target
from ledmotion.frame import Frame
from ledmotion.kernels import ALL

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.layout import _types as types

# The stages of native objects, which take no attributes.
_homeless: "list[Stage]" = []


def stage_of(pixels: "types.TargetLike") -> "Stage":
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
    layout: "types.Layout | None" = None
    # How many layouts are set up to play here.
    users = 0
    # Whether each layout applies its own tone, because they differ and a strip takes only one.
    is_graded = False
    grader: "types.Grader | None" = None

    def __init__(self, pixels: "types.TargetLike") -> None:
        self.pixels = pixels
        self.strip = as_target(pixels)
        shape, room = self.strip.frame_shape, None
        try:
            # Enough for this and the layout, whose own allocations have no such message.
            room = [kernels.spare_room() for _ in range(3)]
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


class Feed:
    """Carries one layout's frames, of `bpp` channels, to one stage.

    LED `i` of the stage shows pixel `sources[i]`.
    """

    _fold: "types.Fold | None" = None
    _remap: "types.Remap | None" = None
    _grader: "types.Grader | None" = None

    def __init__(self, stage: Stage, sources: "array[int]", bpp: int) -> None:
        self._stage = stage
        self._covers_all = min(sources) >= 0
        # Only the stretch of the frame that this strip shows is copied.
        last = max(max(sources), 0)
        first = min(pixel if pixel >= 0 else last for pixel in sources)
        for led in range(len(sources)):
            sources[led] -= first
        self._start, self._stop = first * bpp, (last + 1) * bpp
        frame, count = stage.frame, last + 1 - first
        led = _straight_from(sources, count)
        self._taken: "bytearray | memoryview"
        self._pixels: "bytearray | memoryview"
        if led >= 0 and frame.bpp == bpp:
            # The pixels are in order already, so they go straight onto the stage.
            self._taken = self._pixels = frame.view[led * bpp : (led + count) * bpp]
        else:
            self._taken = self._pixels = pixels = bytearray(count * frame.bpp)
            if frame.bpp < bpp:
                self._taken = bytearray(count * bpp)
                self._fold = kernels.fold.Fold(self._taken, pixels)
            self._remap = kernels.remap.Remap(pixels, frame, sources)
        stage.users += 1

    def send(self, layout: "types.Layout", frame: Frame, tone: Tone) -> None:
        """Puts the layout's share of `frame` on the stage, and sends the whole strip."""
        stage, grader = self._stage, None
        if not self._covers_all:
            stage.forget_if_painted_over()
        if stage.is_graded or tone.curve != stage.tone.curve or tone.level != stage.tone.level:
            if self._covers_all or stage.users == 1 and not stage.is_graded or not stage.layout:
                stage.take(tone)
            else:
                from ._grading import Grader, grade

                grade(stage)
                grader = self._grader = self._grader or Grader(self._pixels, stage.frame.bpp)
        view, taken = frame.view, self._taken
        taken[ALL] = view if len(view) == len(taken) else view[self._start : self._stop]
        if self._fold:
            self._fold.copy()
        if grader:
            grader.apply(tone)
        if self._remap:
            self._remap.copy()
        if stage.layout is not layout:  # a board reads far faster than it assigns
            stage.layout = layout
        stage.strip.send_frame(stage.frame, stage.tone)

    def close(self) -> None:
        """Turns the layout's LEDs off, and frees the strip if no other layout needs it."""
        stage = self._stage
        stage.users -= 1
        if stage.users and not self._covers_all:
            stage.forget_if_painted_over()
            self._pixels[ALL] = bytes(len(self._pixels))
            if self._remap:
                self._remap.copy()
        else:
            stage.frame.clear()
            if hasattr(stage.pixels, "deinit"):
                stage.pixels.deinit()
                return
        stage.strip.send_frame(stage.frame, stage.tone)
        stage.strip.end_frames(False)


def _straight_from(sources: "array[int]", count: int) -> int:
    """The LED from which `count` pixels follow in order, if no other LED shows one; or else -1."""
    start = -1
    for led, pixel in enumerate(sources):
        if start < 0 <= pixel:
            start = led
        if max(pixel, -1) != (led - start if 0 <= start > led - count else -1):
            return -1
    return start
