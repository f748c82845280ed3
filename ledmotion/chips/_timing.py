"""Fits pulses into a chip's windows, and says which windows a waveform misses.

Nothing here needs hardware. Times are whole nanoseconds, so that boards and desktops agree.
"""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from ledmotion.chips import Chip
    from ledmotion.chips._types import Window

SET_UP_ONLY = True

# How far inside its window a time should be, where the window is wide enough.
_MARGIN = 60
# The same for a whole bit: more than one cycle of any system clock, which is the jitter.
_BIT_MARGIN = 12
_NO_LIMIT = 2000000


def windows(chip: "Chip", timing: str) -> "list[Window]":
    """(min, typical, max) in ns for 0 high, 0 low, 1 high, 1 low and the whole bit."""
    fast = (timing == "fast" and chip.fast) or {}
    return [fast.get(name, getattr(chip, name)) for name in ("t0h", "t0l", "t1h", "t1l", "period")]


def room(window: "Window", time: int) -> int:
    """How far `time` is inside `window`; below 0 if it is outside."""
    return int(min(time - (window[0] or 0), (window[2] or _NO_LIMIT) - time))


def bit_period(limits: "Sequence[Window]") -> int:
    """The length of bit to aim for: the typical one, moved to where every window has room."""
    t0h, t0l, t1h, t1l, bit = limits
    aim = bit[1] or (t0h[1] + t0l[1] if t0h[1] and t0l[1] else 1250)
    shortest, longest = (bit[0] or 0) + _BIT_MARGIN, (bit[2] or _NO_LIMIT) - _BIT_MARGIN
    for high, low in ((t0h, t0l), (t1h, t1l)):
        shortest = max(shortest, (high[0] or 0) + (low[0] or 0) + _MARGIN)
        longest = min(longest, (high[2] or _NO_LIMIT) + (low[2] or _NO_LIMIT) - _MARGIN)
    return int(max(shortest, min(aim, longest)))


def pulses(limits: "Sequence[Window]", period: int, slots: int, rest: int = 1) -> "tuple[int, int]":
    """How many of a bit's equal `slots` are high for a 0 and for a 1. The last `rest` are low."""
    zero = _pulse(limits[0], limits[1], period, slots, 1, slots - rest - 1)
    return zero, _pulse(limits[2], limits[3], period, slots, zero + 1, slots - rest)


def _length(period: int, slots: int, count: int) -> int:
    return (period * count + slots // 2) // slots


def _pulse(high: "Window", low: "Window", period: int, slots: int, least: int, most: int) -> int:
    shortest = max(high[0] or 0, period - (low[2] or period))
    longest = min(high[2] or period, period - (low[0] or 0))
    margin = min(_MARGIN, (longest - shortest) // 2)
    aim = max(shortest + margin, min(high[1] or (shortest + longest) // 2, longest - margin))
    # A chip decodes the high time, so that window comes first.
    aim = int(max(high[0] or 0, min(aim, high[2] or aim)))

    def merit(count: int) -> "tuple[int, int, int]":
        time = _length(period, slots, count)
        return min(room(high, time), 0), min(room(low, period - time), 0), -abs(time - aim)

    below = aim * slots // period
    return max([max(least, min(count, most)) for count in (below, below + 1)], key=merit)


def times(period: int, slots: int, zero: int, one: int) -> "tuple[int, int, int, int]":
    """0 high, 0 low, 1 high and 1 low."""
    t0h, t1h = _length(period, slots, zero), _length(period, slots, one)
    return t0h, period - t0h, t1h, period - t1h


def misses(
    chip: "Chip",
    timing: str,
    sent: "Sequence[int]",
    latch_us: "float | None" = None,
    jitter: int = 0,
) -> "list[str]":
    """One sentence for each window that the four times in `sent`, give or take `jitter`, miss."""
    t0h, t0l, t1h, t1l = sent
    limits = windows(chip, timing)
    found = []
    for name, time, (low, _, high) in zip(
        ("0 high", "0 low", "1 high", "1 low", "0 bit", "1 bit"),
        (t0h, t0l, t1h, t1l, t0h + t0l, t1h + t1l),
        limits + limits[-1:],
    ):
        if low and time - jitter < low:
            found.append(
                "%s is %d ns; %s needs at least %d" % (name, time - jitter, chip.name, low)
            )
        elif high and time + jitter > high:
            found.append(
                "%s is %d ns; %s allows at most %d" % (name, time + jitter, chip.name, high)
            )
    if latch_us is not None and latch_us < chip.latch_us:
        found.append("latch is %d µs; %s needs %d" % (latch_us, chip.name, chip.latch_us))
    return found


def pio_bit(chip: "Chip", timing: str) -> "tuple[int, int, int]":
    """A bit's length, and how many of its 32 PIO cycles are high for a 0 and for a 1."""
    limits = windows(chip, timing)
    period = bit_period(limits)
    return (period,) + pulses(limits, period, 32, 3)


def pio_problems(chip: "Chip", timing: str, system_hz: int) -> "list[str]":
    """What PIO misses. Its clock divider moves each edge by up to one cycle of the system clock."""
    period, zero, one = pio_bit(chip, timing)
    return misses(chip, timing, times(period, 32, zero, one), None, 1000000000 // system_hz + 2)
