"""A formula as a value, which operators build up and nothing changes."""

from ledmotion._basics import DESKTOP, changes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Container, Sequence
    from typing import NoReturn, TypeAlias

    from ledmotion._basics import Changing

    Source: TypeAlias = Callable[[], float] | Changing
    Operand: TypeAlias = "Formula | float | Source"

# What a formula may depend on.
PLACE, TIME, BOTH = 1, 2, 3
# A weight of 1. Weights are integers, so that a board and a desktop agree to the last bit.
WHOLE = 1 << 32


class Formula:
    """A number for each place and moment. Make one from `x`, `t` and the other names."""

    # A "sum" is `constant`, plus each of `parts` times its weight. A number is a sum of no parts.
    weights: "Sequence[int]" = ()
    constant = 0
    # A "reading" has a function or Keyframes, and the range that it is expected to keep to.
    source: "Source"
    expected: "tuple[float, float]"

    def __init__(self, operation: str, parts: "Sequence[Formula]" = (), depends: int = 0) -> None:
        self.operation, self.parts = operation, parts
        for part in parts:
            depends |= part.depends
        self.depends: int = depends

    def __add__(self, other: "Operand") -> "Formula":
        return total(((self, WHOLE), (as_formula(other), WHOLE)))

    def __sub__(self, other: "Operand") -> "Formula":
        return total(((self, WHOLE), (as_formula(other), -WHOLE)))

    def __rsub__(self, other: "Operand") -> "Formula":
        return as_formula(other) - self

    def __neg__(self) -> "Formula":
        return weighted(self, -WHOLE)

    def __pos__(self) -> "Formula":
        return self

    def __abs__(self) -> "Formula":
        return Formula("abs", (self,))

    def __mul__(self, other: "Operand") -> "Formula":
        other = as_formula(other)
        if is_number(other):
            return weighted(self, other.constant)
        if is_number(self):
            return weighted(other, self.constant)
        return Formula("product", (self, other))

    __radd__, __rmul__ = __add__, __mul__

    def __truediv__(self, other: "Operand") -> "Formula":
        other = as_formula(other)
        if not is_number(other):
            return self * Formula("reciprocal", (other,))
        if not other.constant:
            raise ZeroDivisionError("this formula divides by 0; divide by another number")
        return weighted(self, (2 * WHOLE * WHOLE // other.constant + 1) // 2)

    def __rtruediv__(self, other: "Operand") -> "Formula":
        return as_formula(other) / self

    def __mod__(self, other: "Operand") -> "Formula":
        return Formula("fraction", (self / other,)) * other

    def __rmod__(self, other: "Operand") -> "Formula":
        return as_formula(other) % self

    def __pow__(self, other: "Operand") -> "Formula":
        other = as_formula(other)
        if not is_number(other) or other.constant % WHOLE:
            return Formula("power", (self, other))
        result, square, count = fixed(WHOLE), self, abs(other.constant // WHOLE)
        while count:
            if count & 1:
                result = result * square
            square, count = square * square, count >> 1
        return result if other.constant >= 0 else fixed(WHOLE) / result

    def __rpow__(self, other: "Operand") -> "Formula":
        return as_formula(other) ** self

    def __lt__(self, other: "Operand") -> "Formula":
        return Formula("is negative", (self - other,))

    def __gt__(self, other: "Operand") -> "Formula":
        return as_formula(other) < self

    def __le__(self, other: "Operand") -> "Formula":
        return fixed(WHOLE) - (self > other)

    def __ge__(self, other: "Operand") -> "Formula":
        return fixed(WHOLE) - (self < other)

    def __eq__(self, other: object) -> "Formula":  # type: ignore[override]
        if not isinstance(other, (Formula, int, float)):
            return False  # type: ignore[return-value]
        return Formula("is zero", (self - other,))

    def __ne__(self, other: object) -> "Formula":  # type: ignore[override]
        return 1 - (self == other)

    def __hash__(self) -> int:
        return id(self)

    def __bool__(self) -> "NoReturn":
        raise TypeError(
            "a formula differs from pixel to pixel, so if, and, or, not, min, max and a < b < c"
            " can't use it; write mix(no, yes, x > 0.5) for if, a * b for and, maximum(a, b) for or"
            " and max, minimum(a, b) for min, and 1 - a for not"
        )

    def __floordiv__(self, other: "Operand") -> "Formula":
        quotient = self / other
        return quotient - quotient % 1

    # A board would call __float__ for `0.5 * x` too, so there its own error has to do.
    if DESKTOP:

        def __float__(self) -> "NoReturn":
            raise TypeError(
                "a formula is no single number, so math's functions, int and round can't use it;"
                " write wave(v) for a sine, v ** 0.5 for a root, and v // 1 for a whole number"
            )

        def __round__(self, digits: int = 0) -> "NoReturn":
            self.__float__()

        def __and__(self, other: object) -> "NoReturn":
            self.__bool__()

        __int__ = __float__
        __or__ = __rand__ = __ror__ = __and__


x, y, z, radius, angle = [Formula(name, (), PLACE) for name in "x y z radius angle".split()]
t = Formula("t", (), TIME)


def is_number(formula: Formula) -> bool:
    return formula.operation == "sum" and not formula.parts


def fixed(weight: int) -> Formula:
    """The number `weight / WHOLE`."""
    number = Formula("sum")
    number.constant = weight
    return number


def weighted(formula: Formula, weight: int) -> Formula:
    return formula if weight == WHOLE else total(((formula, weight),))


def total(terms: "Sequence[tuple[Formula, int]]") -> Formula:
    """Adds up formulas, each times its weight. No sum is left inside another."""
    found: "dict[int, int]" = {}
    parts, constant = [], 0
    for term, weight in terms:
        is_sum = term.operation == "sum"
        constant += term.constant * weight + (WHOLE >> 1) >> 32
        for part, inner in zip(term.parts, term.weights) if is_sum else ((term, WHOLE),):
            if id(part) not in found:
                found[id(part)] = 0
                parts.append(part)
            found[id(part)] += inner * weight + (WHOLE >> 1) >> 32
    parts = [part for part in parts if found[id(part)]]
    weights = [found[id(part)] for part in parts]
    if weights == [WHOLE] and not constant:
        return parts[0]
    # A board holds many of these, so each is as small as it can be.
    result = Formula("sum", tuple(parts))
    result.weights = tuple([WHOLE if weight == WHOLE else weight for weight in weights])
    if constant:
        result.constant = constant
    return result


def as_formula(value: object, name: str = "each part of a formula") -> Formula:
    if isinstance(value, Formula):
        return value
    if isinstance(value, (int, float)):
        if not -1000000000 <= value <= 1000000000:
            raise ValueError("%s must be from -1e9 to 1e9, not %r" % (name, value))
        return fixed(_weight(value))
    if getattr(value, "__module__", "") == "ledmotion.formula._functions":
        raise TypeError("%s can't be one of these functions: call it, as in wave(x - t)" % name)
    if changes(value) and not isinstance(value, type):
        return reading(value)  # type: ignore[arg-type]
    raise TypeError(
        "%s must be a number, a function, Keyframes or a formula such as wave(x - t), not %r"
        % (name, value)
    )


def reading(source: "Source", expected: "tuple[float, float] | None" = None) -> Formula:
    """What a function or Keyframes gives for each frame."""
    if expected is None:
        if callable(source):
            ends = [getattr(source, "low", 0), getattr(source, "high", 1)]
        else:
            source.number_at(0)  # refuses colours
            ends = list(source.values)
        expected = min(ends), max(ends)
    result = Formula("reading", (), TIME)
    result.source, result.expected = source, expected
    return result


def _weight(value: float) -> int:
    """A simple fraction, or else five digits: a board's floats hold little more."""
    if value == int(value):
        return int(value) * WHOLE
    scale = 2520  # which every number up to 10 divides
    if abs(value) > 4 or abs(value * scale - round(value * scale)) > abs(value) * 0.002:
        scale = 1
        while abs(value) * scale < 10000 and scale < 1000000000:
            scale *= 10
    return (2 * round(value * scale) * WHOLE // scale + 1) // 2


def walk(formula: Formula, done: "Container[int]" = ()) -> "list[Formula]":
    """Its parts and then itself, each once, but for those whose ids are `done`.

    Whatever goes through a formula uses this, for a board has little room for recursion.
    """
    order, seen, stack = [], set(), [(formula, False)]
    while stack:
        node, is_ready = stack.pop()
        if is_ready:
            order.append(node)
        elif id(node) not in seen and id(node) not in done:
            seen.add(id(node))
            stack.append((node, True))
            stack += [(part, False) for part in node.parts]
    return order
