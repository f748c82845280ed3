"""Makes a strip's frames into a loop: fewer of them, and with a fade over the seam."""

import math
from bisect import bisect_right

from ..errors import CommandError
from .take import Line, Shot

# A fade between still pictures needs frames of its own.
_FADE_STEP_MS = 33


def looped(line: Line, length_ms: int, fade_ms: int, fps: float | None) -> list[Shot]:
    """The first `length_ms` of a line. What follows them fades into their first `fade_ms`."""
    if fade_ms and len(line.packings) > 1:
        raise CommandError(
            f"{line.strip.pin} drives strips whose frames are laid out differently, so they "
            "can't be mixed; keep to one Strip, or leave out --fade"
        )
    shots = line.shots
    times = [shot.ms for shot in shots]

    def shown_at(ms: int) -> bytes:
        return shots[max(0, bisect_right(times, ms) - 1)].data

    def picture(ms: int) -> bytes:
        if ms >= fade_ms:
            return shown_at(ms)
        return line.packing.mix(shown_at(length_ms + ms), shown_at(ms), ms, fade_ms)

    moments = [ms for ms in times if ms < length_ms] or [0]
    if fade_ms:
        moments = _with_steps(moments, fade_ms)
    if fps:
        # The last of the frames up to each tick, at that tick. Every strip starts at once.
        ticks = {0, *(math.ceil(ms * fps / 1000) for ms in moments)}
        moments = [ms for tick in sorted(ticks) if (ms := int(tick * 1000 / fps)) < length_ms]
    kept: list[Shot] = []
    for ms in moments:
        data = picture(ms)
        if not kept or data != kept[-1].data:
            kept.append(Shot(ms, data))
    return kept


def _with_steps(moments: list[int], fade_ms: int) -> list[int]:
    """`moments`, with more in each long gap of the fade."""
    fading = sorted({0, fade_ms, *(ms for ms in moments if ms < fade_ms)})
    steps = [
        ms
        for start, stop in zip(fading, fading[1:], strict=False)
        for ms in range(start, max(start + 1, stop - _FADE_STEP_MS // 2), _FADE_STEP_MS)
    ]
    return sorted({*moments, *steps, fade_ms})
