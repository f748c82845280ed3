"""Finds a built-in profile by name, and loads only its family's file."""

from ledmotion import chips

SET_UP_ONLY = True

_NAMES = (
    "WS2812B CY_C5050 XL_3030 JK_5050_12V RGB_6028 SK6812_RGBW_COOL SK6812_RGBW_NEUTRAL"
    " SK6812_RGBW_WARM SK6812_RGBW_GOLD SK6812_RGBW_AMBER SK6812_RGB WS2811 WS2813 WS2815 APA102"
    " SK9822 WS2814 WS2805 WS2816 TM1814 WS2801 LPD8806"
)


def names() -> "list[str]":
    """The name of every built-in profile."""
    return _NAMES.split()


def find(name: str) -> "chips.Chip":
    """Makes a profile other than WS2812B, and keeps it in `chips`."""
    if name in ("CY_C5050", "XL_3030"):
        from ledmotion.chips._ws2812_clones import figures
    elif name == "JK_5050_12V":
        from ledmotion.chips._jk_5050 import figures
    elif name == "RGB_6028":
        from ledmotion.chips._rgb_6028 import figures
    elif name == "SK6812_RGB":
        from ledmotion.chips._sk6812_rgb import figures
    elif name.startswith("SK6812_RGBW_") and name in names():
        from ledmotion.chips._sk6812_rgbw import figures
    elif name in ("WS2811", "WS2813", "WS2815"):
        from ledmotion.chips._worldsemi import figures
    elif name in ("APA102", "SK9822"):
        from ledmotion.chips._clocked import figures
    elif name in names():
        from ledmotion.chips._framed import figures
    else:
        raise AttributeError(
            "there is no chip %s; the profiles are %s" % (name, ", ".join(names()))
        )
    chip = chips.Chip(name, **figures(name))
    setattr(chips, name, chip)
    return chip
