"""Distances, in integers that count 65536 as 1."""

from array import array

from ledmotion._basics import fraction
from ledmotion.formula._exact import ONE, times

_lengths = array("H")


def lengths() -> "array[int]":
    """How much longer than 1 a slope is that rises by 0 to 257 256ths."""
    if not _lengths:
        length = ONE
        for rise in range(258):
            length = length + ((ONE + rise * rise) << 16) // length + 1 >> 1
            _lengths.append(length - ONE)
    return _lengths


def distance(a: int, b: int) -> int:
    a, b = abs(a), abs(b)
    if a < b:
        a, b = b, a
    if not b:
        return a
    slope, table = fraction(b, a), _lengths or lengths()
    extra = table[slope >> 8]
    return a + times(a, extra + ((table[(slope >> 8) + 1] - extra) * (slope & 255) >> 8))
