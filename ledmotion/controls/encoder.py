"""A rotary encoder."""

from ledmotion._basics import guard, number
from ledmotion.controls._measuring import Dial
from ledmotion.controls.control import callback, missing_module

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from microcontroller import Pin


class Encoder(Dial):
    """Moves from `start` by a `step` for each click, and stops at `low` and `high`.

    `on_turn(clicks)` hears of every turn, even past an end. `divisor` is as for `rotaryio`.
    """

    def __init__(
        self,
        pin_a: "Pin",
        pin_b: "Pin",
        low: float = 0,
        high: float = 1,
        on_change: "Callable[[float], object] | None" = None,
        *,
        step: "float | None" = None,
        start: "float | None" = None,
        on_turn: "Callable[[int], object] | None" = None,
        divisor: int = 4,
    ) -> None:
        super().__init__(low, high, on_change)
        if low >= high:
            raise ValueError(
                "low (%s) must be below high (%s); swap the pins to turn the other way"
                % (low, high)
            )
        span = high - low
        self._step = span / 20 if step is None else number("step", step, span / 1000000, span)
        self._value = self._told = low if start is None else number("start", start, low, high)
        self.on_turn = callback("on_turn", on_turn)
        try:
            import rotaryio
        except ImportError:
            raise missing_module("Encoder", "rotaryio") from None
        self._encoder = rotaryio.IncrementalEncoder(pin_a, pin_b, divisor)
        self._position = self._encoder.position

    def poll(self) -> None:
        clicks = self._encoder.position - self._position
        if clicks:
            self._position += clicks
            value = self._value + clicks * self._step
            # Sums of fractions can fall just short of an end.
            near = self._step / 100
            low, high = self._low, self._high
            self._value = low if value < low + near else high if value > high - near else value
            if self.on_turn:
                self.on_turn(clicks)
            self._tell()

    def deinit(self) -> None:
        """Frees the pins."""
        self._encoder.deinit()


guard(Encoder)
