"""Respells a message in the characters that a font has."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.text import _types as types

# A line is a combining accent, then pairs: a letter, and the same letter with that accent.
_ACCENTS = (
    "\u0300AÀEÈIÌOÒUÙaàeèiìoòuù\n"
    "\u0301AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzź\n"
    "\u0302AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷ\n"
    "\u0303AÃNÑOÕaãnñoõIĨiĩUŨuũ\n"
    "\u0304AĀaāEĒeēIĪiīOŌoōUŪuū\n"
    "\u0306AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭ\n"
    "\u0307CĊcċEĖeėGĠgġIİZŻzż\n"
    "\u0308AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸ\n"
    "\u030aAÅaåUŮuů\n"
    "\u030bOŐoőUŰuű\n"
    "\u030cCČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzž\n"
    "\u0327CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţ\n"
    "\u0328AĄaąEĘeęIĮiįUŲuų\n"
)
# A word is a stand-in, "=", and the characters that it stands in for.
_STAND_INS = (
    "'=‘’‚′ \"=“”„″ -=‐‑‒–—− <=‹ >=› ·=• µ=μ ...=… ss=ß SS=ẞ AE=Æ ae=æ OE=Œ oe=œ TH=Þ th=þ "
    "L=Ł l=ł D=ĐÐ d=đð i=ı S=Ș s=ș T=Ț t=ț"
)
_SPACES = " \n\t\xa0\u2002\u2003\u2007\u2009\u202f\u3000"


def respell(message: str, font: "types.Face") -> "tuple[str, dict[str, types.Glyph]]":
    """The message with its accents joined and its invisible characters gone, and every glyph."""
    for line in _ACCENTS.split("\n"):
        if line and line[0] in message:
            for at in range(1, len(line), 2):
                message = message.replace(line[at] + line[0], line[at + 1])
    found = font.glyphs(set(message + " \ufffd"))
    plainer = {c: _stand_in(c) for c in found if not found[c]}
    found.update(font.glyphs(set("".join(plainer.values()))))
    for c, word in plainer.items():
        if word and all(found[letter] for letter in word):
            message = message.replace(c, word)
    glyphs: "dict[str, types.Glyph]" = {}
    for c in set(message):
        code, glyph = ord(c), found[c]
        if 0x300 <= code < 0x370 and glyph:
            # Fixed-width fonts give an accent a cell of its own, to be struck over the last.
            glyphs[c] = (0, glyph[1] - glyph[0], glyph[2], glyph[3])
        elif c in _SPACES:
            glyphs[c] = c > " " and glyph or found[" "] or (font.height // 3 + 1, 0, 0, b"")
        elif _is_invisible(code):
            message = message.replace(c, "")
        else:
            glyphs[c] = glyph or found["\ufffd"] or _box(font.height)
    return message, glyphs


def _is_invisible(code: int) -> bool:
    """Controls, soft hyphens, accents left over, joiners, emoji selectors and byte-order marks."""
    return (
        code < 32
        or code in (0x7F, 0xAD, 0x2060, 0xFEFF)
        or 0x300 <= code < 0x370
        or 0x200B <= code < 0x2010
        or 0xFE00 <= code < 0xFE10
    )


def _stand_in(c: str) -> str:
    """A plainer spelling of `c`, or "" if there is none."""
    if c > "~":
        for word in _STAND_INS.split(" "):
            plain, fancy = word.split("=")
            if c in fancy:
                return plain
        if c < "\u0300" and c in _ACCENTS:
            return _ACCENTS[_ACCENTS.find(c) - 1]
    return ""


def _box(height: int) -> "types.Glyph":
    """An empty box, for a font that has no sign of its own for a missing character."""
    width, pages = max(3, height // 2), height + 7 >> 3
    columns = bytearray(width * pages)
    for x in range(width):
        for row in range(height) if x in (0, width - 1) else (0, height - 1):
            columns[x * pages + (row >> 3)] |= 1 << (row & 7)
    return width + 1, 0, width, columns
