"""There and back."""

from ledmotion.compose._modifier import Modifier
from ledmotion.compose._rewinding import Laps
from ledmotion.compose._time import check_total
from ledmotion.settings import Flag
from ledmotion.settings._setting import prepared

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.compose._flip import Flipper
    from ledmotion.frame import Frame


class PingPong(Modifier):
    """Plays `animation` forwards and then backwards, for ever.

    With `flip`, the way back is the way there flipped end for end, so a comet's head still leads.
    """

    flip = Flag(False)

    def __init__(self, animation: "Animation", *, flip: bool = False) -> None:
        super().__init__(animation, flip=flip)
        self._laps = Laps()

    @prepared
    def _flipper(self, frame: "Frame") -> "Flipper | None":
        if not self.flip:
            return None
        from ._flip import Flipper

        return Flipper(frame, frame.width, frame.height)

    def _stage(self, frame: "Frame") -> "Frame":
        flipper = self._flipper(frame)
        return flipper.stage if flipper else frame

    @property
    def plays_once(self) -> bool:
        return False

    def cycles_from(self, frame: "Frame", ms: int) -> None:
        return None

    def cycle(self, frame: "Frame", ms: int) -> "tuple[int, int] | None":
        return self._laps.place(ms)

    def step_ms(self, frame: "Frame") -> int:
        return 2 * super().step_ms(frame)

    def loop_ms(self, frame: "Frame") -> int:
        return self.step_ms(frame)

    def set_up(self, frame: "Frame") -> None:
        super().set_up(frame)
        check_total("PingPong", self.loop_ms(frame), 1)
        if not self.loop_ms(frame):
            from ._mistakes import no_length

            raise no_length("PingPong", self.animation)

    def draw(self, frame: "Frame", ms: int) -> None:
        animation = self.animation
        length = self.step_ms(frame) // 2 or 1
        is_back, into = divmod(self._laps.move(ms, 2 * length), length)
        flipper = self._flipper(frame) if is_back else None
        if is_back and not flipper:
            into = length - 1 - into
        moment = self._laps.moment(animation, frame, length, into)
        if flipper:
            flipper.paint(animation, moment)
            flipper.put(frame, True, frame.width == 1)
        else:
            animation.draw(frame, moment)
