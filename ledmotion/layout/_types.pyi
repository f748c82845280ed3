"""The names that layouts need for their annotations alone. No board loads this."""

from array import array as array
from collections.abc import Iterable as Iterable
from collections.abc import Sequence as Sequence
from os import PathLike as PathLike
from typing import TypeAlias, TypeVar

from ledmotion.driver import Tone as Tone
from ledmotion.driver._types import Shape as Shape
from ledmotion.driver._types import TargetLike as TargetLike
from ledmotion.frame import Frame as Frame
from ledmotion.kernels.plain.fold import Fold as Fold
from ledmotion.kernels.plain.remap import Remap as Remap
from ledmotion.layout._feeds import Feeds as Feeds
from ledmotion.layout._grading import Grader as Grader
from ledmotion.layout._layout import Layout as Layout
from ledmotion.layout._stage import Stage as Stage

Self = TypeVar("Self")  # noqa: PYI001
Entry: TypeAlias = int | tuple[int, ...] | list[int] | range | None
