"""The picture that an animation paints."""

from ledmotion import kernels
from ledmotion._basics import guard, number, rgbw

TYPE_CHECKING: bool = False  # The annotation keeps editors from skipping the shapes below.
if TYPE_CHECKING:
    from collections.abc import Sequence

    from ledmotion.frame import _drawing
    from ledmotion.types import Color


class Frame:
    """`width` by `height` logical colours, row by row in `buffer`, as R, G, B and perhaps W."""

    if TYPE_CHECKING:
        pixel = _drawing.pixel
        line = _drawing.line
        rectangle = _drawing.rectangle
        circle = _drawing.circle
        blit = _drawing.blit
    else:

        def __getattr__(self, name: str) -> object:
            """Loads the shapes on first use."""
            if name not in "pixel line rectangle circle blit".split():
                raise AttributeError("a Frame has no " + name)
            from ledmotion.frame import _drawing

            setattr(Frame, name, getattr(_drawing, name))
            method = getattr(self, name)  # Returned directly, it sends an editor round in circles.
            return method

    # Where each pixel truly is, if not on the grid: x, y and z from 0 to 65535, pixel by pixel.
    # Three more may follow: the length of each side, out of 65535 for the longest.
    places: "Sequence[int] | None" = None

    def __init__(self, width: int, height: int = 1, bpp: int = 3) -> None:
        self.width: int = number("width", width, 1, 1000000, True)
        self.height: int = number("height", height, 1, 1000000 // width, True)
        self.bpp: int = number("bpp", bpp, 3, 4, True)
        self.buffer = bytearray(width * height * bpp)
        self.view = memoryview(self.buffer)
        self.kernels = kernels.for_size(width * height, bpp)
        self.plane = self.kernels.plane(self.buffer)
        self.shape = (width, height, bpp)
        # The pixels that a one-dimensional effect runs along: a row, or the only column.
        self.span = width if width > 1 else height
        # Equal if, and only if, every pixel is the same.
        self.all_but_last, self.all_but_first = self.view[:-bpp], self.view[bpp:]
        self._copies: "kernels.Copies" = []
        self._next: "Frame | None" = None

    def __len__(self) -> int:
        return self.width * self.height

    def __getitem__(self, index: "int | tuple[int, int]") -> "tuple[int, ...]":
        at = self._locate(index)
        return tuple(self.view[at : at + self.bpp])

    def __setitem__(self, index: "int | tuple[int, int]", color: "Color") -> None:
        self.pack(color, 255, self._locate(index))

    def clear(self) -> None:
        """Makes every pixel black."""
        self.buffer[kernels.ALL] = self.kernels.black

    def fill(self, color: "Color", level: int = 255) -> None:
        """Gives every pixel one colour, dimmed to `level` out of 255."""
        self.pack(color, level, 0)
        kernels.spread(self.view, self.bpp, self._copies)

    def is_like(self, other: "Frame") -> bool:
        """Whether buffers that were made for one of the two frames fit the other."""
        return self.shape == other.shape and self.places is other.places

    def _locate(self, index: "int | tuple[int, int]") -> int:
        width, height = self.width, self.height
        if isinstance(index, tuple):
            x, y = index
            if 0 <= x < width and 0 <= y < height:
                return (y * width + x) * self.bpp
        elif -width * height <= index < width * height:
            return index % (width * height) * self.bpp
        raise IndexError("pixel %r is outside the %d×%d frame" % (index, width, height))

    def pack(self, color: "Color", level: int = 255, at: int = -1) -> bytes:
        """One pixel's bytes, or else puts them in the buffer from byte `at`. Dimming rounds up."""
        r, g, b, w = rgbw(color)
        if w and self.bpp == 3:
            r, g, b = min(r + w, 255), min(g + w, 255), min(b + w, 255)
        if level != 255:
            if type(level) is not int or level >> 8:
                level = int(number("level", level, 0, 255))
            top = max(r, g, b)
            if top * level <= kernels.DARK:  # a brighter pixel is spared the calls
                r = kernels.dimmed(r, top, level)
                g = kernels.dimmed(g, top, level)
                b = kernels.dimmed(b, top, level)
            else:
                r = r * level + 255 >> 8
                g = g * level + 255 >> 8
                b = b * level + 255 >> 8
            w = w * level + 255 >> 8
        if at < 0:
            return bytes((r, g, b) if self.bpp == 3 else (r, g, b, w))
        buffer = self.buffer
        buffer[at] = r
        buffer[at + 1] = g
        buffer[at + 2] = b
        if self.bpp == 4:
            buffer[at + 3] = w
        return b""

    def paint(self, start: int, stop: int, pixel: bytes) -> None:
        """Sets the pixels from `start` up to `stop`, which must lie inside the frame."""
        if stop > start:
            at = start * self.bpp
            self.view[at : at + self.bpp] = pixel
            kernels.repeat(self.view, at, at + self.bpp, stop * self.bpp)

    def repeat(self, count: int, start: int = 0, stop: int = 0) -> None:
        """Repeats the `count` pixels at `start` up to `stop`, or to the end."""
        bpp = self.bpp
        stop = stop * bpp or len(self.buffer)
        if (start + count) * bpp < stop:
            kernels.repeat(self.view, start * bpp, (start + count) * bpp, stop)

    def spare(self) -> "Frame":
        """A second frame of this shape. Sharing it costs one frame for each level of nesting."""
        if self._next is None:
            self._next = Frame(*self.shape)
        self._next.places = self.places
        return self._next

    def mix(self, other: "Frame", amount: int) -> None:
        """Moves `amount` out of 256 of the way to `other`."""
        if amount > 255:
            self.buffer[:] = other.buffer
        elif amount > 0:
            self.kernels.mix(self.plane, other.plane, amount)


guard(Frame, "width height bpp shape span buffer view plane kernels all_but_last all_but_first")
