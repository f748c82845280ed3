"""One Player for several targets, each with an animation of its own."""

from ledmotion import kernels
from ledmotion.animation import Animation, checked
from ledmotion.driver import as_target
from ledmotion.frame import Frame
from ledmotion.layout.chain import Chain
from ledmotion.playback import Player
from ledmotion.playback._zone import Together, Zone

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence

    from ledmotion.driver import Target
    from ledmotion.driver._types import Pixels
    from ledmotion.transitions._transition import TransitionLike

    Pair = tuple[Target | Pixels, Animation]


class _Apart(Chain):
    """Targets that are sent together, but don't form one line: a preview draws each by itself."""

    is_one_line = False


class Zones(Player):
    """A Player for several `(target, animation)` pairs, which sends each strip once a frame."""

    def __init__(
        self,
        *zones: "Pair",
        fps: "float | None" = 60,
        gamma: float = 2,
        dither: bool = False,
        on_cycle: "Callable[[], object] | None" = None,
    ) -> None:
        chain = _Apart([target for target, _ in _checked(zones)])
        self._zones: "list[Zone]" = []
        start, shape, room = 0, chain.frame_shape, None
        try:
            room = kernels.spare_room()
            for target, animation in zones:
                part = as_target(target)
                width, height, _ = part.frame_shape
                frame = Frame(width, height, shape[2])
                frame.places = part.frame_places
                self._zones.append(Zone(target, animation, frame, start))
                start += len(frame.buffer)
        except MemoryError as error:
            del room
            raise kernels.too_big(error, *shape)
        del room  # The Player needs it.
        show = Together(self._zones)
        super().__init__(chain, show, fps=fps, gamma=gamma, dither=dither, on_cycle=on_cycle)

    def play(
        self,
        animation: "Animation | Pair",
        *more: "Pair",
        transition: "TransitionLike | None" = None,
    ) -> None:
        """Switches every zone to one animation, or some by `(target, animation)`.

        The rest carry on.
        """
        if isinstance(animation, Animation) and not more:
            changes = {zone: animation for zone in self._zones}
        else:
            changes = {self._zone_of(target): new for target, new in _checked((animation,) + more)}
        is_apart, room = len(changes) < len(self._zones), None
        try:
            room = kernels.spare_room()
            for zone, show in self._ways(changes, transition):
                zone.switch(changes[zone], show, is_apart)
            if is_apart:
                self._head.due = True
            else:
                self._load(self._animation, self._animation)
        except MemoryError as error:
            del room
            raise kernels.too_big(error, *self._frame.shape)

    def _zone_of(self, target: object) -> Zone:
        for zone in self._zones:
            if zone.target is target:
                return zone
        raise ValueError("play takes only the targets that these Zones were made with")

    def _ways(
        self, changes: "dict[Zone, Animation]", transition: "TransitionLike | None"
    ) -> "list[tuple[Zone, Animation]]":
        """Each zone that changes, with what it is to draw. Nothing has changed if this fails."""
        from ledmotion.playback._switch import way_to

        kernels.release(keep=self._frame.kernels)
        starting, ways = list(changes.values()), []
        for zone, new in changes.items():
            holds = zone.must_hold(starting)
            ways.append((zone, way_to(new, transition, zone.show, zone.ms, zone.frame, holds)))
        return ways


def _checked(zones: "Sequence[object]") -> "list[Pair]":
    # Pairs rather than a dict, because a board's pixelbuf can't be a key.
    pairs = []
    for zone in zones or (None,):
        if not isinstance(zone, (tuple, list)) or len(zone) != 2:
            raise TypeError(
                "each zone must be a pair such as (Segment(strip, 0, 10), Rainbow()), not %r"
                % (zone,)
            )
        pairs.append((zone[0], checked("each zone's animation", zone[1])))
    return pairs
