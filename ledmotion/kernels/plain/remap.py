"""Copies pixels into the order of their LEDs, in plain Python."""

from ledmotion.kernels._runs import loose, runs, strike

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import MutableSequence, Sequence

    from ledmotion.frame import Frame


class Remap:
    """LED `i` of `frame` takes pixel `sources[i]` of `source`, or is left alone if that is < 0.

    It uses `sources` up.
    """

    def __init__(self, source: bytearray, frame: "Frame", sources: "MutableSequence[int]") -> None:
        target, bpp = frame.buffer, frame.bpp
        self._job = (source, target, bpp)
        self._straight = []
        self._stretches: "list[tuple[int, Sequence[int]]]" = []
        for led, pixel, count, step in runs(sources):
            if step == 1 and count > 3:
                into = memoryview(target)[led * bpp : (led + count) * bpp]
                self._straight.append((into, memoryview(source)[pixel * bpp :][: count * bpp]))
                strike(sources, led, count)
            elif step and count > 32:
                self._stretches.append((led, range(pixel, pixel + count * step, step)))
                strike(sources, led, count)
        self._stretches += loose(sources, len(source) // bpp)

    def copy(self) -> None:
        for into, pixels in self._straight:
            into[:] = pixels
        # A board's slices can't step, so whatever doesn't run forwards goes through a loop.
        source, target, bpp = self._job
        end = len(source)
        for at, stretch in self._stretches:
            at *= bpp
            for i in stretch:
                i *= bpp
                if i < end:
                    target[at] = source[i]
                    target[at + 1] = source[i + 1]
                    target[at + 2] = source[i + 2]
                    if bpp == 4:
                        target[at + 3] = source[i + 3]
                at += bpp
