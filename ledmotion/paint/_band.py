"""A loop of colours that slides along."""

from ledmotion import kernels, paint
from ledmotion._basics import fraction, part_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence

    from ledmotion.frame import Frame
    from ledmotion.types import RGBW


class Band:
    """The colours of `color_at(place)`, worked out once, with the last joined to the first.

    Places run from 0 to 65535 along the strip. With a `length`, they count that many pixels.
    """

    def __init__(
        self,
        frame: "Frame",
        color_at: "Callable[[int], Sequence[int]]",
        reverse: bool = False,
        length: int = 0,
    ) -> None:
        # A short strip would jump a whole pixel at a time. So its band holds several laps of the
        # colours, each a fraction of a pixel later than the last, and a frame is one slice of it.
        self._laps = 0 if length else 224 // frame.span + 1
        self._steps = length or frame.span * self._laps + 1
        stride = -1 if length else frame.span
        self._stride = -stride if reverse else stride
        self._color_at, self._reverse = color_at, reverse
        self._pixels = memoryview(bytearray((self._steps + frame.span) * frame.bpp))
        self._fill(frame, None)

    def slide(self, frame: "Frame", phase: int, seconds: float, color: "RGBW | None") -> None:
        """Paints it `phase` of the way through a lap that takes `seconds`. A slow one glides."""
        position = part_of(self._steps << 8, phase)
        self.paint(frame, position if seconds * 40 > self._steps else position & ~255, color)

    def paint(self, frame: "Frame", position: int = 0, color: "RGBW | None" = None) -> None:
        """Paints it moved on by `position` 256ths of a step; in shades of `color`, if given."""
        if color != self._color:
            self._fill(frame, color)
        size = frame.span * frame.bpp
        start = (position >> 8) * self._stride % self._steps * frame.bpp
        frame.view[:size] = self._pixels[start : start + size]
        if frame.height > 1:
            frame.repeat(frame.span)
        if position & 255:
            self.paint(frame.spare(), (position | 255) + 1, color)
            paint.glide(frame, frame.spare(), position & 255)

    def _fill(self, frame: "Frame", color: "RGBW | None") -> None:
        steps, laps, bpp = self._steps, self._laps, frame.bpp
        for at in range(steps):
            place = (frame.span - 1 - at if self._reverse else at) * (laps or 1) % steps
            own = self._color_at(fraction(place, steps) if laps else place)
            level = 2 * own[0] + 5 * own[1] + own[2] >> 3 if color else 255
            self._pixels[at * bpp : at * bpp + bpp] = frame.pack(color or own, level)
        kernels.repeat(self._pixels, 0, steps * bpp, len(self._pixels))
        self._color = color
