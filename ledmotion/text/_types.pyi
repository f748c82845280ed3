"""The names that text needs for its annotations alone. No board loads this."""

from collections.abc import Callable
from collections.abc import Iterable as Iterable
from typing import Protocol, TypeAlias

from ledmotion._basics import Changing
from ledmotion.animation import Animation as Animation
from ledmotion.files._types import Glyph as Glyph
from ledmotion.files._types import SourceLike
from ledmotion.frame import Frame as Frame
from ledmotion.kernels.plain.stencil import Stencil
from ledmotion.paint._ink import InkLike as InkLike
from ledmotion.text._ribbon import Ribbon as Ribbon
from ledmotion.text._track import Track
from ledmotion.text._window import Window
from ledmotion.types import Level as Level

Words: TypeAlias = str | float | bytes | bytearray
MessageLike: TypeAlias = Words | Callable[[], Words] | Changing
FontLike: TypeAlias = SourceLike | ForeignFont | None
# The first glyph, the glyph to stop before, the left edge and the width.
Line: TypeAlias = tuple[int, int, int, int]
# After the window and the track: the bytes of a lit pixel, and any ink, background and stencil.
Scene: TypeAlias = tuple[Window, Track, bytes, tuple[InkLike, InkLike | None, Stencil] | None]

class Face(Protocol):
    """A font that is open for reading."""

    height: int
    gap: int
    def glyphs(self, characters: set[str]) -> dict[str, Glyph | None]: ...

class Bitmap(Protocol):
    width: int
    def __getitem__(self, place: tuple[int, int]) -> int: ...

class ForeignGlyph(Protocol):
    """CircuitPython's `fontio.Glyph`."""

    bitmap: Bitmap
    tile_index: int
    width: int
    height: int
    dx: int
    dy: int
    shift_x: int

class ForeignFont(Protocol):
    """CircuitPython's `fontio.FontProtocol`."""

    def get_bounding_box(self) -> tuple[int, ...]: ...
    def get_glyph(self, codepoint: int, /) -> ForeignGlyph | None: ...
