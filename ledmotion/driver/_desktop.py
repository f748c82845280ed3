"""Checks of a Strip's attributes that a board's native pixelbuf has no room for."""

from adafruit_pixelbuf import PixelBuf

from ledmotion._basics import guard, number
from ledmotion.driver._slips import too_bright

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.driver.strip import Strip


class _Brightness(property):
    """pixelbuf's own, which takes 50 for 1 without a word."""

    def __set__(self, strip: "Strip", value: float) -> None:
        # Once for each Strip, or a knob that runs to 100 would warn 99 times.
        if number("brightness", value, -1e309, 1e309) >= 2 and not vars(strip).get("_was_warned"):
            vars(strip)["_was_warned"] = True
            too_bright(value)
        super().__set__(strip, value)


def watch(cls: "type[Strip]") -> None:
    """Makes `cls` warn of an unknown name or an unlikely brightness, and refuse what is fixed."""
    inherited = vars(PixelBuf)["brightness"]
    setattr(cls, "brightness", _Brightness(inherited.fget, inherited.fset))  # noqa: B010
    # pixelbuf sets it from outside this package, where it would pass for a slip.
    cls.auto_write = False
    guard(cls, "n chip shape wire framing output last_frame frame_places")
