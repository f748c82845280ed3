"""LEDs in any order."""

from array import array

from ledmotion import kernels
from ledmotion._basics import number
from ledmotion.layout._layout import Layout

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.layout import _types as types


class Map(Layout):
    """`order` has an entry for each pixel: its LED, a tuple of LEDs, or -1 or None for a gap.

    With a `width`, the entries are the rows of a picture, from the top left. `order` may
    also be a map from `ledmotion convert`: the path of its file, or its bytes.
    """

    def __init__(
        self,
        target: "types.TargetLike",
        order: "types.Iterable[types.Entry] | str | bytes | types.PathLike[str]",
        *,
        width: "int | None" = None,
    ) -> None:
        super().__init__(target)
        # No order starts as a map's bytes do, for it would have an LED twice.
        packed = isinstance(order, (bytes, bytearray)) and order[:4] == b"LMMP"
        room = None
        try:
            room = kernels.spare_room()
            if packed or isinstance(order, str) or hasattr(order, "__fspath__"):
                if width is not None:
                    raise ValueError("a converted map has its own width; leave out width=")
                from ledmotion.files._map import load

                self.width, self.height, self._pixels = load(order, self.width)  # type: ignore[arg-type, unused-ignore]
            else:
                self._pixels, count = _inverted(order, self.width)
                self._cut_into_rows(count, width)
        except MemoryError as error:
            del room
            raise self._too_big(error)

    def _cut_into_rows(self, count: int, width: "int | None") -> None:
        self.width = count if width is None else number("width", width, 1, count, True)
        self.height, spare = divmod(count, self.width)
        if spare:
            from ._mistakes import ragged

            raise ragged(count, self.width)

    def _pixel_of(self, index: int) -> int:
        return self._pixels[index] if index < len(self._pixels) else -1


def _inverted(order: "types.Iterable[types.Entry]", leds: int) -> "tuple[array[int], int]":
    """The pixel that each of `leds` shows, or -1 for none; and how many entries `order` has."""
    try:
        entries = iter(order)
    except TypeError:
        from ._mistakes import not_an_order

        raise not_an_order(order) from None
    small = hasattr(order, "__len__") and len(order) < 32768  # type: ignore[arg-type]
    pixels = array("h" if small else "i", b"\xff" * (leds * (2 if small else 4)))
    count = 0
    for entry in entries:
        for led in entry if isinstance(entry, (tuple, list, range)) else (entry,):
            if led is None or led == -1:
                continue
            if hasattr(led, "item"):
                led = led.item()  # One of NumPy's integers.
            if not (isinstance(led, int) and 0 <= led < leds):
                number("order[%d]" % count, led, -1, leds - 1, True)
            if pixels[led] >= 0:
                from ._mistakes import listed_twice

                raise listed_twice(led, pixels[led], count)
            pixels[led] = count
        count += 1
        if count > 1000000:
            raise ValueError("order has more than 1000000 entries")
    if max(pixels) < 0:
        raise ValueError("order has no LED in it; list them, as in [2, 1, -1, 0]")
    return pixels, count
