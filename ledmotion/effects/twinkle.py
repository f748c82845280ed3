"""Stars that swell and fade."""

from array import array

from ledmotion import Effect, Frame, settings, wave8
from ledmotion.paint import noise16, prepared

SWELL = bytes([wave8(step << 8) for step in range(256)])


class Twinkle(Effect):
    """`count` stars, by default one in four pixels. Each takes about a period, at its own pace."""

    color = settings.Color((255, 200, 120))
    palette = settings.Palette(instead_of="color")
    count = settings.Whole(None, 1, 10000)
    period = settings.Seconds(2.5)
    seed = settings.Whole(0)
    periods_in_loop = 0

    @prepared
    def stars(self, frame: Frame) -> "tuple[int, list[array[int]]]":
        """The seed, and an array for each fact about the stars. A list for each star is larger."""
        pixels = len(frame)
        count = min(pixels, self.count or max(4, pixels // 4))
        paces, starts, edges = array("B"), array("H"), array("i", [0])
        for star in range(count):
            chance = noise16(self.seed, star)
            paces.append(11 + chance % 11)
            starts.append(chance >> 2)
            # Each keeps to a run of pixels, so none cuts another short.
            room, spare = divmod(pixels - edges[star], count - star)
            if spare and star % 2 == 0:
                room += 1
            edges.append(edges[star] + room)
        # The life that each is in, and its first byte and its colour in that life.
        lives, places, picks = [array(kind, [-1] * count) for kind in "hih"]
        return self.seed, [paces, starts, edges, lives, places, picks]

    @prepared
    def inks(self, frame: Frame) -> "list[bytes]":
        return [frame.pack(ink) for ink in self.palette.inks] if self.palette else []

    def draw(self, frame: Frame, ms: int) -> None:
        seed, (paces, starts, edges, lives, places, picks) = self.stars(frame)
        inks = self.inks(frame) or [frame.pack(self.ink())]
        buffer, colors, is_slow = frame.buffer, len(inks), self.period > 10
        # A life is 2**14 of a star's clock, and every clock comes round when `now` does.
        now, between = divmod(self.phase(ms), 64)
        now |= (self.turn(ms) & 0x3FFF) << 10
        frame.clear()
        for star in range(len(paces)):
            clock = now * paces[star] + starts[star] & 0xFFFFFF
            if clock >> 14 != lives[star]:
                first = edges[star]
                chance = noise16(seed, clock >> 14, first)
                places[star] = (first + (chance >> 4) % (edges[star + 1] - first)) * frame.bpp
                lives[star], picks[star] = clock >> 14, chance % 251
            if is_slow:  # the table is quicker, but a slow star would show its steps
                level = wave8((clock << 2) + (between * paces[star] >> 4)) + 1
            else:
                level = SWELL[clock >> 6 & 255] + 1
            at = places[star]
            for value in inks[picks[star] % colors]:
                buffer[at] = value * level >> 8
                at += 1
