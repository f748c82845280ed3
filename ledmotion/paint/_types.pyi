"""The names that the tools need for their annotations alone. No board loads this."""

from collections.abc import Callable as Callable
from collections.abc import Sequence as Sequence
from typing import TypeAlias, TypeVar

from ledmotion.animation import Animation as Animation
from ledmotion.frame import Frame as Frame
from ledmotion.kernels import Kernels, Plane
from ledmotion.kernels.plain import field
from ledmotion.kernels.plain.lookup import Table as Table
from ledmotion.paint._fade import Fade as Fade
from ledmotion.palettes import Palette as Palette
from ledmotion.types import RGBW as RGBW
from ledmotion.types import Color as Color

Owner = TypeVar("Owner", bound=Animation)
Draw: TypeAlias = Callable[[Owner, Frame, int], None]
# The kernel that glides, and how each byte of a frame rounds.
Mixer: TypeAlias = tuple[Callable[[Kernels, Plane, Plane, int, Plane], None], Plane]

class Field(field.Field):
    def __init__(self, values: int | bytearray) -> None: ...
