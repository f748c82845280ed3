"""Lets a Player drive other people's pixels: `neopixel`, DotStar, a board's built-in ones."""

from adafruit_pixelbuf import PixelBuf

from ledmotion import kernels
from ledmotion.driver import Target
from ledmotion.driver._light import Light

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ledmotion.driver import Tone
    from ledmotion.driver._types import Shape
    from ledmotion.frame import Frame


def _is_surface(thing: object) -> bool:
    """Whether it is an IS31FL3741, a Bitmap, an RGBMatrix or a display."""
    if hasattr(thing, "set_led_scaling") or hasattr(thing, "bits_per_value"):
        return True
    return type(thing).__name__ in ("RGBMatrix", "FramebufferDisplay")


class ForeignPixels(Target):
    """Applies the tone, and leaves brightness and order to `pixels`."""

    _sent: "Frame | None" = None
    # Whether the program has had a chance to draw on the pixels since the last frame.
    _was_idle = False
    _holds_auto_write = False

    # `Any`, because each library's pixels have their own extras, which are found by looking.
    def __init__(self, pixels: "Any") -> None:
        if isinstance(pixels, Target):
            name = type(pixels).__name__
            raise TypeError("%s needs a frame_shape of (width, height, bpp)" % name)
        if _is_surface(pixels):
            raise TypeError(
                "%s is no strip of pixels; play on a Panel, as in Player(Panel(surface), show)"
                % type(pixels).__name__
            )
        try:
            count = len(pixels) if hasattr(pixels, "show") else 0
        except TypeError:
            count = 0
        if not count:
            raise TypeError(
                "target must be a Strip, a layout, or pixels such as neopixel.NeoPixel, not %r"
                % (pixels,)
            )
        # A DotStar's fourth byte, "P", is a brightness and no colour.
        order = getattr(pixels, "byteorder", "")
        bpp = 4 if "W" in order else 3
        # Only the native pixelbuf, which has no `parse_byteorder`, takes a flat run of bytes.
        is_native = isinstance(pixels, PixelBuf) and not hasattr(pixels, "parse_byteorder")
        self._takes_bytes = is_native and "P" not in order
        self._pixels = pixels
        self.shape = (count, 1, bpp)
        room = None
        try:
            room = kernels.spare_room()
            self._values = bytearray(count * bpp)
            self._light = Light(self.shape, self._values)
        except MemoryError as error:
            del room
            raise kernels.too_big(error, *self.shape)

    @property
    def frame_shape(self) -> "Shape":
        return self.shape

    @property
    def last_frame(self) -> "Frame | None":
        """The frame that the pixels show, or None if the program has drawn on them since."""
        if self._was_idle and isinstance(self._pixels, PixelBuf):
            count, _, bpp = self.shape
            for i in range(count):
                if list(self._pixels[i][:bpp]) != list(self._values[i * bpp : (i + 1) * bpp]):
                    return None
        return self._sent

    def prepare_frames(self, tone: "Tone") -> None:
        self._light.prepare(tone.curve)
        self._was_idle = True

    def start_frames(self) -> None:
        # Off for the whole run, or each change of brightness would send a frame of its own.
        if getattr(self._pixels, "auto_write", False):
            self._holds_auto_write, self._pixels.auto_write = True, False

    def send_frame(self, frame: "Frame", tone: "Tone") -> None:
        pixels = self._pixels
        self._light.of(frame, tone.curve, tone.level)
        self._sent, self._was_idle = frame, False
        auto_write = getattr(pixels, "auto_write", False)
        if auto_write:
            pixels.auto_write = False
        try:
            self._copy()
            pixels.show()
        finally:
            if auto_write:
                pixels.auto_write = True

    def end_frames(self, failed: bool) -> None:
        self._was_idle = True
        if self._holds_auto_write:
            self._holds_auto_write, self._pixels.auto_write = False, True

    def _copy(self) -> None:
        pixels, values = self._pixels, self._values
        count, _, bpp = self.shape
        if self._takes_bytes:
            pixels[:] = values
        elif bpp == 3:
            for i in range(count):
                at = 3 * i
                pixels[i] = values[at] << 16 | values[at + 1] << 8 | values[at + 2]
        else:
            # Four values, so that pixelbuf leaves a grey in R, G and B.
            color = [0, 0, 0, 0]
            for at in range(len(values)):
                color[at & 3] = values[at]
                if at & 3 == 3:
                    pixels[at >> 2] = color
