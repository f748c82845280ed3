"""One colour after another."""

from ledmotion import Effect, Frame, palettes, settings
from ledmotion.paint import mixed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence


class ColorCycle(Effect):
    """The whole frame goes through a palette's colours, and back to the first, in each period.

    Each colour spends the last `fade` of its time turning into the next; 0 is a sharp step.
    """

    palette = settings.Palette(palettes.RAINBOW)
    period = settings.Seconds(6)
    fade = settings.Number(1.0, 0, 1)
    color = settings.Color(instead_of="palette")

    def colors(self) -> "Sequence[tuple[int, ...]]":
        """The palette's colours, or else a bright and a dim shade of `color`."""
        palette = self.palette
        if palette:
            return palette.swatches
        return self.ink(), mixed(self.ink(), (0, 0, 0, 0), 192)

    def draw(self, frame: Frame, ms: int) -> None:
        colors, fade = self.colors(), round(self.fade * 256)
        # The phase rounds down; a count more puts each step on its exact millisecond.
        index, into = divmod((self.phase(ms) + 1) * len(colors), 65536)
        color = colors[index % len(colors)]
        fading = into - (256 - fade) * 256
        if fading > 0:
            color = mixed(color, colors[(index + 1) % len(colors)], fading // fade)
        frame.fill(color)
