"""The names that sprites need for their annotations alone. No board loads this."""

from collections.abc import Callable as Callable
from collections.abc import Sequence
from typing import TypeAlias

from ledmotion.animation import Animation as Animation
from ledmotion.files._types import SourceLike as SourceLike
from ledmotion.frame import Frame as Frame
from ledmotion.kernels.plain.stencil import Stencil as Stencil
from ledmotion.kernels.plain.widen import Widen as Widen
from ledmotion.paint._ink import InkLike as InkLike
from ledmotion.settings import Setting as Setting
from ledmotion.sprites._art import Art as Art
from ledmotion.sprites._reel import Reel as Reel
from ledmotion.sprites.sprite import Sprite as Sprite
from ledmotion.types import Color
from ledmotion.types import Level as Level

Picture: TypeAlias = SourceLike | Sequence[str]
Pictures: TypeAlias = tuple[Picture, ...]
Key: TypeAlias = dict[str, Color | None]
Place: TypeAlias = Level | str | Callable[[], float | str]
Buffer: TypeAlias = bytearray | memoryview
