"""Breaks a message into lines."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.text import _types as types


def split(ribbon: "types.Ribbon", room: int) -> "list[types.Line]":
    """Breaks at each newline, and between words to fit `room` pixels unless that is 0.

    A word that is too long by itself breaks between letters.
    """
    lines = []
    # The line so far starts at glyph `first`; its last word starts at `word`, after a run of
    # spaces that starts at `spaces`. `x` and `word_x` count pixels from the start of the line.
    first = word = spaces = x = word_x = 0
    for at, c in enumerate(ribbon.message):
        advance, left, width, _ = ribbon.glyphs[ribbon.order[at]]
        if c == "\n":
            lines.append(ribbon.line(first, at))
            first = word = spaces = at + 1
            x = 0
            continue
        if c == " ":
            if word != at:
                spaces = at
            word, word_x = at + 1, x + advance
        elif room and advance:
            if x + left + width > room and spaces > first:
                lines.append(ribbon.line(first, spaces))
                first = word
                x -= word_x
            if x + left + width > room and at > first:
                lines.append(ribbon.line(first, at))
                first, x = at, 0
        x += advance
    if first < len(ribbon.order) or not lines:
        lines.append(ribbon.line(first, len(ribbon.order)))
    return lines
