"""The driver: a pixelbuf that knows its chip.

Two kinds of picture reach the wire. pixelbuf's own pixels come by `_transmit`, and a Player's
frames by `send_frame`. Both end in `_finish`: the white die, the power limit, and the output.
"""

from adafruit_pixelbuf import PixelBuf

from ledmotion import kernels
from ledmotion._basics import DESKTOP, choice, number
from ledmotion.chips import WS2812B, Chip
from ledmotion.driver import Target
from ledmotion.outputs import output_for

TYPE_CHECKING = False
if TYPE_CHECKING:
    # Through one module, because a board keeps every name that it reads, even here.
    from ledmotion.driver import Tone
    from ledmotion.driver import _types as types

_NO_LIMIT = -1


class Strip(PixelBuf, Target):
    """`n` pixels of one chip, on a pin, an SPI bus or an output.

    It takes the arguments of `neopixel.NeoPixel`, and with those alone sends the same bytes.
    """

    __len__: "types.Callable[[], int]"  # For type checkers: CircuitPython's stubs leave it out.
    # None while the pin is free.
    output: "types.Output | None" = None
    _power: "types.Power | None" = None

    def __init__(
        self,
        pin: "types.Source",
        n: int,
        *,
        chip: Chip = WS2812B,
        brightness: float = 1.0,
        auto_write: bool = True,
        bpp: "int | None" = None,
        pixel_order: "str | tuple[int, ...] | None" = None,
        white: "str | None" = None,
        max_milliamps: "float | None" = None,
        timing: str = "datasheet",
    ) -> None:
        self.n: int = number("n", n, 1, 1000000, True)
        self.chip = chip
        self._timing = choice("timing", timing, "datasheet fast")
        self._source: "types.Source | None" = pin
        if isinstance(chip, Chip) and not (bpp or pixel_order):
            order = chip.order
        else:
            from ._order import resolve

            order = resolve(chip, bpp, pixel_order)
        # pixelbuf has one white, and a controller sees to framing itself.
        dies, takes_rgb = order, getattr(pin, "takes_rgb", None) is True
        order = "RGBW"[: len(order)] if takes_rgb else order.replace("C", "")
        # pixelbuf clamps a brightness that is out of range, and NeoPixel programs count on it.
        if number("brightness", brightness, -1e9, 1e9) >= 2:
            from ._slips import too_bright

            too_bright(brightness)
            brightness = 1.0
        self.shape = (n, 1, len(order))
        room = None
        try:
            room = kernels.spare_room()
            super().__init__(n, byteorder=order, brightness=brightness, auto_write=auto_write)
            # Always this one buffer: a Raspberry Pi restarts its driver when handed another.
            self.wire = wire = bytearray(n * len(order))
            self._view = memoryview(wire)
            self._copies: "types.Copies" = []
            self._channels = ["RGBW".find(name) for name in order]
            self._kernels = sized = kernels.for_size(n, len(order))
            self._lanes = sized.lanes(sized.plane(wire), [order.find(name) for name in "RGBW"])
            self._white: "types.White | types.TwoWhites | None" = None
            if chip.white_point if white is None else white != "manual":
                from ._white import extractor

                self._white = extractor(white, chip, order, wire)
            # What packs `wire` for a chip that has framing of its own.
            self.framing: "types.Framing | None" = None
            if chip.is_framed and not takes_rgb:
                from ._framing import Framing

                self.framing = Framing(chip, dies, wire, pin, self._white, white)
                self._white = self.framing.white
            # The Player's frame that the LEDs show, or None if they show the Strip's own pixels.
            self.last_frame: "types.Frame | None" = None
            # How it was sent. Set now, or the first frame would need a larger table of attributes.
            self._is_playing = False
            self._tone: "Tone" = None  # type: ignore[assignment]
            self._played_brightness = self._played_level = self._scale = 0.0
            self._steps = 0
            self.max_milliamps = max_milliamps
            self._open()
        except MemoryError as error:
            del room
            raise kernels.too_big(error, *self.shape)

    @property
    def max_milliamps(self) -> "float | None":
        """The most current that any frame may draw, idle current included; None for no limit."""
        return self._limit

    @max_milliamps.setter
    def max_milliamps(self, value: "float | None") -> None:
        self._budget = _NO_LIMIT if value is None else self._meter().budget(value)
        # The kernels can apply the limit along with the brightness, if every byte costs the same.
        self._limits_early = value is not None and self._meter().is_even and not self._white
        self._limit = value

    @property
    def milliamps(self) -> float:
        """The current of the last frame sent. The estimate errs high."""
        return self._meter().milliamps()

    @property
    def timing_problems(self) -> "list[str]":
        """Each way in which the output misses the chip's timing."""
        return self._open().timing_problems(self.chip, self._timing)

    @property
    def pin(self) -> "types.DigitalInOut | None":
        """The `DigitalInOut` that drives the LEDs, if the output uses one."""
        return self._open().pin

    def fill(self, color: "types.PixelColor") -> None:
        """Gives every pixel one colour."""
        if self.auto_write:
            self.last_frame = None  # so that `_transmit` can't take it for a change of brightness
        super().fill(color)

    def write(self) -> None:
        """NeoPixel's older name for `show`."""
        self.show()

    def deinit(self) -> None:
        """Turns the LEDs off, and frees the pin."""
        if self._source is not None:
            self.fill(0)
            self.show()
            self._open().deinit()
            self._source = self.output = None

    def __enter__(self) -> "Strip":
        return self

    def __exit__(self, *error: object) -> None:
        self.deinit()

    def __repr__(self) -> str:
        return repr([self[i] for i in range(self.n)])

    @property
    def frame_shape(self) -> "types.Shape":
        return self.shape

    def prepare_frames(self, tone: "Tone") -> None:
        if tone.gamma == 2 and self.brightness == 1:
            self._kernels.prepare_full()
        if tone.curve != 2:
            from ._curves import prepare

            prepare(tone.curve, self._kernels, self._lanes)
        if tone.dither and self.output:
            self.output.prepare_ring()

    def send_frame(self, frame: "types.Frame", tone: "Tone") -> None:
        brightness = self.brightness
        # Only when something has changed, because a board reads far faster than it assigns.
        if not (
            self._is_playing
            and self.last_frame is frame
            and self._tone is tone
            and self._played_brightness == brightness
            and self._played_level == tone.level
        ):
            self._is_playing, self.last_frame, self._tone = True, frame, tone
            self._played_brightness, self._played_level = brightness, tone.level
            self._scale = brightness * tone.level * 256
            self._steps = kernels.fine(self._scale)
        if self.framing and self.framing.fine:
            self.framing.fine.encode(frame.buffer, tone.gamma, self._scale)
            return self._finish(self._budget)
        if tone.dither:
            dither: "types.Dither" = tone.curve  # type: ignore[assignment]
            for _ in range(dither.begin(self._kernels, self._lanes, self._open()) - 1):
                self._send(frame, dither)
        self._send(frame, tone.curve)

    def _send(self, frame: "types.Frame", curve: "types.Curve") -> None:
        level = self._scale
        budget = self._budget
        if self._limits_early:
            self._kernels.encode(frame.plane, curve, level, self._lanes, budget)
            budget = _NO_LIMIT
        elif (
            frame.all_but_last == frame.all_but_first
            and (curve is None or curve == 2)
            # The kernels see to the hue of a dark colour at full brightness.
            and not (curve and level > 255 and 0 < max(frame.view[:3]) < 33)
        ):
            # One colour, as solids, pulses and blinks give: encode one pixel, and repeat it.
            buffer, wire, steps = frame.buffer, self.wire, self._steps
            at = 0
            for channel in self._channels:
                value = buffer[channel]
                wire[at] = (kernels.squared(value, steps) if curve else value) * steps >> 16
                at += 1
            kernels.spread(self._view, at, self._copies)
        else:
            self._kernels.encode(frame.plane, curve, level, self._lanes, _NO_LIMIT)
        self._finish(budget)

    def flush(self) -> None:
        """Returns when the last frame is out."""
        if self.output is not None:
            self.output.flush()

    def end_frames(self, failed: bool) -> None:
        self._is_playing = False
        output = self.output
        if failed and output is not None and output.holds_pins:
            self.output = None  # until the next frame needs it
            output.deinit()
        self.flush()

    def _transmit(self, buffer: bytearray) -> None:
        """pixelbuf calls this to show its own pixels, and also when the brightness changes."""
        if self.last_frame is not None and self.auto_write:
            before, now = self._played_brightness, self.brightness
            self._played_brightness, self._played_level = now, -1  # `_scale` is out of date
            # The native pixelbuf, which has no `parse_byteorder`, heeds only steps of 1 in 256.
            is_step = int(now * 256) != int(before * 256)
            if is_step or now != before and hasattr(self, "parse_byteorder"):
                # A show's next frame will do, unless it may never come. Dark is always safe.
                was_playing = self._is_playing
                if not (was_playing and now):
                    self.send_frame(self.last_frame, self._tone)
                    self._is_playing = was_playing
                    self.flush()
                return
        self.last_frame = None
        self.wire[:] = buffer
        self._finish(self._budget)
        self.flush()

    def _finish(self, budget: int) -> None:
        if self._white:
            self._white.extract()
        if budget >= 0:
            self._meter().limit(budget)
        output, framing = self.output, self.framing
        (self._open() if output is None else output).write(framing.pack() if framing else self.wire)

    def _meter(self) -> "types.Power":
        if self._power is None:
            from ._power import Power

            framing = self.framing
            dies = (framing.order, framing.levels) if framing else (self.byteorder, self.wire)
            self._power = Power(self.chip, *dies)
        return self._power

    def _open(self) -> "types.Output":
        if self.output is None:
            framing = self.framing
            args = self.chip, self._timing, len(framing.out if framing else self.wire)
            output = output_for(self._source, *args)
            output.attach(*args, framing.pixel_size if framing else self.bpp)
            self.output = output
        return self.output


if DESKTOP:
    from ._desktop import watch

    watch(Strip)
