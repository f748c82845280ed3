"""Worldsemi's WS2811 driver, and its WS2813 and WS2815 pixels."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.chips._types import Figures

SET_UP_ONLY = True


def figures(name: str) -> "Figures":
    if name == "WS2811":
        return {
            "order": "RGB",
            "t0h": (220, None, 380),
            "t0l": (580, None, 1000),
            "t1h": (580, None, 1000),
            "t1l": (580, None, 1000),
            "period": (1250, None, None),
            "latch_us": 281,  # "more than 280"
            "milliamps": 17.5,
            "volts": (4.5, 5.5),
            "logic_ratio": 0.55,
        }
    if name == "WS2813":
        return {
            "t0h": (300, None, 450),
            "t0l": (300, None, 100000),
            "t1h": (750, None, 1000),
            "t1l": (300, None, 100000),
            "period": (950, 1250, 1550),
            "latch_us": 300,
            "milliamps": 18,
            "idle_milliamps": 0.6,
            "volts": (3.5, 5.3),
            "wavelengths": (621, 523.5, 468.5),
            "intensities": (360, 1150, 220),
        }
    return {
        "t0h": (220, None, 380),
        "t0l": (580, None, 1600),
        "t1h": (580, None, 1600),
        "t1l": (220, None, 420),
        "period": (1250, None, None),  # "up to 800 kbit/s"
        "latch_us": 281,
        "milliamps": 15,
        "idle_milliamps": 2.1,
        "series_dies": True,
        "volts": (9.5, 13.5),
        "logic_volts": 3.5,  # 0.7 of the 5 V at which the sheet tests its inputs
        "wavelengths": (622.5, 520, 470),
        "intensities": (360, 1150, 220),
    }
