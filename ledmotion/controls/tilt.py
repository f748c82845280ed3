"""How far something leans."""

import math

from ledmotion._basics import choice, guard, number
from ledmotion.controls._measuring import Dial
from ledmotion.controls._motion import Motion

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ledmotion.controls._motion import Accelerometer

_SMOOTHING_MS = 80
# In degrees: how far the angle may stray and still be noise, and how much counts as each end.
_SLACK = 1
_END = 3


class Tilt(Dial):
    """Gives `low` when `axis` points `degrees` below level, and `high` when as far above."""

    # The smoothed angle, and the one that the value stands for.
    _angle: "float | None" = None
    _shown = 1000.0

    def __init__(
        self,
        accelerometer: "Accelerometer",
        low: float = 0,
        high: float = 1,
        on_change: "Callable[[float], object] | None" = None,
        *,
        axis: str = "x",
        degrees: float = 90,
    ) -> None:
        super().__init__(low, high, on_change)
        self._axis = choice("axis", axis, "x y z")
        self._reach = min(90 - _END, number("degrees", degrees, 5, 90))
        self._motion = Motion(accelerometer)
        self._move_to(0.5)

    def poll(self) -> None:
        motion = self._motion
        if not motion.read():
            return
        along = getattr(motion, self._axis)
        across = motion.x**2 + motion.y**2 + motion.z**2 - along**2
        angle = math.degrees(math.atan2(along, math.sqrt(max(0, across))))
        if self._angle is not None:
            angle += (self._angle - angle) * _SMOOTHING_MS / (_SMOOTHING_MS + motion.passed)
        self._angle = angle
        if abs(angle - self._shown) > _SLACK:
            self._shown = angle
            self._move_to(0.5 + angle / self._reach / 2)
            self._tell()


guard(Tilt)
