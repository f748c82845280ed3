"""A capacitive touch pad."""

from ledmotion._basics import guard, number
from ledmotion.controls._gestures import Pressable
from ledmotion.controls._measuring import since
from ledmotion.controls.control import missing_module

TYPE_CHECKING = False
if TYPE_CHECKING:
    from microcontroller import Pin

    from ledmotion.controls._gestures import Action

# A light finger flickers, so a shorter gap than this is no release.
_FLICKER_MS = 50


class Touch(Pressable):
    """A pad on `pin`, with a Button's gestures. `threshold` is as for `touchio.TouchIn`."""

    # The ticks when the finger was first missed, until that counts as a release.
    _missed_at: "int | None" = None

    def __init__(
        self,
        pin: "Pin",
        on_press: "Action" = None,
        *,
        on_release: "Action" = None,
        on_hold: "Action" = None,
        on_double_press: "Action" = None,
        hold_seconds: float = 0.6,
        threshold: "int | None" = None,
    ) -> None:
        super().__init__(on_press, on_release, on_hold, on_double_press, hold_seconds)
        if threshold is not None:
            number("threshold", threshold, 0, 65535, True)
        try:
            import touchio
        except ImportError:
            raise missing_module("Touch", "touchio") from None
        self._pad = touchio.TouchIn(pin)
        if threshold is not None:
            self._pad.threshold = threshold

    def poll(self) -> None:
        now, missed_at = self._ticks(), self._missed_at
        if missed_at is not None and since(missed_at, now) >= _FLICKER_MS:
            self._missed_at = None
            self._change(False, missed_at)
        if self._pad.value:
            self._missed_at = None
            if not self._value:
                self._change(True, now)
        elif self._value and self._missed_at is None:
            self._missed_at = now
        if self._missed_at is None:
            self._decide(now)

    def deinit(self) -> None:
        """Frees the pin."""
        self._pad.deinit()


guard(Touch)
