"""An afterglow."""

from ledmotion import kernels
from ledmotion._basics import millis
from ledmotion.compose._modifier import Modifier
from ledmotion.compose._time import elapsed
from ledmotion.settings import Seconds
from ledmotion.settings._setting import prepared

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.frame import Frame
    from ledmotion.types import Level

# A trail dims by a tenth in each of this many steps, however many frames there are.
_STEPS = 32


class _Glow:
    """The last picture, and its moment."""

    def __init__(self, frame: "Frame") -> None:
        self.ms = 0
        self.buffer = bytearray(len(frame.buffer))
        self.plane = frame.kernels.plane(self.buffer)


class Trails(Modifier):
    """Whatever `animation` lights fades away over `seconds`. A jump back clears the trails."""

    seconds = Seconds(0.5, 0.01, 3600)

    def __init__(self, animation: "Animation", seconds: "Level" = 0.5) -> None:
        super().__init__(animation, seconds=seconds)
        self._lighten = kernels.modes.lighten

    @prepared
    def _glow(self, frame: "Frame") -> _Glow:
        return _Glow(frame)

    def draw(self, frame: "Frame", ms: int) -> None:
        glow = self._glow(frame)
        passed, glow.ms = elapsed(glow.ms, ms), ms
        self.animation.draw(frame, ms)
        fade = millis("seconds", self.seconds)
        if 0 <= passed < fade - fade // _STEPS:
            steps = ms % fade * _STEPS // fade - (ms - passed) % fade * _STEPS // fade
            level = 65536
            for _ in range(steps % _STEPS):
                level = level * 229 >> 8
            if level < 65536:
                frame.kernels.scale(glow.plane, level >> 8)
            self._lighten(frame.kernels, glow.plane, frame.plane)
        glow.buffer[:] = frame.buffer
