"""The bases of controls that are also functions."""

from ledmotion._basics import number
from ledmotion.controls.control import Control, callback

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ledmotion.playback import Player


def since(then: int, now: int) -> int:
    """The milliseconds between two readings of the wrapping ticks; negative if `then` is later."""
    passed = now - then & 0x1FFFFFFF
    return passed - 0x20000000 if passed >> 28 else passed


class Measuring(Control):
    """Calling it gives its value. Until a Player listens to it, each call polls it."""

    _value: float = 0
    _is_heard = False

    def attach(self, player: "Player") -> None:
        self._is_heard = True

    def __call__(self) -> float:
        if not self._is_heard:
            # A callback may ask for the value too.
            self._is_heard = True
            try:
                self.poll()
            finally:
                self._is_heard = False
        return self._value


class Dial(Measuring):
    """Measures from `low` to `high`, and calls `on_change(value)`."""

    _told: "float | None" = None

    def __init__(
        self, low: float, high: float, on_change: "Callable[[float], object] | None"
    ) -> None:
        self._low = self._value = number("low", low, -1000000000, 1000000000)
        self._high = number("high", high, -1000000000, 1000000000)
        self.on_change = callback("on_change", on_change)

    def _move_to(self, part: float) -> None:
        """Takes the value that is `part` of the way along. The ends are exact."""
        low, high = self._low, self._high
        self._value = low if part <= 0 else high if part >= 1 else low + (high - low) * part

    def _tell(self) -> None:
        if self._value != self._told:
            self._told = self._value
            if self.on_change:
                self.on_change(self._value)
