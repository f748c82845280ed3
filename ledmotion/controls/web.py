"""A page for a phone, and enough of WLED's API for Home Assistant."""

import json

# A request may name a colour, and the middle of a show is no time to load that.
import ledmotion._basics.color_text  # noqa: F401
from ledmotion._basics import guard, number
from ledmotion._basics.slips import warn
from ledmotion.controls import _remote
from ledmotion.controls._change import Change
from ledmotion.controls._clients import Clients
from ledmotion.controls.control import Control, missing_library

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from ledmotion.controls._tree import Plain
    from ledmotion.playback import Player

try:
    import adafruit_httpserver as http
except ImportError as error:
    raise missing_library(error, "Web", "adafruit_httpserver") from None

_FOLDER = __file__[: __file__.rindex("web.")]
_PAGE = "_phone.html"


class Web(Control):
    """Serves the Player's controls at `host` and `port`. `pool` is a SocketPool, or `socket`.

    Without a `password`, anyone on the network can steer the lights. Requests must be addressed
    to `host`, or to one of `hostnames`. `name` is for the page's title and for Home Assistant.
    """

    _player: "Player | None" = None

    def __init__(
        self,
        pool: object,
        *,
        host: object,
        port: int,
        password: "str | None" = None,
        name: str = "Lights",
        hostnames: "Sequence[str]" = (),
    ) -> None:
        if not (hasattr(pool, "socket") and hasattr(pool, "AF_INET")):
            raise TypeError(
                "pool must be socketpool.SocketPool(wifi.radio) or the socket module, not %r" % pool
            )
        number("port", port, 1, 65535, True)
        if password is not None and not (isinstance(password, str) and password):
            raise ValueError("password must be some text, or None")
        if not (isinstance(name, str) and name):
            raise ValueError("name must be some text, not %r" % (name,))
        self._hosts = _own_names(host, hostnames)
        self._name = name
        self._login = None if password is None else http.Basic("", password)
        try:
            open(_FOLDER + _PAGE, "rb").close()
        except OSError:
            raise OSError("%s is missing: install ledmotion again" % (_FOLDER + _PAGE)) from None
        self._clients = Clients(pool)
        self._server = server = http.Server(self._clients)
        server.headers = {"Cache-Control": "no-store", "X-Frame-Options": "DENY"}
        server.add_routes(
            [http.Route(path, ["GET", "POST"], self._answer) for path in ("/", "/....")]
        )
        try:
            server.start(str(host), port)
        except (OSError, RuntimeError) as error:
            self._clients.close()
            raise OSError(
                "Web can't serve at %s:%d (%s): host must be this device's address, and the port"
                " must be free" % (host, port, error)
            ) from None

    def attach(self, player: "Player") -> None:
        if self._player:
            raise ValueError("a Web serves one Player; give each its own port")
        self._player = player
        # Loads what steering a Sequence needs, before the show starts.
        _remote.outline(player)

    def poll(self) -> None:
        if not self._player:
            raise RuntimeError("Web needs player.listen(web) first")
        if self._server.stopped:
            return
        self._clients.move()
        client = self._clients.waiting()
        if not client:
            return
        try:
            self._server.poll()
        except MemoryError:
            client.drop()
            warn("Web had too little memory to answer a request")
        except ValueError:
            client.refuse("400 Bad Request", "the request isn't well-formed HTTP")

    def deinit(self) -> None:
        """Stops serving, and frees the port."""
        if not self._server.stopped:
            self._server.stop()

    def _answer(self, request: "http.Request") -> "http.Response":
        player, host = self._player, request.headers.get("Host", "").lower()
        assert player
        # Another site can point a name of its own at this device, and then passes for its page.
        if host.rsplit(":", 1)[0] not in self._hosts:
            return _error(request, http.FORBIDDEN_403, "%r isn't host or in hostnames" % host)
        if request.headers.get("Origin", "http://" + host).lower() != "http://" + host:
            return _error(request, http.FORBIDDEN_403, "the Origin is another site")
        try:
            return (self._write if request.method == "POST" else self._read)(request, player)
        except Exception as error:
            warn("Web couldn't answer a request: %r" % error)
            return _error(request, http.INTERNAL_SERVER_ERROR_500, repr(error))

    def _read(self, request: "http.Request", player: "Player") -> "http.Response":
        path = request.path
        found: object = None
        if path == "/":
            # The server would read the whole file at once, so it sends only the head.
            request.connection.file = open(_FOLDER + _PAGE, "rb")
            return http.FileResponse(
                request, _PAGE, _FOLDER, content_type="text/html", head_only=True
            )
        if path == "/show":
            found = dict(_remote.outline(player), name=self._name)
        elif path.startswith("/show/") and path[6:].isdigit():
            found = _remote.settings_of(player, int(path[6:]))
        elif path.startswith("/json") or path == "/presets.json":
            from ledmotion.controls import _wled

            found = _wled.document(path, player, self._name)
        if found is None:
            return _error(request, http.NOT_FOUND_404, "there is nothing at " + path)
        return http.JSONResponse(request, found)

    def _write(self, request: "http.Request", player: "Player") -> "http.Response":
        is_wled = request.path in ("/json", "/json/state")
        if not is_wled and request.path != "/show":
            return _error(request, http.NOT_FOUND_404, "nothing takes a POST at " + request.path)
        if self._login and not http.check_authentication(request, [self._login]):
            return _error(request, http.UNAUTHORIZED_401, "a change needs the right password")
        if is_wled:
            from ledmotion.controls import _wled
        change = Change(player)
        try:
            (_wled if is_wled else _remote).ask(change, _object_in(request.body))
        except Exception as error:
            # An effect may refuse a value with any error.
            change.undo()
            return _error(request, http.BAD_REQUEST_400, str(error) or type(error).__name__)
        change.finish()
        return http.JSONResponse(request, _wled.state(player) if is_wled else {})


def _own_names(host: object, hostnames: "Sequence[str]") -> "list[str]":
    if not host or str(host) == "None":
        raise ValueError("host must be this device's address, not %r: is Wi-Fi connected?" % host)
    if isinstance(hostnames, str) or any([":" in str(each) for each in hostnames]):
        raise ValueError('hostnames must be a list like ["lamp.local"], not %r' % (hostnames,))
    names = [str(each).lower() for each in hostnames]
    if str(host) != "0.0.0.0":
        return names + [str(host).lower()] + ["localhost"] * (str(host) == "127.0.0.1")
    if not names:
        raise ValueError('with host="0.0.0.0", list this device\'s addresses in hostnames')
    return names


def _object_in(body: bytes) -> "dict[str, Plain]":
    try:
        text = body.decode()
        asked = json.loads(text)
        # A board's parser takes text that is cut short, and skips commas and colons.
        if _punctuation(text) != _punctuation(json.dumps(asked)):
            raise ValueError("a bracket, comma or colon is wrong, or a key comes twice")
    except (ValueError, RuntimeError) as error:
        raise ValueError("the body isn't JSON: %s" % error) from None
    if not isinstance(asked, dict):
        raise ValueError('the body must be a JSON object, such as {"on": true}')
    return asked


def _punctuation(text: str) -> "list[int]":
    """How many of each mark the JSON `text` has outside its strings."""
    pieces = text.replace("\\\\", "").replace('\\"', "").split('"')
    outside = "".join([pieces[index] for index in range(0, len(pieces), 2)])
    return [outside.count(mark) for mark in "{}[],:"]


def _error(request: "http.Request", status: "http.Status", cause: str) -> "http.Response":
    return http.JSONResponse(request, {"error": cause}, status=status)


guard(Web, "host port password name hostnames")
