"""Smooth random pictures, made at set-up."""

from ledmotion._basics import fraction
from ledmotion._basics.noise import noise16
from ledmotion.easing import wave8


def _between(at: int, size: int, cells: int) -> "tuple[int, int]":
    """The cell that pixel `at` is in, and its eased way across it, out of 256."""
    return at * cells // size, wave8(fraction(at * cells % size, size) >> 1)


def clouds(seed: int, width: int, height: int, across: int, down: int) -> bytearray:
    """Random heights at `across` by `down` points, with slopes between. The edges join up."""
    if width == 1:
        # The same bytes in memory, and one long row is quicker than many short ones.
        width, height, across, down = height, 1, down, 1
    values = bytearray(width * height)
    columns = [_between(x, width, across) for x in range(width)] if height > 1 else None
    at, shown = 0, -1
    for y in range(height):
        cell, amount = _between(y, height, down)
        if cell != shown:
            shown = cell
            above, below = [
                [noise16(seed, x % across, row % down) >> 8 for x in range(across + 1)]
                for row in (cell, cell + 1)
            ]
        points = [a + ((b - a) * amount >> 8) for a, b in zip(above, below)]
        for x in range(width):
            cell, amount = columns[x] if columns else _between(x, width, across)
            left = points[cell]
            values[at] = left + ((points[cell + 1] - left) * amount >> 8)
            at += 1
    return values
