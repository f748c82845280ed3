"""A message as one long row of glyphs, at about a byte and a half for each character."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.text import _types as types


class Ribbon:
    """A newline is a space here."""

    def __init__(self, message: str, font: "types.Face") -> None:
        if "\r" in message:
            message = message.replace("\r\n", "\n").replace("\r", "\n")
        found: "dict[str, types.Glyph]" = {}
        for c, glyph in font.glyphs(set(message)).items():
            # Some fonts have pictures of characters that should have none, or no cell.
            unseen = c < " " or c == "\xad" or "\u0300" <= c < "\u0370" or "\u200a" < c < "\u2010"
            if unseen or not glyph:
                from ._spelling import respell

                message, found = respell(message, font)
                break
            found[c] = glyph
        self.message = message
        self.height: int = font.height
        self.gap: int = font.gap
        self.glyphs: "list[types.Glyph]" = []
        # How far any glyph's ink passes its own cell.
        self.reach = 0
        places = {}
        for c, glyph in found.items():
            places[c] = len(self.glyphs)
            self.glyphs.append(glyph)
            self.reach = max(self.reach, -glyph[1], glyph[1] + glyph[2] - glyph[0])
        count = len(message)
        order: "bytearray | list[int]" = bytearray(count) if len(found) < 257 else [0] * count
        # Where every eighth glyph starts, so that any place is found without a long walk.
        marks = [0] * (count // 8 + 1)
        x = at = 0
        for c in message:
            order[at] = places[c]
            x += found[c][0]
            at += 1
            if x > 2000000:
                raise ValueError("message is over 2000000 pixels wide; show it a part at a time")
            if not at & 7:
                marks[at >> 3] = x
        self.order, self._marks = order, marks
        self.whole = self.line(0, count)

    def line(self, first: int, stop: int) -> "types.Line":
        """Measures some glyphs, without the gap that follows the last."""
        x = self._marks[first >> 3]
        left = right = 0
        for at in range(first & ~7, stop):
            advance, start, width, _ = self.glyphs[self.order[at]]
            if at == first:
                left = right = x + min(0, start)
            right = max(right, x + (start + width if width else advance))
            x += advance
        return first, stop, left, right - left if stop > first else 0

    def before(self, x: int) -> "tuple[int, int]":
        """The number and place of a glyph a little before all that have ink from `x` on."""
        marks = self._marks
        x -= self.reach
        low, high = 0, len(marks)
        while high - low > 1:
            middle = low + high >> 1
            if marks[middle] < x:
                low = middle
            else:
                high = middle
        return low << 3, marks[low]
