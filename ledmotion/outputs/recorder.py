"""An output that keeps frames instead of sending them."""

from ledmotion._basics import clock, guard, number
from ledmotion.outputs import Output


class RecordedFrame:
    """The bytes on the wire as `data`, and their `time` in seconds."""

    def __init__(self, time: float, data: bytes) -> None:
        self.time = time
        self.data = data

    def __repr__(self) -> str:
        # Small builds have `hex` for a bytearray alone.
        return "<frame at %.3f s: %s>" % (self.time, bytearray(self.data).hex())


class Recorder(Output):
    """Use it in place of a pin. `frames` has what was sent, or only the last `max_frames`.

    A frame's time is the moment given to `Player.show_at`; for any other frame, it is the time
    since the first one.
    """

    def __init__(self, max_frames: "int | None" = None) -> None:
        self.frames: "list[RecordedFrame]" = []
        self.max_frames = max_frames
        self._ticks = clock.counter()
        self._last: "int | None" = None
        self._seconds = self._ms = 0

    @property
    def max_frames(self) -> "int | None":
        """How many of the latest frames it keeps, or None for all."""
        return self._most

    @max_frames.setter
    def max_frames(self, value: "int | None") -> None:
        if value is not None:
            del self.frames[: -number("max_frames", value, 1, 1000000000, True)]
        self._most = value

    def write(self, buffer: "bytes | bytearray") -> None:
        """Keeps a copy of `buffer`."""
        now = self._ticks()
        if self._last is not None:
            seconds, self._ms = divmod(self._ms + (now - self._last & 0x1FFFFFFF), 1000)
            self._seconds += seconds
        self._last = now
        if len(self.frames) == self._most:
            del self.frames[0]
        time = self._seconds + self._ms / 1000 if clock.moment is None else clock.moment
        self.frames.append(RecordedFrame(time, bytes(buffer)))


guard(Recorder, "holds_pins")
