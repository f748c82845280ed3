"""A change of period in mid-cycle. Only a program that makes one pays for this."""

from ledmotion._basics import fraction, part_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.settings._setting import State


def carry_on(state: "State", period: int, owner: "Animation | None" = None) -> None:
    """Goes on at `period`, from the point of the cycle that was last drawn."""
    old, seen = state.period, state.seen
    if period == old:
        return
    if owner is not None:
        from ._following import follow

        follow(owner)
    turn = state.turn(seen)
    point = _finely((seen % old + state.shift) % old, old)
    # Each change rounds down to a millisecond; once that adds up, it is given back.
    if state.rest > _finely(min(2, old - 1), old):
        point, state.rest = point + state.rest, 0
    into = part_of(period, point >> 12 & 0xFFFF)
    state.rest += (point & 0xFFFFFFF) - _finely(into, period)
    put(state, period, turn + (point >> 28), into, seen)


def put(state: "State", period: int, turn: int, into: int, ms: int) -> None:
    """Shifts the cycles, so that at `ms` it is `into` the one after `turn`."""
    state.period, state.shift, state.lead, state.seen = period, (into - ms) % period, 0, ms
    state.lead = turn - state.turn(ms)


def _finely(part: int, whole: int) -> int:
    """As `fraction`, but out of 2**28."""
    if not whole >> 22:
        left = (part << 8) % whole << 8
        return fraction(part, whole) << 12 | fraction(left % whole, whole) >> 4
    # Long division, a bit at a time, in which no number passes `whole`.
    result = 0
    for _ in range(28):
        part -= whole - part
        result += result + (part >= 0)
        if part < 0:
            part += whole
    return result
