"""Still and animated pictures."""

from ledmotion.animation import Effect, period_ms
from ledmotion.paint import prepared
from ledmotion.paint._ink import Ink, animations, prepare, spread, stencil
from ledmotion.sprites import Colors, Loop, Period, Pictures, Position
from ledmotion.sprites._clock import Clock

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.sprites import _types as types


class Sprite(Effect):
    """Pictures from a sprite file's path or bytes, or from text art and a dict of `colors`."""

    def _own_period(self) -> int:
        """The reel's milliseconds, unless it is one picture that stays for ever."""
        return self._reel.duration if self._reel.count > 1 or self.plays_once else 0

    pictures: "types.Setting[types.Pictures, types.Picture | types.Pictures]" = Pictures(())
    colors: "types.Setting[types.Key | None, types.Key | None]" = Colors(None)
    x = Position(0)
    y = Position(0)
    period: "types.Setting[float, types.Level | None]" = Period(_own_period)
    loop = Loop(None)  # type: ignore[arg-type]
    background: "types.Setting[types.InkLike | None, types.InkLike | None]" = Ink(None)

    _reel: "types.Art | types.Reel"
    _made_from: "tuple[object, object]" = (None, None)
    # The bytes to a pixel of the frame that it was last set up for.
    _bpp = 0
    # Copies of two settings that are often assigned, and that each frame reads.
    _x: "types.Place" = 0
    _y: "types.Place" = 0

    def __init__(
        self,
        *pictures: "types.Picture",
        colors: "types.Key | None" = None,
        x: "types.Place" = 0,
        y: "types.Place" = 0,
        period: "types.Level | None" = None,
        loop: "bool | None" = None,
        background: "types.InkLike | None" = None,
    ) -> None:
        super().__init__(
            pictures=pictures,
            colors=colors,
            x=x,
            y=y,
            period=period,
            loop=loop,
            background=background,
        )

    @property
    def width(self) -> int:
        """The picture's width in pixels."""
        return self._reel.width

    @property
    def height(self) -> int:
        """The picture's height in pixels."""
        return self._reel.height

    @property
    def plays_once(self) -> bool:
        loop = self.loop
        return not (self._reel.loops if loop is None else loop)

    @property
    def has_memory(self) -> bool:
        return not (period_ms(self) or self._own_period())

    def changed(self, name: str) -> None:
        if name in ("x", "y"):
            self._x, self._y = self.x, self.y
        elif name in ("pictures", "colors"):
            self._load(self.pictures, self.colors)

    def loop_ms(self, frame: "types.Frame") -> int:
        return self._paced(frame).length()

    def cycle(self, frame: "types.Frame", ms: int) -> "tuple[int, int] | None":
        clock = self._paced(frame)
        return (clock.into(ms), clock.period) if clock.period else None

    def parts(self) -> "list[types.Animation]":
        return animations(self.background)

    def set_up(self, frame: "types.Frame") -> None:
        self._reel.pixels(0, frame.bpp)
        self._bpp = frame.bpp
        if self.height == 1 < frame.height and self.width == len(frame):
            from ._mistakes import warn_of_one_row

            warn_of_one_row(self.width, frame.width, frame.height)
        prepare(self.background, frame)

    def _load(self, pictures: "types.Pictures", colors: "types.Key | None") -> None:
        if pictures is self._made_from[0] and colors is self._made_from[1]:
            return
        reel = _open(pictures, colors)
        if self._bpp:
            reel.pixels(0, self._bpp)  # so that a damaged file leaves the old one playing
        self._reel, self._made_from = reel, (pictures, colors)

    @prepared
    def _clock(self, frame: "types.Frame") -> "tuple[Clock, int]":
        """A clock, and its period while the sprite has none."""
        self.pictures  # noqa: B018 - other pictures need another clock
        return Clock(self._reel.duration, self.plays_once), self._own_period()

    @prepared
    def _scene(
        self, frame: "types.Frame"
    ) -> "tuple[Clock, int, types.InkLike | None, tuple[memoryview, types.Stencil] | None]":
        """Adds the background, and a mask for it to show through if the pictures have holes."""
        background, holes = self.background, None
        if background is not None and self._reel.alpha:
            mask = bytearray(len(frame))
            holes = memoryview(mask), stencil(mask, frame)
            frame.spare()
        clock, own_period = self._clock(frame)
        return clock, own_period, background, holes

    def _paced(self, frame: "types.Frame") -> Clock:
        clock, own_period = self._clock(frame)
        period = period_ms(self) or own_period
        if period != clock.period:
            clock.pace(period)
        return clock

    def draw(self, frame: "types.Frame", ms: int) -> None:
        clock, own_period, background, holes = self._scene(frame)
        period = period_ms(self) or own_period
        if period != clock.period:
            clock.pace(period)
        reel, x, y = self._reel, self._x, self._y
        pixels = reel.pixels(period and clock.moment(ms), frame.bpp)
        if type(x) is not int:
            x = Sprite.x.offset(x, ms, frame.width - reel.width)
        if type(y) is not int:
            y = Sprite.y.offset(y, ms, frame.height - reel.height)
        top = frame.spare() if holes else frame
        if background is not None:
            spread(background, frame, ms)
        if background is None or holes:
            top.clear()
        self._copy(pixels, top.view, frame, x, y, frame.bpp)
        if holes:
            mask, through = holes
            mask[:] = memoryview(frame.kernels.black)[: len(mask)]
            self._copy(memoryview(reel.alpha), mask, frame, x, y, 1)
            through.cover(frame.kernels, frame.plane, top.plane)

    def _copy(
        self, source: memoryview, to: memoryview, frame: "types.Frame", x: int, y: int, size: int
    ) -> None:
        """Copies the part of the picture that is inside the frame, at `size` bytes a pixel."""
        width = self._reel.width
        left, top = max(0, x), max(0, y)
        count = (min(frame.width, x + width) - left) * size
        rows = min(frame.height, y + self._reel.height) - top
        if count > 0 and rows > 0:
            start = ((top - y) * width + left - x) * size
            at = (top * frame.width + left) * size
            if width == frame.width and not x:
                count *= rows
                rows = 1
            step, source_step = frame.width * size, width * size
            for _ in range(rows):
                to[at : at + count] = source[start : start + count]
                at += step
                start += source_step


def _open(pictures: "types.Pictures", colors: "types.Key | None") -> "types.Art | types.Reel":
    if len(pictures) == 1 and colors is None:
        from ledmotion.files import is_source

        source = pictures[0]
        if is_source(source) and not (isinstance(source, str) and "\n" in source):
            from ._reel import Reel

            return Reel(source)
    from ._art import Art

    return Art(pictures, colors)
