"""Pictures and clips. Here is what every Sprite needs: its kinds of setting, and `look_up`."""

from ledmotion._basics import Changing, millis, number
from ledmotion.paint._ink import AsGiven
from ledmotion.settings import Flag, Seconds, Setting

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.sprites import _types as types


class Pictures(Setting):
    """A tuple of what the constructor takes. One picture or file may be assigned by itself."""

    kind = "pictures"

    def checked(self, value: object) -> "tuple[object, ...]":
        pictures: "tuple[object, ...]" = (value,)
        if isinstance(value, tuple) or (
            isinstance(value, list) and any([type(row) is not str or "\n" in row for row in value])
        ):
            pictures = tuple(value)
        # Copies, so that rows that were edited and assigned again count as a change.
        return tuple([list(each) if isinstance(each, list) else each for each in pictures])


class Colors(Setting):
    """The colour of each character of text art."""

    kind = "colors"

    def checked(self, value: object) -> object:
        # A copy, so that a dict that was edited and assigned again counts as a change.
        return dict(value) if isinstance(value, dict) else value


class Position(AsGiven):
    """A number of pixels, a source of them, or "center"."""

    kind = "position"
    low, high = -1000000, 1000000

    def checked(self, value: "types.Place") -> "types.Place":
        if isinstance(value, Changing):
            for each in value.values:
                number("each keyframe of " + self.name, each, self.low, self.high)
        elif isinstance(value, str):
            if value != "center":
                raise ValueError('%s must be a number or "center", not %r' % (self.name, value))
        elif not callable(value):
            number(self.name, value, self.low, self.high)
        return value

    def offset(self, place: "types.Place", ms: int, spare: int) -> int:
        """The pixel that `place` comes to, where the frame has `spare` more than the picture."""
        if place == "center":
            return spare // 2
        if callable(place):
            place = place()
        elif isinstance(place, Changing):
            place = place.number_at(ms)
        if type(place) is int:
            return place
        if isinstance(place, str):
            self.checked(place)
            return spare // 2
        return int((number(self.name, place, self.low, self.high) + 0.5) // 1)


class Period(Seconds):
    """Until it is given a value, it reads as the milliseconds that `own` gives, in seconds."""

    def __init__(self, own: "types.Callable[[types.Sprite], int]") -> None:
        super().__init__(None)
        self._own = own

    def checked_at_first(self, value: object) -> object:
        if value == 0:
            millis(self.name, 0)
        return self.checked(value)

    def __get__(self, owner: "types.Sprite | None", _: object = None) -> object:  # type: ignore[override]
        if owner is None:
            return self
        return Seconds.__get__(self, owner) or self._own(owner) / 1000


class Loop(Flag):
    """True, False, or None to let the file decide."""

    def checked(self, value: object) -> object:
        return None if value is None else super().checked(value)

    def checked_at_first(self, value: object) -> object:
        return None if value is None else super().checked_at_first(value)


def look_up(
    indexes: "types.Buffer", table: "bytes | bytearray", target: "types.Buffer", at: int, step: int
) -> None:
    """Writes what `table` has for each of `indexes`, to every `step`th byte from `at`."""
    for index in indexes:
        target[at] = table[index]
        at += step
