"""Single pixels that light in turn, and fade."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types


class Sparks:
    """`count` sparks light one after another in each turn, and each fades until it lights again.

    `strike(turn, number)` gives that spark's pixel, and the index of its colour in the palette.
    """

    def __init__(
        self,
        frame: "types.Frame",
        count: int,
        strike: "types.Callable[[int, int], tuple[int, int]]",
        palette: "types.Palette | None" = None,
    ) -> None:
        self._strike = strike
        self._inks = [frame.pack(ink) for ink in palette.inks] if palette else [b""]
        # From the oldest spark to the newest: where its bytes start, and its ink.
        self._starts, self._pixels = [0] * count, [b""] * count
        self._turn, self._newest = -2, 0
        self._color: "types.RGBW | None" = None
        self._pixel = b""

    def paint(
        self, frame: "types.Frame", turn: int, phase: int, color: "types.RGBW | None"
    ) -> None:
        """Paints them on black, `phase` of the way through `turn`."""
        starts, buffer = self._starts, frame.buffer
        count = len(starts)
        moment = phase * count
        if moment >> 16 != self._newest or turn != self._turn:
            self._renew(frame, turn, moment >> 16)
        step = 65536 // count
        level = 65536 - step * (count - 1) - (moment & 0xFFFF) // count
        frame.clear()
        if color is None:
            return self._paint_inks(frame, level, step)
        if color != self._color:
            self._color, self._pixel = color, frame.pack(color)
        # A channel at a time, which takes half as long as a spark at a time.
        channel = 0
        for value in self._pixel:
            if value:
                light, rise = value * level, value * step
                for at in starts:
                    buffer[at + channel] = light >> 16
                    light += rise
            channel += 1

    def lead(self, frame: "types.Frame", phase: int) -> None:
        """After `paint`, fades in the spark that is next, so that a line of them glides."""
        carry, number = divmod(self._newest + 1, len(self._starts))
        pixel, ink = self._strike(self._turn + 1 + carry, number)
        buffer, at, amount = frame.buffer, pixel * frame.bpp, phase * len(self._starts) & 0xFFFF
        for value in self._inks[ink % len(self._inks)] or self._pixel:
            buffer[at] += (value - buffer[at]) * amount >> 16
            at += 1

    def _paint_inks(self, frame: "types.Frame", level: int, step: int) -> None:
        buffer, has_white, spark = frame.buffer, frame.bpp == 4, 0
        pixels = self._pixels
        for at in self._starts:
            pixel = pixels[spark]
            buffer[at] = pixel[0] * level >> 16
            buffer[at + 1] = pixel[1] * level >> 16
            buffer[at + 2] = pixel[2] * level >> 16
            if has_white:
                buffer[at + 3] = pixel[3] * level >> 16
            level += step
            spark += 1

    def _renew(self, frame: "types.Frame", turn: int, newest: int) -> None:
        """Replaces the sparks that have died since the last frame."""
        starts, pixels, inks = self._starts, self._pixels, self._inks
        born = count = len(starts)
        if 0 <= turn - self._turn < 2:
            born = (turn - self._turn) * count + newest - self._newest
        self._turn, self._newest = turn, newest
        for age in range(born - 1 if 0 <= born < count else count - 1, -1, -1):
            pixel, ink = self._strike(turn + (age <= newest), (newest - age) % count)
            starts.pop(0)
            starts.append(pixel * frame.bpp)
            pixels.pop(0)
            pixels.append(inks[ink % len(inks)])
