"""A change of period in mid-cycle. Only a program that makes one pays for this."""

from ledmotion._basics import fraction, part_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.settings._setting import State


def carry_on(state: "State", period: int) -> None:
    """Goes on at `period`, from the point of the cycle that was last drawn."""
    old, seen = state.period, state.seen
    if period == old:
        return
    turn = state.turn(seen)
    point = _finely((seen % old + state.shift) % old, old)
    # Each change rounds down to a millisecond; once that adds up, it is given back.
    if state.rest > _finely(min(2, old - 1), old):
        point, state.rest = point + state.rest, 0
    into = part_of(period, point >> 12 & 0xFFFF)
    state.rest += (point & 0xFFFFFFF) - _finely(into, period)
    state.period, state.shift, state.lead = period, (into - seen) % period, 0
    state.lead = turn + (point >> 28) - state.turn(seen)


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
