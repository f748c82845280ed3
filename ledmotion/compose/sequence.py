"""One animation after another. Anything beyond timed steps and a crossfade is in `_playlist`."""

from ledmotion._basics import fraction, guard, millis
from ledmotion.animation import Animation, Effect, set_up

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.compose import _types as types
    from ledmotion.frame import Frame


class Sequence(Effect):
    """Plays each step in turn. A step's own time starts at 0 when it begins.

    A step is `(animation, seconds)`; a bare animation, for its own length; or
    `(animation, None)`, until `next()`. The transition fills the start of each step but the very
    first, while the step before plays on underneath. `loop` may be a number of times.
    The options are `transition`, `shuffle`, `seed`, `on_step(index)` and `on_cycle()`.
    """

    plays_once = False
    # A Playlist counts them. Without one, the time tells.
    laps_ended: "int | None" = None
    _playlist: "types.Playlist | None" = None
    _seen = 0

    if TYPE_CHECKING:
        # For editors: `__getattr__` finds these.
        index: int
        chosen: "int | None"
        transitions: "tuple[types.Transition | None, ...]"

        def next(self) -> None: ...
        def previous(self) -> None: ...
        def goto(self, step: "int | Animation") -> None: ...

    def __init__(
        self,
        *steps: "types.StepLike",
        crossfade: float = 0,
        loop: "bool | int" = True,
        **options: "types.Unpack[types.Options]",
    ) -> None:
        self._fade = millis("crossfade", crossfade, 0, 3600)
        self.plays_once = not loop
        animations: "list[Animation]" = []
        lengths: "list[int]" = []
        total = 0
        # Taken on trust: if they aren't, the Playlist reads them, or says what is wrong.
        pairs: "tuple[tuple[Animation, float], ...]" = steps  # type: ignore[assignment]
        try:
            for animation, seconds in pairs:
                length = millis("", seconds, crossfade or 0.001, 518400 - total // 1000)
                fades_into_itself = crossfade and animation is pairs[len(lengths) - 1][0]
                if isinstance(animation, Animation) and not fades_into_itself:
                    animations.append(animation)
                    lengths.append(length)
                    total += length
        except Exception:
            pass
        if options or type(loop) is not bool or not 0 < len(steps) == len(lengths):
            from ._playlist import from_arguments

            self._playlist = from_arguments(self, steps, crossfade, loop, **options)
            animations = self._playlist.parts()
        self._animations, self._lengths, self._total = tuple(animations), lengths, total

    def __getattr__(self, name: str) -> object:
        """Finds the names that need a Playlist, and loads one."""
        if name not in "next previous goto index chosen transitions".split():
            raise AttributeError("a Sequence has no " + name)
        if not self._playlist:
            from ._playlist import carrying_on

            self._playlist = carrying_on(self, self._lengths, self._fade, self._seen)
        return getattr(self._playlist, name)

    def parts(self) -> "tuple[Animation, ...]":
        """Each step's animation, in the order that `goto` and `index` count."""
        return self._animations

    def changed(self, name: str) -> None:
        if type(self) is Sequence:
            raise AttributeError("a Sequence has no %s; set it on one of its parts()" % name)

    def loop_ms(self, frame: "Frame") -> int:
        return self._playlist.loop_ms(frame) if self._playlist else self._total

    def set_up(self, frame: "Frame") -> None:
        if self._playlist:
            return self._playlist.set_up(frame)
        for animation in self._animations:
            set_up(animation, frame.spare() if self._fade else frame)

    def draw(self, frame: "Frame", ms: int) -> None:
        if self._playlist:
            return self._playlist.draw(frame, ms)
        self._seen = ms
        lengths = self._lengths
        index = 0
        into = min(ms, self._total) if self.plays_once else ms % self._total
        while into >= lengths[index] and index < len(lengths) - 1:
            into -= lengths[index]
            index += 1
        if into < self._fade and into != ms:
            self._animations[index - 1].draw(frame, lengths[index - 1] + into)
            spare = frame.spare()
            spare.clear()
            self._animations[index].draw(spare, into)
            frame.mix(spare, fraction(into, self._fade) + 128 >> 8)
        else:
            self._animations[index].draw(frame, into)


guard(
    Sequence,
    "crossfade loop transition transitions shuffle seed on_step on_cycle index chosen plays_once"
    " laps_ended",
)
