"""The order of a shuffled Sequence's steps."""

from ledmotion._basics.noise import noise16


def shuffled(count: int, seed: int, lap: int) -> "list[int]":
    """The order of one lap, which never starts with the step that ended the lap before."""
    if count < 3:
        lap = 0
    order = _dealt(count, seed, lap)
    if lap and order[0] == _dealt(count, seed, lap - 1)[-1]:
        order[0], order[1] = order[1], order[0]
    return order


def _dealt(count: int, seed: int, lap: int) -> "list[int]":
    order = list(range(count))
    for i in range(1, count):
        other = noise16(seed, lap, i) % (i + 1)
        order[i], order[other] = order[other], order[i]
    return order
