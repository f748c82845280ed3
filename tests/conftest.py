import sys
import time
import types

import pytest
from hypothesis import HealthCheck, settings

from ledmotion import kernels

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(params=["plain", "vector"])
def backend(request, monkeypatch):
    """Runs a test once on each set of kernels."""
    monkeypatch.setattr(kernels, "backend", request.param)
    return request.param


class Clock:
    """A board's wrapping ticks, which move only when a test or a sleep moves them."""

    def __init__(self):
        self.ms = 0

    def ticks_ms(self):
        return self.ms % 2**29

    def sleep(self, seconds):
        self.ms += round(seconds * 1000)


@pytest.fixture
def clock(monkeypatch):
    clock = Clock()
    monkeypatch.setitem(sys.modules, "supervisor", types.SimpleNamespace(ticks_ms=clock.ticks_ms))
    monkeypatch.setattr(time, "sleep", clock.sleep)
    return clock


@pytest.fixture
def fake_board(monkeypatch):
    """Pins whose `sent` lists keep what `neopixel_write` is given, and that can be taken once."""

    class Pin:
        def __init__(self):
            self.sent, self.buffers, self.taken, self.value = [], set(), False, None

    class DigitalInOut:
        def __init__(self, pin):
            if pin.taken:
                raise ValueError("pin in use")
            self.pin, pin.taken = pin, True

        def switch_to_output(self, value=False):
            self.pin.value = value

        def deinit(self):
            self.pin.taken = False

    def neopixel_write(line, buffer):
        line.pin.sent.append(bytes(buffer))
        line.pin.buffers.add(id(buffer))

    board = types.SimpleNamespace(Pin=Pin, D5=Pin(), D6=Pin(), NEOPIXEL=Pin())
    direction = types.SimpleNamespace(OUTPUT="output")
    for name, module in {
        "board": board,
        "microcontroller": board,
        "digitalio": types.SimpleNamespace(DigitalInOut=DigitalInOut, Direction=direction),
        "neopixel_write": types.SimpleNamespace(neopixel_write=neopixel_write),
    }.items():
        monkeypatch.setitem(sys.modules, name, module)
    yield board
    # These hold on to the modules above.
    sys.modules.pop("neopixel", None)
    sys.modules.pop("ledmotion.outputs._raspberry_pi", None)
