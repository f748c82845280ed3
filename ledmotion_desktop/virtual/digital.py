"""`digitalio`."""

from enum import Enum
from types import ModuleType

from .inputs import Inputs
from .modules import make_module
from .pins import Pin, PinUser

Direction = Enum("Direction", ["INPUT", "OUTPUT"])
DriveMode = Enum("DriveMode", ["PUSH_PULL", "OPEN_DRAIN"])
Pull = Enum("Pull", ["UP", "DOWN"])


class DigitalInOut(PinUser):
    """An input that was given no value reads as its pull leaves it."""

    inputs: Inputs

    def __init__(self, pin: Pin) -> None:
        super().__init__(pin)
        self._driven = False
        self._direction = Direction.INPUT
        self.drive_mode = DriveMode.PUSH_PULL
        self.pull: Pull | None = None

    def switch_to_output(
        self, value: bool = False, drive_mode: DriveMode = DriveMode.PUSH_PULL
    ) -> None:
        """Drive the pin."""
        self._direction = Direction.OUTPUT
        self.drive_mode = drive_mode
        self.value = value

    def switch_to_input(self, pull: Pull | None = None) -> None:
        """Read the pin."""
        self.direction = Direction.INPUT
        self.pull = pull

    @property
    def direction(self) -> Direction:
        """A pin that is made an output starts low."""
        return self._direction

    @direction.setter
    def direction(self, direction: Direction) -> None:
        self._direction = direction
        if direction is Direction.OUTPUT:
            self._driven = False
            self.inputs.drive(self.claimed_pin(), False)

    @property
    def value(self) -> bool:
        """The pin's level."""
        pin, ns = self.claimed_pin(), self.inputs.clock.poll()
        if self.direction is Direction.OUTPUT:
            return self._driven
        return self.inputs.is_high(pin, ns, pulled_up=self.pull is Pull.UP)

    @value.setter
    def value(self, value: bool) -> None:
        self.claimed_pin()
        if self.direction is not Direction.OUTPUT:
            raise AttributeError("an input's value can't be set; call switch_to_output() first")
        self.inputs.clock.poll()
        self._driven = bool(value)
        self.inputs.drive(self.claimed_pin(), self._driven)


def digitalio_module(inputs: Inputs) -> ModuleType:
    """`digitalio`."""
    DigitalInOut.inputs = inputs
    return make_module(
        "digitalio", DigitalInOut=DigitalInOut, Direction=Direction, DriveMode=DriveMode, Pull=Pull
    )
