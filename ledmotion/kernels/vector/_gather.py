"""The part of `vector.remap` for LEDs that follow no pattern."""

from array import array

from ledmotion._basics import DESKTOP
from ledmotion.kernels._runs import loose
from ledmotion.kernels.vector import np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import MutableSequence

    from ledmotion.kernels.vector._types import Array


class _Words:
    """`count` pixels as a word each. W is apart: with it, a word would pass 2**30."""

    def __init__(self, count: int, bpp: int) -> None:
        self.colors = array("I", bytes(4 * count))
        self.whites = bytearray(count * (bpp - 3))
        self.rgb: "Array" = np.frombuffer(self.colors, dtype=np.uint8).reshape((count, 4))[:, :3]


class Gather:
    """Adds pixel `sources[i]` of `source` to LED `i` of `target`."""

    def __init__(
        self, source: "Array", target: "Array", sources: "MutableSequence[int]", bpp: int
    ) -> None:
        count = len(source) // bpp
        stretches = loose(sources, count)
        first = stretches[0][0]
        end = stretches[-1][0] + len(stretches[-1][1])
        self._stretches = [(led - first, pixels) for led, pixels in stretches]
        # The last word stays black, for the holes.
        self._before = before = _Words(count + 1, bpp)
        self._after = after = _Words(end - first, bpp)
        self._black = array("I", bytes(4 * (count + 1)))
        pixels = source.reshape((count, bpp))
        leds = target[first * bpp : end * bpp].reshape((end - first, bpp))
        # Transposed, so that ulab's inner loop is the long one.
        self._spread = [(before.rgb[:count].transpose(), pixels[:, :3].transpose())]
        self._pack = (leds[:, :3].transpose(), after.rgb.transpose())
        self._dark = bytes(len(before.whites))
        if bpp == 4:
            self._spread.append(
                (np.frombuffer(before.whites, dtype=np.uint8)[:count], source[3::4])
            )
            self._white = (leds[:, 3], np.frombuffer(after.whites, dtype=np.uint8))

    def add(self) -> None:
        before, after = self._before, self._after
        before.colors[:] = self._black
        before.whites[:] = self._dark
        for words, values in self._spread:
            words += values
        self._move(before.colors, after.colors)
        leds, values = self._pack
        leds += values
        if before.whites != self._dark:
            self._move(before.whites, after.whites)
            leds, values = self._white
            leds += values

    def _move(self, before: "MutableSequence[int]", after: "MutableSequence[int]") -> None:
        for at, stretch in self._stretches:
            if DESKTOP:
                np.asarray(after)[at : at + len(stretch)] = np.asarray(before).take(stretch)
                continue
            # A board's ulab can't index by an array.
            for pixel in stretch:
                after[at] = before[pixel]
                at += 1
