"""The base of every layout.

However deeply layouts nest, only the outermost plays. It works out once which of its pixels each
LED shows, and then copies each frame straight to its strips.
"""

from ledmotion import kernels
from ledmotion._basics import guard, number
from ledmotion.driver import Target
from ledmotion.layout._stage import Feed, stage_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.layout import _types as types


def part(target: "types.TargetLike") -> "Layout | types.Stage":
    """What a layout sits on: another layout, or the stage of a strip."""
    return target if isinstance(target, Layout) else stage_of(target)


def flag(name: str, value: bool) -> bool:
    """Returns `value`, or raises an error that names the argument."""
    if value not in (False, True):
        raise TypeError("%s must be True or False, not %r" % (name, value))
    return value


class Layout(Target):
    """`width` by `height` pixels for a Player to play on. A subclass gives `_pixel_of`."""

    width = height = 1
    _feed: "Feed | types.Feeds | None" = None
    _was_warned = False

    def __init__(self, target: "types.TargetLike") -> None:
        # What it sits on, and the stage of every strip underneath.
        self.parts = [part(target)]
        self.stages: "types.Sequence[types.Stage]" = self.parts[0].stages
        self.width = len(self.parts[0])

    def __len__(self) -> int:
        return self.width * self.height

    @property
    def brightness(self) -> float:
        """The brightness of the first strip underneath. Setting it sets every one."""
        return getattr(self.stages[0].pixels, "brightness", 1.0)

    @brightness.setter
    def brightness(self, value: float) -> None:
        # As with a Strip, a number that is out of range is clamped.
        if number("brightness", value, -1e9, 1e9) >= 2:
            if not self._was_warned:
                from ledmotion.driver._slips import too_bright

                self._was_warned = True
                too_bright(value)
            value = 1.0
        for stage in self.stages:
            if stage.pixels is stage.strip and not hasattr(stage.pixels, "brightness"):
                raise AttributeError("%r has no brightness; set the Player's" % stage.pixels)
        for stage in self.stages:
            stage.pixels.brightness = value  # type: ignore[union-attr]

    def deinit(self) -> None:
        """Turns its LEDs off, and frees each pin that no other layout is playing on."""
        feed = self._connect()
        self._feed = None
        feed.close()

    def __enter__(self: "types.Self") -> "types.Self":
        return self

    def __exit__(self, *error: object) -> None:
        self.deinit()

    def sources(self, stage: "types.Stage") -> "types.array[int]":
        """A new array of the pixel that each LED of `stage` shows, or -1 for none."""
        sources = self.parts[0].sources(stage)
        for led in range(len(sources)):
            if sources[led] >= 0:
                sources[led] = self._pixel_of(sources[led])
        return sources

    def _pixel_of(self, index: int) -> int:
        """The pixel that the target's pixel `index` shows, or -1 for none."""
        raise NotImplementedError

    @property
    def frame_shape(self) -> "types.Shape":
        return self.width, self.height, max([stage.frame.bpp for stage in self.stages])

    @property
    def shape(self) -> "types.Shape":
        """The same as `frame_shape`."""
        return self.frame_shape

    def prepare_frames(self, tone: "types.Tone") -> None:
        self._connect()
        for stage in self.stages:
            stage.strip.prepare_frames(tone)

    def start_frames(self) -> None:
        for stage in self.stages:
            stage.strip.start_frames()

    def send_frame(self, frame: "types.Frame", tone: "types.Tone") -> None:
        (self._feed or self._connect()).send(self, frame, tone)

    def flush(self) -> None:
        for stage in self.stages:
            stage.strip.flush()

    def end_frames(self, failed: bool) -> None:
        failure = None
        for stage in self.stages:
            try:
                stage.strip.end_frames(failed)
            except Exception as error:
                failure = failure or error
        if failure:
            raise failure

    def _connect(self) -> "Feed | types.Feeds":
        if self._feed is None:
            bpp = self.frame_shape[2]
            try:
                feeds = [Feed(stage, self.sources(stage), bpp) for stage in self.stages]
                if len(feeds) == 1:
                    self._feed = feeds[0]
                else:
                    from ._feeds import Feeds

                    self._feed = Feeds(feeds)
            except MemoryError as error:
                raise self._too_big(error)
        return self._feed

    def _too_big(self, error: MemoryError) -> MemoryError:
        leds = sum([len(stage) for stage in self.stages])
        return kernels.too_big(error, max(leds, len(self)), 1, self.frame_shape[2])


guard(Layout, "width height parts stages frame_places is_one_line")
