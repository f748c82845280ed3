"""Reads and checks the steps of a Sequence."""

from ledmotion._basics import millis
from ledmotion.animation import Animation, checked
from ledmotion.animation._asking import step_ms
from ledmotion.compose._time import check_total

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import TypeAlias

    from ledmotion.frame import Frame
    from ledmotion.transitions._transition import Transition, TransitionLike

    StepLike: TypeAlias = (
        Animation
        | tuple[Animation, float | Transition | None]
        | tuple[Animation, float | None, TransitionLike | None]
    )

# A step's length when it is the animation's own, and when it lasts until `next()`.
OWN = 0
WAITS = 0x3FFFFFFF


class Step:
    """An animation, its `length` in milliseconds, and the transition by which it arrives."""

    def __init__(self, animation: Animation, length: int, arrival: "Transition | None") -> None:
        self.animation, self.length, self.arrival = animation, length, arrival

    def span(self, frame: "Frame | None") -> int:
        """Its milliseconds as things stand, since an animation's own length may change."""
        if self.length or frame is None:
            return self.length
        return max(1, step_ms(self.animation, frame))


def transition_for(value: object) -> "Transition | None":
    if value is None:
        return None
    from ledmotion.transitions._transition import checked_transition

    return checked_transition(value)


def read_steps(
    given: "Sequence[StepLike]", crossfade: float, transition: object, times: int, shuffle: bool
) -> "list[Step]":
    """The steps of a Sequence that plays `times` over, or an error that names the wrong one."""
    if not given:
        raise TypeError("a Sequence needs steps, as in Sequence((Rainbow(), 10))")
    if crossfade and transition is not None:
        raise ValueError("give crossfade or transition, not both: a transition has its seconds")
    usual = transition_for(crossfade or transition)
    steps = [_read("step %d" % number, each, usual) for number, each in enumerate(given, 1)]
    total = 0
    for number, step in enumerate(steps, 1):
        ever_arrives = number > 1 or shuffle or times != 1
        if step.arrival and ever_arrives and OWN < step.length < step.arrival.ms:
            culprit = "the transition, of %s s," % (step.arrival.ms / 1000)
            if crossfade and step.arrival is usual:
                culprit = "crossfade=%s" % crossfade
            seconds = step.length / 1000 if step.length % 1000 else step.length // 1000
            raise ValueError("%s is longer than step %d, of %s s" % (culprit, number, seconds))
        if step.length != WAITS:
            total += step.length
        check_total("the Sequence", total, times)
    return steps


def _read(name: str, step: object, usual: "Transition | None") -> Step:
    if not isinstance(step, (tuple, list)):
        return Step(checked(name, step), OWN, usual)
    if len(step) > 1 and isinstance(step[1], (Animation, tuple, list)):
        raise TypeError("%s holds several steps; write Sequence(a, b) or Sequence(*steps)" % name)
    if len(step) not in (2, 3):
        raise TypeError(
            "%s must be an animation, (animation, seconds) or (animation, seconds, transition),"
            " not %r" % (name, step)
        )
    animation, seconds = checked(name, step[0]), step[1]
    if len(step) == 2 and hasattr(seconds, "cross"):
        return Step(animation, OWN, transition_for(seconds))
    length = WAITS if seconds is None else millis(name + "'s seconds", seconds)
    return Step(animation, length, transition_for(step[2]) if len(step) == 3 else usual)
