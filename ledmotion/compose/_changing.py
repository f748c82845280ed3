"""What it takes to give a modifier another animation, or a stage of another size."""

from ledmotion import kernels
from ledmotion.animation import Animation, Effect
from ledmotion.animation._asking import parts
from ledmotion.compose._modifier import Modifier
from ledmotion.settings._setting import Setting, state_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.frame import Frame


def swap(setting: Setting, owner: object, value: object) -> None:
    """Assigns one of `owner`'s parts."""
    if isinstance(value, Animation) and _plays(value, owner):
        kind = type(owner).__name__
        raise ValueError(
            "a %s's %s can't be, or contain, that %s itself" % (kind, setting.name, kind)
        )
    try:
        Setting.__set__(setting, owner, value)
    except BaseException:
        # It may have heard of the new part, which then failed to set up.
        if isinstance(owner, Effect):
            owner.changed(setting.name)
        raise


def _plays(animation: Animation, other: object) -> bool:
    return animation is other or any([_plays(part, other) for part in parts(animation)])


def leave_stage(animation: Animation, old: "Frame", frame: "Frame", stages: "list[Frame]") -> None:
    """Frees what was made for an `old` stage, unless it is the size of one that is still in use."""
    # Whatever has the frame's own shape may be in use elsewhere in the show.
    if old.shape not in [each.shape for each in [frame] + stages]:
        let_go(animation, old)
        kernels.release(keep=frame.kernels)


def let_go(animation: Animation, frame: "Frame") -> None:
    """Frees the buffers that `animation`, and all that it plays, made for frames like `frame`."""
    if isinstance(animation, Modifier):
        staged = animation.staged_parts(frame)
    else:
        staged = [(part, frame) for part in parts(animation)]
    for part, stage in staged:
        let_go(part, stage)
    state = state_of(animation)
    state.made = [entry for entry in state.made if not entry[1].is_like(frame)]
