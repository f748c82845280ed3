"""Carries one layout's frames to one strip's stage."""

from ledmotion import kernels

TYPE_CHECKING = False
if TYPE_CHECKING:
    from array import array

    from ledmotion.driver import Tone
    from ledmotion.frame import Frame
    from ledmotion.kernels.plain.fold import Fold
    from ledmotion.layout._grading import Grader
    from ledmotion.layout._layout import Layout
    from ledmotion.layout._stage import Stage


class Feed:
    """LED `i` of `stage` shows pixel `sources[i]` of frames that have `bpp` channels."""

    _fold: "Fold | None" = None
    _grader: "Grader | None" = None

    def __init__(self, stage: "Stage", sources: "array[int]", bpp: int) -> None:
        self._stage = stage
        self._covers_all = min(sources) >= 0
        # Only the stretch of the frame that this strip shows is copied.
        last = max(max(sources), 0)
        first = min(pixel if pixel >= 0 else last for pixel in sources)
        for led in range(len(sources)):
            sources[led] -= first
        self._start, self._stop = first * bpp, (last + 1) * bpp
        self._taken = self._pixels = bytearray(self._stop - self._start)
        frame = stage.frame
        if frame.bpp < bpp:
            self._pixels = bytearray(len(self._taken) // 4 * 3)
            self._fold = kernels.fold.Fold(self._taken, self._pixels)
        self._remap = kernels.remap.Remap(self._pixels, frame.buffer, sources, frame.bpp)
        stage.users += 1

    def send(self, layout: "Layout", frame: "Frame", tone: "Tone") -> None:
        """Puts the layout's share of `frame` on the stage, and sends the whole strip."""
        stage = self._stage
        self._taken[:] = frame.view[self._start : self._stop]
        if self._fold:
            self._fold.copy()
        if not self._covers_all:
            stage.forget_if_painted_over()
        if stage.is_graded or tone.curve != stage.tone.curve or tone.level != stage.tone.level:
            if self._covers_all or stage.users == 1 and not stage.is_graded or not stage.layout:
                stage.take(tone)
            else:
                self._grade(tone)
        self._remap.copy()
        stage.layout = layout
        stage.send()

    def close(self) -> None:
        """Turns the layout's LEDs off, and frees the strip if no other layout needs it."""
        stage = self._stage
        stage.users -= 1
        if stage.users and not self._covers_all:
            stage.forget_if_painted_over()
            self._pixels[:] = bytes(len(self._pixels))
            self._remap.copy()
        else:
            stage.frame.clear()
            if hasattr(stage.pixels, "deinit"):
                stage.pixels.deinit()
                return
        stage.send()
        stage.strip.end_frames(False)

    def _grade(self, tone: "Tone") -> None:
        """Applies `tone` to this layout's pixels alone."""
        self._stage.grade()
        if not self._grader:
            from ledmotion.layout._grading import Grader

            self._grader = Grader(self._pixels, self._stage.frame.bpp)
        self._grader.apply(tone)
