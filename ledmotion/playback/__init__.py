"""Plays an animation: the only owner of a clock."""

import gc
import time

from ledmotion import kernels
from ledmotion._basics import DESKTOP, clock, guard, number
from ledmotion.animation import Animation, checked, loop_ms, plays_once, set_up
from ledmotion.driver import Tone, as_target
from ledmotion.frame import Frame
from ledmotion.playback._playhead import Playhead, split

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence

    from ledmotion.playback import _types as types

# With fewer bytes free than this, a show needs the heap more than it needs quick set-ups.
_TIGHT = 65536


class Player:
    """Plays `animation` on a Strip, a layout, or anyone else's pixelbuf.

    The show's time starts with the first `update` or `run`.
    """

    _is_on = True
    _is_drawing = False
    # Whether an error has left the LEDs dark and the pin free.
    _has_failed = False
    _watch: "types.CycleWatch | None" = None
    _listener: "types.Listener | None" = None
    _overlay: "types.Overlay | None" = None
    _zones: "Sequence[types.Zone]" = ()

    def __init__(
        self,
        target: "types.TargetLike",
        animation: Animation,
        *,
        fps: "float | None" = 60,
        gamma: float = 2,
        dither: bool = False,
        on_cycle: "Callable[[], object] | None" = None,
    ) -> None:
        if isinstance(target, Animation):
            raise TypeError("the strip goes first: Player(strip, animation)")
        checked("animation", animation)
        self._head = Playhead()
        self.fps = fps
        self._on_cycle = on_cycle
        self._target = target = as_target(target)
        shape, room = target.frame_shape, None
        try:
            room = kernels.spare_room()
            self._frame = frame = self._head.frame = Frame(*shape)
            frame.places = target.frame_places
            self._tone = Tone(gamma, dither)
            target.prepare_frames(self._tone)
            if not DESKTOP and gc.mem_free() < _TIGHT:  # type: ignore[attr-defined]
                from ledmotion._basics.heap import forget_set_up

                forget_set_up()
                del forget_set_up  # which has unloaded itself too
            set_up(animation, frame)
            self._load(animation, animation)
        except MemoryError as error:
            del room
            raise kernels.too_big(error, *shape)

    # What is played

    @property
    def animation(self) -> Animation:
        """What is playing."""
        return self._animation

    def play(
        self, animation: Animation, *, transition: "types.TransitionLike | None" = None
    ) -> None:
        """Switches to another animation, from its start."""
        checked("animation", animation)
        head, room = self._head, None
        try:
            room = kernels.spare_room()
            from ._switch import way_to

            # Shows of ever new sizes must not pile up scratch space.
            kernels.release(keep=self._frame.kernels)
            self._load(animation, way_to(animation, transition, head.show, head.ms, self._frame))
        except MemoryError as error:
            del room
            raise kernels.too_big(error, *self._frame.shape)

    def _load(self, animation: Animation, show: Animation) -> None:
        """Starts `show`, which is `animation` or a transition to it, and has been set up."""
        watch = None
        if self._on_cycle is not None:
            from ._cycles import CycleWatch

            watch = CycleWatch(animation, self._frame, self._on_cycle)
        self._animation, self._watch, self._head.show = animation, watch, show
        self._head.settled().seek(0)
        if self._is_drawing:
            clock.muted += 1

    def overlay(
        self, animation: Animation, seconds: float, *, fade_in: float = 0, fade_out: float = 0
    ) -> None:
        """Plays `animation` over the show, which carries on beneath. `seconds` includes fades."""
        if not self._overlay:
            from ._overlay import Overlay

            self._overlay = Overlay(self._frame, self._zones)
        self._overlay.start(animation, seconds, fade_in, fade_out)
        # A frame that is being drawn shows it by itself.
        if not self._is_drawing:
            self._head.due = True

    def listen(self, *controls: "types.Polled") -> None:
        """Polls these controls between frames, even while the show is paused or off."""
        from ._listening import Listener

        self._listener = self._listener or Listener(self, self._abort)
        self._listener.add(controls)

    # How it looks

    @property
    def brightness(self) -> float:
        """From 0 to 1. It scales every strip, on top of the strip's own brightness."""
        return self._tone.level

    @brightness.setter
    def brightness(self, value: float) -> None:
        self._tone.level = number("brightness", value, 0, 1)

    @property
    def on(self) -> bool:
        """While it is False the LEDs are dark, and the show goes on unseen."""
        return self._is_on

    @on.setter
    def on(self, value: bool) -> None:
        if value not in (True, False):
            raise TypeError("on must be True or False, not %r" % (value,))
        before, self._is_on = self._is_on, bool(value)
        # A frame that is being drawn obeys by itself.
        if value != before and not self._is_drawing:
            if value:
                self._head.due = True
            elif not self._has_failed:
                self._send_dark()  # at once, because no more frames may come
                self._target.flush()

    def toggle(self) -> None:
        """Goes dark, or comes back."""
        self.on = not self._is_on

    @property
    def gamma(self) -> float:
        """The power that turns colours into light: 2 is the fast one, and 1 is none."""
        return self._tone.gamma

    @gamma.setter
    def gamma(self, value: float) -> None:
        tone = Tone(value, self._tone.dither)
        tone.level = self._tone.level
        self._target.prepare_frames(tone)
        self._tone = tone

    # Its time

    @property
    def fps(self) -> "float | None":
        """The most frames a second; None is as fast as the wire allows."""
        return self._fps

    @fps.setter
    def fps(self, value: "float | None") -> None:
        step = 0 if value is None else round(1000000 / number("fps", value, 0.01, 1000))
        # A slow frame is whole milliseconds, which keeps the sums of a long stall small.
        self._head.step = step if step < 500000 else (step + 500) // 1000 * 1000
        self._fps = value

    @property
    def speed(self) -> float:
        """How fast the show's time runs; 1 is real time. A change makes no jump."""
        return self._head.rate / 1000

    @speed.setter
    def speed(self, value: float) -> None:
        self._head.settled().rate = round(number("speed", value, 0, 1000) * 1000)

    @property
    def time(self) -> float:
        """The show's time in seconds, as of the last frame."""
        return self._head.ms / 1000

    @property
    def paused(self) -> bool:
        """Whether the show's time stands still."""
        return self._head.paused

    def pause(self) -> None:
        """Stops the show's time. Frames are still sent, so live changes still show."""
        self._head.settled().paused = True

    def resume(self) -> None:
        """Carries on from where `pause` stopped."""
        self._head.settled().paused = False

    def seek(self, seconds: float) -> None:
        """Carries on from another moment, which the next frame shows."""
        self._head.settled().seek(self._head.moment(seconds))

    # Sending frames

    def show_at(self, seconds: float) -> None:
        """Sends the frame for one moment, and leaves the show's own time alone."""
        ms = self._head.moment(seconds)
        clock.moment = seconds
        try:
            self._show(ms)
        finally:
            clock.moment = None

    def update(self) -> bool:
        """Sends a frame if one is due, and says whether it did. Call it from your own loop."""
        head = self._head
        if head.is_resting:
            head.start()
        else:
            head.poll()
        return self._show_if_due()

    def run(self, seconds: "float | None" = None) -> None:
        """Plays for `seconds`; or else until the show ends, which most never do."""
        end = self._begin(None if seconds is None else split(seconds))
        try:
            wait = self._turn(end)
            while wait is not None:
                if wait:
                    time.sleep(wait)
                self._head.poll()
                wait = self._turn(end)
        except BaseException:
            self._abort()
            raise

    def run_async(self, seconds: "float | None" = None) -> "types.Coroutine[object, object, None]":
        """As `run`, for `await`. Cancelling it leaves the strip dark."""
        # In a file of its own, because small boards can't compile `async`.
        from ._async import run

        span = None if seconds is None else split(seconds)
        return run(span, self._head, self._begin, self._turn, self._abort)

    def _begin(self, span: "types.Span | None") -> "types.Span | None":
        """Starts a run, and gives the real time at which `span` is over."""
        head = self._head
        self._target.start_frames()
        head.start()
        return span and (head.seconds + span[0], head.part + span[1])

    def _turn(self, end: "types.Span | None") -> "float | None":
        """Sends any frame that is due, and returns the seconds to wait; None if the run is over."""
        head = self._head
        if not end or head.until(end) > 0:
            show, ms = head.show, head.ms
            self._show_if_due()
            # A callback may have switched the show, or sent it back.
            if (
                end
                or not plays_once(show)
                or show is not head.show
                or min(ms, head.ms) < loop_ms(show, self._frame)
                or (self._overlay and self._overlay.is_showing)
            ):
                head.poll()
                wait = 0 if head.due else (head.step - head.late + 999) // 1000
                if self._listener:
                    wait = min(wait, self._listener.longest_wait_ms)
                return max(0, min(wait, head.until(end)) if end else wait) / 1000
        head.is_resting = True
        self._target.end_frames(False)
        return None

    def _show_if_due(self) -> bool:
        """Every way of playing passes through here between frames, whether or not one is due."""
        if self._listener:
            self._listener.poll()
        head = self._head
        if not head.due:
            return False
        head.due, head.cue = False, None
        self._show(head.ms)
        return True

    def _show(self, ms: int) -> None:
        if self._is_drawing:
            raise RuntimeError("a callback can't send a frame; use play() or seek() there")
        frame, watch = self._frame, self._watch
        # Another Player's callback may be what asks for this frame.
        muted, clock.muted = clock.muted, 0
        if self._has_failed:  # a board reads far faster than it assigns
            self._has_failed = False
        self._is_drawing = True
        try:
            frame.clear()
            self._head.show.draw(frame, ms)
            if watch:
                watch.drawn(ms)
            if self._overlay and self._overlay.is_showing:
                self._overlay.draw()
            if not self._is_on:
                frame.clear()
            self._target.send_frame(frame, self._tone)
        except BaseException:
            self._abort()
            raise
        finally:
            self._is_drawing = False
            clock.muted = muted

    def _send_dark(self) -> None:
        self._frame.clear()
        self._target.send_frame(self._frame, self._tone)

    def _abort(self) -> None:
        """Leaves the LEDs dark and the pin free, and lets the first error be the one raised."""
        if self._has_failed:
            return
        self._has_failed = self._head.is_resting = True
        try:
            try:
                self._send_dark()
            finally:
                self._target.end_frames(True)
        except Exception:
            pass


guard(Player)
