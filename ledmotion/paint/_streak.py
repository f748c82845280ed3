"""A run of light that crosses the strip."""

from ledmotion import kernels, paint

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types


class Streak:
    """`length` pixels, lit from 0 to 255 by `brightness(behind, pixel, length)`.

    That is given three distances in one unit: from the tip, of one pixel, and of the whole streak.
    A palette runs from the tail to the tip. On a `ring` it comes in as it goes out.
    """

    def __init__(
        self,
        frame: "types.Frame",
        length: int,
        brightness: "types.Callable[[int, int, int], int]",
        palette: "types.Palette | None" = None,
        reverse: bool = False,
        ring: bool = False,
    ) -> None:
        # A picture for each of a few positions between pixels, and the colour that it has.
        self._parts = parts = min(8, length**3, 63 // length + 1)
        whole = parts * length
        self._pixels = memoryview(bytearray(whole * frame.bpp))
        self._colors: "list[types.RGBW | None]" = [None] * parts
        self._levels = bytearray(whole)
        for at in range(whole):
            self._levels[at] = brightness(at + 1, parts, whole)
        self._steps = (frame.span if ring else frame.span + length) * parts
        self._length, self._palette = length, palette
        self._reverse, self._ring = reverse, ring
        for part in range(parts if palette else 0):
            self._fill(frame, part, None)

    def cross(
        self, frame: "types.Frame", phase: int, seconds: float, color: "types.RGBW | None"
    ) -> None:
        """Paints it `phase` of the way through a crossing that takes `seconds`, on black."""
        position = paint.part_of(self._steps << 8, phase)
        self._paint(frame, position >> 8, color)
        if seconds > 2 and seconds * 40 > self._steps:
            self._paint(frame.spare(), (position >> 8) - 1, color)
            paint.glide(frame, frame.spare(), ~position & 255)

    def _paint(self, frame: "types.Frame", step: int, color: "types.RGBW | None") -> None:
        span, bpp = frame.span, frame.bpp
        length = self._length
        tip, part = step // self._parts, step % self._parts
        if self._colors[part] != color:
            self._fill(frame, part, color)
        frame.clear()
        # On a ring the last lap's tail goes first, so that the tip covers it if they meet.
        for lap in (span, 0) if self._ring else (0,):
            left = span - 1 - tip - lap if self._reverse else tip + lap + 1 - length
            start = left * bpp if left > 0 else 0
            stop = (left + length if left + length < span else span) * bpp
            if start < stop:
                base = (part * length - left) * bpp
                frame.view[start:stop] = self._pixels[base + start : base + stop]
        if frame.height > 1:
            frame.repeat(span)

    def _fill(self, frame: "types.Frame", part: int, color: "types.RGBW | None") -> None:
        pixels, levels = self._pixels, self._levels
        palette = None if color else self._palette
        pixel, whole = frame.pack(color or 0), len(levels)
        top = max(pixel[:3])
        steps = range(part, whole, self._parts)
        at = part * self._length * frame.bpp
        for behind in steps if self._reverse else reversed(steps):
            if palette:
                pixel = frame.pack(palette.color(paint.fraction(whole - behind, whole)))
                top = max(pixel[:3])
            level = levels[behind]
            for value in pixel:
                pixels[at] = value * level + 255 >> 8
                at += 1
            if top * level <= kernels.DARK:
                for channel in (0, 1, 2):
                    pixels[at - len(pixel) + channel] = kernels.dimmed(pixel[channel], top, level)
        self._colors[part] = color
