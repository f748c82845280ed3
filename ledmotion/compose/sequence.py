"""One animation after another. Anything beyond timed steps and a crossfade is in `_playlist`."""

from ledmotion._basics import fraction, guard, millis
from ledmotion.animation import Animation, Effect, set_up
from ledmotion.compose import _Attribute

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types


class Sequence(Effect):
    """Plays each step in turn. A step's own time starts at 0 when it begins.

    A step is `(animation, seconds)`; a bare animation, for its own length; or
    `(animation, None)`, until `next()`. The transition fills the start of each step but the very
    first, while the step before plays on underneath. `loop` may be a number of times.
    The options are `transition`, `shuffle`, `seed`, `on_step(index)` and `on_cycle()`.
    """

    crossfade: "types.Fixed" = _Attribute()
    loop: "types.Fixed" = _Attribute()
    transition: "types.Fixed" = _Attribute()
    shuffle: "types.Fixed" = _Attribute()
    seed: "types.Fixed" = _Attribute()
    # `_steering` answers for the rest.
    on_step: "_Attribute[types.OnStep]" = _Attribute()
    on_cycle: "_Attribute[types.OnCycle]" = _Attribute()
    index: "_Attribute[int]" = _Attribute()
    chosen: "_Attribute[int | None]" = _Attribute()
    transitions: "_Attribute[tuple[types.Transition | None, ...]]" = _Attribute()
    if TYPE_CHECKING:

        def next(self) -> None: ...
        def previous(self) -> None: ...
        def goto(self, step: "int | Animation") -> None: ...
    else:
        # Not methods, so that `on_press=show.next` loads their code before the show starts.
        next = _Attribute()
        previous = _Attribute()
        goto = _Attribute()

    plays_once = False
    # A Playlist counts them, for a Player's `on_cycle`. Without one, the time tells.
    laps_ended: int

    def __init__(
        self,
        *steps: "types.StepLike",
        crossfade: float = 0,
        loop: "bool | int" = True,
        **options: "types.Unpack[types.Options]",
    ) -> None:
        self._fade = millis("crossfade", crossfade, 0, 3600)
        self.plays_once = not loop
        self._playlist: "types.Playlist | None" = None
        animations: "list[Animation]" = []
        lengths: "list[int]" = []
        # It keeps the plain steps: timed, and not fading into themselves.
        for step in steps:
            if isinstance(step, (tuple, list)) and len(step) == 2:
                animation, seconds = step
                if (
                    isinstance(animation, Animation)
                    and isinstance(seconds, (int, float))
                    and (crossfade or 0.001) <= seconds <= 518400 - sum(lengths) // 1000
                    and not (crossfade and animations and animation is animations[-1])
                ):
                    animations.append(animation)
                    lengths.append(millis("", seconds))
        if (
            options
            or type(loop) is not bool
            or not 0 < len(steps) == len(lengths)
            or (crossfade and animations[0] is animations[-1])
        ):
            # It reads them all again, and says what is wrong with any.
            from ._steps import read

            self._playlist = read(self, steps, crossfade, loop, **options)
            animations, self.plays_once = self._playlist.animations, self._playlist.plays_once
        self._animations, self._lengths = tuple(animations), lengths
        self._total, self._seen = sum(lengths), 0

    def __getattr__(self, name: str) -> object:
        """For subclasses that call this to reach our `next` and the like."""
        if name not in "next previous goto index chosen transitions".split():
            raise AttributeError("a %s has no %s" % (type(self).__name__, name))
        from ._steering import steering_of

        return getattr(steering_of(self), name)

    def playlist(self) -> "types.Playlist":
        """Its workings. A plain Sequence makes them only when it is first steered."""
        if not self._playlist:
            from ._steering import carry_on

            self._playlist = carry_on(self, self._lengths, self._fade, self._seen)
        return self._playlist

    def parts(self) -> "tuple[Animation, ...]":
        """Each step's animation, in the order that `goto` and `index` count."""
        return self._animations

    def changed(self, name: str) -> None:
        from ._assigning import refuse

        refuse(self, name)

    def loop_ms(self, frame: "types.Frame") -> int:
        return self._playlist.loop_ms(frame) if self._playlist else self._total

    def set_up(self, frame: "types.Frame") -> None:
        if self._playlist:
            return self._playlist.set_up(frame)
        for animation in self._animations:
            set_up(animation, frame.spare() if self._fade else frame)

    def draw(self, frame: "types.Frame", ms: int) -> None:
        if self._playlist:
            return self._playlist.draw(frame, ms)
        self._seen = ms
        animations, lengths = self._animations, self._lengths
        index = 0
        into = min(ms, self._total) if self.plays_once else ms % self._total
        while into >= lengths[index] and index < len(lengths) - 1:
            into -= lengths[index]
            index += 1
        if into < self._fade and into != ms:
            animations[index - 1].draw(frame, lengths[index - 1] + into)
            spare = frame.spare()
            spare.clear()
            animations[index].draw(spare, into)
            frame.mix(spare, fraction(into, self._fade) + 128 >> 8)
        else:
            animations[index].draw(frame, into)


guard(Sequence, "plays_once")
