"""The words that name a transition."""

from ledmotion import transitions

_NAMES = "crossfade through-black wipe slide dissolve iris blinds flare"


def named(name: object) -> "transitions.Transition":
    """One second of the transition that is called `name`."""
    if not isinstance(name, str) or name not in _NAMES.split():
        raise ValueError(
            "transition must be one such as transitions.Wipe(2), a crossfade's seconds, or one of"
            " %s, not %r" % (_NAMES.split(), name)
        )
    return getattr(transitions, "".join([word[0].upper() + word[1:] for word in name.split("-")]))()
