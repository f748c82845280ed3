"""Pictures that are written by hand, as text art."""

from ledmotion._basics import rgbw
from ledmotion.sprites import look_up

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.sprites import _types as types

_MS_EACH = 250


class Art:
    """Gives its pictures as a `Reel` does. "." and " " are clear by default."""

    loops = True
    # The picture in hand, and the bytes of each of its pixels.
    _index = _bpp = -1

    def __init__(self, pictures: "types.Pictures", colors: "types.Key | None") -> None:
        art = _rows(pictures)
        if not isinstance(colors, dict) or len(colors) > 255:
            from ._mistakes import wrong_colors

            raise wrong_colors(colors)
        indexes = {".": 0, " ": 0}
        palette = [(0, 0, 0, 0, 0)]
        for key, color in colors.items():
            if not isinstance(key, str) or len(key) != 1:
                raise ValueError("each key of colors must be one character, not %r" % (key,))
            indexes[key] = 0 if color is None else len(palette)
            if color is not None:
                palette.append(rgbw(color, "colors[%r]" % key) + (255,))
        # A table for each channel, and then one for alpha.
        self._palette = [bytes([color[c] for color in palette]) for c in range(5)]
        self.height = height = max([len(rows) for rows in art])
        self.width = width = max([len(row) for rows in art for row in rows] + [0])
        if not width:
            raise ValueError("a Sprite's text art must have at least one character")
        self.count, self.duration = len(art), len(art) * _MS_EACH
        self.alpha = bytearray(width * height)
        self._stored = stored = bytearray(len(art) * width * height)
        for i, rows in enumerate(art):
            for y, row in enumerate(rows):
                for x, c in enumerate(row):
                    if c not in indexes:
                        raise ValueError(
                            "row %d of picture %d has %r; add it to colors" % (y + 1, i + 1, c)
                        )
                    stored[(i * height + y) * width + x] = indexes[c]

    def pixels(self, ms: int, bpp: int) -> memoryview:
        """The picture that shows at `ms`, with `bpp` bytes to a pixel."""
        index = ms // _MS_EACH
        if index != self._index or bpp != self._bpp:
            area, palette = len(self.alpha), self._palette
            if bpp != self._bpp:
                self._view = memoryview(bytearray(area * bpp))
            picture = memoryview(self._stored)[index * area : (index + 1) * area]
            look_up(picture, palette[4], self.alpha, 0, 1)
            for c in range(bpp):
                table = palette[c]
                if bpp == 3:
                    table = bytes([min(v + w, 255) for v, w in zip(table, palette[3])])
                look_up(picture, table, self._view, c, bpp)
            self._index, self._bpp = index, bpp
        return self._view


def _rows(pictures: "types.Pictures") -> "list[list[str]]":
    """Each picture's rows. Strings lose their blank first and last lines, and a shared indent."""
    art = []
    indent = 1 << 20
    for picture in pictures or (None,):
        if isinstance(picture, str):
            rows = [row.rstrip() for row in picture.split("\n")]
            rows = rows[not rows[0] : len(rows) - (not rows[-1])]
            indent = min([len(row) - len(row.lstrip()) for row in rows if row] + [indent])
        elif isinstance(picture, (list, tuple)) and all(
            isinstance(row, str) and "\n" not in row for row in picture
        ):
            rows = list(picture)
        else:
            from ._mistakes import wrong_picture

            raise wrong_picture(picture)
        art.append(rows)
    return [
        [row[indent:] for row in rows] if isinstance(picture, str) else rows
        for picture, rows in zip(pictures, art)
    ]
