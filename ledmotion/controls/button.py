"""A push button."""

from ledmotion._basics import guard
from ledmotion.controls._gestures import Pressable
from ledmotion.controls.control import missing_module

TYPE_CHECKING = False
if TYPE_CHECKING:
    from microcontroller import Pin

    from ledmotion.controls._gestures import Action


class Button(Pressable):
    """A button from `pin` to ground; or to 3.3 V, with `value_when_pressed=True`.

    The firmware scans it in the background, so a press during a slow frame is kept.
    """

    def __init__(
        self,
        pin: "Pin",
        on_press: "Action" = None,
        *,
        on_release: "Action" = None,
        on_hold: "Action" = None,
        on_double_press: "Action" = None,
        hold_seconds: float = 0.6,
        value_when_pressed: bool = False,
    ) -> None:
        super().__init__(on_press, on_release, on_hold, on_double_press, hold_seconds)
        try:
            import keypad
        except ImportError:
            raise missing_module("Button", "keypad") from None
        try:
            # A change must outlast its bounces by four scans, which is 20 ms.
            self._keys = keypad.Keys(
                (pin,), value_when_pressed=value_when_pressed, interval=0.005, debounce_threshold=4
            )
        except TypeError:
            # Early CircuitPython 9 has no threshold. It scans every 20 ms, between bounces.
            self._keys = keypad.Keys((pin,), value_when_pressed=value_when_pressed)
        self._events = self._keys.events

    def poll(self) -> None:
        while self._events:
            event = self._events.get()
            if event:
                self._change(event.pressed, event.timestamp)
        if self._is_undecided:
            now = self._ticks()
            # One that came in the meantime must be heard first.
            if not self._events:
                self._decide(now)

    def deinit(self) -> None:
        """Frees the pin."""
        self._keys.deinit()


guard(Button)
