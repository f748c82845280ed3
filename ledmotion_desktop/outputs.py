"""Outputs that need a desktop. `SACN` is public."""

import uuid

from sacn import DataPacket
from sacn.messages.sync_packet import SyncPacket

from ledmotion._basics import number
from ledmotion.outputs._network import Network

_LAST_UNIVERSE = 63999
_SLOTS = 512
# Where a packet's changing fields are.
_SEQUENCE = 111
_FIRST_SLOT = 126
_GOODBYES = 3


class SACN(Network):
    """Use it in place of a pin. Sends E1.31 to one controller, in universes from `universe` up.

    Each universe holds 170 RGB or 128 RGBW pixels. A frame ends with a sync packet for
    `sync_universe`, unless that is None.
    """

    def __init__(
        self,
        host: str,
        *,
        universe: int = 1,
        sync_universe: int | None = _LAST_UNIVERSE,
        priority: int = 100,
        port: int = 5568,
    ) -> None:
        super().__init__(host, port)
        self._universe = int(number("universe", universe, 1, _LAST_UNIVERSE, True))
        self._priority = int(number("priority", priority, 0, 200, True))
        self._cid = tuple(uuid.uuid4().bytes)
        self._sync = None
        if sync_universe is not None:
            address = int(number("sync_universe", sync_universe, 1, _LAST_UNIVERSE, True))
            self._sync = SyncPacket(self._cid, address)

    @property
    def universe(self) -> int:
        """The first universe."""
        return self._universe

    @property
    def priority(self) -> int:
        """What its packets tell a controller that hears several sources."""
        return self._priority

    def deinit(self) -> None:
        """Tells the controller that the stream has ended, and closes the socket."""
        if self._link:
            for _ in range(_GOODBYES):
                for index, packet in enumerate(self._packets):
                    # With the last frame's pixels, because WLED shows even these packets.
                    packet[:_FIRST_SLOT] = self._blank(index, last=True)[:_FIRST_SLOT]
                    if not self._emit(index):
                        break
        super().deinit()

    def _plan(self, size: int, bpp: int) -> None:
        self._share = _SLOTS // bpp * bpp
        count = -(-size // self._share)
        if self._universe + count - 1 > _LAST_UNIVERSE:
            raise ValueError(
                f"n={size // bpp} pixels need {count} universes, and they stop at "
                f"{_LAST_UNIVERSE}; use universe={_LAST_UNIVERSE - count + 1} or lower, "
                f"not {self._universe}"
            )
        # The library lays each packet out once. It checks and copies slot by slot, which is too
        # slow for every frame, and its sender would bind a port and start a thread.
        self._packets = [self._blank(index) for index in range(count)]
        self._sequences = [0] * count

    def _blank(self, index: int, last: bool = False) -> bytearray:
        packet = DataPacket(
            self._cid,
            "ledmotion",
            self._universe + index,
            priority=self._priority,
            sync_universe=self._sync.syncAddr if self._sync else 0,
            streamTerminated=last,
        )
        return bytearray(packet.getBytes())

    def _send(self, buffer: bytearray, show: bool) -> bool:
        view, share = memoryview(buffer), self._share
        for index, packet in enumerate(self._packets):
            pixels = view[index * share : (index + 1) * share]
            packet[_FIRST_SLOT : _FIRST_SLOT + len(pixels)] = pixels
        if not all(map(self._emit, range(len(self._packets)))):
            return False
        if show:
            self._show()
        return True

    def _show(self) -> None:
        if self._sync and self._transmit(bytes(self._sync.getBytes())):
            self._sync.sequence_increase()

    def _emit(self, index: int) -> bool:
        packet = self._packets[index]
        packet[_SEQUENCE] = self._sequences[index]
        if not self._transmit(packet):
            return False
        self._sequences[index] = packet[_SEQUENCE] + 1 & 255
        return True
