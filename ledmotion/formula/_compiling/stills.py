"""The value at each pixel of a formula that time doesn't change."""

from ledmotion._basics.heap import tidy
from ledmotion.formula._compiling.operations import function_of
from ledmotion.formula._compiling.places import values_of
from ledmotion.formula._tree import walk

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from ledmotion.formula._tree import Formula
    from ledmotion.frame import Frame

# Pixels are taken a few at a time: in mid-compile, a board's heap has only short gaps.
_BATCH = 32


class Stills:
    def __init__(self, frame: "Frame") -> None:
        self._frame = frame
        self._slow_places: "dict[str, list[list[int]]]" = {}

    def values(self, formula: "Formula") -> "Iterator[int]":
        for batch in self.batches(formula):
            yield from batch

    def batches(self, formula: "Formula") -> "Iterator[list[int]]":
        tidy()
        nodes, pixels = walk(formula), len(self._frame)
        last_use = {id(part): node for node in nodes for part in node.parts}
        places = {
            id(node): self._place(node.operation)
            for node in nodes
            if node.depends and not node.parts
        }
        for start in range(0, pixels, _BATCH):
            found: "dict[int, list[int]]" = {}
            for node in nodes:
                parts = [found[id(part)] for part in node.parts]
                if node.operation == "sum":
                    found[id(node)] = _sums(node, parts, min(_BATCH, pixels - start))
                elif parts:
                    found[id(node)] = list(map(function_of(node.operation), *parts))
                else:
                    found[id(node)] = next(places[id(node)])
                for part in node.parts:
                    if last_use[id(part)] is node:
                        found.pop(id(part), None)
            yield found[id(formula)]

    def extent(self, formula: "Formula") -> "tuple[int, int]":
        """The lowest and highest values."""
        values = self.values(formula)
        low = high = next(values)
        for value in values:
            if value < low:
                low = value
            elif value > high:
                high = value
        return low, high

    def _place(self, name: str) -> "Iterator[list[int]]":
        if name not in ("radius", "angle"):
            return _batches(name, self._frame)
        if name not in self._slow_places:
            self._slow_places[name] = list(_batches(name, self._frame))
        return iter(self._slow_places[name])


def _batches(name: str, frame: "Frame") -> "Iterator[list[int]]":
    batch = []
    for value in values_of(name, frame):
        batch.append(value)
        if len(batch) == _BATCH:
            yield batch
            batch = []
    yield batch


def _sums(node: "Formula", parts: "list[list[int]]", count: int) -> "list[int]":
    sums = [node.constant + 32768 >> 16] * count
    for part, weight in zip(parts, node.weights):
        upper, lower = divmod(weight + 32768 >> 16, 256)
        for at in range(count):
            value = part[at]
            sums[at] += value * upper + (value * lower >> 8) + 128 >> 8
    return sums
