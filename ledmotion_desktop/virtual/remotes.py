"""`pulseio` and `usb_hid`, with nothing at the other end."""

from collections.abc import Sequence
from types import ModuleType
from typing import NoReturn

from .inputs import Inputs
from .modules import make_module
from .pins import Pin, PinUser


def pulseio_module(inputs: Inputs) -> ModuleType:
    """`pulseio`. No pulse arrives, and sending takes as long as the pulses last."""
    clock = inputs.clock

    class PulseIn(PinUser):
        def __init__(self, pin: Pin, maxlen: int = 2, *, idle_state: bool = False) -> None:
            super().__init__(pin)
            self.maxlen, self.paused = maxlen, False
            inputs.use(f"pulses on {pin.name}")

        def pause(self) -> None:
            self.paused = True

        def resume(self, trigger_duration: int = 0) -> None:
            self.paused = False

        def clear(self) -> None:
            self.claimed_pin()

        def __len__(self) -> int:
            self.claimed_pin()
            clock.poll()
            return 0

        def popleft(self) -> NoReturn:
            raise IndexError("pop from empty PulseIn")

        def __getitem__(self, index: int) -> NoReturn:
            raise IndexError("index out of range")

    class PulseOut(PinUser):
        def __init__(self, pin: Pin, *, frequency: int = 38000, duty_cycle: int = 1 << 15) -> None:
            super().__init__(pin)

        def send(self, pulses: Sequence[int]) -> None:
            inputs.use(f"pulses on {self.claimed_pin().name}")
            clock.sleep(sum(pulses) / 1_000_000)

    return make_module("pulseio", PulseIn=PulseIn, PulseOut=PulseOut)


def usb_hid_module(inputs: Inputs) -> ModuleType:
    """`usb_hid`. Nothing is typed on the computer."""
    clock = inputs.clock

    class Device:
        def __init__(self, *, usage_page: int, usage: int, **descriptor: object) -> None:
            self.usage_page, self.usage = usage_page, usage

        def send_report(self, report: bytes, report_id: int | None = None) -> None:
            inputs.use("USB HID")
            clock.poll()

        def get_last_received_report(self, report_id: int | None = None) -> None:
            clock.poll()

    # From the USB HID Usage Tables.
    usual = {"KEYBOARD": (0x01, 0x06), "MOUSE": (0x01, 0x02), "CONSUMER_CONTROL": (0x0C, 0x01)}
    for name, (page, usage) in usual.items():
        setattr(Device, name, Device(usage_page=page, usage=usage))
    devices = tuple(getattr(Device, name) for name in usual)
    return make_module("usb_hid", Device=Device, devices=devices)
