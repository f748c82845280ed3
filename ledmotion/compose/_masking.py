"""A Layer's mask."""

from ledmotion import kernels
from ledmotion.animation import set_up
from ledmotion.frame import Frame

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation


class Stencil:
    """Draws `mask` on a frame of its own, which is like `area`."""

    def __init__(self, mask: "Animation", area: Frame) -> None:
        self._mask = mask
        self._make(area)

    def _make(self, area: Frame) -> None:
        frame = self._frame = Frame(*area.shape)
        frame.places = area.places
        self._levels = kernels.mask.Mask(frame.buffer, len(frame))

    def set_up(self, area: Frame) -> None:
        if not area.is_like(self._frame):
            # The Region that the layer plays has changed its size.
            from ._changing import let_go

            let_go(self._mask, self._frame)
            self._make(area)
        set_up(self._mask, self._frame)

    def mix(self, below: Frame, top: Frame, ms: int, amount: int) -> None:
        """Moves each pixel of `below` towards `top`, as far as the mask is lit there."""
        if below.shape != self._frame.shape:
            self.set_up(below)
        self._frame.clear()
        self._mask.draw(self._frame, ms)
        self._levels.brightest()
        self._levels.mix(below.kernels, below.plane, top.plane, amount)
