"""Normand's SK6812RGBW, with each of its five fourth dies."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.chips._types import Figures

SET_UP_ONLY = True

# CIE xy of the middle bin; amber's is that of 590 nm.
_WHITE_POINTS = {
    "COOL": (0.302, 0.306),
    "NEUTRAL": (0.371, 0.370),
    "WARM": (0.440, 0.405),
    "GOLD": (0.475, 0.412),
    "AMBER": (0.5752, 0.4242),
}


def figures(name: str) -> "Figures":
    die = name.split("_")[-1]
    return {
        "order": "GRBW",
        "t0h": (200, 350, 400),
        "t0l": (800, None, 20000),
        "t1h": (580, 640, 1000),
        "t1l": (200, None, 20000),
        "period": (1200, None, None),
        "latch_us": 81,  # "more than 80"
        "milliamps": 12,
        "volts": (3.7, 5.5),
        "resistor_ohms": 500,
        "wavelengths": (625, 522.5, 467.5),
        "intensities": (1, 2.5, 0.75),  # lumens
        "white_point": _WHITE_POINTS[die],
        # A white gives 6 lm against 4.25. Amber has only mcd figures: 400 against 1950.
        "white_strength": 400 / 1950 if die == "AMBER" else 6 / 4.25,
    }
