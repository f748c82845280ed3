"""Makes a font of adafruit_bitmap_font, or `terminalio.FONT`, look like one of our own."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.text import _types as types


class Font:
    gap = 0

    def __init__(self, font: "types.ForeignFont") -> None:
        self._font = font
        ascent, descent = getattr(font, "ascent", None), getattr(font, "descent", None)
        if ascent is None or descent is None:
            box = font.get_bounding_box()
            descent = max(0, -box[3]) if len(box) == 4 else 0
            ascent = box[1] - descent
        descent = abs(descent)
        # Many fonts let accents and tails pass the limits that they state.
        for _, glyph in self._load("ÅÉgj"):
            if glyph:
                ascent = max(ascent, glyph.dy + glyph.height)
                descent = max(descent, -glyph.dy)
        self._ascent = ascent
        self.height = max(1, ascent + descent)

    def glyphs(self, characters: "set[str]") -> "dict[str, types.Glyph | None]":
        return {c: self._columns(glyph) if glyph else None for c, glyph in self._load(characters)}

    def _load(
        self, characters: "types.Iterable[str]"
    ) -> "list[tuple[str, types.ForeignGlyph | None]]":
        if hasattr(self._font, "load_glyphs"):
            # One pass through the file for all of them.
            self._font.load_glyphs("".join(characters))
        return [(c, self._font.get_glyph(ord(c))) for c in characters]

    def _columns(self, glyph: "types.ForeignGlyph") -> "types.Glyph":
        width, height, bitmap = glyph.width, glyph.height, glyph.bitmap
        if not (width and height):
            return glyph.shift_x, 0, 0, b""
        down, across = divmod(glyph.tile_index, bitmap.width // width)
        levels = [
            bitmap[across * width + x, down * height + y]
            for y in range(height)
            for x in range(width)
        ]
        # A smoothed font's pixel is lit if it is over half as bright as the brightest.
        half = max(levels) // 2
        pages = self.height + 7 >> 3
        top = self._ascent - glyph.dy - height
        columns = bytearray(width * pages)
        for at, level in enumerate(levels):
            row = top + at // width
            if level > half and 0 <= row < self.height:
                columns[at % width * pages + (row >> 3)] |= 1 << (row & 7)
        return glyph.shift_x, glyph.dx, width if any(columns) else 0, columns
