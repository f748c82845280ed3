"""Reads the package's own map format, which docs/maps.md lays out."""

from array import array

from ledmotion._basics import fraction
from ledmotion.files import Source

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.files import _types as types

SET_UP_ONLY = True

_HEADER = 21


def load(data: "types.SourceLike", leds: int) -> "tuple[int, int, array[int]]":
    """The width, the height, and the pixel of each LED, for a target of `leds`."""
    return _grid(Source(data, "map", b"LMMP", 2), leds)


def load_places(data: "types.SourceLike", leds: int) -> "tuple[array[int], array[int]]":
    """The pixel of each LED, and their places in the form of `Frame.places`."""
    source = Source(data, "map", b"LMMP", 2)
    width, height, pixels = _grid(source, leds)
    if source.version == 2:
        size = 6 * len(pixels) + 6
        places = array("H", source.read(source.size - size, size))
        source.close()
        return pixels, places
    # A flat map has only its grid, so each LED is at the centre of its pixel.
    places = array("H")
    for pixel in pixels:
        row, column = divmod(max(pixel, 0), width)
        places.append(fraction(2 * column + 1, 2 * width))
        places.append(fraction(2 * row + 1, 2 * height))
        places.append(32768)
    for side in (width, height, 0):
        places.append(min(65535, fraction(side, max(width, height))))
    return pixels, places


def _grid(source: Source, leds: int) -> "tuple[int, int, array[int]]":
    width, height, count = [source.number(at, 4) for at in (9, 13, 17)]
    if not (width and 0 < height <= 1000000 // width and 0 < count <= 1000000):
        source.fail()
    area = width * height
    size = 2 if area <= 32768 else 4
    if source.size != _HEADER + count * size + (6 * count + 6) * (source.version - 1):
        source.fail()
    if count > leds:
        source.fail("is for %d LEDs, but the strip has %d" % (count, leds))
    pixels = array("h" if size == 2 else "i", source.read(_HEADER, count * size))
    source.close()
    try:
        sound = min(pixels) >= -1 and 0 <= max(pixels) < area
    except OverflowError:  # A build without long integers.
        sound = False
    if not sound:
        source.fail()
    return width, height, pixels
