"""Animations on top of one another."""

from ledmotion.animation import checked, plays_once, set_up
from ledmotion.compose._modifier import Amount, Composite
from ledmotion.compose._time import common_loop
from ledmotion.compose.layer import MODES, Layer, combiner
from ledmotion.settings import Choice

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from ledmotion.animation import Animation
    from ledmotion.frame import Frame
    from ledmotion.types import Level


class Blend(Composite):
    """Lays each of `layers` on those before it. `mode` and `opacity` are for all but the first.

    Wrap a layer in `Layer` to give it a mode, an opacity or a mask of its own.
    """

    mode = Choice("normal", MODES)
    opacity = Amount(1.0)

    def __init__(self, *layers: "Animation", mode: str = "normal", opacity: "Level" = 1.0) -> None:
        if not layers:
            from ._mistakes import no_layers

            raise no_layers()
        super().__init__(mode=mode, opacity=opacity)
        self._given = layers
        self._layers: "list[Layer]" = []
        hiding = 0
        for number, each in enumerate(layers, 1):
            layer = each if isinstance(each, Layer) else Layer(checked("layer %d" % number, each))
            self._layers.append(layer)
            if layer.is_opaque():
                hiding = number
        # A subclass with a `draw` of its own may be meaning to change the opacity there.
        if hiding > 1 and mode == "normal" and opacity == 1 and type(self).draw is Blend.draw:
            from ._hidden import warn_of_hidden_layers

            warn_of_hidden_layers(hiding, self._layers[hiding - 1].animation)

    def changed(self, name: str) -> None:
        super().changed(name)
        self._combine = combiner(self.mode)
        self._steady = Blend.opacity.steady(self)

    @property
    def plays_once(self) -> bool:
        for layer in self._given:
            if not plays_once(layer):
                return False
        return True

    def parts(self) -> "Sequence[Animation]":
        return self._given

    def loop_ms(self, frame: "Frame") -> int:
        staged = []
        for layer in self._layers:
            staged += layer.staged_parts(frame)
        return common_loop(staged, self.plays_once)

    def step_ms(self, frame: "Frame") -> int:
        return max([layer.step_ms(frame) for layer in self._layers])

    def set_up(self, frame: "Frame") -> None:
        for layer in self._layers:
            set_up(layer, frame)

    def draw(self, frame: "Frame", ms: int) -> None:
        opacity = self._steady
        if opacity is None:
            opacity = Blend.opacity.reading(self, ms, 256)
        amount, combine = 256, None
        for layer in self._layers:
            layer.lay_on(frame, ms, amount, combine)
            amount, combine = opacity, self._combine
