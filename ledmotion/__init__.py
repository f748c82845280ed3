"""Drivers and composable animations for addressable LEDs.

Every name is imported on first use, so a board pays heap only for what a program asks for.
`__init__.pyi` lists the names for editors and type checkers.
"""

__version__ = "0.2.2"
__repo__ = ""

# "room Name Name": one string, because a dict would intern every name.
_ROOMS = (
    ".compose Along Blend Dim Keyframes Layer Mirror PingPong Region Reverse Sequence Shift Speed"
    " Tile Timeline Trails\n"
    ".layout Chain Grouped Map Matrix Panel Points Ring Segment\n"
    ".formula Pattern\n"
    ".outputs Recorder\n"
    ".palettes Palette\n"
    "._basics color_at\n"
    ".animation Effect\n"
    ".driver.strip Strip\n"
    ".driver Target Tone\n"
    ".playback Player\n"
    ".playback.zones Zones\n"
    ".sprites.sprite Sprite\n"
    ".easing wave8"
)


def _module(path: str) -> "object":
    return __import__(path, None, None, ("__name__",))


def _find(package: str, name: str) -> "object":
    """The submodule `name`, or the class `SomeName` from the file `some_name.py`."""
    file = "".join(["_" + c.lower() if c.isupper() else c for c in name])
    path = package + "." + (file[1:] if name[0].isupper() else file)
    try:
        module = _module(path)
    except ImportError as error:
        if "'%s'" % path not in str(error):
            raise
        raise AttributeError("%s has no %s" % (package, name)) from None
    return module if file == name else getattr(module, name)


def __getattr__(name: str) -> "object":
    for line in _ROOMS.split("\n"):
        names = line.split(" ")
        if name in names:
            return getattr(_module(__name__ + names[0]), name)
    return _find(__name__, name)
