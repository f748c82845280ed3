"""Named colours, and colours from hue or temperature. Each is an (r, g, b) tuple."""

from ledmotion._basics import number

BLACK = (0, 0, 0)
WHITE = (255, 255, 255)
RED = (255, 0, 0)
ORANGE = (255, 112, 0)
AMBER = (255, 160, 0)
GOLD = (255, 200, 24)
YELLOW = (255, 240, 0)
LIME = (144, 255, 0)
GREEN = (0, 255, 0)
JADE = (0, 255, 104)
TEAL = (0, 255, 176)
CYAN = (0, 255, 255)
SKY = (40, 168, 255)
BLUE = (0, 0, 255)
PURPLE = (160, 0, 255)
MAGENTA = (255, 0, 255)
PINK = (255, 88, 160)


def hsv(hue: float, saturation: float = 1.0, value: float = 1.0) -> "tuple[int, int, int]":
    """A colour from three numbers of 0 to 1, as in `colorsys`. The hue wraps round."""
    if type(hue) is int and hue > 1:
        raise ValueError("hue goes from 0 to 1, not %d; for degrees, write %d / 360" % (hue, hue))
    sixths = number("hue", hue, -1e9, 1e9) % 1 * 6
    number("saturation", saturation, 0, 1)
    top = 255 * number("value", value, 0, 1)
    r, g, b = [
        int(top * (1 - saturation * min(1, max(0, 2 - abs((sixths - peak) % 6 - 3)))) + 0.5)
        for peak in (0, 2, 4)
    ]
    return r, g, b


def kelvin(temperature: float, gamma: float = 2) -> "tuple[int, int, int]":
    """The colour of something that glows at 1000 to 40000 K: a candle is 1900, daylight 6500.

    `gamma` is that of the Player. For a Strip's own `fill`, which has none, it is 1.
    """
    from ledmotion._basics.cie import kelvin_xy, on_screen

    point = kelvin_xy(number("temperature", temperature, 1000, 40000))
    root = 1 / number("gamma", gamma, 0.1, 5)
    r, g, b = [round(255 * light**root) for light in on_screen(point)]
    return r, g, b
