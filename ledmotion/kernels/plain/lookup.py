"""Turns one byte for each pixel into colours, in plain Python."""

from ledmotion.kernels import faint_until

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import TypeAlias

    from ledmotion.kernels.plain import Kernels
    from ledmotion.kernels.plain.field import Field

    Table: TypeAlias = list[bytes]


def table(colors: "bytes | bytearray", bpp: int) -> "Table":
    """256 pixels, one after another in `colors`, in the form that `Lookup.paint` takes."""
    return [bytes([colors[at] for at in range(c, len(colors), bpp)]) for c in range(bpp)]


class Lookup:
    """Paints the first pixels of a frame's buffer from `field`. `whole` is that frame's kernels."""

    def __init__(self, field: "Field", whole: "Kernels") -> None:
        self._values = field.values

    def paint(self, buffer: bytearray, table: "Table", levels: "Field | None" = None) -> None:
        """Each value picks a colour from `table`, which a field of `levels` dims."""
        bpp = len(table)
        for channel in range(bpp):
            colors, at = table[channel], channel
            if levels:
                # Not `zip`, which would make a tuple for each pixel.
                dims = levels.values
                for value in self._values:
                    buffer[at] = colors[value] * dims[at // bpp] + 255 >> 8
                    at += bpp
            else:
                for value in self._values:
                    buffer[at] = colors[value]
                    at += bpp
        if levels and b"\1" in levels.values:
            self._drop_faint(buffer, table, levels.values)

    def _drop_faint(self, buffer: bytearray, table: "Table", dims: bytearray) -> None:
        """Level 1 makes all lit channels equal. So one with a quarter of the colour stays off."""
        for pixel in range(len(dims)):
            if dims[pixel] == 1:
                value = self._values[pixel]
                quarter = table[0][value] + table[1][value] + table[2][value] >> 2
                for channel in (0, 1, 2):
                    if table[channel][value] <= quarter:
                        buffer[pixel * len(table) + channel] = 0

    def shade(self, buffer: bytearray, pixel: bytes) -> None:
        """Each value dims `pixel`, rounding as `Frame.fill` does."""
        bpp, top = len(pixel), max(pixel[:3])
        for channel in range(bpp):
            full, at = pixel[channel], channel
            until = faint_until(full, top) if channel < 3 else 0
            for value in self._values:
                buffer[at] = full * value + (255 if value > until else 127) >> 8
                at += bpp
