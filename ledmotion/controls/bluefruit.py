"""The colour picker and the control pad of Adafruit's Bluefruit Connect app."""

from ledmotion._basics import guard, rgbw
from ledmotion._basics.slips import warn
from ledmotion.controls.control import Control, callback, missing_library, missing_module

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ledmotion.types import Color

try:
    from adafruit_bluefruit_connect.button_packet import ButtonPacket
    from adafruit_bluefruit_connect.color_packet import ColorPacket
except ImportError as error:
    raise missing_library(error, "Bluefruit", "adafruit_bluefruit_connect") from None

_PACKETS = {b"!B": ButtonPacket, b"!C": ColorPacket}
_BUTTONS = dict(zip("12345678", "1 2 3 4 up down left right".split()))


class Bluefruit(Control):
    """Advertises as `name`, and calls `on_color((r, g, b))`, `on_press(key)` and `on_release(key)`.

    A key is "1" to "4", "up", "down", "left" or "right". Calling it gives the last colour picked,
    which is `color` at first.
    """

    # The start of a packet whose rest is still to come.
    _unread = b""

    def __init__(
        self,
        name: "str | None" = None,
        *,
        color: "Color" = 0xFFFFFF,
        on_color: "Callable[[tuple[int, int, int]], object] | None" = None,
        on_press: "Callable[[str], object] | None" = None,
        on_release: "Callable[[str], object] | None" = None,
    ) -> None:
        # The name shares a reply of 31 bytes with two headings and the transmit power.
        if name is not None and not (isinstance(name, str) and 0 < len(name.encode()) <= 26):
            raise ValueError("name must be text of 1 to 26 bytes, not %r" % (name,))
        self._color: "Color" = rgbw(color)
        self.on_color = callback("on_color", on_color)
        self.on_press = callback("on_press", on_press)
        self.on_release = callback("on_release", on_release)
        try:
            from adafruit_ble import BLERadio
            from adafruit_ble.advertising.standard import ProvideServicesAdvertisement
            from adafruit_ble.services.nordic import UARTService
        except ImportError as error:
            if "_bleio" in str(error):
                raise missing_module("Bluefruit", "_bleio") from None
            raise missing_library(error, "Bluefruit", "adafruit_ble") from None
        self._held: "list[str]" = []
        self._radio = BLERadio()
        if name:
            self._radio.name = name
        self._uart = UARTService()
        self._advertisement = ProvideServicesAdvertisement(self._uart)
        # The firmware may be advertising for its own file transfer.
        self._radio.stop_advertising()
        self._radio.start_advertising(self._advertisement)

    def __call__(self) -> "Color":
        return self._color

    @property
    def connected(self) -> bool:
        """Whether a phone is connected."""
        return self._radio.connected

    def poll(self) -> None:
        # Asking for more than has come would wait for the rest.
        count = self._uart.in_waiting
        if count:
            self._unread += self._uart.read(count) or b""
            self._take_packets()
        # In this order, because a phone that connects in between stops the advertising.
        if not self._radio.advertising and not self._radio.connected:
            self._unread = b""
            while self._held:
                self._key(self._held[0], False)
            try:
                self._radio.start_advertising(self._advertisement)
            except Exception as error:  # each port has errors of its own; the next poll tries again
                warn("Bluefruit couldn't advertise: %r" % error)

    def _take_packets(self) -> None:
        """Acts on each whole packet, and skips whatever is damaged or of another kind."""
        while len(self._unread) > 1:
            kind, packet = _PACKETS.get(self._unread[:2]), None
            if kind:
                if len(self._unread) < kind.PACKET_LENGTH:
                    return
                try:
                    packet = kind.from_bytes(self._unread[: kind.PACKET_LENGTH])
                except ValueError:
                    pass
            # A good packet may start inside one that was cut short.
            self._unread = self._unread[packet.PACKET_LENGTH if packet else 1 :]
            if isinstance(packet, ColorPacket):
                self._color = packet.color
                if self.on_color:
                    self.on_color(packet.color)
            elif isinstance(packet, ButtonPacket) and packet.button in _BUTTONS:
                self._key(_BUTTONS[packet.button], packet.pressed)

    def _key(self, key: str, is_down: bool) -> None:
        self._held = [each for each in self._held if each != key] + [key] * is_down
        action = self.on_press if is_down else self.on_release
        if action:
            action(key)


guard(Bluefruit)
