"""Tries ever shorter strips until one plays, and prints each error."""

import gc

# CircuitPython collects after each import. MicroPython must too, or it leaves the heap in shreds.
if hasattr(gc, "threshold"):
    gc.threshold(20000)

# ruff: noqa: E402
from ledmotion import Player, Sequence, Strip
from ledmotion.effects import Comet, Rainbow


class Nowhere:
    def write(self, buffer):
        pass


def play(n):
    show = Sequence((Comet(0xFF), 1), (Rainbow(), 1), crossfade=0.5)
    player = Player(Strip(Nowhere(), n), show)
    for seconds in (0, 1.2, 1.8):
        player.show_at(seconds)


for n in (100000, 20000, 10000, 7000, 5000, 4000, 3000, 2000, 1000):
    try:
        play(n)
    except MemoryError as error:
        print(error)
    else:
        print("plays", n)
        break
