"""A Timeline's cues."""

from ledmotion.compose._callbacks import call, callback

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types


class Cues:
    """Functions, in the order of their moments."""

    def __init__(self, cues: "tuple[tuple[int, types.Callable[[], object]], ...]" = ()) -> None:
        self._cues = cues

    def plus(self, function: "types.Callable[[], object]", moment: int) -> "Cues":
        """These and one more. They never change, because copies of a Timeline share them."""
        cues = self._cues
        place = len([cue for cue in cues if cue[0] <= moment])
        return Cues(cues[:place] + ((moment, callback("a cue", function)),) + cues[place:])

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
