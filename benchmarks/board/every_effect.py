"""Frames a second for every effect, with the Player's defaults, on a strip and on a matrix."""

import gc
import os

import board
from supervisor import ticks_ms

from ledmotion import Matrix, Player, Strip, effects

# A board can't hold every effect at once, so run.py boots it for each share of them.
SHARE, SHARES = 0, 1


def grow_heap() -> "list[None]":
    """CircuitPython adds heap only when it is full. Just short of that, it collects very often."""
    try:
        anchor = [None] * 6000
    except MemoryError:
        return []
    # It shrinks in place, and what is left keeps the new heap from being given back.
    while len(anchor) > 16:
        anchor.pop()
    return anchor


def frames_a_second(target: "Strip | Matrix", name: str) -> float:
    player = Player(target, getattr(effects, name)(), fps=None)
    # In mid-show, where a long effect is at its busiest.
    player.seek(1.3 + player.animation.period * 0.4)
    anchor = grow_heap()  # noqa: F841 - held while it plays
    gc.collect()
    player.update()
    player.update()
    start = ticks_ms()
    for _ in range(24):
        player.update()
    return 24000 / (ticks_ms() - start & 0x1FFFFFFF)


strip = Strip(board.D6, 300, brightness=0.5)
panel = Matrix(Strip(board.D5, 256, brightness=0.5), 16, 16, serpentine=True)
files = [file for file in os.listdir(effects.__file__.rsplit("/", 1)[0]) if file[0] not in "_."]
print("effect           300×1  16×16")
for file in sorted(files)[SHARE * len(files) // SHARES : (SHARE + 1) * len(files) // SHARES]:
    name = "".join([word[0].upper() + word[1:] for word in file.split(".")[0].split("_")])
    print("%-14s %7.1f %6.1f" % (name, frames_a_second(strip, name), frames_a_second(panel, name)))
