"""What one request asks of a Player, which happens whole or not at all."""

from ledmotion._basics import number
from ledmotion.controls._tree import Field

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.compose.sequence import Sequence
    from ledmotion.controls._tree import Plain
    from ledmotion.playback import Player

# Other kinds are the program's alone: a font, for one, may be the path of any file.
_KINDS = "number whole seconds position flag choice color palette text".split()


class Change:
    """Collects changes. After any error `undo` leaves things as they were; else call `finish`."""

    on: "bool | None" = None
    brightness: "float | None" = None

    def __init__(self, player: "Player") -> None:
        self.player = player
        self._steps: "list[tuple[Sequence, int]]" = []
        self._earlier: "list[tuple[Field, object]]" = []

    def choose(self, sequence: "Sequence", step: "Plain") -> None:
        self._steps.append((sequence, whole("step", step, len(sequence.parts()) - 1)))

    def write(self, field: Field, data: "Plain") -> None:
        """Assigns at once, since only that tells whether the effect takes the value."""
        in_use, rival = field, field.setting.instead_of
        if rival and field.given() is None:
            in_use = Field(field.path, field.owner, getattr(type(field.owner), rival))
        if not is_steerable(in_use):
            raise ValueError("%s is set by the program" % in_use.setting.name)
        earlier = in_use.given()
        field.write(data)
        self._earlier.append((in_use, earlier))

    def undo(self) -> None:
        while self._earlier:
            field, value = self._earlier.pop()
            setattr(field.owner, field.setting.name, value)

    def finish(self) -> None:
        for sequence, step in self._steps:
            sequence.goto(step)
        if self.brightness is not None:
            self.player.brightness = self.brightness
        if self.on is not None:
            self.player.on = self.on


def is_steerable(field: Field) -> bool:
    """A function or Keyframes is not, since no request could put it back."""
    try:
        field.read()
    except ValueError:
        return False
    return field.setting.kind in _KINDS


def whole(name: str, value: object, high: int) -> int:
    return number(name, value, 0, high, True)  # type: ignore[return-value]


def level(name: str, value: object) -> float:
    return number(name, value, 0, 1)  # type: ignore[return-value]


def flag(name: str, value: object) -> bool:
    if value not in (True, False):
        raise TypeError("%s must be true or false, not %r" % (name, value))
    return bool(value)
