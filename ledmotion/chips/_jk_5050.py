"""The JK-5050, a 12 V pixel on the MT1809F driver."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.chips._types import Figures

SET_UP_ONLY = True


def figures(name: str) -> "Figures":
    return {
        "t0h": (250, 300, 350),
        "t0l": (850, 900, 950),
        "t1h": (850, 900, 950),
        "t1l": (250, 300, 350),
        "period": (None, None, None),
        "latch_us": 80,
        "milliamps": 12,  # the prose's figure; the table's 9 would err low
        "idle_milliamps": 2,
        "volts": (10.8, 13),  # the absolute maximum, which is below the working range's end
        "logic_volts": 4,
        "resistor_ohms": 33,
        "wavelengths": (620, 525, 467.5),
        "intensities": (292.5, 815, 150),
    }
