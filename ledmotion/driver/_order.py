"""Settles a strip's colour order when the user overrides the chip's."""

from ledmotion._basics import number
from ledmotion.chips import Chip
from ledmotion.chips._figures import checked_order

SET_UP_ONLY = True


def resolve(chip: Chip, bpp: "int | None", pixel_order: "str | tuple[int, ...] | None") -> str:
    """The order as letters. As in `neopixel`, `pixel_order` wins over `bpp`."""
    if not isinstance(chip, Chip):
        raise TypeError("chip must be a profile, such as chips.WS2812B, not %r" % (chip,))
    if bpp is not None:
        number("bpp", bpp, 3, 4, True)
    if not pixel_order:
        order = chip.order if bpp == len(chip.order) else (chip.order + "W")[:bpp]
    elif isinstance(pixel_order, tuple) and all(place in (0, 1, 2, 3) for place in pixel_order):
        order = checked_order("pixel_order", "".join(["RGBW"[place] for place in pixel_order]))
    else:
        order = checked_order("pixel_order", pixel_order)
    given = "pixel_order=%r" % (pixel_order,) if pixel_order else "bpp=%s" % bpp
    if len(order) < len(chip.order):
        raise ValueError(
            "%s leaves out the %s that %s has" % (given, "WC"[len(order) - 3], chip.name)
        )
    if "C" in order and "C" not in chip.order:
        raise ValueError("%s has a C, but %s has no second white" % (given, chip.name))
    return order
