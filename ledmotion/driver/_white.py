"""Turns a strip's white mode into the kernel that carries it out."""

from ledmotion import kernels
from ledmotion._basics import choice

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.chips import Chip
    from ledmotion.kernels.plain.white import White

SET_UP_ONLY = True


def extractor(mode: "str | None", chip: "Chip", order: str, wire: bytearray) -> "White":
    """An object whose `extract()` applies `mode` to `wire`. None is "accurate"."""
    mode = "accurate" if mode is None else mode
    choice("white", mode, "manual simple accurate boost")
    if "W" not in order:
        raise ValueError(
            "white=%r needs a white die, but the order is %s: pass an RGBW chip, such as "
            "chips.SK6812_RGBW_WARM, or bpp=4" % (mode, order)
        )
    shares = (256, 256, 256)
    if mode == "accurate":
        from ledmotion.chips._dies import white_equivalent

        shares = white_equivalent(chip)
    # Beside a red that is worth more than a full channel, a weak colour is only a trace.
    trace = 256 if shares[0] > 256 else 0
    dies = [
        (order.index(name), share, (65536 if share >= 256 else 65535) // share, share < trace)
        for name, share in zip("RGB", shares)
        if share
    ]
    return kernels.white.White(wire, order.index("W"), dies, mode != "boost")
