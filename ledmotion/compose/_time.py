"""Lengths, and telling the Player's wrap from a jump back. No number here passes 2**30."""

from ledmotion._basics import LONGEST
from ledmotion.animation import WEEK, WRAP, loop_ms, plays_once
from ledmotion.animation._asking import has_wrapped

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.frame import Frame


def elapsed(
    seen: int, ms: int, animation: "Animation | None" = None, frame: "Frame | None" = None
) -> int:
    """The time from `seen` to `ms`, or -1 after a jump back.

    A wrap is no jump: it goes back by days, in whole loops of `animation`, to a time that is still
    days from the start. How many loops is unknown, so this is the least time that fits.
    """
    if ms >= seen:
        return ms - seen
    if not has_wrapped(seen, ms):
        return -1
    loop = 1
    if animation is not None and frame is not None and not plays_once(animation):
        loop = loop_ms(animation, frame) or WEEK
    if ms < WRAP - (WEEK // loop * loop or WEEK):
        return -1
    before = max(0, WRAP - seen)
    return before + (ms - seen - before) % loop


def divisor(a: int, b: int) -> int:
    """The greatest common divisor."""
    while b:
        a, b = b, a % b
    return a


def common_loop(parts: "list[tuple[Animation, Frame]]", ends: bool = False) -> int:
    """The shortest time in which every looping part makes whole loops, if that is in reach.

    With `ends`, looping parts don't count, and it is the time at which the last part ends.
    """
    common = last_end = 0
    for part, frame in parts:
        length = min(LONGEST, loop_ms(part, frame))
        if plays_once(part):
            last_end = max(last_end, length)
        elif length and not ends:
            times = common // divisor(length, common) or 1
            common = times * length if times <= LONGEST // length else max(common, length)
    # The Player never wraps to less than one length, so what has ended stays ended.
    if not common or common >= last_end:
        return common or last_end
    return min(LONGEST, last_end + -last_end % common)


def repeats(loop: object) -> int:
    """How many times `loop=` plays; 0 is for ever."""
    if loop is True or loop is False:
        return 0 if loop else 1
    if isinstance(loop, int) and loop > 0:
        return loop
    from ._mistakes import wrong_loop

    raise wrong_loop(loop)


def check_total(name: str, length: int, times: int) -> None:
    if length > LONGEST // (times or 1):
        from ._mistakes import too_long

        raise too_long(name, length, times)
