from collections.abc import Callable, Mapping, Sequence
from typing import TypeAlias

from ledmotion._basics import Changing
from ledmotion.palettes import Palette

# A checked colour: red, green, blue and white, each from 0 to 255.
RGBW: TypeAlias = tuple[int, int, int, int]
# 0xRRGGBB, "#rrggbb", (r, g, b) or (r, g, b, w).
Color: TypeAlias = int | str | Sequence[float]
# A colour, a function that gives one, or Keyframes.
ColorLike: TypeAlias = Color | Callable[[], Color] | Changing
# A number, a function that gives one, or Keyframes.
Level: TypeAlias = float | Callable[[], float] | Changing
PaletteLike: TypeAlias = Palette | Sequence[Color] | Mapping[float, Color]
# The name of a curve, such as "in-out", or a function from 0 to 1.
Ease: TypeAlias = str | Callable[[float], float]
# Where an LED is: x, y and z, each from 0 to 1.
Place: TypeAlias = tuple[float, float, float]
