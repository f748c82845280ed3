"""The names that the driver needs for its annotations alone. No board loads this."""

from collections.abc import Callable as Callable
from collections.abc import Sequence as Sequence
from typing import Literal, Protocol, TypeAlias

from ledmotion.driver import Target
from ledmotion.driver import Tone as Tone
from ledmotion.driver._curves import Table
from ledmotion.driver._dither import Dither as Dither
from ledmotion.driver._framing import Framing as Framing
from ledmotion.driver._light import Light as Light
from ledmotion.driver._power import Power as Power
from ledmotion.driver._two_whites import TwoWhites as TwoWhites
from ledmotion.frame import Frame as Frame
from ledmotion.kernels import Copies as Copies
from ledmotion.kernels.plain.white import White as White
from ledmotion.outputs import Output as Output
from ledmotion.outputs._types import DigitalInOut as DigitalInOut
from ledmotion.outputs._types import Source as Source

# None is no gamma, and 2 is the square law.
Curve: TypeAlias = Literal[2] | Table | Dither | None
# Width, height, and bytes a pixel.
Shape: TypeAlias = tuple[int, int, int]
PixelColor: TypeAlias = (
    int | tuple[int, int, int] | tuple[int, int, int, int] | tuple[int, int, int, float]
)

class Pixels(Protocol):
    """Someone else's pixels, such as `neopixel.NeoPixel`."""

    def __setitem__(self, index: int, color: int | Sequence[int], /) -> None: ...
    def show(self) -> None: ...

TargetLike: TypeAlias = Target | Pixels
