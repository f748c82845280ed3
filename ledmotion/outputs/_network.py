"""What every output to a pixel controller has, whatever its protocol."""

from ledmotion._basics import DESKTOP, guard, number
from ledmotion.outputs import Output
from ledmotion.outputs._host import checked_host

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.chips import Chip
    from ledmotion.outputs._link import Link
    from ledmotion.outputs._types import Packet, Pool


class Network(Output):
    """Sends a Strip's frames to one controller. Only `_connect` reaches for the network.

    A protocol supplies `_plan(size, bpp)`, `_send(buffer, show)` and `_show()`.
    """

    # The controller knows its LEDs' colour order, so the Strip leaves them as RGB or RGBW.
    takes_rgb = True
    # Whether the next frame is to wait in the controller, and whether one does.
    _held = False
    _waiting = False
    _link: "Link | None" = None

    def __init__(self, host: str, port: int, pool: "Pool | None" = None) -> None:
        self._host = checked_host(host)
        self._port = number("port", port, 1, 65535, True)
        if not (pool is None or hasattr(pool, "getaddrinfo") and hasattr(pool, "socket")):
            raise TypeError("pool must be a socketpool.SocketPool, not %r" % (pool,))
        self._pool = pool

    @property
    def host(self) -> str:
        """The controller's address or name."""
        return self._host

    @property
    def port(self) -> int:
        """The controller's UDP port."""
        return self._port

    @property
    def error(self) -> "Exception | None":
        """Why frames aren't reaching the controller, or None if nothing is known to be wrong."""
        return self._link.error if self._link else None

    def write(self, buffer: bytearray) -> None:
        """Sends a frame. If the controller is away, the frame is dropped and `error` says why."""
        if not self._link:
            name = type(self).__name__
            raise ValueError("give this %s to a Strip first: Strip(%s(...), n)" % (name, name))
        if len(buffer) != self._size:
            raise ValueError("a frame must have %d bytes, not %d" % (self._size, len(buffer)))
        held = self._held
        self._held = self._waiting = False
        # Half a frame is never shown.
        self._waiting = self._send(buffer, not held) and held

    def deinit(self) -> None:
        """Closes the socket."""
        if self._link:
            self._link.close()
        self._link = None
        self._waiting = False

    def __repr__(self) -> str:
        return "<%s %s:%d>" % (type(self).__name__, self._host, self._port)

    def attach(self, chip: "Chip", timing: str, size: int, bpp: int) -> None:
        if self._link:
            raise ValueError("%r already has a Strip; make another, or use Segments" % self)
        self._size = size
        self._plan(size, bpp)
        self._link = self._connect()

    def hold(self) -> None:
        self._held = True

    def commit(self) -> None:
        self._held = False
        if self._waiting:
            self._waiting = False
            self._show()

    def _connect(self) -> "Link":
        if DESKTOP:
            import socket

            if self._pool in (None, socket):
                from ledmotion.outputs._desktop_link import DesktopLink

                return DesktopLink(self._host, self._port)
        from ledmotion.outputs._pool_link import PoolLink

        return PoolLink(self._host, self._port, self._pool)

    def _transmit(self, packet: "Packet") -> bool:
        """Says whether `packet` went."""
        return self._link is not None and self._link.send(packet)

    def _plan(self, size: int, bpp: int) -> None:
        """Makes every buffer."""
        raise NotImplementedError

    def _send(self, buffer: bytearray, show: bool) -> bool:
        """Sends the pixels, and says whether they all went."""
        raise NotImplementedError

    def _show(self) -> None:
        """Has the controller show the pixels that it holds."""
        raise NotImplementedError


guard(Network, "takes_rgb holds_pins pin")
