"""Gives compiled steps their buffers, once the compiler has left room for them."""

from array import array

from ledmotion import kernels
from ledmotion._basics.heap import tidy

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ledmotion.formula._compiling.steps.writer import Step


def assemble(
    steps: "list[Step]", pieces: "dict[int, list[array[int]]]", pixels: int, numbers: "array[int]"
) -> "Callable[[], None]":
    """Returns what runs them. It uses up `pieces`, the words that some registers start with."""
    stills = {}
    while pieces:
        tidy()
        each, runs = pieces.popitem()
        words, at = array("H", bytes(2 * pixels)), 0
        for run in runs:
            words[at : at + len(run)] = run
            at += len(run)
        stills[each] = words
    tidy()
    machine = kernels.formula.Machine(pixels, numbers)
    # A buffer whose last step has passed is used again.
    last_use = {each: at for at, step in enumerate(steps) for each in step[1]}
    buffers, spare = {}, []  # type: ignore[var-annotated]
    for at, (kernel, registers, others) in enumerate(steps):
        for each in registers:
            if each not in buffers:
                start = stills.get(each)
                buffers[each] = spare.pop() if spare and not start else machine.register(start)
        getattr(machine, kernel)(*[buffers[each] for each in registers] + list(others))
        for each in sorted(set(registers)):
            if last_use[each] == at and each not in stills:
                spare.append(buffers[each])
    return machine.run
