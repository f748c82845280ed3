"""Turns a Strip's byte for each channel into what a chip with framing of its own takes."""

from ledmotion.chips._framing import layout
from ledmotion.outputs import Output

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.chips import Chip
    from ledmotion.driver._fine import FineLight
    from ledmotion.driver._two_whites import TwoWhites
    from ledmotion.kernels.plain.white import White


class Framing:
    """Packs `wire` into `out`: for each strand of `source`, a header, its pixels and a trailer.

    `levels` has a byte for each die, in `order`. It is `wire` itself, unless there are two whites.
    """

    # Where a Player's frames go, if the chip takes more than 8 bits of them.
    fine: "FineLight | None" = None

    def __init__(
        self,
        chip: "Chip",
        order: str,
        wire: bytearray,
        source: object,
        white: "White | TwoWhites | None",
        mode: "str | None",
    ) -> None:
        strands = getattr(source, "strands", 1) if isinstance(source, Output) else 1
        pixels = len(wire) // min(len(order), 4)
        if pixels % strands:
            raise ValueError(
                "n=%d pixels can't be shared equally among %d strands; use %d times the longest"
                % (pixels, strands, strands)
            )
        if chip.dimmer and "W" in order:
            raise ValueError("%s has no white die, so it needs bpp=3, not 4" % chip.name)
        self.order, self.levels = order, wire
        # What moves light to the white dies.
        self.white = white
        if "C" in order:
            from ledmotion.driver._two_whites import TwoWhites

            self.white = both = TwoWhites(chip, order, wire, white, mode in (None, "accurate"))
            self.levels = both.levels
        elif (chip.bits == 16 or chip.dimmer) and not white:
            from ledmotion.driver._fine import FineLight

            self.fine = FineLight(order, wire)
        header, self.pixel_size, trailer = layout(chip, pixels // strands, len(order))
        body = pixels // strands * self.pixel_size
        self.out = bytearray((header + bytes(body) + trailer) * strands)
        self._share = len(self.levels) // strands
        starts = range(len(header), len(self.out), len(self.out) // strands)
        self._bodies = [memoryview(self.out)[start : start + body] for start in starts]
        self._pack = _dimmed if chip.dimmer else {7: _seven, 8: _eight, 16: _sixteen}[chip.bits]

    def pack(self) -> bytearray:
        """`out`, filled from the levels as they are."""
        words = self.fine.take() if self.fine else None
        levels, start = memoryview(self.levels), 0
        for body in self._bodies:
            stop = start + self._share
            self._pack(body, levels[start:stop], words and words[start:stop])
            start = stop
        return self.out


# Each fills one strand's `body` from its `levels`, or from the finer `words` if there are any.


def _eight(body: memoryview, levels: memoryview, words: "memoryview | None") -> None:
    body[:] = levels


def _seven(body: memoryview, levels: memoryview, words: "memoryview | None") -> None:
    for at in range(len(levels)):
        body[at] = levels[at] >> 1 | 128


def _sixteen(body: memoryview, levels: memoryview, words: "memoryview | None") -> None:
    at = 0
    if words:
        for word in words:
            body[at] = word >> 8
            body[at + 1] = word & 255
            at += 2
    else:
        for level in levels:
            body[at] = body[at + 1] = level
            at += 2


def _dimmed(body: memoryview, levels: memoryview, words: "memoryview | None") -> None:
    """The lowest of the 31 currents that reaches a pixel's brightest colour, and its colours."""
    values, at = words or levels, 0
    for first in range(0, len(values), 3):
        # One by one, because a board makes a tuple to assign more than two at once.
        a, b = values[first], values[first + 1]
        c, current = values[first + 2], 31
        if words:
            most = a if a > b else b  # `max` is slow on a board
            current = ((most if most > c else c) * 31 + 65534) // 65535 or 1
            step = 257 * current
            a, b = a * 31 // step, b * 31 // step
            c = c * 31 // step
        body[at] = 0xE0 | current
        body[at + 1] = a
        body[at + 2] = b
        body[at + 3] = c
        at += 4
