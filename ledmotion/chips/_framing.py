"""What surrounds a chip's pixels on the wire, and whether its figures for that agree."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.chips import Chip

SET_UP_ONLY = True


def layout(chip: "Chip", pixels: int, channels: int) -> "tuple[bytes, int, bytes]":
    """The bytes before `pixels` pixels, how many bytes each takes, and the bytes after them."""
    if chip.clock_hz and (chip.dimmer or not chip.is_framed):
        if chip.header is None and chip.trailer is None:
            # 32 zeros start a frame. After it, an SK9822 needs 32 more to show it, and the data
            # needs half a clock for each pixel to reach the end.
            return bytes(4), 4, bytes(4 + (pixels + 15) // 16)
    times = -(-pixels // chip.repeat_every) if chip.repeat_every else 1
    size = channels * (2 if chip.bits == 16 else 1) + chip.dimmer
    return (chip.header or b"") * times, size, (chip.trailer or b"") * times


def frame_size(chip: "Chip", pixels: int) -> int:
    """The bytes in a frame of `pixels` pixels."""
    header, size, trailer = layout(chip, pixels, len(chip.order))
    return len(header) + pixels * size + len(trailer)


def check_together(chip: "Chip") -> None:
    """Raises an error if some of the chip's framing figures rule out others."""
    if chip.dimmer and not (chip.clock_hz and chip.bits == 8 and len(chip.order) == 3):
        raise ValueError("dimmer needs a clocked RGB chip of 8 bits, such as chips.APA102")
    if ("C" in chip.order) != bool(chip.whites) or chip.whites and not chip.white_point:
        raise ValueError(
            'two whites need all of an order such as "GRBWC", whites=(2700, 6500) for W and C, '
            "and a white_point for their mix"
        )
    if chip.whites and chip.series_dies:
        raise ValueError("series_dies is for three or four dies, not for two whites")
    point = chip.white_point
    if chip.whites and isinstance(point, (int, float)):
        if not chip.whites[0] <= point <= chip.whites[1]:
            raise ValueError("white_point must lie within whites=%r, not %r" % (chip.whites, point))
    if chip.repeat_every and not (chip.header or chip.trailer):
        raise ValueError("repeat_every needs a header or a trailer to repeat")
