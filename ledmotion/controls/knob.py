"""A potentiometer, or any other steady voltage."""

from ledmotion._basics import guard
from ledmotion.controls._measuring import Dial
from ledmotion.controls.control import missing_module

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from microcontroller import Pin

# Out of 65535: how far a reading may stray and still be noise, and how much counts as each end.
_SLACK = 768
_END = 2048
_SAMPLES = 16


class Knob(Dial):
    """Gives `low` to `high` as it is turned. The first poll calls `on_change` with where it is."""

    def __init__(
        self,
        pin: "Pin",
        low: float = 0,
        high: float = 1,
        on_change: "Callable[[float], object] | None" = None,
    ) -> None:
        super().__init__(low, high, on_change)
        try:
            import analogio
        except ImportError:
            raise missing_module("Knob", "analogio") from None
        self._input = analogio.AnalogIn(pin)
        self._rest_at(self._average())

    def poll(self) -> None:
        # One reading shows that it is still. Only an average can show that it has moved.
        if abs(self._input.value - self._reading) > _SLACK:
            reading = self._average()
            if abs(reading - self._reading) > _SLACK:
                self._rest_at(reading)
        if self._value != self._told:
            self._tell()

    def deinit(self) -> None:
        """Frees the pin."""
        self._input.deinit()

    def _average(self) -> int:
        total = 0
        for _ in range(_SAMPLES):
            total += self._input.value
        return total // _SAMPLES

    def _rest_at(self, reading: int) -> None:
        self._reading: int = reading
        self._move_to((reading - _END) / (65535 - 2 * _END))


guard(Knob)
