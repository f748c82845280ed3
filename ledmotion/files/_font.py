"""Finds glyphs in the package's own font format, which docs/text.md lays out.

A glyph is (advance, left, width, columns). A column is a byte for each 8 rows, top row in bit 0.
"""

from ledmotion.files import Source

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.files import _types as types

_INDEX = 17
_ENTRY = 7


class Font:
    def __init__(self, data: "types.SourceLike") -> None:
        source = self._source = Source(data, "font", b"LMFN")
        self.height = source.number(9, 2)
        self.gap = source.number(11, 1)
        self._field = source.number(12, 1)
        self._count = source.number(13, 4)
        # Spares a clock from looking its digits up again and again.
        self._recent: "dict[str, types.Glyph | None]" = {}
        room = (source.size - _INDEX) // _ENTRY
        if not 0 < self.height <= 4096 or self._field not in (1, 2) or self._count > room:
            source.fail()
        source.close()

    def glyphs(self, characters: "set[str]") -> "dict[str, types.Glyph | None]":
        """Each character's glyph, or None if the font lacks it."""
        recent = self._recent
        found = {c: recent[c] if c in recent else self._find(ord(c)) for c in characters}
        self._source.close()
        if len(recent) > 32:
            recent.clear()
        recent.update(found)
        return found

    def _find(self, code: int) -> "types.Glyph | None":
        number = self._source.number
        low, high = 0, self._count
        while low < high:
            middle = low + high >> 1
            at = _INDEX + middle * _ENTRY
            here = number(at, 3)
            if here == code:
                return self._glyph(number(at + 3, 4))
            if here < code:
                low = middle + 1
            else:
                high = middle
        return None

    def _glyph(self, at: int) -> "types.Glyph":
        source, field = self._source, self._field
        if at > source.size:
            source.fail()
        advance, left, width = [source.number(at + i * field, field) for i in range(3)]
        size = width * (self.height + 7 >> 3)
        if size > source.size:
            source.fail()
        sign = 1 << 8 * field - 1
        return advance, (left ^ sign) - sign, width, source.read(at + 3 * field, size)
