"""An animation that plays over a Player's show for a while."""

from ledmotion import kernels
from ledmotion._basics import clock, fraction, millis
from ledmotion.animation import checked, set_up
from ledmotion.animation._asking import parts

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from ledmotion.animation import Animation
    from ledmotion.compose.layer import Layer
    from ledmotion.frame import Frame
    from ledmotion.playback._zone import Zone


class Overlay:
    """Covers `frame`, or each of its `zones`. It keeps real time, so a paused show can flash."""

    is_showing = False
    _animation: "Animation | None" = None
    # For what may cover only a part of the frame, or have a mode of its own.
    _layer: "Layer | None" = None
    # The ticks at its first frame. It waits for that, so that no slow frame can swallow it.
    _began: "int | None" = None

    def __init__(self, frame: "Frame", zones: "Sequence[Zone]") -> None:
        self._frame, self._zones = frame, zones
        self._ticks = clock.counter()

    def start(
        self, animation: "Animation", seconds: float, fade_in: float, fade_out: float
    ) -> None:
        """Replaces whatever it was showing. Nothing has changed if this fails."""
        checked("an overlay", animation)
        length = millis("seconds", seconds)
        rise, fall = millis("fade_in", fade_in, 0), millis("fade_out", fade_out, 0)
        # Each was rounded by itself.
        if rise + fall > length + 1:
            raise ValueError(
                "fade_in (%s) and fade_out (%s) must fit in the overlay's %s seconds"
                % (fade_in, fade_out, seconds)
            )
        if animation is not self._animation:
            try:
                self._layer = self._set_up(animation)
            except MemoryError as error:
                raise kernels.too_big(error, *self._frame.shape)
            self._animation = animation
        self._length = length  # a board makes a tuple to assign three at once
        self._rise, self._fall = rise, fall
        self._began, self.is_showing = None, True

    def _set_up(self, animation: "Animation") -> "Layer | None":
        layer = None
        if parts(animation):
            from ledmotion.compose.layer import Layer

            layer = animation if isinstance(animation, Layer) else Layer(animation)
        for frame in [zone.frame for zone in self._zones] or [self._frame]:
            if layer:
                set_up(layer, frame)
            else:
                set_up(animation, frame.spare())
        return layer

    def draw(self) -> None:
        """Lays it on the show's picture, until its time is up."""
        now = self._ticks()
        if self._began is None:
            self._began = now
        ms = now - self._began & 0x1FFFFFFF
        left = self._length - ms
        if left <= 0:
            self.is_showing = False
            return
        amount = 256
        if ms < self._rise:
            amount = fraction(ms, self._rise) + 128 >> 8
        elif left < self._fall:
            amount = fraction(left, self._fall) + 128 >> 8
        if not self._zones:
            self._lay_on(self._frame, ms, amount)
        for zone in self._zones:
            self._lay_on(zone.frame, ms, amount)
            zone.copy_to(self._frame)

    def _lay_on(self, frame: "Frame", ms: int, amount: int) -> None:
        if self._layer is not None:
            self._layer.lay_on(frame, ms, amount)
        elif self._animation is not None:
            top = frame.spare()
            top.clear()
            self._animation.draw(top, ms)
            frame.mix(top, amount)
