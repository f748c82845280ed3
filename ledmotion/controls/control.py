"""The base of every control, and the checks that they share."""

from ledmotion._basics import DESKTOP
from ledmotion.playback._listening import Control

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import TypeVar

    T = TypeVar("T")

__all__ = ["Control"]


def callback(name: str, value: "T") -> "T":
    """Returns `value` if it is a function or None, or raises an error that names the argument."""
    if value is None or callable(value):
        return value
    raise TypeError(
        "%s must be a function, such as player.toggle with no brackets, not %r" % (name, value)
    )


def missing_library(error: ImportError, control: str, library: str) -> ImportError:
    """The error to raise when `control` can't import one of Adafruit's libraries."""
    way_out = "circup install " + library
    if DESKTOP:
        package = library.replace("adafruit_", "adafruit-circuitpython-").replace("_", "-")
        way_out += " for a board, or pip install %s for this computer" % package
    return ImportError("%s needs the %s library (%s): run %s" % (control, library, error, way_out))


def missing_module(control: str, module: str) -> ImportError:
    """The error to raise when `control` needs a module that only firmware can have."""
    return ImportError("%s needs the %s module, which this firmware lacks" % (control, module))
