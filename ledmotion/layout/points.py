"""LEDs at known places."""

from array import array

from ledmotion.files import is_source
from ledmotion.layout._layout import Layout

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence

    from ledmotion.driver._types import TargetLike
    from ledmotion.files._types import SourceLike


class Points(Layout):
    """`places` has (x, y) or (x, y, z) for each LED, in any unit, or None for one to leave dark.

    `y` runs down. `places` may also be a map from `ledmotion convert`: its path, or its bytes.
    Formulas see each LED's true place, and other effects see a strip.
    """

    def __init__(
        self, target: "TargetLike", places: "Iterable[Sequence[float] | None] | SourceLike"
    ) -> None:
        super().__init__(target)
        try:
            if is_source(places):
                from ledmotion.files._map import load_places

                pixels, words = load_places(places, self.width)
                self._dark = {led for led in range(len(pixels)) if pixels[led] < 0}
            else:
                points = _checked(places, self.width)
                self._dark = {led for led in range(len(points)) if not points[led]}
                words = _scaled(points)
        except MemoryError as error:
            raise self._too_big(error)
        leds, self.width = self.width, len(words) // 3 - 1
        if self.width < leds:
            from ._mistakes import warn_of_unplaced

            warn_of_unplaced(self.width, leds)
        self.frame_places = words

    def _pixel_of(self, index: int) -> int:
        return index if index < self.width and index not in self._dark else -1


def _checked(places: "Iterable[Sequence[float] | None]", leds: int) -> "list[Sequence[float]]":
    """The places, with an empty one for each None."""
    try:
        entries = iter(places)
    except TypeError:
        raise TypeError(
            "places must be a list such as [(0, 0), (3, 1)], or a map, not %r" % (places,)
        ) from None
    points: "list[Sequence[float]]" = []
    axes = 0
    for place in entries:
        if len(points) == leds:
            raise ValueError("places has more entries than the strip's %d LEDs" % leds)
        if place is not None:
            try:
                is_sound = len(place) in (2, 3) and all([-1e9 <= each <= 1e9 for each in place])
            except TypeError:
                is_sound = False
            if not is_sound:
                raise ValueError(
                    "places[%d] must be (x, y), (x, y, z) or None, not %r" % (len(points), place)
                )
            axes = axes or len(place)
            if len(place) != axes:
                raise ValueError(
                    "places[%d] has %d numbers, but the places before it have %d"
                    % (len(points), len(place), axes)
                )
        points.append(() if place is None else place)
    if not axes:
        raise ValueError("places has no LED in it; list them, as in [(0, 0), (3, 1)]")
    return [tuple(point) for point in points]


def _scaled(points: "list[Sequence[float]]") -> "array[int]":
    """In the form of `Frame.places`. An LED with no place is in the middle."""
    words, sides = array("H", b"\x00\x80" * (3 * len(points) + 3)), []
    for axis in range(3):
        values = [float(point[axis]) for point in points if axis < len(point)] or [0]
        low, side = min(values), max(values) - min(values)
        sides.append(side)
        for led, point in enumerate(points):
            if point and side:
                words[3 * led + axis] = round((point[axis] - low) / side * 65535)
    for axis in range(3):
        words[3 * len(points) + axis] = round(sides[axis] / (max(sides) or 1) * 65535)
    return words
