"""Chips with other framing. No datasheet was read: times are those that NeoPixelBus sends."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.chips._types import Figures

SET_UP_ONLY = True

# How far a time is assumed to be allowed to stray, in ns. A low may be longer.
_LEEWAY = 100
# Strips of these drivers are sold for 12 and 24 V, and their data is at 5 V.
_HIGH_VOLTAGE: "Figures" = {"volts": (10.8, 26.4), "logic_volts": 3.5}


def _timed(t0h: int, t0l: int, t1h: int, t1l: int, latch_us: int) -> "Figures":
    found: "Figures" = {
        "t0h": (t0h - _LEEWAY, t0h, t0h + _LEEWAY),
        "t0l": (t0l - _LEEWAY, t0l, None),
        "t1h": (t1h - _LEEWAY, t1h, t1h + _LEEWAY),
        "t1l": (t1l - _LEEWAY, t1l, None),
        "period": (t0h + t0l - _LEEWAY, t0h + t0l, None),
        "latch_us": latch_us,
    }
    found.update(_HIGH_VOLTAGE)
    return found


def figures(name: str) -> "Figures":
    if name == "WS2816":
        return {"bits": 16}
    if name == "WS2801":
        return {"order": "RGB", "clock_hz": 1000000, "header": b"", "latch_us": 1000}
    if name == "LPD8806":
        # A zero byte readies 32 pixels for a frame, and the first frame needs that too.
        zero = b"\0"
        return {
            "clock_hz": 2000000,
            "bits": 7,
            "header": zero,
            "trailer": zero,
            "repeat_every": 32,
            "latch_us": 1,
        }
    if name == "WS2814":
        found = _timed(320, 960, 640, 640, 300)
        found["order"] = "WRGB"
    elif name == "WS2805":
        found = _timed(300, 790, 790, 300, 280)
        found.update({"order": "GRBWC", "whites": (2700, 6500), "white_point": 4000})
    else:
        found = _timed(360, 890, 720, 530, 200)
        # The TM1814's four currents, in half mA above 6.5, and then their complements.
        header = b"\0\0\0\0\xff\xff\xff\xff"
        found.update({"order": "WRGB", "inverted": True, "header": header, "milliamps": 6.5})
    return found
