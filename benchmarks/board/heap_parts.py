"""Where the heap of heap.py goes, on an RP2040: each part's code, and then the objects."""

import gc

import adafruit_pixelbuf  # noqa: F401
import board

PARTS = (
    ("names and argument checks", "_basics"),
    ("Frame and kernels", "kernels.vector frame"),
    ("settings", "settings"),
    ("Animation and Effect", "animation"),
    ("Strip and chip", "driver.strip"),
    ("Player and its clock", "playback"),
    ("PIO", "outputs._pio"),
    ("Sequence, Rainbow and Comet", "compose.sequence effects.rainbow effects.comet"),
)


def live() -> int:
    gc.collect()
    return gc.mem_alloc()


def play() -> object:
    from ledmotion import Player, Sequence, Strip, effects

    show = Sequence((effects.Rainbow(), 5), (effects.Comet(0xFF0000), 5))
    player = Player(Strip(board.D5, 30, brightness=0.5), show)
    player.update()
    return player


for part, modules in PARTS:
    before = live()
    for module in modules.split():
        __import__("ledmotion." + module)
    print("%-28s %5d" % (part, live() - before))
before = live()
player = play()
print("%-28s %5d" % ("objects and buffers", live() - before))
