"""The names that palettes need for their annotations alone. No board loads this."""

from ledmotion.kernels.plain.lookup import Table as Table
from ledmotion.types import RGBW as RGBW
from ledmotion.types import PaletteLike as PaletteLike
