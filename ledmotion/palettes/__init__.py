"""Colour gradients for effects to draw from. A built-in one is made on first use."""

import sys

from ledmotion._basics import DESKTOP, guard, number, rgbw

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.kernels.plain.lookup import Table
    from ledmotion.palettes._built_in import *  # noqa: F403
    from ledmotion.types import RGBW, PaletteLike


class Palette:
    """A gradient through a list of evenly spaced colours, or through `{position: colour}` stops.

    Positions run from 0 to 1.
    """

    def __init__(self, colors: "PaletteLike") -> None:
        if not isinstance(colors, (dict, list, tuple)) or not colors:
            raise ValueError(
                "a palette needs a list of colours or {position: colour}, not %r" % (colors,)
            )
        if isinstance(colors, tuple) and len(colors) in (3, 4):
            if all([isinstance(value, (int, float)) and value < 256 for value in colors]):
                raise ValueError(
                    "a palette needs a list of colours, but %r is one colour; put it in [ ]"
                    % (colors,)
                )
        if isinstance(colors, dict):
            places = [int(number("a palette's position", at, 0, 1) * 4096) << 4 for at in colors]
            colors = list(colors.values())
        else:
            places = [(i << 16) // max(1, len(colors) - 1) for i in range(len(colors))]
        # Its 256 colours as the kernels take them, for whoever paints with it to keep.
        self.tables: "dict[tuple[object, ...], Table]" = {}
        self._stops = sorted(zip(places, [rgbw(color, "a palette's colour") for color in colors]))
        # The colours that it was made from, less a last one that only closes the loop.
        self.swatches = [color for _, color in self._stops]
        if len(self.swatches) > 2 and self.swatches[0] == self.swatches[-1]:
            self.swatches.pop()
        # A black spark or ball would only be a missing one.
        self.inks = [color for color in self.swatches if any(color)] or self.swatches

    def at(self, position: float) -> "RGBW":
        """The (r, g, b, w) at `position`, which is held within 0 to 1."""
        position = min(1, max(0, number("position", position, -1e9, 1e9)))
        return self.color(int(position * 65536))

    def color(self, place: int) -> "RGBW":
        """The colour at `place`, from 0 to 65536."""
        start, before = self._stops[0]
        if place > start:
            for end, after in self._stops:
                if place < end:
                    amount = (place - start << 8) // (end - start)
                    r, g, b, w = before
                    return (
                        r + ((after[0] - r) * amount + 128 >> 8),
                        g + ((after[1] - g) * amount + 128 >> 8),
                        b + ((after[2] - b) * amount + 128 >> 8),
                        w + ((after[3] - w) * amount + 128 >> 8),
                    )
                start, before = end, after
        return before


guard(Palette, "swatches inks tables")


def checked(value: "PaletteLike", name: str = "palette") -> Palette:
    """`value` as a palette; a list of colours or a dict of stops is made into one."""
    if isinstance(value, Palette):
        return value
    if isinstance(value, (dict, list, tuple)):
        return Palette(value)
    raise TypeError(
        "%s must be a Palette, such as palettes.OCEAN, or a list of colours, not %r" % (name, value)
    )


def names() -> "list[str]":
    """The name of every built-in palette."""
    from ledmotion.palettes._catalog import names

    return names()


# Hidden from type checkers, so that they catch a misspelt name.
if not TYPE_CHECKING:

    def __getattr__(name: str) -> Palette:
        if name[:1] == "_":  # the import system asks for __path__
            raise AttributeError(name)
        from ledmotion.palettes._catalog import colors_of

        if not DESKTOP:
            # Forgetting the module gives a board back the heap of the palettes that it doesn't use.
            del sys.modules[__name__ + "._catalog"], globals()["_catalog"]
        palette = globals()[name] = Palette(colors_of(name))
        return palette
