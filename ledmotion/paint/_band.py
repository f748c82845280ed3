"""A loop of colours that slides along."""

from ledmotion import kernels, paint

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types


class Band:
    """The colours of `color_at(place)`, worked out once, with the last joined to the first.

    Places run from 0 to 65535 along the strip. With a `length`, they count that many pixels.
    """

    def __init__(
        self,
        frame: "types.Frame",
        color_at: "types.Callable[[int], types.Sequence[int]]",
        reverse: bool = False,
        length: int = 0,
    ) -> None:
        # A short strip would jump a whole pixel at a time. So its band holds several laps of the
        # colours, each a fraction of a pixel later than the last, and a frame is one slice of it.
        span = frame.span
        self._laps = 0 if length else 224 // span + 1
        self._steps = length or span * self._laps + 1
        self._color_at, self._reverse = color_at, reverse
        self._pixels = memoryview(bytearray((self._steps + span) * frame.bpp))
        self._fill(frame, None)

    def slide(
        self, frame: "types.Frame", phase: int, seconds: float, color: "types.RGBW | None"
    ) -> None:
        """Paints it `phase` of the way through a lap that takes `seconds`. A slow one glides."""
        position = paint.part_of(self._steps << 8, phase)
        self.paint(frame, position if seconds * 40 > self._steps else position & ~255, color)

    def paint(
        self, frame: "types.Frame", position: int = 0, color: "types.RGBW | None" = None
    ) -> None:
        """Paints it moved on by `position` 256ths of a step; in shades of `color`, if given."""
        if color != self._color:
            self._fill(frame, color)
        span, bpp = frame.span, frame.bpp
        start = (position >> 8) * (span if self._laps else -1)
        start = (-start if self._reverse else start) % self._steps * bpp
        frame.view[: span * bpp] = self._pixels[start : start + span * bpp]
        if frame.height > 1:
            frame.repeat(span)
        if position & 255:
            self.paint(frame.spare(), (position | 255) + 1, color)
            paint.glide(frame, frame.spare(), position & 255)

    def _fill(self, frame: "types.Frame", color: "types.RGBW | None") -> None:
        steps, bpp = self._steps, frame.bpp
        for at in range(steps):
            place = (frame.span - 1 - at if self._reverse else at) * (self._laps or 1) % steps
            own = self._color_at(paint.fraction(place, steps) if self._laps else place)
            level = 2 * own[0] + 5 * own[1] + own[2] >> 3 if color else 255
            self._pixels[at * bpp : at * bpp + bpp] = frame.pack(color or own, level)
        kernels.repeat(self._pixels, 0, steps * bpp, len(self._pixels))
        self._color = color
