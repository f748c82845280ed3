"""Puts a Panel's frames on a surface whose pixels are words of 5, 6 and 5 bits."""

from ledmotion import kernels

TYPE_CHECKING = False
if TYPE_CHECKING:
    from displayio import Bitmap
    from rgbmatrix import RGBMatrix

    from ledmotion.layout import _panel_types as types


def check(surface: "types.Surface") -> None:
    """Refuses anything but an RGBMatrix or a 16-bit Bitmap."""
    name = type(surface).__name__
    if hasattr(surface, "set_led_scaling"):
        raise TypeError(
            "this %s doesn't know where its LEDs are; give the Panel your board's own class, such"
            " as Adafruit_RGBMatrixQT" % name
        )
    bits = getattr(surface, "bits_per_value", None)
    if bits not in (None, 16):
        raise ValueError(
            "a Panel needs 16 bits a pixel, and this %s has %d; make it with"
            " displayio.Bitmap(width, height, 65535)" % (name, bits)
        )
    try:
        memoryview(surface)  # type: ignore[arg-type]
        is_surface = bits or hasattr(surface, "refresh")
    except TypeError:
        is_surface = False
    if not is_surface:
        hint = ""
        if hasattr(surface, "root_group"):
            hint = "; pass its RGBMatrix, or a Bitmap that it shows"
        elif hasattr(surface, "auto_write"):
            hint = "; for a strip, use Matrix(strip, width, height)"
        elif name == "Bitmap":
            hint = "; Blinka's Bitmap has no buffer to draw in"
        raise TypeError(
            "surface must be an rgbmatrix.RGBMatrix, a displayio.Bitmap or an IS31FL3741 matrix,"
            " not %s%s" % (name, hint)
        )
    if not surface.width * surface.height:
        raise ValueError("this %s has no pixels" % name)


class Words:
    """Writes straight into the surface's own memory."""

    def __init__(self, surface: "Bitmap | RGBMatrix", rotation: int) -> None:
        self._surface = surface
        width = stride = surface.width
        if hasattr(surface, "dirty"):
            stride += width & 1  # A Bitmap's rows are whole 32-bit words.
            self._show = surface.dirty
        else:
            self._show = surface.refresh
        words = memoryview(surface)  # type: ignore[arg-type]
        self._packer = kernels.rgb565.Packer(words, width, surface.height, stride, rotation)

    def prepare(self, gamma: float) -> None:
        self._packer.prepare(gamma)

    def paint(self, frame: "types.Frame", gamma: float, level: float) -> None:
        if self._is_alive():
            self._packer.pack(frame.buffer, gamma, level)
            self._show()

    def clear(self) -> None:
        if self._is_alive():
            self._packer.clear()
            self._show()

    def _is_alive(self) -> bool:
        """The firmware raises here after the surface's `deinit`, when its memory is another's."""
        return self._surface.width > 0
