"""What compositions and clocks ask about any animation, and a plain show never does."""

from ledmotion._basics import LONGEST
from ledmotion.animation import WEEK, WRAP, Animation, Effect, natural_ms, period_ms
from ledmotion.settings._restarts import Rewinding
from ledmotion.settings._setting import State, state_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from ledmotion.frame import Frame


def step_ms(animation: Animation, frame: "Frame") -> int:
    """When it ends as a step. A change of period stretches only what is left of it."""
    length = animation.step_ms(frame) if isinstance(animation, Effect) else natural_ms(animation)
    if Rewinding.restarts is not None:
        return length
    state = state_of(animation)
    if not (state.is_followed and (state.shift or state.lead)):
        return length
    has_own = isinstance(animation, Effect) and type(animation).step_ms is not Effect.step_ms
    if has_own or not (length and state.period) or length % state.period:
        return length  # it isn't counted in periods
    return min(LONGEST, max(1, state.ms, first_end(state, length)))


def first_end(state: State, length: int) -> int:
    """When the first `length` of whole periods ends. Long after that, it may be 0."""
    turns = min(length // state.period - state.lead, 0x3FFFFFFF // state.period)
    return turns * state.period - state.shift if turns > 0 else 0


def has_memory(animation: Animation) -> bool:
    return animation.has_memory if isinstance(animation, Effect) else not period_ms(animation)


def parts(animation: Animation) -> "Sequence[Animation]":
    return animation.parts() if isinstance(animation, Effect) else ()


def has_wrapped(seen: int, ms: int) -> bool:
    """Whether time went from `seen` to `ms` as a wrap does: back by days, to day five or later."""
    return ms >= WRAP - WEEK and seen - ms >= 1 << 26
