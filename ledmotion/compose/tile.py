"""Copies side by side."""

from ledmotion._basics import number
from ledmotion.compose._stage import Staged, stage_for
from ledmotion.frame._rows import copy
from ledmotion.settings import Setting
from ledmotion.settings._setting import prepared

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.frame import Frame


class _Count(Setting):
    """A number of tiles. It can't be a function, because each change makes another stage."""

    kind, low, high = "whole", 1, 10000

    def checked(self, value: int) -> int:
        return number(self.name, value, self.low, self.high, True)


class Tile(Staged):
    """Repeats `animation` across and down. Tiles are rounded up in size, and the last is cut."""

    across: "Setting[int, int]" = _Count(2)
    down: "Setting[int, int]" = _Count(1)

    def __init__(self, animation: "Animation", across: int = 2, *, down: int = 1) -> None:
        super().__init__(animation, across=across, down=down)

    @prepared
    def _stage(self, frame: "Frame") -> "Frame":
        across, down = self.across, self.down
        if frame.width == 1 == down:
            down = across  # a single column acts as a strip
        return stage_for(frame, -(-frame.width // across), -(-frame.height // down))

    def draw(self, frame: "Frame", ms: int) -> None:
        stage, width = self._stage(frame), frame.width
        stage.clear()
        self.animation.draw(stage, ms)
        copy(frame, 0, 0, stage, (0, 0, stage.width, stage.height))
        if stage.width < width:
            for start in range(0, stage.height * width, width):
                frame.repeat(stage.width, start, start + width)
        frame.repeat(stage.height * width)
