"""Where moving text is at each moment. Distances count hundredths of a pixel."""

from ledmotion.animation._asking import has_wrapped

# Text that bounces because it is too long rests at each end, for as long as 12 pixels take.
_REST = 1200


class Track:
    """One pass is `total` long, and the text was `_start` along it at the moment `_since`."""

    total = _start = _since = _period = _align = 0
    # Thousandths of a step beyond `_start`, so that many changes of speed lose no distance.
    _beyond = 0
    rate = _size = -1
    # The last moment drawn, and where text that was stopped on its way stands.
    _seen = -1
    _held: "int | None" = None

    def __init__(
        self, room: int, forward: bool, bounce: bool, loop: bool, gap: "int | None"
    ) -> None:
        self._room, self._forward, self._bounce = room, forward, bounce
        self._loop, self._gap = loop, gap

    def align(self, align: int) -> None:
        """Says where still text stands, in halves of the spare pixels."""
        if align != self._align:
            self._align, self._held = align, None

    def set(self, size: int, rate: int, new: bool) -> None:
        """Takes a new message's size in pixels, or a speed, and carries on from where it is."""
        resized = size != self._size
        playing = self._seen >= 0
        if playing:
            along = self.along(self._seen)
            elapsed = (self._seen - self._since) % (self._period or 1)
            beyond = (elapsed % 1000 * self.rate + self._beyond) % 1000
            returning = self._bounce and along * 2 >= self.total > 0
            place = self.place(self._seen)
            unseen = not self._size or self._gap is None and not -self._size < place < self._room
            if resized or self.rate:
                self._held = None if resized else place
        self._size, self.rate = size, rate
        spare = self._room - size
        if self._bounce:
            self._low, self._high = min(0, spare), max(0, spare)
            self._rest = _REST if spare <= 0 else 0
            self.total = 2 * (abs(spare) * 100 + self._rest)
        elif self._gap is not None:
            # It starts against the edge that it moves towards, and its copies fill the rest.
            lap = max(1, size + self._gap)
            self._low = spare if self._forward else -lap
            self._high, self.total = self._low + lap, lap * 100
        else:
            self._low, self._high = -size, self._room
            self.total = (self._room + size) * 100
        self._period = self._time(self.total)
        if playing and rate:
            self._since, self._start, self._beyond = self._seen, along, beyond
            if new and unseen:
                self._start = along if along < 100 else 0
            elif resized or self._place(along) != place:
                self._start = self._reach(place, along % 100, returning)
        elif playing and self._held is not None:
            self._start = along

    def length(self) -> int:
        """The milliseconds of one pass, or until it ends."""
        if self._loop or not self._period:
            return self._period
        return self._since + min(self._time(self.total - self._start), 0x3FFFFFFF - self._since)

    def place(self, ms: int) -> int:
        """The pixel where the text starts."""
        if ms < self._seen >> 2:
            # Its time has begun again, as in a Sequence, so it starts from the top.
            self._start = self._since = self._beyond = 0
            self._held = None
        elif not self._loop and has_wrapped(self._seen, ms):
            self._start, self._since = self.along(self._seen), ms
        self._seen = ms
        if self._period:
            return self._place(self.along(ms))
        if self._held is None:
            return aligned(self._room - self._size, self._align)
        return self._held

    def _time(self, distance: int) -> int:
        rate = self.rate
        return rate and min(518400, distance // rate) * 1000 - distance % rate * -1000 // rate

    def along(self, ms: int) -> int:
        """How much of a pass it has made."""
        period, rate = self._period, self.rate
        if not period:
            return self._start
        ms -= self._since
        ms = ms % period if self._loop else max(0, min(ms, period))
        along = self._start + ms // 1000 * rate + (ms % 1000 * rate + self._beyond) // 1000
        return along % self.total if self._loop else min(along, self.total)

    def _place(self, along: int) -> int:
        if self._bounce:
            half = self.total >> 1
            gone = max(0, along % half - self._rest) // 100 if half else 0
            if half <= along < self.total:
                gone = self._high - self._low - gone
        else:
            gone = along // 100
        return self._low + gone if self._forward else self._high - gone

    def _reach(self, place: int, part: int, returning: bool) -> int:
        """How far along a pass the text is at `place`, or at the nearest place on its way."""
        span = self._high - self._low
        gone = place - self._low if self._forward else self._high - place
        if gone < 0:
            gone = 0 if self._gap is None else gone % span
        if not self._bounce:
            # A message so much shorter that it has already gone by comes in afresh.
            return gone * 100 + part if gone < span else 0
        gone = min(gone, span)
        if returning:
            gone = span - gone
        along = returning * (self.total >> 1) + self._rest + gone * 100 + part
        return along % self.total if self.total else 0


def aligned(spare: int, align: int) -> int:
    """The offset for `align` halves of the spare pixels. An odd one goes right, or below."""
    return spare * align // 2 if spare > 0 else -(-spare * align // 2)
