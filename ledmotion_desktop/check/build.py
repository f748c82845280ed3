"""What is to be checked: strips, each with its profile and its supply."""

from typing import NamedTuple

from ledmotion.chips import WS2805, Chip

from ..current import draw_of, profile_of
from ..errors import UsageError
from ..events import Event, StripInfo, Wired
from .electrics import usual_volts


class Part(NamedTuple):
    """One strip. `remark` says where its profile is not simply the one that it names."""

    strip: StripInfo
    chip: Chip
    volts: float
    remark: str = ""
    # False if nothing says how the chip's signal is framed and timed.
    is_wire_known: bool = True


class Wiring:
    """Listens to a program, for the figures that shape each strip's signal."""

    def __init__(self) -> None:
        self.figures: dict[str, dict[str, object]] = {}

    def add(self, event: Event | None) -> None:
        """Take note of an event."""
        if isinstance(event, Wired):
            self.figures[event.strip] = event.figures


def described(chip: Chip, pixels: int, volts: float | None) -> Part:
    """A strip that is known only from the command's arguments."""
    strip = StripInfo("", "", pixels, chip.order, chip.name, draw=draw_of(chip))
    return Part(strip, chip, volts or usual_volts(chip))


def recorded(
    strip: StripInfo, figures: dict[str, object], chosen: Chip | None, volts: float | None
) -> Part:
    """A strip that has played, with any `figures` from `Wiring`.

    The `chosen` chip takes the place of its own.
    """
    chip, remark, is_wire_known = chosen or profile_of(strip), "", True
    if chosen is not None and chosen.name != strip.chip:
        if len(chosen.order) != len(strip.order):
            raise UsageError(
                f"--chip {chosen.name} takes {chosen.order} pixels, but {strip.name} is sent "
                f"{strip.order}; change the chip in the program"
            )
        if strip.chip:
            remark = f"The program's chip is {strip.chip}: give it chip=chips.{chosen.name} too."
        strip, figures = strip._replace(chip=chosen.name, draw=draw_of(chosen)), {}
    elif strip.chip is None:
        what = "currents and voltages" if figures else "figures"
        remark = f"The program names no chip, so these are a {chip.name}'s {what}; see --chip."
    elif strip.chip != chip.name:
        remark = (
            f"{strip.chip} is the program's own profile. Its voltages are a {chip.name}'s here."
        )
        is_wire_known = bool(figures)
    if len(chip.order) != len(strip.order):
        if "C" in strip.order:
            chip = chip.replace(order=strip.order, whites=WS2805.whites, white_point=4000)
        else:
            chip = chip.replace(order=strip.order, whites=None, white_point=None)
    if figures:
        chip = chip.replace()
        # Unchecked, for the program has already used them.
        vars(chip).update(figures, order=chip.order)
    return Part(strip, chip, volts or usual_volts(chip), remark, is_wire_known)
