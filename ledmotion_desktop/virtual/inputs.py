"""What the world outside does to the board's pins."""

from typing import TYPE_CHECKING

from ..events import NS_PER_SECOND, Driven, Sensed, Signal, Used
from ..signals import level_at
from .channel import Channel
from .clock import Clock
from .pins import Pin

if TYPE_CHECKING:
    from ..wav import Wav

# Where an analogue pin rests, and about which a sound swings.
MIDDLE = 0.5


class Inputs:
    """The levels that the user gave. It reports each pin that the program reads."""

    def __init__(self, signals: dict[str, Signal], clock: Clock, channel: Channel) -> None:
        self.clock = clock
        self._steps = {name: each for name, each in signals.items() if not isinstance(each, str)}
        self._sounds = {name: _wav(each) for name, each in signals.items() if isinstance(each, str)}
        self._channel = channel
        self._sensed: set[str] = set()

    def is_given(self, name: str) -> bool:
        """Whether the user gave this input any values."""
        return name in self._steps

    def level(self, pin: Pin, ns: int) -> float | None:
        """From 0 to 1, or None if nothing drives the pin at that time."""
        return self.value(pin.name, ns)

    def value(self, name: str, ns: int) -> float | None:
        """A pin's level, an encoder's steps or an axis's g; or None if the user gave none."""
        if name not in self._sensed:
            self._sensed.add(name)
            self._channel.send(Sensed(name))
        if name in self._sounds:
            return MIDDLE * (1 + float(self._sounds[name].samples(ns / NS_PER_SECOND, 1, 1)[0]))
        return level_at(self._steps.get(name, ()), ns)

    def levels(self, pin: Pin, count: int, rate: int) -> list[float]:
        """The next `count` levels, `rate` to a second. A pin that nothing drives is silent."""
        now = self.clock.ns
        if pin.name in self._sounds:
            self.level(pin, now)
            swing = self._sounds[pin.name].samples(now / NS_PER_SECOND, count, rate)
            return (MIDDLE * (1 + swing)).tolist()
        found = (self.level(pin, now + index * NS_PER_SECOND // rate) for index in range(count))
        return [MIDDLE if level is None else level for level in found]

    def drive(self, pin: Pin, is_high: bool) -> None:
        """Report an output's level, if the job asks for it."""
        self._channel.tap(Driven(pin.name, is_high))

    def use(self, what: str) -> None:
        """Report hardware that lights no strip, if the job asks for it."""
        self._channel.tap(Used(what))

    def is_high(self, pin: Pin, ns: int, *, pulled_up: bool) -> bool:
        """What a digital input reads."""
        level = self.level(pin, ns)
        return pulled_up if level is None else level >= 0.5


def _wav(path: str) -> "Wav":
    from ..wav import Wav  # It brings NumPy, which many programs never need.

    return Wav(path)
