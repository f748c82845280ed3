"""Works through a mask, with ulab or NumPy. See `plain.stencil`."""

from ledmotion.kernels.vector import np
from ledmotion.kernels.vector._steps import divide_by_255

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.kernels.vector import _types as types


class Stencil:
    def __init__(self, mask: bytearray, pixels: int, bpp: int) -> None:
        self._mask = np.frombuffer(mask, dtype=np.uint8)[:pixels]
        # Once transposed, this has a row for each channel, and the mask applies to every row.
        self._shape = pixels, bpp

    def keep(self, kernels: "types.Kernels", plane: "types.Plane") -> None:
        channels = plane[1].reshape(self._shape).transpose()
        # Among bytes 255 is -1, so twice leaves a value as it was.
        channels *= self._mask
        channels *= self._mask

    def cover(self, kernels: "types.Kernels", plane: "types.Plane", top: "types.Plane") -> None:
        values = plane[1]
        channels = kernels.widen(values).reshape(self._shape).transpose()
        channels *= self._mask
        values -= divide_by_255(kernels)
        values += top[1]
