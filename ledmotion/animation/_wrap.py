"""How a show's time wraps, so that it stays within a board's small integers."""

from ledmotion._basics import LONGEST
from ledmotion.animation import loop_ms, plays_once

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.frame import Frame

# On reaching twelve days, time goes back by a week at most. So it stays below 2**30, replays no
# opening, and keeps its time of day.
WRAP = 1036800000
WEEK = 604800000


def later(ms: int, count: int, each: int, animation: "Animation", frame: "Frame") -> int:
    """`ms + count * each`, wrapped by whole loops of `animation`."""
    while True:
        some = min(count, 0x3F000000 // (each or 1))
        count -= some
        ms += some * each - WRAP
        if ms >= 0:
            # Asked only now, because a period or a message may have changed. What ends goes back
            # by the longest length, and so stays ended.
            loop = LONGEST if plays_once(animation) else loop_ms(animation, frame) or WEEK
            span = WEEK // loop * loop or WEEK
            ms = ms % span - span
        ms += WRAP
        if not count:
            return ms


def has_wrapped(seen: int, ms: int) -> bool:
    """Whether time went from `seen` to `ms` as a wrap does: back by days, to day five or later."""
    return ms >= WRAP - WEEK and seen - ms >= 1 << 26
