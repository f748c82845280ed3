"""The names that settings need for their annotations alone. No board loads this."""

from collections.abc import Callable as Callable
from typing import Any, TypeAlias, TypeVar

from ledmotion.frame import Frame
from ledmotion.palettes import Palette as Palette
from ledmotion.settings._setting import Setting
from ledmotion.types import ColorLike as ColorLike
from ledmotion.types import Level as Level
from ledmotion.types import PaletteLike as PaletteLike

Owner = TypeVar("Owner")
Result = TypeVar("Result")
# A method that `prepared` wraps.
Maker: TypeAlias = Callable[[Owner, Frame], Result]
# Such a method, the frame it ran for, its result, and the settings it read. Only the method knows
# the types of its owner and its result.
Entry: TypeAlias = tuple[Maker[Any, object], Frame, Any, list[str]]
# A class's settings, the values that subclasses give them, and its `prepared` methods.
Declared: TypeAlias = tuple[tuple[Setting, ...], tuple[tuple[str, object], ...], tuple[str, ...]]
