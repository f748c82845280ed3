"""Times a Rainbow's frame on each kind of framing, without sending it."""

import gc

from supervisor import ticks_ms

from ledmotion import Player, Strip, chips
from ledmotion.effects import Rainbow
from ledmotion.outputs import Output

N = 100
FRAMES = 10
CHIPS = (
    ("WS2812B", chips.WS2812B),
    ("TM1814", chips.TM1814),
    ("LPD8806, 7 bits", chips.LPD8806),
    ("WS2816, 16 bits", chips.WS2816),
    ("APA102, dimmer", chips.APA102.replace(dimmer=True)),
    ("WS2805, two whites", chips.WS2805),
)


class Nowhere(Output):
    def write(self, buffer: bytearray) -> None:
        pass


for name, chip in CHIPS:
    player = Player(Strip(Nowhere(), N, chip=chip, brightness=0.5), Rainbow())
    player.show_at(0)
    gc.collect()
    before = gc.mem_alloc()
    start = ticks_ms()
    for count in range(FRAMES):
        player.show_at(count / 10)
    ms, garbage = ticks_ms() - start & 0x1FFFFFFF, gc.mem_alloc() - before
    print("%-20s %5.1f ms %5d bytes" % (name, ms / FRAMES, garbage // FRAMES))
