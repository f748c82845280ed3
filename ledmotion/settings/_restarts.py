"""Whether an animation has begun again, and so forgets the changes of pace that it has had."""


class Rewinding:
    """What a PingPong or a Reverse tells all that it plays, for which time is no guide."""

    # Whether they begin again in this frame; None outside one. Inside, a loop's length is whole.
    restarts: "bool | None" = None


def has_restarted(seen: int, ms: int) -> bool:
    """Whether going from `seen` to `ms` is a new start, as in a Sequence's next lap."""
    return ms < seen >> 2 if Rewinding.restarts is None else Rewinding.restarts
