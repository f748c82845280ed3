"""The other way round."""

from ledmotion.animation._asking import step_ms
from ledmotion.compose._flip import Flipper, axes
from ledmotion.compose._modifier import Modifier
from ledmotion.settings import Choice
from ledmotion.settings._setting import prepared

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.frame import Frame

    from . import _types as types


class Reverse(Modifier):
    """Flips `animation` end for end; or, with `axis="time"`, plays it backwards."""

    axis = Choice("x", ("x", "y", "both", "time"))

    # Made once it is to play backwards.
    _laps: "types.Laps | None" = None

    def __init__(self, animation: "Animation", *, axis: str = "x") -> None:
        super().__init__(animation, axis=axis)

    def _rewinder(self) -> "types.Laps":
        if not self._laps:
            from ._rewinding import Laps

            self._laps = Laps()
        return self._laps

    @prepared
    def _flipper(self, frame: "Frame") -> "Flipper | None":
        return None if self.axis == "time" else Flipper(frame, frame.width, frame.height)

    def _stage(self, frame: "Frame") -> "Frame":
        flipper = self._flipper(frame)
        return flipper.stage if flipper else frame

    def cycles_from(self, frame: "Frame", ms: int) -> "tuple[Animation, Frame, int] | None":
        return None if self.axis == "time" else super().cycles_from(frame, ms)

    def cycle(self, frame: "Frame", ms: int) -> "tuple[int, int] | None":
        return self._rewinder().place(ms) if self.axis == "time" else None

    def loop_ms(self, frame: "Frame") -> int:
        length = super().loop_ms(frame)
        if not length and self.axis == "time":
            return step_ms(self.animation, frame)
        return length

    def set_up(self, frame: "Frame") -> None:
        super().set_up(frame)
        if self.axis == "time":
            self._rewinder()
            if not self.loop_ms(frame):
                from ._mistakes import no_length

                raise no_length('axis="time"', self.animation)

    def draw(self, frame: "Frame", ms: int) -> None:
        animation, flipper = self.animation, self._flipper(frame)
        if flipper:
            across, down = axes(self.axis, frame)
            flipper.paint(animation, ms)
            flipper.put(frame, across, down)
            return
        length = self.loop_ms(frame) or 1
        if self.plays_once:
            animation.draw(frame, max(0, length - ms))
        else:
            laps = self._rewinder()
            left = length - 1 - laps.move(ms, length)
            animation.draw(frame, laps.moment(animation, frame, length, left))
