"""Prints the wire's bytes for each kind of layout, and for each shape."""

from ledmotion import (
    Animation,
    Chain,
    Grouped,
    Map,
    Matrix,
    Player,
    Recorder,
    Ring,
    Segment,
    Strip,
    Zones,
)
from ledmotion.effects import Rainbow, TestPattern


class Counting(Animation):
    def draw(self, frame, ms):
        frame.buffer[:] = bytes([(i * 7 + ms) % 251 for i in range(len(frame.buffer))])


class Shapes(Animation):
    def draw(self, frame, ms):
        frame.line(-3, 9, 11.5, -2, 0xFF0000)
        frame.circle(4, 3, 3, 0x00FF00)
        frame.rectangle(6, 1, 9, 3, 0x0000FF, fill=True)
        frame.pixel(0, 0, 0x102030)
        frame.blit(frame, 2, 1, transparent=0)


def show(make, animation=None, bpp=3):
    recorder = Recorder(max_frames=1)
    layout = make(Strip(recorder, 63, bpp=bpp))
    player = layout if isinstance(layout, Player) else Player(layout, animation or Counting())
    player.show_at(0)
    player.show_at(0.3)
    print(recorder.frames[-1].data.hex())


scattered = [i * i * i % 59 for i in range(59)]
for bpp in (3, 4):
    for layout in (
        lambda s: Matrix(s, 9, 7, serpentine=True, origin="bottom-left"),
        lambda s: Matrix(s, 9, 7, wiring="columns", serpentine=True),
        lambda s: Matrix(s, 9, 7, rotation=90, tiles=(3, 1), tile_origin="top-right"),
        lambda s: Grouped(Matrix(s, 21, 3), 2),
        lambda s: Grouped(Ring(s, start=9, reverse=True), 6),
        lambda s: Map(s, range(62, -1, -2)),
        lambda s: Map(s, scattered[:40] + [-1, (60, 62)]),
        lambda s: Chain(Strip(Recorder(), 5, bpp=4), Segment(s, 3, reverse=True)),
        lambda s: Zones((Segment(s, 0, 20), Rainbow()), (Segment(s, 30), TestPattern())),
        lambda s: Zones((s, Rainbow())),
    ):
        show(layout, bpp=bpp)
show(lambda s: Matrix(s, 9, 7), Shapes())

# Players with different gammas share a strip, and then one leaves it.
recorder = Recorder(max_frames=1)
strip = Strip(recorder, 63)
parts = Segment(strip, 2, 20), Segment(strip, 20, 40), Segment(strip, 45, reverse=True)
players = [Player(parts[i], Counting(), gamma=(1, 2, 1)[i]) for i in range(3)]
for player in players * 2:
    player.show_at(0.3)
print(recorder.frames[-1].data.hex())
parts[1].deinit()
print(recorder.frames[-1].data.hex())
