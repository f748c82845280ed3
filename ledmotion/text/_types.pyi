from collections.abc import Callable
from typing import Protocol, TypeAlias

from ledmotion._basics import Changing
from ledmotion.files._font import Glyph
from ledmotion.files._source import SourceLike

Words: TypeAlias = str | float | bytes | bytearray
MessageLike: TypeAlias = Words | Callable[[], Words] | Changing
FontLike: TypeAlias = SourceLike | ForeignFont | None
# The first glyph, the glyph to stop before, the left edge and the width.
Line: TypeAlias = tuple[int, int, int, int]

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
