"""The names that this room needs for its annotations alone. No board loads this."""

from collections.abc import Callable
from typing import NoReturn, TypeAlias, TypedDict

from typing_extensions import Unpack as Unpack

from ledmotion.animation import Animation as Animation
from ledmotion.compose import _Attribute
from ledmotion.compose._playlist import Playlist as Playlist
from ledmotion.compose._steering import Steering as Steering
from ledmotion.compose.sequence import Sequence as Sequence
from ledmotion.frame import Frame as Frame
from ledmotion.transitions._crossing import Crossing
from ledmotion.transitions._transition import Transition as Transition
from ledmotion.transitions._transition import TransitionLike as TransitionLike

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

class Options(TypedDict, total=False):
    transition: TransitionLike | None
    shuffle: bool
    seed: int
    on_step: OnStep
    on_cycle: OnCycle
