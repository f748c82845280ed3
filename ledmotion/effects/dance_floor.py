"""Tiles that light on each beat."""

from ledmotion import Effect, Frame, palettes, settings
from ledmotion.paint import Canvas, Field, lying, noise16, prepared

# In ticks, at 4096 to a period.
FADE = 3 * 4096


class DanceFloor(Effect):
    """On each beat other tiles flash in other colours, and fade over three periods.

    `beats` counts them, as `sound.beats` does. With none, there is one in each period.
    """

    beats = settings.Whole(None)
    color = settings.Color()
    palette = settings.Palette(palettes.RAINBOW, instead_of="color")
    size = settings.Whole(4, 1, 1000)
    period = settings.Seconds(0.5)
    seed = settings.Whole(0)
    periods_in_loop = 0
    _counted: "int | None" = None
    # The time of the last beat in ticks, until it has faded.
    _struck: "int | None" = None

    @property
    def has_memory(self) -> bool:
        return self.beats is not None

    @prepared
    def floor(self, frame: Frame) -> "tuple[Canvas, Tiles, Field]":
        return Canvas(frame, self.palette), Tiles(*lying(frame)), Field(len(frame))

    def last_beat(self, ms: int) -> "tuple[int, int]":
        """Its number, and its age in ticks."""
        beats, ticks = self.beats, self.ticks(ms)
        if beats is None:
            return divmod(ticks, 4096)
        if self._counted not in (None, beats):
            self._struck = ticks
        self._counted = beats
        age = FADE if self._struck is None else ticks - self._struck & 0xFFFFFF
        if age >= FADE:
            self._struck = None
        return beats, min(age, FADE)

    def draw(self, frame: Frame, ms: int) -> None:
        canvas, tiles, glow = self.floor(frame)
        beat, age = self.last_beat(ms)
        tiles.lay(self.size, self.seed, beat & 0xFFFF)
        glow.clear()
        glow.mix(tiles.lit, ((FADE - age) * 256 // FADE) ** 2 >> 8)
        canvas.levels.values[:] = tiles.lit.values if self.color else tiles.hues
        canvas.paint(frame, self.color, glow)


class Tiles:
    """Each pixel's colour and brightness for one beat."""

    def __init__(self, width: int, height: int) -> None:
        self.width, self.height = width, height
        self.hues, self.lit = bytearray(width * height), Field(width * height)
        self.laid = 0, 0, 0

    def lay(self, size: int, seed: int, beat: int) -> None:
        if self.laid == (size, seed, beat):
            return
        self.laid = size, seed, beat
        width, hues, lit = self.width, self.hues, self.lit.values
        # One beat's colours are neighbours in the palette, so that they go together.
        theme = noise16(seed, beat) & 63
        for y in range(self.height):
            row = y * width
            if y % size:
                hues[row : row + width] = hues[row - width : row]
                lit[row : row + width] = lit[row - width : row]
                continue
            for x in range(0, width, size):
                level = 60 if (x // size + y // size + beat) % 2 else 255
                hue = beat * 96 + theme + noise16(seed, beat, row + x) % 80 & 255
                for at in range(row + x, row + min(x + size, width)):
                    hues[at], lit[at] = hue, level
