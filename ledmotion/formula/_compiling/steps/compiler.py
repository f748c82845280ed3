"""Turns each operation on a moving value into kernel steps, and keeps count of the error."""

from ledmotion._basics.heap import tidy
from ledmotion.formula._compiling.steps.mixture import Mixture, added, as_held, of_still
from ledmotion.formula._compiling.steps.writer import TooRough, Writer
from ledmotion.formula._exact import ONE
from ledmotion.formula._tree import BOTH, PLACE, Formula, fixed, walk

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ledmotion.formula._compiling.steps.writer import Plan

    # Writes the steps for a node, given its parts.
    Steps = Callable[[Writer, Formula, list[Mixture]], Mixture]

# The promise is 4% of full scale, and cutting a word to a byte takes up to a tenth of that.
_MOST_ERROR = ONE * 36 // 1000


class Compiler:
    def __init__(self, writer: Writer) -> None:
        self._survey, self._writer = writer.survey, writer
        self._done: "dict[int, Mixture]" = {}
        self._stores: "list[tuple[int, object]]" = []

    def output(self, formula: Formula, target: object, has_true_ends: bool) -> None:
        """Adds the steps that fill `target` with `formula`, clamped to 0 to 1."""
        identity, done = self._survey.identity, self._done
        nodes = [node for node in walk(formula) if node.depends == BOTH]
        last_use = {identity(part): node for node in nodes for part in node.parts}
        while nodes:
            node = nodes.pop(0)
            if identity(node) not in done:
                tidy()
                parts = [self._mixture(part) for part in node.parts]
                value = _without_steps(self._writer, node, parts)
                value = value or _steps_for(node.operation)(self._writer, node, parts)
                value.low, value.high, _ = self._survey.bounds(node)
                done[identity(node)] = value
            self._let_go(node, last_use)
        register, error = self._clamped(formula, has_true_ends)
        if error > _MOST_ERROR:
            raise TooRough
        self._stores.append((register, target))

    def plan(self) -> "Plan":
        writer = self._writer
        for register, target in self._stores:
            writer.step("store", (register,), target)
        return writer.steps, writer.registers, writer.numbers

    def _let_go(self, node: Formula, last_use: "dict[int, Formula]") -> None:
        """What took no steps can be worked out again, and a board needs the room."""
        for part in map(self._survey.identity, node.parts):
            if last_use[part] is node and part in self._done and not self._done[part].moving:
                del self._done[part]

    def _clamped(self, formula: Formula, has_true_ends: bool) -> "tuple[int, int]":
        """A register with `formula` clamped to 0 to 1, and its error.

        Without `has_true_ends`, a formula that needs no clamp is squeezed a little instead.
        """
        low, high, error = self._survey.bounds(formula)
        if formula.depends != BOTH:
            return self._writer.still(formula), error + 1
        value = self._mixture(formula)
        held = as_held(value)
        if held and held[1:3] == (0, ONE):
            return held[0], held[3]
        if low >= -2 and high <= ONE + 2 and not has_true_ends:
            error, margin = self._writer.errors(value, ONE + (ONE >> 4))
            if margin < ONE >> 6:
                return self._writer.write(value, -margin - 2, ONE + 2 * margin + 5), error + margin
        from ledmotion.formula._compiling.steps.clamping import clamp

        value = clamp(self._writer, formula, [value])
        return value.moving[0][0], value.error

    def _mixture(self, node: Formula) -> Mixture:
        if node.depends == BOTH:
            return self._done[self._survey.identity(node)]
        return of_still(self._writer, node)


def _steps_for(operation: str) -> "Steps":
    tidy()
    if operation in ("fraction", "triangle", "cosine"):
        from ledmotion.formula._compiling.steps.waves import STEPS
    elif operation == "clamp":
        from ledmotion.formula._compiling.steps.clamping import STEPS
    elif operation == "product":
        from ledmotion.formula._compiling.steps.products import STEPS
    elif operation in ("abs", "is negative", "maximum"):
        from ledmotion.formula._compiling.steps.edges import STEPS
    elif operation == "is zero":
        raise ValueError("moving values are seldom exactly equal; write abs(a - b) < 0.05")
    else:
        from ledmotion.formula._compiling.steps.curves import STEPS
    return STEPS[operation]


def _without_steps(writer: Writer, node: Formula, parts: "list[Mixture]") -> "Mixture | None":
    """The result, if it is only another sum of places, times and their products."""
    operation, first, second = node.operation, parts[0], parts[-1]
    has_only_sums = not any([part.moving or part.pairs for part in parts])
    if operation == "sum":
        result = added(writer, parts, [fixed(weight) for weight in node.weights])
        result.time += fixed(node.constant)
        return result
    if operation == "product":
        for factor, value in zip(node.parts, (second, first)):
            if not factor.depends & PLACE or factor.depends == PLACE and not value.moving:
                return added(writer, [value], [factor])
        if has_only_sums:
            return added(writer, [first, first], [second.place, second.time])
    if operation == "cosine" and has_only_sums:
        # cos(a + b) = cos a cos b - sin a sin b, which leaves two products for each frame.
        start = fixed(first.time.constant)
        place, time = first.place + start, first.time - start
        if time.weights and time.weights[0] < 0:
            place, time = -place, -time
        result = Mixture()
        for name, sign in (("cosine", 1), ("sine", -1)):
            result.add(Mixture(Formula(name, (place,)) * sign), Formula(name, (time,)))
        return result
    return None
