"""What a Player plays on, and how it tells that thing to turn colours into light."""

from ledmotion._basics import guard, number

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.driver import _types as types


class Tone:
    """A Player's gamma, dither and brightness. For another gamma or dither, make another Tone."""

    _light: "types.Light | None" = None

    def __init__(self, gamma: float = 2, dither: bool = False) -> None:
        self.gamma = number("gamma", gamma, 0.1, 5)
        self.dither = dither
        # From 0 to 1, on top of each strip's own brightness. It may change between any two frames.
        self.level: float = 1
        # The gamma and dither, as the kernels take them.
        self.curve: "types.Curve" = 2
        if dither or gamma != 2:
            from ._curves import curve_for

            self.curve = curve_for(gamma, dither)

    def apply(self, frame: "types.Frame") -> bytearray:
        """The light for `frame`, in the order of its buffer. The next call overwrites it."""
        light = self._light
        if light is None or light.shape != frame.shape:
            from ._light import Light

            light = self._light = Light(frame.shape)
        return light.of(frame, self.curve, self.level)


guard(Tone, "gamma dither curve")


class Target:
    """Something that shows frames. A subclass gives `frame_shape` and `send_frame`."""

    if TYPE_CHECKING:

        @property
        def frame_shape(self) -> "types.Shape":
            """The width and height of the frames that it takes, and their bytes a pixel: 3 or 4."""

    # As `Frame.places`: where each pixel truly is, if not on a grid.
    frame_places: "types.Sequence[int] | None" = None

    def prepare_frames(self, tone: Tone) -> None:
        """Makes any buffers, so that no frame has to. It is called for each Tone, before use."""

    def start_frames(self) -> None:
        """A run begins. The frames of `update` and `show_at` belong to no run."""

    def send_frame(self, frame: "types.Frame", tone: Tone) -> None:
        """Shows `frame`, without changing it. `tone.apply(frame)` gives the bytes to show."""
        raise NotImplementedError("send_frame")

    def flush(self) -> None:
        """Returns when the last frame is out, if `send_frame` doesn't wait for that."""

    def end_frames(self, failed: bool) -> None:
        """A run is over: if it `failed`, after a dark frame. More frames may come later."""


def as_target(target: "types.TargetLike") -> Target:
    """`target` if it is a Target, or else a Target for pixels such as `neopixel.NeoPixel`."""
    if isinstance(target, Target) and hasattr(target, "frame_shape"):
        return target
    from ._foreign import ForeignPixels

    return ForeignPixels(target)
