"""Modifiers whose animation draws on a frame of its own."""

from ledmotion import kernels
from ledmotion.animation import set_up
from ledmotion.animation._asking import parts
from ledmotion.compose._modifier import Modifier
from ledmotion.frame import Frame
from ledmotion.settings._setting import state_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation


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
        # Whatever has the frame's own shape may be in use elsewhere in the show.
        if old and old.shape not in [frame.shape] + [each.shape for each in stages.values()]:
            let_go(self.animation, old)
            kernels.release(keep=frame.kernels)


def let_go(animation: "Animation", frame: Frame) -> None:
    """Frees the buffers that `animation`, and all that it plays, made for frames like `frame`."""
    if isinstance(animation, Modifier):
        staged = animation.staged_parts(frame)
    else:
        staged = [(part, frame) for part in parts(animation)]
    for part, stage in staged:
        let_go(part, stage)
    state = state_of(animation)
    state.made = [entry for entry in state.made if not entry[1].is_like(frame)]
