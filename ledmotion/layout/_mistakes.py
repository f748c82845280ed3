"""The words of layouts' errors and warnings. Only a program that makes a mistake pays for them."""

from ledmotion._basics import number
from ledmotion._basics.slips import warn


def wrong_size(width: int, height: int, leds: int) -> ValueError:
    count = width * height
    hint = "; to use part of it, pass Segment(strip, 0, %d)" % count
    return ValueError(
        "Matrix is %d×%d = %d pixels, but the strip has %d%s"
        % (width, height, count, leds, hint * (count < leds))
    )


def wrong_tiles(tiles: object, width: int, height: int) -> Exception:
    if not isinstance(tiles, (tuple, list)) or len(tiles) != 2:
        return TypeError("tiles must be (across, down), such as (2, 1), not %r" % (tiles,))
    number("tiles[0]", tiles[0], 1, width, True)
    number("tiles[1]", tiles[1], 1, height, True)
    return ValueError(
        "tiles=%r can't split %d×%d evenly; give the width and height of the whole wall"
        % (tiles, width, height)
    )


def not_an_order(order: object) -> TypeError:
    return TypeError(
        "order must be a list of LED numbers, such as [2, 1, -1, 0], not %r" % (order,)
    )


def listed_twice(led: int, first: int, second: int) -> ValueError:
    return ValueError(
        "order[%d] and order[%d] both have LED %d; make one of them -1, a gap"
        % (first, second, led)
    )


def ragged(count: int, width: int) -> ValueError:
    return ValueError(
        "order has %d entries, which don't fill rows of width=%d; end it with %d more of -1"
        % (count, width, -count % width)
    )


def warn_of_unplaced(places: int, leds: int) -> None:
    warn(
        "Points has places for %d of the strip's %d LEDs, so the rest stay dark; if that is meant, "
        "pass Segment(strip, 0, %d)" % (places, leds, places)
    )
