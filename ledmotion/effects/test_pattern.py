"""Shows how a strip or a panel is wired."""

from ledmotion import Effect, Frame, settings
from ledmotion.paint import prepared


class _Walk(Effect):
    """Turns once for each step of the dot, so that a change of speed never jumps."""

    period = settings.Seconds(None)


class TestPattern(Effect):
    """One red, two green, three blue and four white pixels, and a magenta last one.

    A white dot visits the pixels in order, `speed` a second. A matrix's left edge is yellow.
    """

    __test__ = False  # keeps pytest from taking it for a test

    speed = settings.Number(8, 0.1, 1000)

    @prepared
    def walk(self, frame: Frame) -> _Walk:
        return _Walk()

    def loop_ms(self, frame: Frame) -> int:
        step = round(1000 / TestPattern.speed.at(self, 0))
        # The dot rests for a step between laps, so that it never hides a mark for good.
        return min(len(frame) + 1, 518400000 // step) * step

    def cycle(self, frame: Frame, ms: int) -> "tuple[int, int]":
        walk, step = self.walk(frame), round(1000 / TestPattern.speed.at(self, ms))
        if walk.period != step / 1000:
            walk.period = step / 1000
        stops, steps = min(len(frame) + 1, 518400000 // step), ms // step
        # `turn` wraps at 2**24, so take from it only how far the changes have moved the dot.
        moved = (walk.turn(ms) - steps + 0x800000 & 0xFFFFFF) - 0x800000
        return (steps + moved) % stops, stops

    def draw(self, frame: Frame, ms: int) -> None:
        count, width = len(frame), frame.width
        frame.clear()
        if 1 < width < count:
            yellow = frame.pack(0x707000)
            for start in range(width, count, width):
                frame.paint(start, start + 1, yellow)
        frame[-1] = 0xC000C0
        start = 0
        for channel in range(4):
            color = [0, 0, 0, 0]
            color[channel] = 192
            frame.paint(start, min(start + channel + 1, frame.span), frame.pack(color))
            start += channel + 1
        dot = self.cycle(frame, ms)[0] - 1
        if dot >= 0:
            frame[dot] = 0xFFFFFF
