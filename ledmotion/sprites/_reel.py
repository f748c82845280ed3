"""Reads the package's own sprite format, which docs/text.md lays out, a picture at a time."""

from ledmotion import kernels
from ledmotion.files import Source
from ledmotion.sprites import look_up

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.sprites import _types as types

_HEADER = 30
# A file up to this size is read once. A larger one stays on the drive.
_SMALL = 2048


class Reel:
    """Holds one picture. Its colours are already dimmed by `alpha`, which is empty if unused."""

    # The picture in hand, the time that it covers, and the bytes of each of its pixels.
    _index = -1
    _start = _end = _bpp = 0
    _pixels: "bytearray | None" = None
    _view: memoryview
    _widen: "types.Widen"

    def __init__(self, data: "types.SourceLike") -> None:
        source = self._source = Source(data, "sprite", b"LMSP")
        if source.data is None and source.size <= _SMALL:
            source.data = source.read(0, source.size)
        channels, has_alpha, self.loops = source.read(9, 3)
        colors = source.number(12, 2)
        width, height, count, duration = [source.number(at, 4) for at in range(14, _HEADER, 4)]
        if not (
            channels in (3, 4)
            and has_alpha | self.loops < 2
            and colors <= 256
            and width
            and 0 < height <= 1000000 // width
            and 0 < count <= duration <= 518400000
        ):
            source.fail()
        self.width: int = width
        self.height: int = height
        self.count: int = count
        self.duration: int = duration
        self._channels = channels
        area, depth = width * height, channels + has_alpha
        self._first = _HEADER + colors * depth
        self._record = 8 + area * (1 if colors else depth)
        if divmod(source.size - self._first, self._record) != (count, 0):
            source.fail()
        # A table for each channel, and then one for alpha.
        self._palette = [source.read(_HEADER + c * colors, colors) for c in range(depth) if colors]
        self._stored = bytearray(area if colors else area * channels)
        self.alpha = bytearray(area * has_alpha)
        source.close()

    def pixels(self, ms: int, bpp: int) -> memoryview:
        """The picture that shows at `ms`, with `bpp` bytes to a pixel."""
        if not self._start <= ms < self._end:
            self._load(ms)
        elif bpp == self._bpp:
            return self._view
        self._bpp = 0
        if self._palette or bpp != self._channels:
            self._convert(bpp)
        else:
            self._view = memoryview(self._stored)
        self._bpp = bpp
        return self._view

    def _load(self, ms: int) -> None:
        source = self._source
        low, high = (self._index + 1, self.count) if ms >= self._end else (0, self._index)
        self._index, self._start, self._end = -1, 0, 0
        step = 0
        while low < high:
            # The next picture is the likeliest, so the search starts there and gathers pace.
            index = min(low + step, low + high >> 1)
            step += step + 1
            at = self._first + index * self._record
            start, end = source.number(at, 4), source.number(at + 4, 4)
            if ms < start:
                high = index
            elif ms >= end:
                low = index + 1
            else:
                source.read_into(at + 8, self._stored)
                if self.alpha and not self._palette:
                    source.read_into(at + 8 + len(self._stored), self.alpha)
                if self._palette and max(self._stored) >= len(self._palette[0]):
                    break
                if self.count == 1:
                    source.close()
                self._index, self._start, self._end = index, start, end
                return
        source.fail()

    def _convert(self, bpp: int) -> None:
        """Looks colours up, and adds an empty W or folds W into the other three."""
        stored, palette, channels, alpha = self._stored, self._palette, self._channels, self.alpha
        area = self.width * self.height
        if self._pixels is None or len(self._pixels) != area * bpp:
            self._pixels = bytearray(area * bpp)
            if channels < bpp and not palette:
                self._widen = kernels.widen.Widen(stored, self._pixels)
        pixels = self._pixels
        self._view = memoryview(pixels)
        if channels < bpp and not palette:
            return self._widen.copy()
        if palette and alpha:
            look_up(stored, palette[channels], alpha, 0, 1)
        for c in range(min(bpp, channels)):
            if palette:
                table = palette[c]
                if channels > bpp:
                    limits = palette[4] if alpha else b"\xff" * len(table)
                    table = bytes([min(v + w, a) for v, w, a in zip(table, palette[3], limits)])
                look_up(stored, table, pixels, c, bpp)
            else:
                for i in range(area):
                    value = stored[i * 4 + c] + stored[i * 4 + 3]
                    pixels[i * 3 + c] = min(value, alpha[i] if alpha else 255)
