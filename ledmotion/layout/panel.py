"""A display that is no strip: a HUB75 matrix, a bitmap, or an IS31FL3741."""

from ledmotion import kernels
from ledmotion._basics import guard, number
from ledmotion.driver import Target

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.layout import _panel_types as types


class Panel(Target):
    """Plays on an `rgbmatrix.RGBMatrix`, a 16-bit `displayio.Bitmap`, or an IS31FL3741 matrix.

    `rotation` turns the picture clockwise.
    """

    _was_warned = False
    _brightness: float = 1
    # The frame that the surface shows, with its tone, and whether more are likely to follow.
    _frame: "types.Frame | None" = None
    _tone: "types.Tone"
    _is_playing = False

    def __init__(
        self, surface: "types.Surface", *, rotation: int = 0, brightness: float = 1.0
    ) -> None:
        if rotation not in (0, 90, 180, 270):
            raise ValueError("rotation must be 0, 90, 180 or 270, not %r" % (rotation,))
        self.surface, self.rotation, self.brightness = surface, rotation, brightness
        if hasattr(surface, "pixel_addrs"):
            from ledmotion.layout._is31fl3741 import Registers

            kind: "types.Callable[..., types.Painter]" = Registers
        else:
            from ledmotion.layout._rgb565 import Words, check

            check(surface)
            kind = Words
        size = surface.width, surface.height
        self.width, self.height = (size[1], size[0]) if rotation % 180 else size
        self.shape = self.width, self.height, 3
        try:
            self._painter = kind(surface, int(rotation))
        except MemoryError as error:
            raise kernels.too_big(error, *self.shape)

    def __len__(self) -> int:
        return self.width * self.height

    @property
    def brightness(self) -> float:
        """From 0 to 1. As with a Strip, a number that is out of range is clamped."""
        return self._brightness

    @brightness.setter
    def brightness(self, value: float) -> None:
        if number("brightness", value, -1e9, 1e9) >= 2 and not self._was_warned:
            from ledmotion.driver._slips import too_bright

            self._was_warned = True
            too_bright(value)
        before, now = self._brightness, min(max(value, 0), 1)
        self._brightness = now
        # As on a Strip, a show's next frame will do, unless it may never come. Dark is always safe.
        if self._frame is not None and now != before and not (self._is_playing and now):
            self._paint(self._frame, self._tone)

    def deinit(self) -> None:
        """Turns the LEDs off. The surface stays the program's."""
        self._frame = None
        self._painter.clear()

    def __enter__(self) -> "Panel":
        return self

    def __exit__(self, *error: object) -> None:
        self.deinit()

    @property
    def frame_shape(self) -> "tuple[int, int, int]":
        return self.shape

    def prepare_frames(self, tone: "types.Tone") -> None:
        if tone.dither:
            from ledmotion._basics.slips import warn

            warn("a Panel doesn't dither, because it would flicker; leave dither=True out")
        self._painter.prepare(tone.gamma)

    def send_frame(self, frame: "types.Frame", tone: "types.Tone") -> None:
        self._frame, self._tone = frame, tone
        self._is_playing = True
        self._paint(frame, tone)

    def end_frames(self, failed: bool) -> None:
        self._is_playing = False

    def _paint(self, frame: "types.Frame", tone: "types.Tone") -> None:
        self._painter.paint(frame, tone.gamma, self._brightness * tone.level)


guard(Panel, "surface rotation width height shape frame_places")
