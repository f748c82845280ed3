"""What outputs take from other people, as a type checker sees it. No board loads this."""

from typing import Any, Protocol, TypeAlias

from digitalio import DigitalInOut as DigitalInOut

from ledmotion.outputs import Output
from ledmotion.outputs._pio_ring import Ring as Ring
from ledmotion.outputs.ddp import DDP as DDP
from ledmotion.outputs.parallel import Parallel as Parallel
from ledmotion.outputs.recorder import Recorder as Recorder
from ledmotion.outputs.spi import SPI as SPI

# Every board has a class of its own, and Blinka's share no base.
Pin: TypeAlias = Any
# (min, typical, max) in ns.
Window: TypeAlias = tuple[int | None, int | None, int | None]
Packet: TypeAlias = bytes | bytearray | memoryview

class Writer(Protocol):
    def write(self, buffer: bytearray, /) -> object: ...

class SPIBus(Writer, Protocol):
    @property
    def frequency(self) -> int: ...
    def try_lock(self) -> bool: ...
    def unlock(self) -> None: ...
    def configure(self, *, baudrate: int, polarity: int, phase: int, bits: int) -> None: ...

Source: TypeAlias = Output | SPIBus | Writer | Pin

class Socket(Protocol):
    def setblocking(self, flag: bool, /) -> object: ...
    def sendto(self, packet: Packet, address: tuple[str, int], /) -> int: ...
    def close(self) -> None: ...

class Pool(Protocol):
    """A `socketpool.SocketPool`, or a `socket` module."""

    @property
    def AF_INET(self) -> int: ...
    @property
    def SOCK_DGRAM(self) -> int: ...
    def socket(self, family: int, kind: int, /) -> Socket: ...
    def getaddrinfo(
        self, host: str, port: int, family: int, kind: int, /
    ) -> Any: ...  # The stubs of CircuitPython and of CPython disagree.
