"""One byte for each pixel, for effects that work out a level and then colour it."""

from ledmotion import kernels
from ledmotion._basics import choice

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types
    from ._types import Field as Field
else:

    def Field(values: "int | bytearray") -> object:
        """So many levels from 0 to 255, or those in a bytearray, which change all at once."""
        return kernels.field.Field(values if type(values) is bytearray else bytearray(values))


class Canvas:
    """A field of `levels` for a frame's first `count` pixels, which repeat to fill the rest.

    With `style="faded"` the low levels fade to black, whatever the palette. With "looped" there is
    no seam between 255 and 0: a palette whose ends differ runs there and back.
    """

    def __init__(
        self,
        frame: "types.Frame",
        palette: "types.Palette | None",
        style: str = "plain",
        count: int = 0,
    ) -> None:
        choice("style", style, "plain faded looped")
        self.levels = Field(count or len(frame))
        self._lookup = kernels.lookup.Lookup(self.levels, frame.kernels)
        self._table = None if palette is None else _table(frame, palette, style)
        self._shades = None
        if palette is None and style == "looped":
            shades = Field(len(self.levels.values))
            self._shades = shades, kernels.lookup.Lookup(shades, frame.kernels)

    def stretch(self, points: "types.Sequence[int]") -> None:
        """Spaces a few levels evenly from the first pixel to the last, with slopes between."""
        values, gaps, start = self.levels.values, len(points) - 1, 0
        last = len(values) - 1
        for gap in range(gaps):
            stop = ((gap + 1) * last * 2 // gaps + 1) // 2
            level = (points[gap] << 12) + 2048
            slope = (points[gap + 1] - points[gap] << 12) // (stop - start or 1)
            for at in range(start, stop):
                values[at] = level >> 12
                level += slope
            start = stop
        for at in range(start, last + 1):
            values[at] = points[gaps]

    def paint(
        self, frame: "types.Frame", color: "types.Color | None" = None, dim: "Field | None" = None
    ) -> None:
        """Each level picks a colour from the palette, or is a shade of `color` if there is one.

        A second field, `dim`, darkens each pixel: 255 changes nothing. With a `color` it darkens
        the levels themselves, so work them out again for each frame.
        """
        if color is not None:
            self._shade(frame, color, dim)
        elif self._table is None:
            raise ValueError("this Canvas has no palette, so paint() needs a color")
        else:
            self._lookup.paint(frame.buffer, self._table, dim)
        frame.repeat(len(self.levels.values))

    def _shade(self, frame: "types.Frame", color: "types.Color", dim: "Field | None") -> None:
        levels, lookup = self._shades or (self.levels, self._lookup)
        if self._shades:
            # From a quarter of the colour up to all of it, and back.
            levels.clear()
            levels.wave(self.levels, 0, 194)
            levels.offset(64)
        if dim is not None:
            levels.multiply(dim)
        lookup.shade(frame.buffer, frame.pack(color))


def _table(frame: "types.Frame", palette: "types.Palette", style: str) -> "types.Table":
    """The palette's 256 colours, in the kernels' form. Made once for each palette."""
    key = (kernels.backend, frame.bpp, style)
    if key not in palette.tables:
        bpp = frame.bpp
        colors = bytearray(256 * bpp)
        folded = style == "looped" and palette.color(0) != palette.color(65536)
        for value in range(256):
            place = min(value, 256 - value) << 9 if folded else value * 257 + (value >> 7)
            level = 255 - (255 - value) ** 3 // 65025 if style == "faded" else 255
            colors[value * bpp : value * bpp + bpp] = frame.pack(palette.color(place), level)
        palette.tables[key] = kernels.lookup.table(colors, bpp)
    return palette.tables[key]
