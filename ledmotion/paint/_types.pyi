"""The names that the tools need for their annotations alone. No board loads this."""

from collections.abc import Callable as Callable
from collections.abc import Sequence as Sequence

from ledmotion.frame import Frame as Frame
from ledmotion.palettes import Palette as Palette
from ledmotion.types import RGBW as RGBW
