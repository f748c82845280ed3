"""Packs text art into the sprite format. Loaded only for a sprite that is written by hand."""

import struct

from ledmotion._basics import rgbw

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.sprites._kinds import Key, Picture

_MS_EACH = 250


def pack(pictures: "tuple[Picture, ...]", colors: "Key | None") -> bytearray:
    """Each picture is a string of lines or a list of rows. "." and " " are clear by default."""
    art = _rows(pictures)
    if not isinstance(colors, dict):
        raise TypeError('colors must be a dict, such as {"#": 0xFF0000}, not %r' % (colors,))
    if len(colors) > 255:
        raise ValueError("colors can have up to 255 entries, not %d" % len(colors))
    indexes = {".": 0, " ": 0}
    palette = [(0, 0, 0, 0, 0)]
    for key, color in colors.items():
        if not isinstance(key, str) or len(key) != 1:
            raise ValueError("each key of colors must be one character, not %r" % (key,))
        indexes[key] = 0 if color is None else len(palette)
        if color is not None:
            palette.append(rgbw(color, "colors[%r]" % key) + (255,))
    height = max([len(rows) for rows in art])
    width = max([len(row) for rows in art for row in rows] + [0])
    if not width:
        raise ValueError("a Sprite's text art must have at least one character")
    count = len(art)
    at = 30 + 5 * len(palette)
    data = bytearray(at + count * (8 + width * height))
    shape = (len(palette), width, height, count, count * _MS_EACH)
    struct.pack_into("<4sBIBBBHIIII", data, 0, b"LMSP", 1, len(data), 4, 1, 1, *shape)
    data[30:at] = bytes([color[c] for c in range(5) for color in palette])
    for i, rows in enumerate(art):
        struct.pack_into("<II", data, at, i * _MS_EACH, (i + 1) * _MS_EACH)
        at += 8
        for y, row in enumerate(rows):
            for x, c in enumerate(row):
                if c not in indexes:
                    raise ValueError(
                        "row %d of picture %d has %r; add it to colors" % (y + 1, i + 1, c)
                    )
                data[at + y * width + x] = indexes[c]
        at += width * height
    return data


def _rows(pictures: "tuple[Picture, ...]") -> "list[list[str]]":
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
            raise TypeError(
                "a Sprite takes one file's path or bytes, or an argument of text art "
                "(a string, or a list of rows) for each picture, not %r" % (picture,)
            )
        art.append(rows)
    return [
        [row[indent:] for row in rows] if isinstance(picture, str) else rows
        for picture, rows in zip(pictures, art)
    ]
