"""The value of `x`, `y`, `z`, `radius` and `angle` at each pixel of a frame."""

from ledmotion._basics import fraction
from ledmotion.formula._exact import ONE, times

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable

    from ledmotion.frame import Frame

# Hastings' series for the arctangent, highest power first.
_ARCTANGENT = (1365, -5579, 11806, -21647, 65527)


def values_of(name: str, frame: "Frame") -> "Iterable[int]":
    count, places = len(frame), frame.places
    if name == "angle":
        return map(_angle, _from_middle(frame, 0), _from_middle(frame, 1))
    if name == "radius":
        from ledmotion.formula._lengths import distance

        flat = map(distance, _from_middle(frame, 0), _from_middle(frame, 1))
        return flat if places is None else map(distance, flat, _from_middle(frame, 2))
    axis = "xyz".index(name)
    if places is not None:
        return (places[at] for at in range(axis, 3 * count, 3))
    side = (frame.width, frame.height, 1)[axis]
    return _over_grid(frame, axis, lambda at: fraction(2 * at + 1, 2 * side))


def _from_middle(frame: "Frame", axis: int) -> "Iterable[int]":
    """Along one axis, in true proportion: the ends of the longest side are at -1 and 1."""
    places, end = frame.places, 3 * len(frame)
    if places is not None:
        side = places[end + axis] if len(places) > end else ONE
        return (times(2 * places[at] - ONE, side) for at in range(axis, end, 3))
    count, longest = (frame.width, frame.height)[axis], max(frame.width, frame.height)

    def step(at: int) -> int:
        halves = 2 * at + 1 - count
        return fraction(halves, longest) if halves > 0 else -fraction(-halves, longest)

    return _over_grid(frame, axis, step)


def _over_grid(frame: "Frame", axis: int, value_at: "Callable[[int], int]") -> "Iterable[int]":
    for row in range(frame.height):
        value = value_at(row if axis == 1 else 0)
        for column in range(frame.width):
            yield value if axis else value_at(column)


def _angle(right: int, down: int) -> int:
    near, far = sorted((abs(right), abs(down)))
    if not far:
        return 0
    slope = fraction(near, far)
    square, series = times(slope, slope), 0
    for term in _ARCTANGENT:
        series = times(series, square) + term
    turn = times(times(series, slope), 10430)  # from radians
    if abs(right) > abs(down):
        turn = ONE // 4 - turn
    if down > 0:
        turn = ONE // 2 - turn
    return min(ONE - 1, ONE - turn) if right < 0 else turn
