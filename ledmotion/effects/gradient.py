"""A palette along the strip."""

from ledmotion import Effect, Frame, Palette, palettes, settings
from ledmotion.paint import Band, fraction, prepared

SHADES = Palette([0x303030, 0xFFFFFF])


class Gradient(Effect):
    """Spreads a palette from end to end. With a `period` it slides past, once in each.

    A sliding palette whose ends differ runs there and back, so that no seam goes by.
    """

    palette = settings.Palette(palettes.SUNSET)
    period = settings.Seconds(None)
    reverse = settings.Flag()
    color = settings.Color(instead_of="palette")

    @prepared
    def still(self, frame: Frame) -> Band:
        palette, last = self.palette or SHADES, frame.span - 1

        def color_at(pixel: int) -> "tuple[int, ...]":
            return palette.color(fraction(pixel, last) if last else 32768)

        return Band(frame, color_at, self.reverse, frame.span)

    @prepared
    def sliding(self, frame: Frame) -> Band:
        palette = self.palette or SHADES
        if palette.color(0) == palette.color(65536):
            return Band(frame, palette.color, self.reverse)
        return Band(frame, lambda at: palette.color(2 * min(at, 65536 - at)), self.reverse)

    def draw(self, frame: Frame, ms: int) -> None:
        period = self.period
        if period:
            self.sliding(frame).slide(frame, self.phase(ms), period, self.color)
        else:
            self.still(frame).paint(frame, color=self.color)
