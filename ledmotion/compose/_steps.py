"""Reads and checks the arguments of a Sequence."""

from ledmotion._basics import millis, number
from ledmotion.animation import Animation, checked
from ledmotion.compose._playlist import OWN, WAITS, Playlist
from ledmotion.compose._time import check_total, repeats

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types

SET_UP_ONLY = True


def read(
    sequence: "types.Sequence",
    steps: "tuple[types.StepLike, ...]",
    crossfade: float,
    loop: "bool | int",
    *,
    transition: "types.TransitionLike | None" = None,
    shuffle: bool = False,
    seed: int = 0,
    on_step: "types.OnStep" = None,
    on_cycle: "types.OnCycle" = None,
) -> Playlist:
    """The Playlist for a Sequence's arguments, or an error that names the wrong one."""
    times = repeats(loop)
    number("seed", seed, 0, 0x3FFFFFFF, True)
    if not steps or crossfade and transition is not None:
        from ._mistakes import wrong_arguments

        raise wrong_arguments(steps)
    usual = _transition(crossfade or transition)
    animations, lengths, arrivals = [], [], []
    total = 0
    for count, step in enumerate(steps, 1):
        animation, length, arrival = _step("step %d" % count, step, usual)
        # The first step of a single lap never arrives.
        if arrival and OWN < length < arrival.ms and (count > 1 or shuffle or times != 1):
            from ._mistakes import too_short

            raise too_short(count, length, arrival.ms, crossfade if arrival is usual else 0)
        if length != WAITS:
            total += length
        check_total("the Sequence", total, times)
        animations.append(animation)
        lengths.append(length)
        arrivals.append(arrival)
    playlist = Playlist(sequence, animations, lengths, arrivals, times, seed if shuffle else None)
    for name, function in (("on_step", on_step), ("on_cycle", on_cycle)):
        if function is not None:
            from ._callbacks import callback

            setattr(playlist, name, callback(name, function))
    if WAITS in lengths:
        # It waits for a button, and the middle of a show is no time to load these.
        from . import _attributes, _steering  # noqa: F401
    return playlist


def _step(
    name: str, step: object, usual: "types.Transition | None"
) -> "tuple[Animation, int, types.Transition | None]":
    """A step's animation, its milliseconds, and the transition by which it arrives."""
    if not isinstance(step, (tuple, list)):
        return checked(name, step), OWN, usual
    if len(step) not in (2, 3) or isinstance(step[1], (Animation, tuple, list)):
        from ._mistakes import wrong_step

        raise wrong_step(name, step)
    animation, seconds = checked(name, step[0]), step[1]
    if len(step) == 2 and hasattr(seconds, "cross"):
        return animation, OWN, _transition(seconds)
    length = WAITS if seconds is None else millis(name + "'s seconds", seconds)
    return animation, length, _transition(step[2]) if len(step) == 3 else usual


def _transition(value: object) -> "types.Transition | None":
    if value is None:
        return None
    from ledmotion.transitions._transition import checked_transition

    return checked_transition(value)
