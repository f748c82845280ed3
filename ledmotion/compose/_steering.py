"""What moves a Sequence, besides time, and what can be asked of it."""

from ledmotion._basics import number
from ledmotion.animation import Animation
from ledmotion.compose._attributes import name_of
from ledmotion.compose._playlist import Playlist
from ledmotion.compose.sequence import Sequence

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types


def carry_on(sequence: Sequence, lengths: "list[int]", fade: int, ms: int) -> Playlist:
    """The Playlist for a plain Sequence, whose last frame was at `ms`."""
    arrival = None
    if fade:
        from ledmotion.transitions.crossfade import Crossfade

        arrival = Crossfade(fade / 1000)
    animations = list(sequence.parts())
    playlist = Playlist(
        sequence, animations, lengths, [arrival] * len(lengths), int(sequence.plays_once)
    )
    # Every step has its length, so no frame is needed.
    playlist.start_at(None, ms)
    if ms:
        playlist.call_back()  # to no one, so that a new `on_step` waits for the next step
    return playlist


def steering_of(sequence: Sequence) -> "Steering":
    # By the class, because a subclass may have a `playlist` of its own.
    return _steering_for(Sequence.playlist(sequence))


def read_by_super(attribute: "types.Attribute", proxy: Sequence) -> object:
    """CircuitPython gives a descriptor the `super()`, whose methods are bound to the Sequence."""
    return getattr(_steering_for(proxy.playlist()), name_of(attribute, Sequence))


def _steering_for(playlist: Playlist) -> "Steering":
    playlist.steering = playlist.steering or Steering(playlist)
    return playlist.steering


class Steering:
    """A Sequence passes on its names to this."""

    # The step that `next`, `previous` or `goto` last went to.
    chosen: "int | None" = None

    def __init__(self, playlist: Playlist) -> None:
        self.playlist = playlist

    def __getattr__(self, name: str) -> object:
        """`index`, `on_step` and `on_cycle` are the Playlist's."""
        if name not in ("index", "on_step", "on_cycle"):
            raise AttributeError(name)
        return getattr(self.playlist, name)

    @property
    def transitions(self) -> "tuple[types.Transition | None, ...]":
        """The transition by which each step arrives, or None for a cut."""
        return tuple(self.playlist.arrivals)

    def next(self) -> None:
        """Moves on to the next step. On the very last, it does nothing."""
        playlist = self.playlist
        if not playlist.is_at_end:
            playlist.leave()
            playlist.forward()
            self.chosen = playlist.index

    def previous(self) -> None:
        """Goes back a step. On the very first of a Sequence that ends, starts that again."""
        playlist = self.playlist
        playlist.leave()
        if playlist.place:
            playlist.move(playlist.lap, playlist.place - 1)
        elif playlist.lap or not playlist.times:
            playlist.move(max(0, playlist.lap - 1), len(playlist.order) - 1)
        self.chosen = playlist.index

    def goto(self, step: "int | Animation") -> None:
        """Starts a step, given by its number from 0 or by its animation."""
        playlist = self.playlist
        animations = playlist.animations
        if isinstance(step, Animation):
            if step not in animations:
                raise ValueError("this %s is no step of the Sequence" % type(step).__name__)
            step = animations.index(step)
        number("step", step, -len(animations), len(animations) - 1, True)
        playlist.leave()
        playlist.move(playlist.lap, playlist.order.index(step % len(animations)))
        self.chosen = playlist.index
