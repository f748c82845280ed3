"""A Timeline's cues."""

from ledmotion.compose._callbacks import call, callback

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types


class Cues:
    """Functions, in the order of their moments."""

    _cues: "tuple[tuple[int, types.Callable[[], object]], ...]" = ()

    def add(self, function: "types.Callable[[], object]", moment: int) -> None:
        cues = self._cues
        place = len([cue for cue in cues if cue[0] <= moment])
        self._cues = cues[:place] + ((moment, callback("a cue", function)),) + cues[place:]

    def call(self, done: int, into: int, laps: int) -> None:
        """Calls each cue after `done`, up to `into` that many `laps` later: once, and in order."""
        cues = self._cues
        for moment, function in cues:
            if moment > done and (laps or moment <= into):
                call(function)
        if laps:
            for moment, function in cues:
                if moment <= done and (laps > 1 or moment <= into):
                    call(function)
