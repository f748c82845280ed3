"""The tools that every built-in effect is drawn with. Most are imported on first use."""

from ledmotion import _module
from ledmotion._basics import fraction as fraction
from ledmotion._basics import part_of as part_of
from ledmotion.settings._setting import prepared as prepared

# A line for each file, which is named after its first word. A dict would intern every name.
_FILES = """Band
bar
Belt
Canvas Field
clouds
dot
fading: fades_between
field_of
geometry: angle distance lying standing
glide
mixing: mixed
noise: noise16
Sparks
spot wave16
Steps
Streak"""


def __getattr__(name: str) -> object:
    for line in _FILES.split("\n"):
        names = line.split()
        if name in names:
            path = "ledmotion._basics." if name == "noise16" else "ledmotion.paint._"
            result = globals()[name] = getattr(_module(path + names[0].lower().strip(":")), name)
            return result
    raise AttributeError("ledmotion.paint has no " + name)
