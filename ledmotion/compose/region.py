"""An animation on part of the frame."""

from ledmotion._basics import number
from ledmotion.compose._modifier import Layered
from ledmotion.compose._stage import Staged, stage_for
from ledmotion.frame._rows import copy
from ledmotion.settings import Setting
from ledmotion.settings._setting import prepared

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from ledmotion.animation import Animation
    from ledmotion.frame import Frame


class _Box(Setting):
    """`(start, length)` or `(x, y, width, height)`."""

    kind = "region"

    def allows_none(self) -> bool:
        return False

    def checked(self, value: object) -> "tuple[int, ...]":
        if not isinstance(value, (tuple, list)) or len(value) not in (2, 4):
            from ._mistakes import wrong_region

            raise wrong_region(value)
        names = "start length" if len(value) == 2 else "x y width height"
        for i, name in enumerate(names.split()):
            is_size = i >= len(value) // 2
            number("region's " + name, value[i], int(is_size), 1000000, True)
        return tuple(value)


class Window:
    """A `box` of a frame, as (x, y, width, height), and a `stage` of that size for `animation`."""

    def __init__(self, frame: "Frame", region: "Sequence[int]", animation: "Animation") -> None:
        box = tuple(region)
        if len(box) == 2:
            start, length = box
            box = (start, 0, length, frame.height) if frame.width > 1 else (0, start, 1, length)
        x, y, width, height = box
        if x + width > frame.width or y + height > frame.height:
            from ._mistakes import outside

            raise outside(region, x + width, y + height, frame)
        self.box, self.animation = box, animation
        self.stage = stage_for(frame, width, height)
        self._whole = (0, 0, width, height)

    def cut_from(self, frame: "Frame") -> "Frame":
        """The stage, holding what `frame` has in the box."""
        copy(self.stage, 0, 0, frame, self.box)
        return self.stage

    def paste_on(self, frame: "Frame") -> None:
        copy(frame, self.box[0], self.box[1], self.stage, self._whole)


class Region(Staged, Layered):
    """Plays `animation` in `(start, length)` or `(x, y, width, height)`, as if that were all.

    As a layer of a Blend, it leaves the rest of the frame as it is.
    """

    region: "Setting[tuple[int, ...], Sequence[int]]" = _Box(None)

    def __init__(self, animation: "Animation", region: "Sequence[int]") -> None:
        super().__init__(animation, region=region)

    def changed(self, name: str) -> None:
        super().changed(name)
        self._last_frame: "Frame | None" = None

    @prepared
    def _window(self, frame: "Frame") -> Window:
        return Window(frame, self.region, self.animation)

    def window_on(self, frame: "Frame") -> Window:
        # A show may have many regions, and asks each for its window twice a frame.
        if frame is not self._last_frame:
            self._last_window, self._last_frame = self._window(frame), frame
        return self._last_window

    def _stage(self, frame: "Frame") -> "Frame":
        return self._window(frame).stage

    def draw(self, frame: "Frame", ms: int) -> None:
        window = self.window_on(frame)
        window.stage.clear()
        window.animation.draw(window.stage, ms)
        window.paste_on(frame)
