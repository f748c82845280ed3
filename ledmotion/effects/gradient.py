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

    def set_up(self, frame: Frame) -> None:
        """Prepares only the band that it needs. A period that is a function always slides."""
        if isinstance(Gradient.period.given(self), float) and not self.period:
            still(self, frame)
        else:
            sliding(self, frame)

    def draw(self, frame: Frame, ms: int) -> None:
        period = self.period
        if period:
            sliding(self, frame).slide(frame, self.phase(ms), period, self.color)
        else:
            still(self, frame).paint(frame, color=self.color)


@prepared
def still(gradient: Gradient, frame: Frame) -> Band:
    palette, last = gradient.palette or SHADES, frame.span - 1

    def color_at(pixel: int) -> "tuple[int, ...]":
        return palette.color(fraction(pixel, last) if last else 32768)

    return Band(frame, color_at, gradient.reverse, frame.span)


@prepared
def sliding(gradient: Gradient, frame: Frame) -> Band:
    palette = gradient.palette or SHADES
    if palette.color(0) == palette.color(65536):
        return Band(frame, palette.color, gradient.reverse)
    return Band(frame, lambda at: palette.color(2 * min(at, 65536 - at)), gradient.reverse)
