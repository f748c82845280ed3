"""Works out what is on a pin, which the bytes alone don't say, from the object sending them."""

import inspect
import math
import sys
from collections.abc import Iterator
from typing import TYPE_CHECKING

from ..events import Draw, StripInfo, WhiteDie
from .members import member

if TYPE_CHECKING:
    from adafruit_pixelbuf import PixelBuf

    from ledmotion.chips import Chip
    from ledmotion.driver._framing import Framing

_WIRE_FIGURES = """
    name order t0h t0l t1h t1l period latch_us inverted clock_hz
    is_framed bits header trailer repeat_every dimmer
""".split()
_DOTSTAR = {"name": "DotStar", "clock_hz": 4_000_000, "is_framed": True, "dimmer": True}


def identify_strip(pin: str, length: int, sender: "PixelBuf | None") -> StripInfo:
    """Describe the strip to which `sender`, a pixelbuf or None, is sending `length` bytes."""
    if framing := framing_of(sender):
        order = framing.order
    elif sender is not None:
        order = sender.byteorder.replace("P", "")  # A DotStar's current is no colour.
    else:
        order = "GRBW" if length % 3 and not length % 4 else "GRB"
    return describe_strip(pin, length, order, getattr(sender, "chip", None))


def describe_strip(pin: str, length: int, order: str, chip: "Chip | None") -> StripInfo:
    """Describe a strip of `length` dies."""
    warm, cool = chip.whites if chip and "C" in order and chip.whites else (None, None)
    return StripInfo(
        name=pin,
        pin=pin,
        pixels=math.ceil(length / len(order)),
        order=order,
        chip=getattr(chip, "name", None),
        white=white_die(chip, warm) if "W" in order else None,
        cool=white_die(chip, cool) if cool else None,
        draw=_draw(chip),
    )


def wire_figures(sender: "PixelBuf | None") -> dict[str, object]:
    """The figures of `sender`'s chip that shape its signal. An older ledmotion has fewer."""
    chip = getattr(sender, "chip", None)
    if chip is None:
        return dict(_DOTSTAR) if sender is not None and "P" in sender.byteorder else {}
    figures = {name: getattr(chip, name) for name in _WIRE_FIGURES if hasattr(chip, name)}
    # A named tuple of the program's own could not be unpickled.
    return {
        name: tuple(value) if isinstance(value, tuple) else value for name, value in figures.items()
    }


def framing_of(sender: "PixelBuf | None") -> "Framing | None":
    """What packs a Strip's frames, if its chip has framing of its own."""
    is_framed = getattr(getattr(sender, "chip", None), "is_framed", False)
    return getattr(sender, "framing", None) if is_framed else None


def unframed(sender: "PixelBuf | None", sent: bytes, strands: int = 1) -> bytes:
    """A byte for each die, from what `sender` has sent to one of its strands."""
    framing = framing_of(sender)
    if framing is None:
        return sent
    # Imported late, so that a copy of ledmotion in the program's lib folder is the one in use.
    from ..wire.framing import levels

    return levels(member(sender, "chip"), sent, member(sender, "n") // strands, len(framing.order))


def _draw(chip: "Chip | None") -> Draw | None:
    if chip is None or not hasattr(chip, "idle_milliamps"):
        return None
    white = chip.white_milliamps or chip.milliamps
    return Draw(chip.milliamps, white, chip.idle_milliamps, chip.series_dies)


def callers() -> Iterator[object]:
    """The objects whose methods are running, innermost first."""
    frame = inspect.currentframe()
    while frame is not None:
        if frame.f_code.co_varnames[:1] == ("self",):
            yield frame.f_locals.get("self")
        frame = frame.f_back


def nearest_pixelbuf() -> "PixelBuf | None":
    """The pixelbuf on whose behalf the caller is running, if there is one."""
    # The program's own import of it, which may have come from its lib folder.
    pixelbuf = sys.modules.get("adafruit_pixelbuf")
    if pixelbuf is None:
        return None
    return next((each for each in callers() if isinstance(each, pixelbuf.PixelBuf)), None)


def strand_of(pixels: object, digitalinout: object) -> tuple[int, int]:
    """Which of a Strip's `Parallel` strands is on this pin, and how many there are."""
    lines = member(member(pixels, "output"), "lines", ())
    pins = [getattr(output, "pin", None) for output, _ in lines]
    return (pins.index(digitalinout), len(pins)) if digitalinout in pins else (0, 1)


def white_die(chip: "Chip | None", kelvin: float | None = None) -> WhiteDie | None:
    """The fourth die of a profile, if it names one; or, of two whites, the one of `kelvin`."""
    if chip is None or getattr(chip, "white_point", None) is None:
        return None
    # Imported late, so that a copy of ledmotion in the program's lib folder is the one in use.
    from ledmotion.chips._dies import white_equivalent, white_xy

    if kelvin:
        chip = chip.replace(white_point=kelvin)
    x, y = white_xy(chip)
    red, green, blue = white_equivalent(chip)
    return WhiteDie((round(x, 4), round(y, 4)), (red, green, blue))
