"""Writes the kernel steps that put a Mixture into a register of 16-bit words."""

from ledmotion._basics.heap import tidy
from ledmotion.formula._compiling.bounds import size
from ledmotion.formula._compiling.steps.estimates import Estimates, resolution
from ledmotion.formula._exact import ONE
from ledmotion.formula._tree import WHOLE, Formula, fixed, is_number, weighted

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.formula._compiling.steps.mixture import Mixture
    from ledmotion.formula._compiling.survey import Survey

    Step = tuple[str, tuple[int, ...], tuple[object, ...]]
    # A Writer's steps, registers and numbers.
    Plan = tuple[list[Step], list[Formula | None], list[tuple[Formula, int]]]

_A_256TH = fixed(WHOLE >> 8)


class TooRough(Exception):
    """Sixteen bits can't hold a value closely enough."""


class Writer(Estimates):
    """Collects `steps`, each a kernel's name, its registers and its other arguments."""

    def __init__(self, survey: "Survey", fine: bool) -> None:
        super().__init__(survey, fine)
        self.steps: "list[Step]" = []
        # For each register: a formula of place to fill it with at set-up, or None.
        self.registers: "list[Formula | None]" = []
        # The formulas of time that the steps read as words, and by how many bits each is shifted.
        self.numbers: "list[tuple[Formula, int]]" = []

    def register(self, place: "Formula | None" = None) -> int:
        self.registers.append(place)
        return len(self.registers) - 1

    def step(self, kernel: str, registers: "tuple[int, ...]", *others: object) -> int:
        """Returns the first register, which is the one that the step changes."""
        self.steps.append((kernel, registers, others))
        return registers[0]

    def number(self, time: Formula, shift: int = 0) -> int:
        self.numbers.append((time, shift))
        return len(self.numbers) - 1

    def still(self, formula: Formula) -> int:
        """A register for a formula of place alone or of time alone, clamped to 0 to 1."""
        formula = weighted(Formula("clamp", (formula,)), WHOLE - ONE)
        if formula.depends & 2:
            target = self.step("clear", (self.register(),))
            return self.step("offset", (target,), self.number(formula))
        return self.register(formula)

    def write(self, value: "Mixture", low: int, span: int) -> int:
        """A fresh register, in which `low` is 0 and `low + span` wraps round to 0 again."""
        tidy()
        scale = (WHOLE << 16) // span
        place, time = value.place, value.time - fixed(low << 16)
        bounds, moving, products = self.survey.bounds, list(value.moving), []
        for field, factor in self._pairs(value):
            tidy()
            if self._fine:
                start, end, _ = bounds(field)
                length = end - start + 1
                share = weighted(field - fixed(start << 16), (WHOLE << 16) // length)
                moving.append((self.still(share), weighted(factor, length << 16)))
                time += weighted(factor, start << 16)
            else:
                largest = size(bounds(field)) + 1
                levels = resolution(bounds(field), bounds(factor), span)
                # Both become short whole numbers, whose product is in words.
                short = self.register(_rounded(field, (levels << 32) // largest))
                factor = weighted(factor, (largest << 32) // (levels * span) << 8)
                products.append((short, factor + fixed(128 << 16)))
        target = self.register()
        if place.depends and is_number(time):
            place, time = place + time, fixed(0)
        if place.depends:
            self.step("copy", (target, self.register(weighted(place, scale))))
        elif products:
            short, factor = products.pop()
            self.step("set_times", (target, short), self.number(factor, 8))
        else:
            self.step("clear", (target,))
        if not place.depends:
            time += place
        if not is_number(time) or time.constant:
            self.step("offset", (target,), self.number(weighted(time, scale)))
        for short, factor in products:
            self.step("add_times", (target, short), self.number(factor, 8))
        for source, gain in moving:
            self.add_scaled(target, source, weighted(gain, scale))
        return target

    def add_scaled(self, target: int, source: int, gain: Formula) -> None:
        low, high, error = self.survey.bounds(gain)
        error *= not is_number(gain)
        if low - error < 0 or high + error >= ONE:
            self.step("add_times", (target, source), self.number(gain, 16))
        if not is_number(gain) or low & 0xFFFF:
            self.step("add_part", (target, source), self.number(gain))


def _rounded(formula: Formula, weight: int) -> Formula:
    """`formula` times a small weight, with a single rounding at the end."""
    return Formula("product", (weighted(formula, weight << 8), _A_256TH))
