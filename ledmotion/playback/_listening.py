"""What a control is, and how a Player polls those that it listens to."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Protocol

    from ledmotion.playback import Player

    class Polled(Protocol):
        def poll(self) -> object: ...


class Control:
    """An input that a Player polls between frames. Any object with a `poll()` method will do.

    Subclass this only to be told which Player listens.
    """

    is_polled_last = False

    def attach(self, player: "Player") -> None:
        """Called once by `player.listen`, before the first poll. It may raise, to refuse."""

    def poll(self) -> None:
        """Reads the input and calls back, without waiting.

        It is called before each frame, and every 20 ms while `run` waits for one.
        """
        raise NotImplementedError("%s needs a poll(self) method" % type(self).__name__)


class Listener:
    """The controls of one Player. `abort` leaves its LEDs dark if one of them fails."""

    # The longest that a run sleeps between polls. At 50 fps or more, that is one poll a frame.
    longest_wait_ms = 20
    _is_polling = False

    def __init__(self, player: "Player", abort: "Callable[[], None]") -> None:
        # Controls assign settings, and the middle of a show is no time to compile these.
        import ledmotion.settings._assigning
        import ledmotion.settings._pace  # noqa: F401

        self._player, self._abort = player, abort
        self._controls: "list[Polled]" = []

    def add(self, controls: "Sequence[Polled]") -> None:
        for control in controls:
            if isinstance(control, type) or not callable(getattr(control, "poll", None)):
                raise TypeError(
                    "listen takes controls, such as Button(board.D9), or anything with a poll()"
                    " method; not %r" % (control,)
                )
        for control in controls:
            if not any([control is known for known in self._controls]):
                if isinstance(control, Control):
                    control.attach(self._player)
                last = [each for each in self._controls if getattr(each, "is_polled_last", False)]
                self._controls.insert(len(self._controls) - len(last), control)

    def poll(self) -> None:
        # A callback may itself call `update` or `run`.
        if self._is_polling:
            return
        self._is_polling = True
        try:
            for control in self._controls:
                control.poll()
        except BaseException:
            self._abort()
            raise
        finally:
            self._is_polling = False
