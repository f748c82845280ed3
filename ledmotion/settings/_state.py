"""What an object with settings remembers: their values, its pace, and what it has prepared."""

from ledmotion._basics import changes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ledmotion.frame import Frame
    from ledmotion.settings import _types as types
    from ledmotion.settings._setting import Setting


class State:
    """Kept in one attribute of its owner, so that a user's class can use every other name."""

    # While it is set, it answers for the settings: it samples their functions, or notes the reads.
    reader: "Callable[[Setting], object] | None" = None
    # A cycle's milliseconds, how far the cycles are shifted, and the last moment that was drawn.
    period = shift = seen = 0
    # What changes of period have added: whole turns, and a part of a cycle too small for `shift`.
    lead = rest = 0
    # Whether `period` is a plain attribute, which must be looked at again for each frame.
    has_plain_period = False
    # Whether its owner's `draw` samples the settings that are functions or keyframes.
    is_followed = False
    _reads: "list[str] | None" = None

    def __init__(self) -> None:
        self.values: "dict[str, object]" = {}
        self.made: "list[types.Entry]" = []

    def turn(self, ms: int) -> int:
        """The cycles finished by `ms`, below 2**24."""
        period = self.period
        return (ms // period & 0xFFFFFF) + (
            ms % period + self.shift
        ) // period + self.lead & 0xFFFFFF

    def pace(self, period: int) -> None:
        """Carries on at a new period, from the point of the cycle that was last drawn."""
        if not (self.period and period and (self.seen or self.shift)):
            self.period, self.shift = period, 0
        elif period != self.period:
            from ._pace import carry_on

            carry_on(self, period)

    def make(
        self, owner: "types.Owner", how: "types.Maker[types.Owner, types.Result]", frame: "Frame"
    ) -> "types.Result":
        """Runs `how`, and keeps its result with the names of the settings that it read."""
        reads: "list[str]" = []

        def read(setting: "Setting") -> object:
            self.note([setting.name])
            value = setting.given(owner)
            if setting.can_change and changes(value):
                from ._mistakes import cannot_follow

                raise cannot_follow(owner, setting.name)
            return value

        before = self.reader, self._reads
        self.reader, self._reads = read, reads
        try:
            result = how(owner, frame)
        finally:
            self.reader, self._reads = before
        self.note(reads)
        made = [each for each in self.made if not (each[0] is how and each[1].is_like(frame))]
        self.made = made + [(how, frame, result, reads)]
        return result

    def note(self, names: "list[str]") -> None:
        """Says that whatever is being made depends on these settings."""
        if self._reads is not None:
            self._reads += [name for name in names if name not in self._reads]
