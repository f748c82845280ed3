"""Text that scrolls, bounces or stands."""

from ledmotion import settings
from ledmotion._basics import changes
from ledmotion.animation import Effect
from ledmotion.paint import prepared
from ledmotion.paint._ink import Ink, animations, prepare, spread, stencil
from ledmotion.text._message import Font, Message, Script
from ledmotion.text._track import Track
from ledmotion.text._window import Window

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.frame import Frame
    from ledmotion.paint._ink import InkLike
    from ledmotion.text._types import FontLike, MessageLike
    from ledmotion.types import Level

    # The window, the track, the ink and the background.
    Scene = tuple[Window, Track, InkLike, InkLike | None]

_ACROSS = ("left", "center", "right")
_DOWN = ("top", "middle", "bottom")


class Text(Effect):
    """A message that crosses the frame at `speed` pixels a second, or stands if that is 0.

    With a `gap`, it follows itself that many pixels behind.
    """

    message: "settings.Setting[MessageLike, MessageLike]" = Message("")
    color: "settings.Setting[InkLike, InkLike]" = Ink(0xFFFFFF)
    font: "settings.Setting[FontLike, FontLike]" = Font(None)
    speed = settings.Number(20, 0, 10000)
    direction = settings.Choice("left", ("left", "right", "up", "down"))
    bounce = settings.Flag(False)
    loop = settings.Flag(True)
    gap = settings.Whole(None, 0, 1000)
    align = settings.Choice("left", _ACROSS)
    valign = settings.Choice("middle", _DOWN)
    background: "settings.Setting[InkLike | None, InkLike | None]" = Ink(None)

    _script: Script
    # The speed in hundredths of a pixel a second; -1 until its function has been asked.
    _rate = -1
    _has_changing_speed = False

    def __init__(
        self,
        message: "MessageLike",
        *,
        color: "InkLike" = 0xFFFFFF,
        font: "FontLike" = None,
        speed: "Level" = 20,
        direction: str = "left",
        bounce: bool = False,
        loop: bool = True,
        gap: "int | None" = None,
        align: str = "left",
        valign: str = "middle",
        background: "InkLike | None" = None,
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

    def loop_ms(self, frame: "Frame") -> int:
        return self._current(frame)[1].length()

    def cycle(self, frame: "Frame", ms: int) -> "tuple[int, int] | None":
        track = self._current(frame)[1]
        return (track.along(ms), track.total) if track.length() else None

    def parts(self) -> "list[Animation]":
        return animations(self.color, self.background)

    def set_up(self, frame: "Frame") -> None:
        background = self.background
        prepare(background, frame)
        prepare(self.color, frame if background is None else frame.spare())

    @prepared
    def _window(self, frame: "Frame") -> Window:
        return Window(frame, self.direction in ("up", "down"), _ACROSS.index(self.align), self.gap)

    @prepared
    def _track(self, frame: "Frame") -> Track:
        self.font  # noqa: B018 - another font is another journey, as if it had been built so
        room = frame.height if self.direction in ("up", "down") else frame.width
        return Track(room, self.direction in ("right", "down"), self.bounce, self.loop, self.gap)

    @prepared
    def _scene(self, frame: "Frame") -> "Scene":
        """All that a frame needs of the settings, so that it reads none of them."""
        window, track = self._window(frame), self._track(frame)
        ink, background = self.color, self.background
        along, across = _ACROSS.index(self.align), _DOWN.index(self.valign)
        if window.is_vertical:
            along, across = across, along
        track.align(along)
        window.align(across)
        if not window.stencil and not (background is None and type(ink) is tuple):
            window.stencil = stencil(window.buffer, frame)
        self._catch_up(window, track, None)
        return window, track, ink, background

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

    def _current(self, frame: "Frame") -> "Scene":
        scene = self._scene(frame)
        self._catch_up(scene[0], scene[1], None)
        return scene

    def draw(self, frame: "Frame", ms: int) -> None:
        window, track, ink, background = self._scene(frame)
        self._catch_up(window, track, ms)
        if window.is_vertical:
            x, y = window.offset, track.place(ms)
        else:
            x, y = track.place(ms), window.offset
        if background is None and type(ink) is tuple:
            window.show(x, y, frame.pack(ink))
            frame.buffer[:] = window.buffer
            return
        window.show(x, y, b"\xff")
        letters = frame
        if background is not None:
            spread(background, frame, ms)
            letters = frame.spare()
        spread(ink, letters, ms)
        if window.stencil:
            window.stencil.keep(frame.kernels, letters.plane)
            if letters is not frame:
                window.stencil.cover(frame.kernels, frame.plane, letters.plane)
