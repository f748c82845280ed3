"""Text that scrolls, bounces or stands."""

from ledmotion import settings
from ledmotion._basics import changes
from ledmotion.animation import Effect
from ledmotion.kernels import ALL
from ledmotion.paint import prepared
from ledmotion.paint._ink import Ink, animations, prepare, spread, stencil
from ledmotion.text._message import Font, Message, Script
from ledmotion.text._track import Track
from ledmotion.text._window import Window

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.text import _types as types

_ACROSS = ("left", "center", "right")
_DOWN = ("top", "middle", "bottom")


class Text(Effect):
    """A message that crosses the frame at `speed` pixels a second, or stands if that is 0.

    With a `gap`, it follows itself that many pixels behind.
    """

    message: "settings.Setting[types.MessageLike, types.MessageLike]" = Message("")
    color: "settings.Setting[types.InkLike, types.InkLike]" = Ink(0xFFFFFF)
    font: "settings.Setting[types.FontLike, types.FontLike]" = Font(None)
    speed = settings.Number(20, 0, 10000)
    direction = settings.Choice("left", ("left", "right", "up", "down"))
    bounce = settings.Flag(False)
    loop = settings.Flag(True)
    gap = settings.Whole(None, 0, 1000)
    align = settings.Choice("left", _ACROSS)
    valign = settings.Choice("middle", _DOWN)
    background: "settings.Setting[types.InkLike | None, types.InkLike | None]" = Ink(None)

    _script: Script
    # The speed in hundredths of a pixel a second; -1 until its function has been asked.
    _rate = -1
    _has_changing_speed = _was_warned = False

    def __init__(
        self,
        message: "types.MessageLike",
        *,
        color: "types.InkLike" = 0xFFFFFF,
        font: "types.FontLike" = None,
        speed: "types.Level" = 20,
        direction: str = "left",
        bounce: bool = False,
        loop: bool = True,
        gap: "int | None" = None,
        align: str = "left",
        valign: str = "middle",
        background: "types.InkLike | None" = None,
    ) -> None:
        super().__init__(
            message=message,
            color=color,
            font=font,
            speed=speed,
            direction=direction,
            bounce=bounce,
            loop=loop,
            gap=gap,
            align=align,
            valign=valign,
            background=background,
        )

    @property
    def width(self) -> int:
        """The message's width in pixels, on one line."""
        self._script.read(0)
        return self._script.ribbon.whole[3]

    @property
    def plays_once(self) -> bool:
        return self._rate != 0 and not self.loop

    def changed(self, name: str) -> None:
        if name in ("message", "font"):
            before = getattr(self, "_script", None)
            self._script = Script(self.message, self.font, before)
        elif name == "speed":
            self._has_changing_speed = changes(Text.speed.given(self))
            if not self._has_changing_speed:
                self._read_speed(0)
        elif name in ("gap", "bounce", "loop"):
            if changes(Text.gap.given(self)):
                raise TypeError("gap must be a whole number, not a function or Keyframes")
            if self.gap is not None and (self.bounce or not self.loop):
                raise ValueError("gap must be None for text that has bounce=True or loop=False")

    def loop_ms(self, frame: "types.Frame") -> int:
        return self._current(frame)[1].length()

    def cycle(self, frame: "types.Frame", ms: int) -> "tuple[int, int] | None":
        track = self._current(frame)[1]
        return (track.along(ms), track.total) if track.length() else None

    def parts(self) -> "list[types.Animation]":
        return animations(self.color, self.background)

    def set_up(self, frame: "types.Frame") -> None:
        background = self.background
        prepare(background, frame)
        prepare(self.color, frame if background is None else frame.spare())

    @prepared
    def _window(self, frame: "types.Frame") -> Window:
        self.align  # noqa: B018 - a new window starts again a pass that is off the frame
        is_vertical, gap = self.direction in ("up", "down"), self.gap
        if gap is None:
            return Window(frame, is_vertical)
        from ._repeating import Repeating

        return Repeating(frame, is_vertical, gap)

    @prepared
    def _track(self, frame: "types.Frame") -> Track:
        self.font  # noqa: B018 - another font is another journey, as if it had been built so
        if frame.height == 1:
            from ._slips import warn_of_one_row

            warn_of_one_row()
            self._was_warned = True
        room = frame.height if self.direction in ("up", "down") else frame.width
        return Track(room, self.direction in ("right", "down"), self.bounce, self.loop, self.gap)

    @prepared
    def _scene(self, frame: "types.Frame") -> "types.Scene":
        """All that a frame needs of the settings, so that it reads none of them."""
        window, track = self._window(frame), self._track(frame)
        ink, background = self.color, self.background
        # One colour is written straight into the window. Any other ink goes through it, as a mask.
        pixel, layers = b"\xff", None
        if background is None and type(ink) is tuple:
            pixel = frame.pack(ink)
        window.make_room(pixel)
        if len(pixel) == 1:
            layers = ink, background, stencil(window.buffer, frame)
        x, y = _ACROSS.index(self.align), _DOWN.index(self.valign)
        track.align(y if window.is_vertical else x)
        window.align(x, x if window.is_vertical else y)
        self._catch_up(window, track, None)
        return window, track, pixel, layers

    def _read_speed(self, ms: int) -> None:
        speed = Text.speed.at(self, ms)
        self._rate = max(1, round(speed * 100)) if speed else 0

    def _catch_up(self, window: Window, track: Track, ms: "int | None") -> None:
        """Takes in the message and the speed. Between frames, their last values will do."""
        script = self._script
        if script.is_changing and (ms is not None or script.text is None):
            script.read(ms or 0)
        if self._has_changing_speed and (ms is not None or self._rate < 0):
            self._read_speed(ms or 0)
        is_new = window.ribbon is not script.ribbon
        if is_new:
            window.load(script.ribbon)
        if is_new or track.rate != self._rate:
            size = window.height if window.is_vertical else window.width
            track.set(size, self._rate, is_new)
            # What a function gives in mid-show is passing, and no time to load a warning.
            is_settled = ms is None or not script.is_changing
            if is_new and is_settled and not (self._rate or self._has_changing_speed):
                self._check_width(window)

    def _check_width(self, window: Window) -> None:
        if window.width > window.columns and not self._was_warned:
            from ._slips import warn_of_width

            warn_of_width(window.width, window.columns)
            self._was_warned = True

    def _current(self, frame: "types.Frame") -> "types.Scene":
        scene = self._scene(frame)
        self._catch_up(scene[0], scene[1], None)
        return scene

    def draw(self, frame: "types.Frame", ms: int) -> None:
        window, track, pixel, layers = self._scene(frame)
        self._catch_up(window, track, ms)
        if window.is_vertical:
            window.show(window.offset, track.place(ms), pixel)
        else:
            window.show(track.place(ms), window.offset, pixel)
        if not layers:
            frame.buffer[ALL] = window.buffer
            return
        ink, background, mask = layers
        letters = frame
        if background is not None:
            spread(background, frame, ms)
            letters = frame.spare()
        spread(ink, letters, ms)
        mask.keep(frame.kernels, letters.plane)
        if letters is not frame:
            mask.cover(frame.kernels, frame.plane, letters.plane)
