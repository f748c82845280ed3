"""A shake, a swing or a knock."""

from ledmotion._basics import guard, number
from ledmotion.controls._measuring import Measuring
from ledmotion.controls._motion import GRAVITY, Motion
from ledmotion.controls.control import callback

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ledmotion.controls._motion import Accelerometer

# How long the value takes to fall from 1 to 0, and so how long a calm ends a shake.
_CALM_MS = 250
# Up to this many g is gravity and noise.
_STILL = 1.1


class Shake(Measuring):
    """Calls `on_shake` when the acceleration passes `threshold`, in g. At rest it is 1 g.

    Its value rises from 0 at rest to 1 at the threshold, and falls back smoothly.
    """

    _calm_ms = _CALM_MS

    def __init__(
        self,
        accelerometer: "Accelerometer",
        on_shake: "Callable[[], object] | None" = None,
        *,
        threshold: float = 1.8,
    ) -> None:
        self.on_shake = callback("on_shake", on_shake)
        self._threshold = number("threshold (in g)", threshold, 1.2, 16)
        self._motion = Motion(accelerometer)

    def poll(self) -> None:
        motion = self._motion
        if not motion.read():
            return
        x, y, z = motion.x, motion.y, motion.z
        force = (x * x + y * y + z * z) ** 0.5 / GRAVITY
        level = (force - _STILL) / (self._threshold - _STILL)
        self._value = min(1, max(0, level, self._value - motion.passed / _CALM_MS))
        if level < 1:
            self._calm_ms = min(_CALM_MS, self._calm_ms + motion.passed)
            return
        was_calm, self._calm_ms = self._calm_ms == _CALM_MS, 0
        if was_calm and self.on_shake:
            self.on_shake()


guard(Shake)
