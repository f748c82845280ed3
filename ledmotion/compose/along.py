"""A strip effect, laid along a formula."""

from array import array

from ledmotion import kernels, settings
from ledmotion._basics import LONGEST
from ledmotion.animation import period_ms
from ledmotion.animation._asking import has_memory
from ledmotion.compose._stage import Staged
from ledmotion.formula._clock import Clock
from ledmotion.formula._program import Program
from ledmotion.formula._setting import FormulaSetting
from ledmotion.formula._tree import TIME, as_formula
from ledmotion.frame import Frame
from ledmotion.paint import prepared

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.formula import Formula, Operand
    from ledmotion.types import Level

_LONGEST_STRIP = 16000


class Along(Staged):
    """Plays `animation` on a strip of `length` pixels, and shows it where `formula` is 0 to 1.

    The strip stretches to cover a formula of place alone that goes further.

    `length` defaults to the layout's longest side. `period` is the unit of the formula's `t`.
    """

    formula = FormulaSetting(0)
    length = settings.Whole(None, 1, _LONGEST_STRIP)
    period = settings.Seconds(5)

    def __init__(
        self,
        animation: "Animation",
        formula: "Operand",
        *,
        length: "int | None" = None,
        period: "Level" = 5,
    ) -> None:
        self._clock = Clock()
        super().__init__(animation, formula=formula, length=length, period=period)

    def changed(self, name: str) -> None:
        if name != "period":
            super().changed(name)

    @property
    def has_memory(self) -> bool:
        return has_memory(self.animation)

    def loop_ms(self, frame: Frame) -> int:
        loop, course = super().loop_ms(frame), self._course(frame)
        if self.plays_once or not course.program:
            return loop
        own = course.periods_in_loop * period_ms(self)
        divisor, rest = loop, own
        while rest:
            divisor, rest = rest, divisor % rest
        both = divisor and loop // divisor * own
        return both if both <= LONGEST else 0

    def draw(self, frame: Frame, ms: int) -> None:
        course = self._course(frame)
        course.strip.clear()
        self.animation.draw(course.strip, ms)
        if course.program:
            course.program.run(self._clock.read(self, ms), ms, period_ms(self))
            course.follow()
        course.picker.paint(frame.buffer)

    def _stage(self, frame: Frame) -> Frame:
        return self._course(frame).strip

    @prepared
    def _course(self, frame: Frame) -> "_Course":
        length = self.length or min(max(frame.width, frame.height), _LONGEST_STRIP)
        return _Course(frame, as_formula(self.formula), length, period_ms(self))


class _Course:
    """The strip, and which of its pixels each pixel of a frame shows."""

    def __init__(self, frame: Frame, formula: "Formula", length: int, period: int) -> None:
        self.strip = Frame(length, 1, frame.bpp)
        self._indexes = array("H", bytes(2 * len(frame)))
        # Unstretched, all of a matrix's corners, where `radius` passes 1, would flash at once.
        program = Program(frame, [(formula, self._indexes, False)], period, stretches=True)
        program.compile()
        self.picker = kernels.pick.Picker(self.strip.buffer, self._indexes, frame.bpp)
        self.periods_in_loop = program.periods_in_loop
        # A still formula's program has done its work once it has run.
        self.program = program if formula.depends & TIME else None
        if not self.program:
            program.run(0, 0, 0)
            self.follow()

    def follow(self) -> None:
        """Turns the program's words into pixels of the strip."""
        indexes, length, at = self._indexes, self.strip.width, 0
        # A ring's angles lie just on the borders between pixels, and must not round down.
        nudge = min(8, 16384 // length)
        for word in indexes:
            indexes[at] = (word + nudge) * length >> 16 if word < 65536 - nudge else length - 1
            at += 1
