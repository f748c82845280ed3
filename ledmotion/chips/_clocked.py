"""The APA102 and the SK9822, which take a clock beside their data."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.chips._types import Figures

SET_UP_ONLY = True


def figures(name: str) -> "Figures":
    return {
        "order": "BGR",
        # Far below the chips' limit, because each pixel passes on a slightly worse clock.
        "clock_hz": 4000000,
        # The highest figures found, so that the power limit errs high.
        "milliamps": 26.5 if name == "APA102" else 22,
        "volts": (4.5, 5.5),
    }
