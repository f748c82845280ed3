"""Tells of likely slips, which are allowed but can't be what the program meant."""

from ledmotion._basics import DESKTOP

# What other libraries call our settings.
_OTHER_NAMES = {
    "speed": "period",
    "duration": "period",
    "tail_length": "length",
    "colors": "palette",
    "num_sparkles": "count",
}
_printed: "set[str]" = set()


def warn(message: str) -> None:
    """Gives `message` once: on a desktop as a warning at the user's line, on a board as a print."""
    if DESKTOP:
        from ledmotion._basics import _desktop

        _desktop.warn(message)
    elif message not in _printed:
        _printed.add(message)
        print("ledmotion:", message)


def nearest(name: str, names: "list[str]") -> "str | None":
    """Which of `names` someone who wrote `name` probably meant."""
    if _OTHER_NAMES.get(name) in names:
        return _OTHER_NAMES[name]
    if not DESKTOP:
        return None
    from difflib import get_close_matches

    return (get_close_matches(name, names, 1) or [None])[0]  # type: ignore[list-item]
