"""From night to day."""

from ledmotion import Effect, Frame, settings
from ledmotion.paint import Canvas, Field, distance, fraction, prepared

DAWN = {
    0: (0, 0, 0, 0),
    0.1: (36, 0, 12, 0),
    0.25: (112, 12, 12, 0),
    0.45: (216, 64, 4, 0),
    0.64: (255, 120, 8, 8),
    0.84: (255, 128, 40, 72),
    1: (255, 136, 120, 255),
}


class Sunrise(Effect):
    """Goes from dark through red and gold to white in `duration` seconds, and stays there.

    The glow spreads from the middle of a strip, or of a matrix's bottom edge. On RGBW, the white
    die takes over towards the end. The palette runs from night to day.
    """

    color = settings.Color()
    palette = settings.Palette(DAWN, instead_of="color")
    duration = settings.Seconds(30)
    plays_once = True
    # In milliseconds: the duration in use, the moment last drawn, and when it will be day.
    _length_ms = _seen = _end = 0

    def loop_ms(self, frame: Frame) -> int:
        """A change of `duration` stretches only what is left, so the sky doesn't jump."""
        length = round(type(self).duration.at(self, self._seen) * 1000)
        if not self._seen:
            self._end = length
        elif self._seen < self._end:
            growth = (length - self._length_ms) / self._length_ms
            self._end += round(growth * (self._end - self._seen))
        self._length_ms = length
        return self._end

    @prepared
    def canvas(self, frame: Frame) -> Canvas:
        return Canvas(frame, self.palette)

    @prepared
    def lags(self, frame: Frame) -> "tuple[Field, Field] | None":
        """On a matrix, how far each pixel lags behind the horizon's middle; and a spare field."""
        if frame.span == len(frame):
            return None
        width, height, lags = frame.width, frame.height, Field(len(frame))
        farthest = distance(width * 8, height * 16)
        for at in range(len(frame)):
            away = distance(at % width * 16 + 8 - width * 8, (height - 1 - at // width) * 16)
            lags.values[at] = away * 150 // farthest
        return lags, Field(len(frame))

    def draw(self, frame: Frame, ms: int) -> None:
        if ms < self._seen:
            self._seen = 0
        left = max(0, self.loop_ms(frame) - ms)
        self._seen, progress = ms, fraction(max(0, self._length_ms - left), self._length_ms)
        canvas, matrix = self.canvas(frame), self.lags(frame)
        if matrix:
            (lags, lag), level = matrix, progress * 255 >> 16
            lag.clear()
            lag.mix(lags, 255 - level)
            canvas.levels.clear()
            canvas.levels.offset(level)
            canvas.levels.subtract(lag)
        else:
            count = min(len(frame), 9)
            late = [((abs(2 * i + 1 - count) << 8) // count) ** 2 >> 2 for i in range(count)]
            canvas.stretch([max(0, progress - each) * 255 // (65536 - each) for each in late])
        canvas.paint(frame, self.color)
