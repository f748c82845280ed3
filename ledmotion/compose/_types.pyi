"""The names that this room needs for its annotations alone. No board loads this."""

from collections.abc import Callable as Callable
from collections.abc import Mapping as Mapping
from collections.abc import Sequence as Items
from typing import NoReturn, TypeAlias, TypedDict

from typing_extensions import Unpack as Unpack

from ledmotion.animation import Animation as Animation
from ledmotion.compose import _Attribute
from ledmotion.compose._cues import Cues as Cues
from ledmotion.compose._masking import Stencil as Stencil
from ledmotion.compose._playlist import Playlist as Playlist
from ledmotion.compose._rewinding import Laps as Laps
from ledmotion.compose._steering import Steering as Steering
from ledmotion.compose.layer import Layer as Layer
from ledmotion.compose.region import Window as Window
from ledmotion.compose.sequence import Sequence as Sequence
from ledmotion.compose.timeline import Painted as Painted
from ledmotion.frame import Frame as Frame
from ledmotion.kernels import Kernels, Plane
from ledmotion.settings import Setting as Setting
from ledmotion.transitions._crossing import Crossing
from ledmotion.transitions._transition import Transition as Transition
from ledmotion.transitions._transition import TransitionLike as TransitionLike
from ledmotion.types import RGBW as RGBW
from ledmotion.types import Color as Color
from ledmotion.types import Ease as Ease
from ledmotion.types import Level as Level

Attribute: TypeAlias = _Attribute[object]
Fixed: TypeAlias = _Attribute[NoReturn]
OnStep: TypeAlias = Callable[[int], object] | None
OnCycle: TypeAlias = Callable[[], object] | None
# What a Playlist shows: a step, or the transition to one.
Showing: TypeAlias = Animation | Crossing
StepLike: TypeAlias = (
    Animation
    | tuple[Animation, float | Transition | None]
    | tuple[Animation, float | None, TransitionLike | None]
)

Box: TypeAlias = Items[int]
Cycles: TypeAlias = tuple[Animation, Frame, int]
# A kernel that takes the kernels, the plane below and the plane on top, which it changes.
Combiner: TypeAlias = Callable[[Kernels, Plane, Plane], None]

class Number(Setting[Level, Level]):
    def __init__(self, default: float, low: float = 0, high: float = 1) -> None: ...

class Options(TypedDict, total=False):
    transition: TransitionLike | None
    shuffle: bool
    seed: int
    on_step: OnStep
    on_cycle: OnCycle
