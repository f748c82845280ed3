"""What compositions and clocks ask about any animation, and a plain show never does."""

from ledmotion.animation import WEEK, WRAP, Animation, Effect, natural_ms, period_ms

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from ledmotion.frame import Frame


def step_ms(animation: Animation, frame: "Frame") -> int:
    return animation.step_ms(frame) if isinstance(animation, Effect) else natural_ms(animation)


def has_memory(animation: Animation) -> bool:
    return animation.has_memory if isinstance(animation, Effect) else not period_ms(animation)


def parts(animation: Animation) -> "Sequence[Animation]":
    return animation.parts() if isinstance(animation, Effect) else ()


def has_wrapped(seen: int, ms: int) -> bool:
    """Whether time went from `seen` to `ms` as a wrap does: back by days, to day five or later."""
    return ms >= WRAP - WEEK and seen - ms >= 1 << 26
