"""What surrounds a chip's pixels on the wire, and whether its figures for that agree."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.chips import Chip

SET_UP_ONLY = True


def _has_pixel_byte(chip: "Chip") -> bool:
    """Whether each pixel starts with the APA102's byte for its dimmer."""
    return bool(chip.clock_hz) and (chip.dimmer or not chip.is_framed)


def layout(chip: "Chip", pixels: int, channels: int) -> "tuple[bytes, int, bytes]":
    """The bytes before `pixels` pixels, how many bytes each takes, and the bytes after them."""
    times = -(-pixels // chip.repeat_every) if chip.repeat_every else 1
    header, trailer = (chip.header or b"") * times, (chip.trailer or b"") * times
    if _is_apa102(chip) or chip.clock_hz and chip.header is None and chip.trailer is None:
        # 32 zeros start a frame. After it, an SK9822 needs 32 more to show it, and the data
        # needs half a clock for each pixel to reach the end.
        if chip.header is None:
            header = bytes(4)
        if chip.trailer is None:
            trailer = bytes(4 + (pixels + 15) // 16)
    return header, channels * (2 if chip.bits == 16 else 1) + _has_pixel_byte(chip), trailer


def frame_size(chip: "Chip", pixels: int) -> int:
    """The bytes in a frame of `pixels` pixels."""
    header, size, trailer = layout(chip, pixels, len(chip.order))
    return len(header) + pixels * size + len(trailer)


def _is_apa102(chip: "Chip") -> bool:
    return _has_pixel_byte(chip) and chip.header != b""


def stays_apa102(chip: "Chip", copy: "Chip") -> bool:
    """Whether `copy` is a plain APA102, as `chip` was, but for its own header or trailer.

    Other pixels, or `header=b""`, describe another kind of chip.
    """
    has_its_pixels = copy.clock_hz and copy.bits == 8 and len(copy.order) == 3 and not copy.dimmer
    return bool(_is_apa102(chip) and has_its_pixels and copy.header != b"")


def header_milliamps(chip: "Chip") -> "list[float]":
    """The current of each die, if the header is a TM1814's: four steps, and their complements."""
    header = chip.header or b""
    if not (chip.inverted and len(chip.order) == 4 and len(header) == 8):
        return []
    if any(header[at] + header[at + 4] != 255 for at in range(4)):
        return []
    return [6.5 + (step & 63) / 2 for step in header[:4]]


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
