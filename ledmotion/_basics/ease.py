"""The curves that `ease=` names. Each takes 0 to ONE to 0 to ONE, in small integers."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ledmotion.types import Ease

ONE = 16384


def quad(t: int) -> int:
    return t * t >> 14


def curve(ease: "Ease") -> "Callable[[int], int]":
    """The curve for a name, or for a user's function from 0 to 1."""
    if callable(ease):
        return lambda t: int(min(2, max(-1, ease(t / ONE))) * ONE)
    if ease == "linear":
        return int
    if ease == "step":
        return lambda t: t & ONE
    rise: "Callable[[int], int]" = quad
    if ease not in ("in", "out", "in-out"):
        from .ease_families import family_of

        rise = family_of(ease)
    if ease.startswith("in-out"):
        return lambda t: rise(2 * t) >> 1 if 2 * t < ONE else ONE - (rise(2 * (ONE - t)) >> 1)
    return rise if ease.startswith("in") else lambda t: ONE - rise(ONE - t)
