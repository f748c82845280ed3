"""Turns the moments when something went down and up into presses, holds and double presses."""

from ledmotion._basics import clock, millis
from ledmotion.controls._measuring import Measuring, since
from ledmotion.controls.control import callback

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    Action = Callable[[], object] | None

# The longest gap between the release of a first press and the start of a second.
_DOUBLE_MS = 300


class Pressable(Measuring):
    """Each gesture calls just one of `on_press`, `on_hold` and `on_double_press`.

    So `on_press` waits until the others that were given are ruled out. Its value is 1 while down.
    """

    # Whether a press has begun, and it is too soon to tell which gesture it is.
    _is_undecided = False
    # The ticks when it last went down or up.
    _changed_at = 0

    def __init__(
        self,
        on_press: "Action",
        on_release: "Action",
        on_hold: "Action",
        on_double_press: "Action",
        hold_seconds: float,
    ) -> None:
        self.on_press = callback("on_press", on_press)
        self.on_release = callback("on_release", on_release)
        self.on_hold = callback("on_hold", on_hold)
        self.on_double_press = callback("on_double_press", on_double_press)
        self._hold_ms = millis("hold_seconds", hold_seconds, 0.05, 3600)
        self._ticks = clock.counter()

    def _change(self, is_down: bool, at: int) -> None:
        """It went down or up at these ticks, which may be some time ago."""
        self._decide(at)
        self._value, self._changed_at = int(is_down), at
        if not is_down:
            if self._is_undecided and not self.on_double_press:
                self._finish(self.on_press)
            if self.on_release:
                self.on_release()
        elif self._is_undecided:
            self._finish(self.on_double_press)
        elif self.on_hold or self.on_double_press:
            self._is_undecided = True
        else:
            self._finish(self.on_press)

    def _decide(self, now: int) -> None:
        """Finishes a gesture that waiting until `now` has settled."""
        if self._is_undecided:
            waited = since(self._changed_at, now)
            if not self._value:
                if waited > _DOUBLE_MS:
                    self._finish(self.on_press)
            elif waited >= self._hold_ms:
                self._finish(self.on_hold or self.on_press)

    def _finish(self, action: "Action") -> None:
        self._is_undecided = False
        if action:
            action()
