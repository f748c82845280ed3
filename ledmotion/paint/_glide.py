"""The pictures between two steps of a slow movement."""

from ledmotion import kernels

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types

_mixers: "dict[object, types.Mixer]" = {}


def glide(frame: "types.Frame", other: "types.Frame", amount: int) -> None:
    """As `frame.mix`, but the pixels take each count at different moments, and not all at once."""
    key = kernels.backend, frame.shape
    if key not in _mixers:
        span, row = frame.span, bytearray()
        for at in range(span):
            # Steps of the golden ratio spread evenly. Both ends match, so a reversal is exact.
            row.extend(bytes([min(at, span - 1 - at) * 158 + 128 & 255]) * frame.bpp)
        _mixers[key] = kernels.glide.mix, frame.kernels.plane(row)
    mix, rounding = _mixers[key]
    mix(frame.kernels, frame.plane, other.plane, amount, rounding)
