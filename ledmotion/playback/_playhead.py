"""Turns the platform's wrapping ticks into a show's time, which wraps in its own way."""

from ledmotion._basics import clock, number
from ledmotion.animation import WRAP, later

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.frame import Frame


def split(seconds: float) -> "tuple[int, int]":
    """Whole seconds and the milliseconds beyond them, because a long time passes 2**30 ms."""
    whole = int(number("seconds", seconds, 0, 1000000000))
    return whole, round((seconds - whole) * 1000)


class Playhead:
    """Moves in whole frames, so that a board and a desktop draw the very same moments.

    No step leaves the small integers, however long the show has run or the program has stalled.
    """

    show: "Animation"
    frame: "Frame"

    def __init__(self) -> None:
        self._ticks = clock.counter()
        self.ms = 0
        # Show time runs at `rate` / 1000 of real time.
        self.rate = 1000
        self.paused = False
        # Whether a frame is waiting to be sent.
        self.due = True
        # The moment that was sought, until a frame has been sent.
        self.cue: "int | None" = None
        # Whether it has yet to start, or a run has ended.
        self.is_resting = True
        # Real microseconds between frames, and since the last one fell due.
        self.step = self.late = 0
        # The real time since the first poll, in seconds and the milliseconds beyond them.
        self.seconds = self.part = 0
        self._last: "int | None" = None
        self._coarse = 0.0
        self._microseconds = self._carry = 0

    def moment(self, seconds: float) -> int:
        """`seconds` as the show's time."""
        whole, ms = split(seconds)
        return later(ms, whole, 1000, self.show, self.frame)

    def seek(self, ms: int) -> None:
        self.ms = self.cue = ms
        self.due = True
        self.late = 0

    def start(self) -> None:
        """As `poll`, but a moment that was sought and never shown has waited for this."""
        self.is_resting = False
        self.poll()
        if self.cue is not None:
            self.seek(self.cue)

    def settled(self) -> "Playhead":
        """Itself, brought up to date unless the show has yet to start."""
        if self._last is not None:
            self.poll()
        return self

    def until(self, end: "tuple[int, int]") -> int:
        """The milliseconds until a real time, as far as a wait needs to know."""
        return max(-2, min(200, end[0] - self.seconds)) * 1000 + end[1] - self.part

    def poll(self) -> None:
        """Catches up with the clock."""
        now, last = self._ticks(), self._last
        self._last = now
        elapsed = 0 if last is None else now - last & 0x1FFFFFFF
        if elapsed or last is None:
            # The ticks can't tell how often they have wrapped in a stall, but a coarse clock can.
            coarse = clock.coarse()
            if last is not None and coarse - self._coarse > 500000:
                for _ in range(round((coarse - self._coarse - elapsed // 1000) / 536871)):
                    self._pass(0x20000000)
            self._coarse = coarse
        self._pass(elapsed)

    def _pass(self, ms: int) -> None:
        part = self.part + ms
        self.seconds += part // 1000
        self.part = part % 1000
        step = self.step
        if step:
            # Most of a long stall stays in milliseconds: `run` of them are so many whole frames.
            run = step if step % 1000 else step // 1000
            rest = ms % run
            late = self.late + rest * 1000
            self.late = late % step
            spent = late - self.late + self._microseconds
            self._microseconds = spent % 1000
            ms += spent // 1000 - rest
        if ms or not step:
            self.due = True
            rate = 0 if self.paused else self.rate
            part = ms % 1000 * rate + self._carry
            self._carry = part % 1000
            moved = self.ms + part // 1000
            if ms > 999 or moved >= WRAP:
                moved = later(moved, ms // 1000, rate, self.show, self.frame)
            self.ms = moved
