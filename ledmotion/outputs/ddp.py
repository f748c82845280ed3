"""Sends to a pixel controller, such as WLED or Falcon Player, by DDP."""

from struct import pack_into

from ledmotion._basics import guard, number
from ledmotion.kernels import ALL
from ledmotion.outputs._network import Network

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.outputs._types import Pool

# Flags, sequence number, data type, destination, offset in bytes, length in bytes.
_HEADER = ">BBBBIH"
_HEADER_SIZE = 10
_VERSION_1 = 0x40
_PUSH = 0x01
_RGB_8_BITS = 0x0B
_RGBW_8_BITS = 0x1B
_DISPLAY = 1
# 480 RGB or 360 RGBW pixels, which fit one Ethernet frame.
_MOST_DATA = 1440
# WLED can take the 11th to the 14th packet after a push for late ones, and drop them.
_MOST_NUMBERED = 10


class DDP(Network):
    """Use it in place of a pin. The Strip's pixels are the controller's, from number `start` on.

    `host` is an IPv4 address or a name. A board sends through its Wi-Fi, or else through `pool`.
    """

    def __init__(
        self, host: str, *, port: int = 4048, start: int = 0, pool: "Pool | None" = None
    ) -> None:
        super().__init__(host, port, pool)
        self.start = number("start", start, 0, 100000000, True)

    def _plan(self, size: int, bpp: int) -> None:
        self._type = _RGBW_8_BITS if bpp == 4 else _RGB_8_BITS
        self._offset = self.start * bpp
        self._packet = memoryview(bytearray(_HEADER_SIZE + min(size, _MOST_DATA)))
        self._push = self._packet[:_HEADER_SIZE]
        self._buffer: "bytearray | None" = None
        # 0 means unnumbered. Two outputs to one controller would confuse it if both counted.
        numbered = size <= (_MOST_NUMBERED - 1) * _MOST_DATA and not self.start
        self._sequence = 15 if numbered else 0

    def _cut(self, buffer: bytearray) -> None:
        """Makes the views of `buffer`, which a Strip keeps from frame to frame."""
        self._pieces = []
        for at in range(0, len(buffer), _MOST_DATA):
            pixels = memoryview(buffer)[at : at + _MOST_DATA]
            packet = self._packet[: _HEADER_SIZE + len(pixels)]
            self._pieces.append((packet, packet[_HEADER_SIZE:], pixels))
        self._buffer = buffer

    def _send(self, buffer: bytearray, show: bool) -> bool:
        if buffer is not self._buffer:
            self._cut(buffer)
        offset = self._offset
        end = offset + len(buffer)
        for packet, data, pixels in self._pieces:
            data[ALL] = pixels
            if not self._emit(packet, offset, show and offset + _MOST_DATA >= end):
                return False
            offset += _MOST_DATA
        return True

    def _show(self) -> None:
        self._emit(self._push, 0, True)

    def _emit(self, packet: memoryview, offset: int, push: bool) -> bool:
        sequence = self._sequence and self._sequence % 15 + 1
        flags = _VERSION_1 | _PUSH if push else _VERSION_1
        length = len(packet) - _HEADER_SIZE
        pack_into(_HEADER, packet, 0, flags, sequence, self._type, _DISPLAY, offset, length)
        if not self._transmit(packet):
            return False
        self._sequence = sequence
        return True


guard(DDP, "start takes_rgb holds_pins pin")
