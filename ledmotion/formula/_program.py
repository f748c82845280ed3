"""Formulas that have been compiled for one shape of frame."""

from ledmotion._basics.heap import forget, tidy

TYPE_CHECKING = False
if TYPE_CHECKING:
    from array import array
    from collections.abc import Sequence
    from typing import TypeAlias

    from ledmotion.formula._compiling.steps.writer import Step
    from ledmotion.formula._moment import Moment
    from ledmotion.formula._readings import Readings
    from ledmotion.formula._tree import Formula
    from ledmotion.frame import Frame

    # A formula; the bytes or words that it goes into; and whether its 0 and 1 must be exact.
    Output: TypeAlias = tuple[Formula, bytearray | array[int], bool]


class Program:
    """After `compile`, each `run` fills the outputs with their formulas, clamped to 0 to 1.

    If it `stretches`, a formula of place alone that goes further is scaled to fit instead.
    """

    _readings: "Readings | None" = None

    def __init__(
        self, frame: "Frame", outputs: "Sequence[Output]", period_ms: int, stretches: bool = False
    ) -> None:
        self._frame, self._outputs, self._stretches = frame, outputs, stretches
        self._period_ms = period_ms

    def run(self, time: int, ms: int, period_ms: int) -> None:
        """`time` is `t`, to 32 bits after the point."""
        if period_ms > self._slow_period_ms >= self._period_ms:
            # The quick steps would show at a slow pace, so the fine ones take over.
            self._period_ms = period_ms
            try:
                self.compile()
            except MemoryError:
                pass  # the quick steps are still within the promise
        readings = self._readings
        if readings and not readings.read(ms):
            readings.make_room(self.compile)
        self._moment.move_to(time, readings)
        self._run_steps()

    def compile(self) -> None:
        try:
            steps, pieces, moment = self._translate()
        finally:
            forget("ledmotion.formula._compiling")
        try:
            from ledmotion.formula._assembly import assemble

            self._run_steps = assemble(steps, pieces, len(self._frame), moment.words)
            self._moment = moment
        finally:
            forget("ledmotion.formula._assembly")
            forget("ledmotion.kernels.vector.formula")

    def _translate(self) -> "tuple[list[Step], dict[int, list[array[int]]], Moment]":
        """A board's call stack is only 2 KB, so from here down, calls nest very little."""
        tidy()
        from ledmotion.formula._compiling import load_largest_first

        load_largest_first()
        from ledmotion.formula._compiling.build import Build

        build = Build(self._frame, self._outputs, self._stretches, self._readings)
        self._readings, self._slow_period_ms = build.readings, build.slow_period_ms
        self.periods_in_loop = build.periods_in_loop
        plan = build.plan(self._period_ms)
        forget("ledmotion.formula._compiling.steps")
        return build.linked(plan)
