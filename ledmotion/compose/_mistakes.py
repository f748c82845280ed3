"""The words for mistakes in composing. Loaded only when there is one."""

from ledmotion.animation import Animation

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence


def wrong_loop(loop: object) -> Exception:
    return ValueError("loop must be True, False or a number of times from 1, not %r" % (loop,))


def too_long(name: str, length: int, times: int) -> Exception:
    return ValueError(
        "%s lasts %d x %d s, but 518400 s (six days) is the most; loop=True plays for ever"
        % (name, times or 1, length // 1000)
    )


# Sequence


def wrong_arguments(steps: "Sequence[object]") -> Exception:
    if not steps:
        return TypeError("a Sequence needs steps, as in Sequence((Rainbow(), 10))")
    return ValueError("give crossfade or transition, not both: a transition has its seconds")


def wrong_step(name: str, step: "Sequence[object]") -> Exception:
    if len(step) > 1 and isinstance(step[1], (Animation, tuple, list)):
        return TypeError("%s holds several steps; write Sequence(a, b) or Sequence(*steps)" % name)
    return TypeError(
        "%s must be an animation, (animation, seconds) or (animation, seconds, transition),"
        " not %r" % (name, step)
    )


def too_short(number: int, length: int, transition_ms: int, crossfade: float) -> Exception:
    culprit = "the transition, of %s s," % (transition_ms / 1000)
    if crossfade:
        culprit = "crossfade=%s" % crossfade
    seconds = length / 1000 if length % 1000 else length // 1000
    return ValueError("%s is longer than step %d, of %s s" % (culprit, number, seconds))


def endless_step(number: int, animation: Animation) -> Exception:
    return ValueError(
        "step %d, %s, has no length of its own: give (animation, seconds), or"
        " (animation, None) to wait for next()" % (number, type(animation).__name__)
    )
