"""Keeps the hue of dark pixels at full brightness.

There, gamma rounds every lit channel up to a count, and so a trace of green would equal the red
beside it. In a pixel of up to four counts, a channel with a quarter of the light or less stays off.
"""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence


def mend(
    colors: bytearray, at: int, gamma: float, counts: bytearray, start: int, order: "Sequence[int]"
) -> None:
    """Mends the dark pixel at `at` in `colors`, whose counts lie `order` bytes after `start`."""
    light = colors[at] ** gamma + colors[at + 1] ** gamma + colors[at + 2] ** gamma
    # Never a whole count, which a quarter can be with a gamma other than 2.
    most = min(light, 4 * 255 ** (gamma - 1))
    for channel in (0, 1, 2):
        if 0 < 4 * colors[at + channel] ** gamma <= most:
            counts[start + order[channel]] = 0


def drop(
    colors: bytearray, gamma: float, counts: bytearray, order: "Sequence[int]", bpp: int
) -> None:
    """Mends `counts`, which has channel `c` of each pixel of `colors` at place `order[c]`."""
    if b"\1" in counts:
        r, g, b = order[0], order[1], order[2]
        for at in range(0, len(counts), bpp):
            if 1 < counts[at + r] + counts[at + g] + counts[at + b] < 5:
                mend(colors, at, gamma, counts, at, order)
