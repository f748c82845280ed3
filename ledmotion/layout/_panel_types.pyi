"""The names that a Panel needs for its annotations alone. No board loads this."""

from collections.abc import Callable as Callable
from collections.abc import Sequence
from typing import Protocol

from ledmotion.driver import Tone as Tone
from ledmotion.frame import Frame as Frame

class Surface(Protocol):
    @property
    def width(self) -> int: ...
    @property
    def height(self) -> int: ...

class IS31FL3741(Surface, Protocol):
    """Adafruit's `IS31FL3741_colorXY`."""

    r_offset: int
    g_offset: int
    b_offset: int
    enable: bool
    global_current: int
    def pixel_addrs(self, x: int, y: int) -> Sequence[int]: ...
    def set_led_scaling(self, scale: int) -> None: ...
    def write(self, mapping: Sequence[int], buffer: bytes | bytearray) -> None: ...

class Painter(Protocol):
    """Puts frames on one kind of surface."""

    def prepare(self, gamma: float) -> None: ...
    def paint(self, frame: Frame, gamma: float, level: float) -> None: ...
    def clear(self) -> None: ...
