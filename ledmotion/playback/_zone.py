"""The show that `Zones` plays: several animations, each on its own part of one frame."""

from ledmotion._basics import clock
from ledmotion.animation import Effect, later, loop_ms, plays_once, set_up
from ledmotion.animation._asking import has_memory
from ledmotion.compose._time import common_loop, elapsed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.frame import Frame

_NEVER = 0x3FFFFFFF


class Zone:
    """Draws on a `frame` of its target's shape, and copies that to its place in the Player's."""

    # Its own time, which leaves the Player's when it is switched by itself.
    ms = 0
    _is_apart = False
    # The Player's time at its last frame, or None if it has been switched since.
    _seen: "int | None" = None
    _is_drawing = False
    # How often it was switched in the middle of its own frame.
    _times_left = 0

    def __init__(self, target: object, animation: "Animation", frame: "Frame", start: int) -> None:
        self.target, self.frame, self._start = target, frame, start
        # What it draws is its animation, or a transition to that.
        self.animation = self.show = animation

    def must_hold(self, starting: "list[Animation]") -> bool:
        """One that starts again in another zone can't also play on underneath in this one."""
        return self.animation in starting and has_memory(self.animation)

    def switch(self, animation: "Animation", show: "Animation", is_apart: bool) -> None:
        self.animation, self.show = animation, show
        self.ms, self._seen, self._is_apart = 0, None, is_apart
        if self._is_drawing:
            self._times_left += 1
            clock.muted += 1

    def end_ms(self) -> int:
        """The Player's time at which it ends."""
        length, seen = loop_ms(self.show, self.frame), self._seen
        if not self._is_apart:
            return length
        return _NEVER if seen is None else max(1, seen + min(length - self.ms, _NEVER - seen))

    def draw(self, ms: int) -> None:
        frame = self.frame
        if self._is_apart:
            passed = 0 if self._seen is None else elapsed(self._seen, ms)
            # A jump back puts it on the Player's time again.
            self._is_apart = passed >= 0
        self.ms = later(self.ms, passed, 1, self.show, frame) if self._is_apart else ms
        self._seen = ms
        frame.clear()
        self._is_drawing = True
        try:
            self.show.draw(frame, self.ms)
        finally:
            # The other zones still call back.
            clock.muted -= self._times_left
            self._is_drawing, self._times_left = False, 0

    def copy_to(self, whole: "Frame") -> None:
        buffer = self.frame.buffer
        whole.view[self._start : self._start + len(buffer)] = buffer


class Together(Effect):
    """Zones loop and end as layers would, but have no need to be blended."""

    def __init__(self, zones: "list[Zone]") -> None:
        self._zones = zones

    @property
    def plays_once(self) -> bool:
        for zone in self._zones:  # noqa: SIM110 - a generator would be garbage in every frame
            if not plays_once(zone.show):
                return False
        return True

    def loop_ms(self, frame: "Frame") -> int:
        if self.plays_once:
            return max([zone.end_ms() for zone in self._zones])
        return common_loop([(zone.show, zone.frame) for zone in self._zones])

    def parts(self) -> "list[Animation]":
        return [zone.animation for zone in self._zones]

    def set_up(self, frame: "Frame") -> None:
        for zone in self._zones:
            set_up(zone.animation, zone.frame)

    def draw(self, frame: "Frame", ms: int) -> None:
        for zone in self._zones:
            # Once a callback has switched them all, `ms` is no moment of their shows.
            if not clock.muted:
                zone.draw(ms)
            zone.copy_to(frame)
