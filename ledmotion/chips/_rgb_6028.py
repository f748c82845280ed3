"""The 6028 RGB pixel."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.chips._types import Figures

SET_UP_ONLY = True


def figures(name: str) -> "Figures":
    return {
        "t0h": (None, 250, 470),
        "t0l": (None, 1000, None),
        "t1h": (580, 850, 1000),
        "t1l": (None, 400, None),
        "period": (1200, 1250, None),
        "latch_us": 80,
        "milliamps": 12,
        "volts": (3.5, 5),
        "logic_ratio": 0.5,
        "resistor_ohms": 500,  # the sheet allows 20 to 2000
        "wavelengths": (625, 520, 470),
        "intensities": (180, 800, 150),
    }
