"""LEDs in rows and columns."""

from ledmotion._basics import choice, number
from ledmotion.layout._layout import Layout, flag

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.layout import _types as types


class Route:
    """How the data runs through the LEDs of a panel, or through the panels of a wall."""

    def __init__(
        self, prefix: str, width: int, height: int, wiring: str, serpentine: bool, origin: str
    ) -> None:
        self.width, self.height = width, height
        self._by_columns = choice(prefix + "wiring", wiring, "rows columns") == "columns"
        corners = "top-left top-right bottom-left bottom-right"
        self._origin = choice(prefix + "origin", origin, corners)
        self._serpentine = flag(prefix + "serpentine", serpentine)

    def place(self, index: int) -> "tuple[int, int]":
        """The (x, y) of the `index`th stop."""
        length = self.height if self._by_columns else self.width
        y, x = divmod(index, length)
        if self._serpentine and y & 1:
            x = length - 1 - x
        if self._by_columns:
            x, y = y, x
        if "right" in self._origin:
            x = self.width - 1 - x
        return x, self.height - 1 - y if "bottom" in self._origin else y


class Matrix(Layout):
    """A panel of `width` by `height` LEDs, or a wall of that size made of `tiles`.

    The first LED is at `origin`, and the data runs along `wiring`, turning back at each end if
    `serpentine`. `tiles` is how many panels there are (across, down), and the `tile_` options say
    in the same way how the data runs from panel to panel. `rotation` turns the picture clockwise.
    """

    def __init__(
        self,
        target: "types.TargetLike",
        width: int,
        height: int,
        *,
        wiring: str = "rows",
        serpentine: bool = False,
        origin: str = "top-left",
        rotation: int = 0,
        tiles: "tuple[int, int]" = (1, 1),
        tile_wiring: str = "rows",
        tile_serpentine: bool = False,
        tile_origin: str = "top-left",
    ) -> None:
        super().__init__(target)
        count = number("width", width, 1, 1000000, True)
        count *= number("height", height, 1, 1000000 // width, True)
        if count != self.width:
            from ._mistakes import wrong_size

            raise wrong_size(width, height, self.width)
        if rotation not in (0, 90, 180, 270):
            raise ValueError("rotation must be 0, 90, 180 or 270, not %r" % (rotation,))
        across, down = tiles if isinstance(tiles, (tuple, list)) and len(tiles) == 2 else (0, 0)
        if not (_divides(across, width) and _divides(down, height)):
            from ._mistakes import wrong_tiles

            raise wrong_tiles(tiles, width, height)
        self._panel = Route("", width // across, height // down, wiring, serpentine, origin)
        self._wall = Route("tile_", across, down, tile_wiring, tile_serpentine, tile_origin)
        self._rotation = rotation
        self.width, self.height = (height, width) if rotation % 180 else (width, height)

    def _pixel_of(self, index: int) -> int:
        width, height = self._panel.width, self._panel.height
        tile, index = divmod(index, width * height)
        x, y = self._panel.place(index)
        across, down = self._wall.place(tile)
        x += across * width
        y += down * height
        if self._rotation % 180:
            x, y = y, self.height - 1 - x
        pixel = y * self.width + x
        return len(self) - 1 - pixel if self._rotation >= 180 else pixel


def _divides(count: object, length: int) -> bool:
    return isinstance(count, int) and count > 0 and length % count == 0
