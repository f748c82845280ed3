"""The words for mistakes in composing. Loaded only when there is one."""

from ledmotion.animation import Animation

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from ledmotion.frame import Frame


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


# Timeline


def too_late(at: float, length: int) -> Exception:
    return ValueError("at=%s is too late for the Timeline's duration=%s" % (at, length / 1000))


def long_fades(fade_in: float, fade_out: float, duration: "float | None") -> Exception:
    return ValueError(
        "fade_in=%s and fade_out=%s don't fit in duration=%s" % (fade_in, fade_out, duration)
    )


def endless_clip(number: int) -> Exception:
    return ValueError(
        "clip %d has no length of its own, and nothing ends after it starts: give it,"
        " or the Timeline, a duration" % number
    )


# Keyframes


def wrong_keyframes(values: object, loop: object) -> Exception:
    if not isinstance(values, dict) or not values:
        return TypeError("Keyframes needs {seconds: value, ...}, not %r" % (values,))
    if loop not in (True, False):
        return ValueError("loop must be True or False, not %r" % (loop,))
    return ValueError("keyframes must be a millisecond or more apart, not %r" % list(values))


def no_number(value: object) -> Exception:
    return TypeError("these keyframes must be numbers, and %r isn't one" % (value,))


# Layers and modifiers


def no_layers() -> Exception:
    return TypeError("Blend needs layers, as in Blend(Rainbow(), Sparkle(0xFFFFFF))")


def wrong_region(value: object) -> Exception:
    return TypeError("region must be (start, length) or (x, y, width, height), not %r" % (value,))


def outside(region: object, right: int, bottom: int, frame: "Frame") -> Exception:
    return ValueError(
        "region %r needs %d×%d pixels, but there are %d×%d"
        % (region, right, bottom, frame.width, frame.height)
    )


def no_length(name: str, animation: Animation) -> Exception:
    return ValueError(
        "%s needs a length, and %s has none: wrap it in Sequence((it, seconds))"
        % (name, type(animation).__name__)
    )
