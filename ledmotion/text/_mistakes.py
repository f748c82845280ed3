"""The words of Text's errors. Only a program that makes a mistake pays for them."""

from ledmotion._basics import changes


def wrong_font(font: object) -> TypeError:
    return TypeError(
        "font must be fonts.REGULAR, fonts.SMALL, a font file's path or bytes, "
        "or a font from adafruit_bitmap_font, not %r" % (font,)
    )


def wrong_message(value: object) -> Exception:
    if isinstance(value, (bytes, bytearray)):
        return ValueError("message's bytes must be UTF-8, not %r" % value[:40])
    if changes(value):
        return TypeError("message's function must return text, not %r" % (value,))
    return TypeError(
        "message must be a string, a number or a function that returns one, not %r" % (value,)
    )
