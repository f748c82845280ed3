"""One layer of a Blend, or clip of a Timeline."""

from ledmotion.animation import loop_ms, set_up
from ledmotion.compose._modes import MODES, combiner
from ledmotion.compose._modifier import Amount, Layered, Modifier, Part
from ledmotion.settings import Choice
from ledmotion.settings._setting import prepared

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.frame import Frame
    from ledmotion.types import Level

    from . import _types as types

# On black, every other mode gives the layer as it is.
_DARKENING = ("subtract", "multiply", "overlay", "darken")


class Layer(Modifier, Layered):
    """Gives one layer of a Blend a mode, an opacity or a mask of its own.

    The layer shows where `mask` is bright, in any colour, and not where it is black.
    """

    mode: "Choice[str | None]" = Choice(None, MODES)
    opacity = Amount(1.0)
    mask: "types.Setting[Animation | None, Animation | None]" = Part()

    def __init__(
        self,
        animation: "Animation",
        *,
        mode: "str | None" = None,
        opacity: "Level" = 1.0,
        mask: "Animation | None" = None,
    ) -> None:
        super().__init__(animation, mode=mode, opacity=opacity, mask=mask)

    def changed(self, name: str) -> None:
        super().changed(name)
        # Worked out here, because a show may have many layers to draw in each frame.
        self._animation = animation = self.animation
        self._window_on = animation.window_on if isinstance(animation, Modifier) else None
        self._mask, self._mode = self.mask, self.mode
        self._combine = combiner(self._mode)
        self._steady_opacity = Layer.opacity.steady(self)

    def parts(self) -> "tuple[Animation, ...]":
        return (self.animation,) if self.mask is None else (self.animation, self.mask)

    def staged_parts(self, frame: "Frame") -> "list[tuple[Animation, Frame]]":
        staged, mask = [(self.animation, frame)], self.mask
        if mask is not None:
            staged.append((mask, self._window_on(frame).stage if self._window_on else frame))
        return staged

    def loop_ms(self, frame: "Frame") -> int:
        """Its animation's, or else its mask's."""
        length = super().loop_ms(frame)
        return length if length or self._mask is None else loop_ms(*self.staged_parts(frame)[1])

    def step_ms(self, frame: "Frame") -> int:
        return super().step_ms(frame) or self.loop_ms(frame) or Layer.opacity.total_ms(self)

    def set_up(self, frame: "Frame") -> None:
        window = self._window_on(frame) if self._window_on else None
        set_up(self.animation, frame if window else frame.spare())
        if window:
            set_up(window.animation, window.stage.spare())
        stencil = self._stencil(frame)
        if stencil:
            stencil.set_up(window.stage if window else frame)

    def draw(self, frame: "Frame", ms: int) -> None:
        self.lay_on(frame, ms, 256)

    def lay_on(
        self,
        frame: "Frame",
        ms: int,
        amount: int,
        usual: "types.Combiner | None" = None,
        painted: "types.Painted | None" = None,
    ) -> None:
        """Lays `amount` out of 256 of the layer on what `frame` holds.

        `usual` is for a layer with no mode of its own. `painted` tells where `frame` is black.
        """
        own = self._steady_opacity
        if own is None:
            own = Layer.opacity.reading(self, ms, 256)
        amount = amount * own + 128 >> 8
        window = self._window_on(frame) if self._window_on else None
        stencil = None if self._mask is None else self._stencil(frame)
        combine = self._combine if self._mode else usual
        if painted and painted.add(window) and self._mode not in _DARKENING:
            combine = None
        if amount > 255 and not combine and not stencil:
            if not window:
                frame.clear()
            self._animation.draw(frame, ms)
            return
        below = window.cut_from(frame) if window else frame
        top = below.spare()
        top.clear()
        (window.animation if window else self._animation).draw(top, ms)
        if combine:
            combine(below.kernels, below.plane, top.plane)
        if stencil:
            stencil.mix(below, top, ms, amount)
        else:
            below.mix(top, amount)
        if window:
            window.paste_on(frame)

    @prepared
    def _stencil(self, frame: "Frame") -> "types.Stencil | None":
        if self.mask is None:
            return None
        from ._masking import Stencil

        return Stencil(*self.staged_parts(frame)[1])
