"""The tools that every built-in effect is drawn with. Most are imported on first use."""

from ledmotion import _module
from ledmotion._basics import fraction as fraction
from ledmotion._basics import part_of as part_of
from ledmotion.settings._setting import prepared as prepared

# "file name name": one string, because a dict would intern every name.
_FILES = (
    "paint._band Band\n"
    "paint._bar bar\n"
    "paint._belt Belt\n"
    "paint._canvas Canvas Field\n"
    "paint._clouds clouds\n"
    "paint._dot dot\n"
    "paint._fading fades_between\n"
    "paint._field_of field_of\n"
    "paint._geometry angle distance lying standing\n"
    "paint._glide glide\n"
    "paint._mixing mixed\n"
    "paint._sparks Sparks\n"
    "paint._spot spot wave16\n"
    "paint._steps Steps\n"
    "paint._streak Streak\n"
    "_basics.noise noise16"
)


def __getattr__(name: str) -> object:
    for line in _FILES.split("\n"):
        names = line.split()
        if name in names:
            result = globals()[name] = getattr(_module("ledmotion." + names[0]), name)
            return result
    raise AttributeError("ledmotion.paint has no " + name)
