"""The CY-C5050WS2812B-T1 and the XL-3030RGBC-WS2812B, which share a timing table."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.chips._types import Figures

SET_UP_ONLY = True


def figures(name: str) -> "Figures":
    shared: "Figures" = {
        "t0h": (200, 280, 350),
        "t0l": (1550, 1720, 30000),
        "t1h": (650, 900, 1000),
        "t1l": (1100, 1100, 30000),
        "period": (1750, None, 35000),
        "latch_us": 150,
        # The sheets promise 800 kbit/s, and note that the decoder looks only at the high time.
        "fast": {
            "t0h": (200, 280, 410),
            "t0l": (None, None, 35000),
            "t1h": (640, 800, 1000),
            "t1l": (None, None, 35000),
            "period": (1250, 1250, None),
        },
        "milliamps": 12,
        "volts": (4.5, 5.5),
    }
    if name == "CY_C5050":
        shared["intensities"] = (650, 2750, 360)
    else:
        shared["idle_milliamps"] = 0.5  # 2 mW at 4.5 V, rounded up
        shared["resistor_ohms"] = 500
        shared["wavelengths"] = (625, 525, 470)
        shared["intensities"] = (200, 800, 300)
    return shared
