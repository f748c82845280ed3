"""`analogio`, `touchio` and `pwmio`."""

from types import ModuleType

from ..signals import FULL_SCALE, VOLTS
from .inputs import Inputs
from .modules import make_module
from .pins import Pin, PinUser

_UNTOUCHED, _TOUCHED = 1000, 4000


def analogio_module(inputs: Inputs) -> ModuleType:
    """`analogio`. A pin that was given no value reads half way, as a centred knob does."""

    class AnalogIn(PinUser):
        reference_voltage = VOLTS

        @property
        def value(self) -> int:
            level = inputs.level(self.claimed_pin(), inputs.clock.poll())
            return round(FULL_SCALE * (0.5 if level is None else level))

    class AnalogOut(PinUser):
        def __init__(self, pin: Pin) -> None:
            super().__init__(pin)
            self.value = 0
            inputs.use(f"an analogue output on {pin.name}")

    return make_module("analogio", AnalogIn=AnalogIn, AnalogOut=AnalogOut)


def touchio_module(inputs: Inputs) -> ModuleType:
    """`touchio`. A level of 1 is a finger on the pad."""

    class TouchIn(PinUser):
        def __init__(self, pin: Pin, pull: object = None) -> None:
            super().__init__(pin)
            self.threshold = (_UNTOUCHED + _TOUCHED) // 2

        @property
        def raw_value(self) -> int:
            level = inputs.level(self.claimed_pin(), inputs.clock.poll()) or 0
            return round(_UNTOUCHED + (_TOUCHED - _UNTOUCHED) * level)

        @property
        def value(self) -> bool:
            return self.raw_value > self.threshold

    return make_module("touchio", TouchIn=TouchIn)


def pwmio_module(inputs: Inputs) -> ModuleType:
    """`pwmio`. An output keeps its settings, and drives nothing."""

    class PWMOut(PinUser):
        def __init__(
            self,
            pin: Pin,
            *,
            duty_cycle: int = 0,
            frequency: int = 500,
            variable_frequency: bool = False,
        ) -> None:
            super().__init__(pin)
            self.duty_cycle = duty_cycle
            self.frequency = frequency
            inputs.use(f"PWM on {pin.name}")

    return make_module("pwmio", PWMOut=PWMOut)
