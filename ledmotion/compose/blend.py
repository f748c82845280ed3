"""Animations on top of one another."""

from ledmotion.animation import checked, loop_ms, plays_once, set_up
from ledmotion.animation._asking import step_ms
from ledmotion.compose._modes import MODES, combiner
from ledmotion.compose._modifier import Amount, Composite, Layered
from ledmotion.compose._time import common_loop
from ledmotion.settings import Choice

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types


def _is_opaque(layer: "types.Layer") -> bool:
    """Whether it hides all that is below. One that names its mode is taken at its word."""
    is_whole = layer.mask is None and not getattr(layer.animation, "window_on", None)
    return is_whole and layer.opacity == 1 and not layer.mode


class Blend(Composite):
    """Lays each of `layers` on those before it. `mode` and `opacity` are for all but the first.

    Wrap a layer in `Layer` to give it a mode, an opacity or a mask of its own.
    """

    mode = Choice("normal", MODES)
    opacity = Amount(1.0)

    def __init__(
        self, *layers: "types.Animation", mode: str = "normal", opacity: "types.Level" = 1.0
    ) -> None:
        if not layers:
            from ._mistakes import no_layers

            raise no_layers()
        super().__init__(mode=mode, opacity=opacity)
        self._animations = layers
        # Each animation, and its Layer if it needs one. Most don't, and a Layer costs heap.
        self._layers: "list[tuple[types.Animation, types.Layer | None]]" = []
        hiding = None
        for number, animation in enumerate(layers, 1):
            checked("layer %d" % number, animation)
            layer = None
            if isinstance(animation, Layered):
                from .layer import Layer

                layer = animation if isinstance(animation, Layer) else Layer(animation)
            self._layers.append((animation, layer))
            if number > 1 and (layer is None or _is_opaque(layer)):
                hiding = number, animation if layer is None else layer.animation
        # A subclass with a `draw` of its own may be meaning to change the opacity there.
        if hiding and mode == "normal" and opacity == 1 and type(self).draw is Blend.draw:
            from ._hidden import warn_of_hidden_layers

            warn_of_hidden_layers(*hiding)

    def changed(self, name: str) -> None:
        super().changed(name)
        self._combine = combiner(self.mode)
        self._steady_opacity = Blend.opacity.steady(self)

    @property
    def plays_once(self) -> bool:
        for animation in self._animations:
            if not plays_once(animation):
                return False
        return True

    def parts(self) -> "tuple[types.Animation, ...]":
        return self._animations

    def loop_ms(self, frame: "types.Frame") -> int:
        staged = []
        for animation, layer in self._layers:
            staged += [(animation, frame)] if layer is None else layer.staged_parts(frame)
        return common_loop(staged, self.plays_once)

    def step_ms(self, frame: "types.Frame") -> int:
        longest = 0
        for animation in self._animations:
            longest = max(longest, step_ms(animation, frame) or loop_ms(animation, frame))
        return longest

    def set_up(self, frame: "types.Frame") -> None:
        for animation, layer in self._layers:
            if layer is None:
                set_up(animation, frame.spare())
            else:
                set_up(layer, frame)

    def draw(self, frame: "types.Frame", ms: int) -> None:
        opacity = self._steady_opacity
        if opacity is None:
            opacity = Blend.opacity.reading(self, ms, 256)
        amount, combine = 256, None
        for animation, layer in self._layers:
            if layer is not None:
                layer.lay_on(frame, ms, amount, combine)
            elif amount > 255 and not combine:
                frame.clear()
                animation.draw(frame, ms)
            else:
                top = frame.spare()
                top.clear()
                animation.draw(top, ms)
                if combine:
                    combine(frame.kernels, frame.plane, top.plane)
                frame.mix(top, amount)
            amount, combine = opacity, self._combine
