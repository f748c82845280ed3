"""Opsco's SK6812-012, the RGB part."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.chips._types import Figures

SET_UP_ONLY = True


def figures(name: str) -> "Figures":
    return {
        "t0h": (200, 300, 400),
        "t0l": (800, None, 20000),
        "t1h": (600, 670, 1000),
        "t1l": (200, None, 20000),
        "period": (1200, 1250, 1850),
        "latch_us": 81,  # "more than 80"
        "milliamps": 12,
        "volts": (3.7, 5.5),
        "resistor_ohms": 500,
        "wavelengths": (622.5, 525, 465),
        "intensities": (450, 1045, 240),
    }
