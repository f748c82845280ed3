"""What a PingPong or a Reverse asks about all that it plays, when their length changes."""

from ledmotion._basics import Changing
from ledmotion.animation._asking import step_ms
from ledmotion.compose._modifier import Composite, Modifier
from ledmotion.settings._restarts import Rewinding
from ledmotion.settings._setting import state_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.frame import Frame


def inner_parts(animation: "Animation", frame: "Frame") -> "list[tuple[Animation, Frame]]":
    """What a modifier or a Blend plays, if its own length only follows from theirs."""
    if isinstance(animation, Modifier):
        return animation.staged_parts(frame) if animation.cycles_from(frame, 0) else []
    if isinstance(animation, Composite) and not hasattr(animation, "laps_ended"):
        return [(part, frame) for part in animation.parts()]
    return []


def family_of(animation: "Animation", frame: "Frame") -> "list[tuple[Animation, Frame]]":
    """It, and its `inner_parts` at every depth."""
    family = [(animation, frame)]
    for each in inner_parts(animation, frame):
        family += family_of(*each)
    return family


def is_repaced(animation: "Animation", frame: "Frame") -> bool:
    """Whether it has kept its place through a change of pace, and so isn't as it would be built."""
    if state_of(animation).shift:
        return True
    if isinstance(animation, Modifier) and not inner_parts(animation, frame):
        return True  # another PingPong, which keeps its place through any change
    whole = step_ms(animation, frame)
    outer, Rewinding.restarts = Rewinding.restarts, None
    try:
        return step_ms(animation, frame) != whole
    finally:
        Rewinding.restarts = outer


def has_timetable(animation: "Animation", frame: "Frame") -> bool:
    """Whether it does things at set times: a Timeline, a Sequence, or a Speed with Keyframes."""
    while isinstance(animation, Modifier):
        inside = animation.cycles_from(frame, -1)
        if not inside or inside[2] != -1:
            return isinstance(state_of(animation).values.get("factor"), Changing)
        animation, frame, _ = inside
    return hasattr(animation, "laps_ended")
