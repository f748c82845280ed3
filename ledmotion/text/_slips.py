"""Warns of text that can't be read where it is played."""

from ledmotion._basics.slips import warn


def warn_of_one_row() -> None:
    warn(
        "this Text has one row of pixels to play on, so it shows only a slice of each letter; for "
        "a panel, play it on a Matrix, as in Matrix(strip, 32, 8)"
    )


def warn_of_width(width: int, room: int) -> None:
    warn(
        "this Text stands still and is %d pixels wide, so the frame's %d show only part of it; "
        "give it a speed, fewer letters or a smaller font" % (width, room)
    )
