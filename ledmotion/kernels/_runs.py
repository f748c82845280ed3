"""Finds the regular parts of a wiring. `sources` has each LED's pixel, or below 0 for none."""

from array import array

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator, MutableSequence, Sequence

SET_UP_ONLY = True


def runs(sources: "Sequence[int]") -> "Iterator[tuple[int, int, int, int]]":
    """Yields (led, pixel, count, step) for each row of LEDs whose pixels are evenly spaced."""
    led, end = 0, len(sources)
    while led < end:
        pixel = sources[led]
        count, step = 1, 0
        if pixel >= 0:
            while led + count < end and sources[led + count] >= 0:
                if count == 1:
                    step = sources[led + 1] - pixel
                elif sources[led + count] != pixel + count * step:
                    break
                count += 1
            yield led, pixel, count, step
        led += count


def strike(sources: "MutableSequence[int]", led: int, count: int) -> None:
    """Marks a run as dealt with."""
    for at in range(led, led + count):
        sources[at] = -1


def loose(sources: "Sequence[int]", nothing: int) -> "list[tuple[int, array[int]]]":
    """(led, pixels) for each stretch that is left. A short hole in one has the pixel `nothing`."""
    stretches: "list[tuple[int, array[int]]]" = []
    end = -9
    for led in range(len(sources)):
        if sources[led] >= 0:
            if led - end > 8:
                stretches.append((led, array("I" if nothing >> 16 else "H")))
                end = led
            for at in range(end, led + 1):
                stretches[-1][1].append(sources[at] if at == led else nothing)
            end = led + 1
    return stretches
