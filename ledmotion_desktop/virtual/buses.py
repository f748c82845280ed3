"""`busio` and `bitbangio`, and the SPI bus, which has LEDs on it."""

from collections.abc import Callable
from types import ModuleType
from typing import TYPE_CHECKING

from ..events import NS_PER_SECOND, Bus
from .accelerometer import LIS3DH
from .i2c import I2C
from .identify import framing_of, nearest_pixelbuf, unframed
from .inputs import Inputs
from .members import member
from .modules import make_module, missing
from .pins import Pin, PinUser, Releasable, named_pin
from .wire import Wires

if TYPE_CHECKING:
    from adafruit_pixelbuf import PixelBuf

_FULL_CURRENT = 31


class SPI(Releasable):
    """Reports the colours in what a pixelbuf sends, and takes as long as the bus would."""

    wires: Wires
    inputs: Inputs
    is_software = False

    def __init__(
        self,
        clock: Pin,
        MOSI: Pin | None = None,
        MISO: Pin | None = None,
        half_duplex: bool = False,
    ) -> None:
        self._clock_pin = PinUser(clock)
        self._data_pin = None if MOSI is None else PinUser(MOSI)
        self._locked = False
        self.frequency, self._mode = 100_000, (0, 0)

    def deinit(self) -> None:
        """Release the pins."""
        self._clock_pin.deinit()
        if self._data_pin is not None:
            self._data_pin.deinit()

    @property
    def is_released(self) -> bool:
        """Whether `deinit` has been called."""
        return self._clock_pin.is_released

    def try_lock(self) -> bool:
        """Take the bus, if it is free."""
        self._clock_pin.claimed_pin()
        self.wires.clock.poll()
        was_free, self._locked = not self._locked, True
        return was_free

    def unlock(self) -> None:
        """Give the bus back."""
        self._locked = False

    def configure(
        self, *, baudrate: int = 100_000, polarity: int = 0, phase: int = 0, bits: int = 8
    ) -> None:
        """Set the clock, which is given exactly."""
        self._need_lock()
        self.frequency, self._mode = baudrate, (polarity, phase)

    def write(
        self, buffer: bytes | bytearray | memoryview, *, start: int = 0, end: int | None = None
    ) -> None:
        """Send bytes. They are a frame if they come from a pixelbuf or a baked program."""
        self._need_lock()
        if self._data_pin is None:
            raise ValueError("this SPI bus has no MOSI pin")
        sent = memoryview(buffer)[start:end].tobytes()
        pixels = nearest_pixelbuf()
        pin = self._data_pin.claimed_pin().name
        self.wires.tap(pin, sent, self._bus(pixels))
        if pixels is not None:
            self.wires.report(pin, _colors(pixels, sent), pixels)
        elif pin in self.wires.legends:
            self.wires.report(pin, sent, None)
        else:
            self.inputs.use(f"SPI on {pin}")
        self.wires.clock.spend(8 * len(sent) * NS_PER_SECOND // self.frequency)

    def readinto(self, *arguments: object, **options: object) -> None:
        """Refuse, since nothing would answer."""
        raise NotImplementedError(
            "the virtual board's SPI bus has only LEDs on it, so can't be read"
        )

    write_readinto = readinto

    def _bus(self, pixels: "PixelBuf | None") -> Bus:
        chip = getattr(pixels, "chip", None)
        is_pulsed = not chip.clock_hz if chip else type(pixels).__name__ == "NeoPixel_SPI"
        clock_pin = self._clock_pin.claimed_pin().name
        return Bus(clock_pin, self.frequency, *self._mode, is_pulsed, self.is_software)

    def _need_lock(self) -> None:
        self._clock_pin.claimed_pin()
        if not self._locked:
            raise RuntimeError("the SPI bus isn't locked; call try_lock() first")


class SoftwareSPI(SPI):
    """`bitbangio.SPI`."""

    is_software = True


def _colors(pixels: "PixelBuf", sent: bytes) -> bytes:
    """One byte for each channel, without the framing or the pulses that the bus carries."""
    if framing := framing_of(pixels):
        return unframed(pixels, bytes(framing.out))
    if isinstance(wire := member(pixels, "wire"), bytearray):
        return bytes(wire)
    if "P" not in pixels.byteorder:
        # Adafruit's pixelbuf has no public way to read what it sends.
        return bytes(vars(pixels)["_post_brightness_buffer"])
    # After four zeros, a DotStar's pixel is five bits of current and three colours.
    words = [sent[at : at + 4] for at in range(4, 4 + 4 * member(pixels, "n"), 4)]
    return bytes(
        round(value * (word[0] & _FULL_CURRENT) / _FULL_CURRENT)
        for word in words
        for value in word[1:]
    )


def bus_modules(wires: Wires, inputs: Inputs) -> list[ModuleType]:
    """`busio` and `bitbangio`."""
    SPI.wires, SPI.inputs = wires, inputs
    I2C.clock = inputs.clock
    I2C.devices.update(dict.fromkeys(LIS3DH.addresses, LIS3DH(inputs)))
    return [
        make_module("busio", SPI=SPI, I2C=I2C, UART=missing("busio.UART")),
        make_module("bitbangio", SPI=SoftwareSPI, I2C=I2C),
    ]


def board_buses() -> dict[str, object]:
    """`board.SPI()` and the others, each of which gives the same bus until that is released."""
    i2c = _shared(lambda: I2C(named_pin("SCL"), named_pin("SDA")))
    return {
        "SPI": _shared(lambda: SPI(named_pin("SCK"), named_pin("MOSI"))),
        "I2C": i2c,
        "STEMMA_I2C": i2c,
        "UART": missing("board.UART"),
    }


def _shared(make: Callable[[], SPI | I2C]) -> Callable[[], SPI | I2C]:
    made: list[SPI | I2C] = []

    def bus() -> SPI | I2C:
        if not made or made[0].is_released:
            made[:] = [make()]
        return made[0]

    return bus
