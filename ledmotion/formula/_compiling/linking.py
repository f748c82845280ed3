"""Turns a plan's formulas into plain numbers, which don't refer back to the compiler."""

from array import array

from ledmotion._basics.heap import tidy
from ledmotion.formula._compiling.operations import function_of
from ledmotion.formula._exact import times
from ledmotion.formula._moment import Moment
from ledmotion.formula._tree import WHOLE, walk

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.formula._compiling.survey import Survey
    from ledmotion.formula._readings import Readings
    from ledmotion.formula._tree import Formula


def pieces_for(places: "list[Formula | None]", survey: "Survey") -> "dict[int, list[array[int]]]":
    """The words that registers start with, in short runs. It uses up `places`."""
    pieces = {}
    for each in range(len(places)):
        place, places[each] = places[each], None
        if place is not None:
            pieces[each] = [
                array("H", [value & 0xFFFF for value in batch])
                for batch in survey.stills.batches(place)
            ]
    return pieces


def moment_for(
    numbers: "list[tuple[Formula, int]]", survey: "Survey", readings: "Readings | None"
) -> Moment:
    """It uses up `numbers`. Parts that are alike are worked out once."""
    moment = Moment(len(numbers), readings)
    alike: "dict[tuple[object, ...], int]" = {}
    while numbers:
        tidy()
        formula, shift = numbers.pop()
        indexes: "dict[int, int]" = {}
        nodes = walk(formula)
        # A sum works out its own multiple of `t`.
        needed = [id(part) for node in nodes if node.operation != "sum" for part in node.parts]
        for node in nodes:
            parts = [indexes[id(part)] for part in node.parts]
            kind = survey.kind(node, parts)
            if node.operation == "reading":
                indexes[id(node)] = survey.reading(node)
            elif node.operation == "t" and node is not formula and id(node) not in needed:
                indexes[id(node)] = -1
            else:
                if kind not in alike:
                    alike[kind] = _include(moment, node, parts)
                indexes[id(node)] = alike[kind]
        index = indexes[id(formula)]
        moment.words[len(numbers)] = moment.values[index] >> shift & 0xFFFF
        if formula.depends:
            moment.changing.append((len(numbers), index, shift))
    return moment


def _include(moment: Moment, node: "Formula", parts: "list[int]") -> int:
    """Adds a value, and a step for it if it changes. Returns where that value is."""
    values, at = moment.values, len(moment.values)
    if node.operation in ("sum", "t"):
        constant, rate, terms = node.constant + 32768 >> 16, WHOLE * (node.operation == "t"), []
        for part, index, weight in zip(node.parts, parts, node.weights):
            if part.operation == "t":
                rate = weight
            elif part.depends:
                terms.append((index, weight + 32768 >> 16))
            else:
                constant += times(values[index], weight + 32768 >> 16)
        values.append(constant)
        if node.depends:
            moment.steps.append((at, constant, rate, tuple(terms), None))
        return at
    function = function_of(node.operation)
    values.append(0 if node.depends else function(*[values[index] for index in parts]))
    if node.depends:
        moment.steps.append((at, parts[0], parts[1] if parts[1:] else -1, (), function))
    return at
