"""Modifiers whose animation draws on a frame of its own."""

from ledmotion.animation import set_up
from ledmotion.compose._modifier import Modifier
from ledmotion.frame import Frame


def stage_for(frame: Frame, width: int, height: int) -> Frame:
    """A frame of that size. If it is the size of `frame`, its pixels are in the same places."""
    stage = Frame(width, height, frame.bpp)
    if stage.shape == frame.shape:
        stage.places = frame.places
    return stage


class Staged(Modifier):
    """Its settings may resize the stage, and buffers for the old sizes must not pile up."""

    # For each shape of frame, the stage that the animation was last set up for.
    _stages: "dict[tuple[int, int, int], Frame] | None" = None

    def set_up(self, frame: Frame) -> None:
        stage = self._stage(frame)
        set_up(self.animation, stage)
        stages = self._stages = self._stages or {}
        old, stages[frame.shape] = stages.get(frame.shape), stage
        if old and old.shape != stage.shape:
            from ._changing import leave_stage

            leave_stage(self.animation, old, frame, list(stages.values()))
