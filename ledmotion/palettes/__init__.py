"""Colour gradients for effects to draw from. A built-in one is made on first use."""

import sys

from ledmotion._basics import DESKTOP, guard, number, rgbw

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types
    from ._built_in import *  # noqa: F403


class Palette:
    """A gradient through a list of evenly spaced colours, or through `{position: colour}` stops.

    Positions run from 0 to 1.
    """

    # The colours that it was made from, less a last one that only closes the loop.
    swatches: "list[types.RGBW]"
    # Those but for black: a black spark or ball would only be a missing one.
    inks: "list[types.RGBW]"

    def __init__(self, colors: "types.PaletteLike") -> None:
        is_one_color = (
            isinstance(colors, tuple)
            and len(colors) in (3, 4)
            and all([isinstance(value, (int, float)) and value < 256 for value in colors])
        )
        if is_one_color or not isinstance(colors, (dict, list, tuple)) or not colors:
            from ._mistakes import not_colors

            raise not_colors(colors)
        if isinstance(colors, dict):
            places = [int(number("a palette's position", at, 0, 1) * 4096) << 4 for at in colors]
            colors = list(colors.values())
        else:
            places = [(i << 16) // max(1, len(colors) - 1) for i in range(len(colors))]
        # Its 256 colours as the kernels take them, for whoever paints with it to keep.
        self.tables: "dict[tuple[object, ...], types.Table]" = {}
        self._stop_places = sorted(places)
        # R, G, B and W for each place. A tuple for each would take eight times the heap.
        self._stop_bytes = bytearray()
        for _, color in sorted(zip(places, [rgbw(each, "a palette's colour") for each in colors])):
            self._stop_bytes.extend(bytes(color))

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> object:
            """Makes `swatches` and `inks` on first use, because most palettes need neither."""
            if name == "swatches":
                colors = [self._mix_stops(at, at, 0) for at in range(0, len(self._stop_bytes), 4)]
                self.swatches = colors[:-1] if colors[2:] and colors[0] == colors[-1] else colors
                return self.swatches
            if name == "inks":
                self.inks = list(filter(any, self.swatches)) or self.swatches
                return self.inks
            raise AttributeError("a Palette has no " + name)

    def at(self, position: float) -> "types.RGBW":
        """The (r, g, b, w) at `position`, which is held within 0 to 1."""
        position = min(1, max(0, number("position", position, -1e9, 1e9)))
        return self.color(int(position * 65536))

    def color(self, place: int) -> "types.RGBW":
        """The colour at `place`, from 0 to 65536."""
        start, at = self._stop_places[0], 0
        if place > start:
            for end in self._stop_places:
                if place < end:
                    return self._mix_stops(at - 4, at, (place - start << 8) // (end - start))
                start = end
                at += 4
            at -= 4
        return self._mix_stops(at, at, 0)

    def _mix_stops(self, start: int, end: int, amount: int) -> "types.RGBW":
        """`amount` out of 256 of the way from the colour at byte `start` to the one at `end`."""
        colors, rest = self._stop_bytes, 256 - amount
        return (
            colors[start] * rest + colors[end] * amount + 128 >> 8,
            colors[start + 1] * rest + colors[end + 1] * amount + 128 >> 8,
            colors[start + 2] * rest + colors[end + 2] * amount + 128 >> 8,
            colors[start + 3] * rest + colors[end + 3] * amount + 128 >> 8,
        )


guard(Palette, "swatches inks tables")


def checked(value: "types.PaletteLike", name: str = "palette") -> Palette:
    """`value` as a palette; a list of colours or a dict of stops is made into one."""
    if isinstance(value, Palette):
        return value
    if isinstance(value, (dict, list, tuple)):
        return Palette(value)
    from ._mistakes import not_a_palette

    raise not_a_palette(value, name)


def _lines() -> "list[str]":
    from ._catalog import TEXT

    if not DESKTOP:
        # Forgetting the module gives a board back the heap of the palettes that it doesn't use.
        del sys.modules[__name__ + "._catalog"], globals()["_catalog"]
    return TEXT.split("\n")


def names() -> "list[str]":
    """The name of every built-in palette."""
    return [line.split()[0] for line in _lines()]


# Hidden from type checkers, so that they catch a misspelt name.
if not TYPE_CHECKING:

    def __getattr__(name: str) -> Palette:
        if name[:1] == "_":  # the import system asks for submodules
            raise AttributeError(name)
        for line in _lines():
            if line.startswith(name + " "):
                palette = globals()[name] = Palette([int(word, 16) for word in line.split()[1:]])
                return palette
        from ._mistakes import not_built_in

        raise not_built_in(name, names())
