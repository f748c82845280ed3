"""The words of Sprite's errors and warnings. Only a program that slips pays for them."""

from ledmotion._basics.slips import warn


def wrong_colors(colors: object) -> Exception:
    if not isinstance(colors, dict):
        return TypeError('colors must be a dict, such as {"#": 0xFF0000}, not %r' % (colors,))
    return ValueError("colors can have up to 255 entries, not %d" % len(colors))


def wrong_picture(picture: object) -> TypeError:
    return TypeError(
        "a Sprite takes one file's path or bytes, or an argument of text art "
        "(a string, or a list of rows) for each picture, not %r" % (picture,)
    )


def warn_of_one_row(length: int, width: int, height: int) -> None:
    warn(
        "this Sprite is one row of %d pixels, so the matrix shows only its start; play it "
        "on the bare Strip, or convert it with --size %dx%d" % (length, width, height)
    )
