"""Works out the copies that put pixels into the order of their LEDs.

A regular wiring is a few blocks, each a lattice in both buffers, and a strided view copies a
whole block. An axis of a lattice is (count, step in the target, step in the source).
"""

from ledmotion.kernels._runs import runs, strike
from ledmotion.kernels.vector import np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator, MutableSequence, Sequence

    from ledmotion.frame import Frame
    from ledmotion.kernels.vector._gather import Gather
    from ledmotion.kernels.vector._types import Array

    Run = tuple[int, int, int, int]

SET_UP_ONLY = True
# With fewer pixels than this to a view, a loop is quicker and smaller.
_FEWEST = 5


def _blocks(sources: "Sequence[int]") -> "Iterator[tuple[Run, int, tuple[int, int]]]":
    """Yields a block's first run, its count of rows, and the LEDs and pixels from row to row."""
    # A serpentine's rows belong to two blocks in turn.
    recent: "list[tuple[Run, int, tuple[int, int]]]" = []
    for run in runs(sources):
        for at, (first, rows, pitch) in enumerate(recent):
            apart = run[0] - first[0], run[1] - first[1]
            if run[2:] == first[2:] and (rows == 1 or apart == (rows * pitch[0], rows * pitch[1])):
                recent[at] = first, rows + 1, apart if rows == 1 else pitch
                break
        else:
            if len(recent) == 2:
                yield recent.pop()
            recent.insert(0, (run, 1, (0, 0)))
    yield from recent


def _line(flat: "Array", start: int, count: int, step: int) -> "Array":
    """A view of `count` bytes, `step` apart. For a step of 0 it is one byte, which broadcasts."""
    last = start + (count - 1) * step
    view = flat[min(start, last) : max(start, last) + 1 : abs(step) or 1]
    return view[::-1] if step < 0 else view


def _grid(flat: "Array", start: int, rows: int, down: int, count: int, step: int) -> "Array | None":
    """As `_line`, for `rows` lines, `down` apart; or None if no reshaping gives that view."""
    if abs(down) < abs(step):
        view = _grid(flat, start, count, step, rows, down)
        return None if view is None else view.transpose()
    pitch, reach = abs(down), (count - 1) * abs(step) + 1
    low = start + min(0, (rows - 1) * down) + min(0, (count - 1) * step)
    base = min(low, len(flat) - rows * pitch)
    low -= base
    if base < 0 or low + reach > pitch:
        return None
    view = flat[base : base + rows * pitch].reshape((rows, pitch))
    view = view[:, low : low + reach : abs(step) or 1]
    return view[:: -1 if down < 0 else 1, :: -1 if step < 0 else 1]


class Plan:
    """`straight` has pairs of memoryviews to copy, and `views` pairs of arrays to add."""

    # Our stretch of the target, and a 1 for each LED in it that is another layout's.
    shared: "tuple[Array, Array] | None" = None
    others: "bytearray | None" = None
    gather: "Gather | None" = None

    def __init__(self, source: bytearray, frame: "Frame", sources: "MutableSequence[int]") -> None:
        view, bpp = frame.view, frame.bpp
        self._source = np.frombuffer(source, dtype=np.uint8)
        self._target = np.frombuffer(frame.buffer, dtype=np.uint8)
        self.straight: "list[tuple[memoryview, memoryview]]" = []
        self.views: "list[tuple[Array, Array]]" = []
        others = bytearray(b"\1" * len(sources))
        first, end = len(sources), 0
        for led in range(len(sources)):
            if sources[led] >= 0:
                others[led] = 0
                first, end = min(first, led), led + 1
        for (led, pixel, count, step), rows, (leds, pixels) in _blocks(sources):
            straight = step == 1 and count > 1
            if count * rows < _FEWEST * (1 if straight else min(rows, count, bpp)):
                continue
            for row in range(rows):
                strike(sources, led + row * leds, count)
            led, pixel = led * bpp, pixel * bpp
            if straight and rows == 1:
                into = view[led : led + count * bpp]
                self.straight.append((into, memoryview(source)[pixel : pixel + count * bpp]))
                continue
            axes = [(rows, leds * bpp, pixels * bpp), (count, bpp, step * bpp), (bpp, 1, 1)]
            if straight:
                axes[1:] = [(count * bpp, 1, 1), (1, 0, 0)]
            # A board's ulab has two dimensions, so a loop takes the shortest of the three.
            axes.sort()
            for i in range(axes[0][0]):
                self._add(led + i * axes[0][1], pixel + i * axes[0][2], axes[1], axes[2])
        if max(sources) >= 0:
            from ledmotion.kernels.vector._gather import Gather

            self.gather = Gather(self._source, self._target, sources, bpp)
        # A copy is `+=` on zeros, and other layouts' LEDs may lie among ours.
        if self.views or self.gather:
            if any(others[first:end]):
                self.others = others
                ours = self._target[first * bpp : end * bpp].reshape((end - first, bpp))
                self.shared = ours.transpose(), np.frombuffer(others, dtype=np.uint8)[first:end]
            else:
                into = view[first * bpp : end * bpp]
                self.straight.insert(0, (into, memoryview(frame.kernels.black)[: len(into)]))

    def _add(
        self, into: int, start: int, outer: "tuple[int, ...]", inner: "tuple[int, ...]"
    ) -> None:
        """Makes the views for one lattice."""
        rows, count = outer[0], inner[0]
        # A grid needs room for whole rows, so at the end of a buffer a line may have to go alone.
        for short in (0, 1, 2) if rows > 1 else ():
            down, across = rows - (short == 1), count - (short == 2)
            target = _grid(self._target, into, down, outer[1], across, inner[1])
            source = _grid(self._source, start, down, outer[2], across, inner[2])
            if target is not None and source is not None:
                self.views.append((target, source))
                if short:
                    cut, rest = (outer, inner) if short == 1 else (inner, outer)
                    last = cut[0] - 1
                    self._add(into + last * cut[1], start + last * cut[2], (1, 0, 0), rest)
                return
        for row in range(rows):
            target = _line(self._target, into + row * outer[1], count, inner[1])
            self.views.append(
                (target, _line(self._source, start + row * outer[2], count, inner[2]))
            )
