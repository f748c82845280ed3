"""The heap that a ready-made show keeps on a 32×8 matrix. Copy one from animations/ beside this."""

import gc

import adafruit_pixelbuf  # noqa: F401
import board

NAME = "halloween"

gc.collect()
before = gc.mem_alloc()

from ledmotion import Matrix, Player, Strip  # noqa: E402

strip = Strip(board.D5, 256, brightness=0.3, max_milliamps=1500)
matrix = Matrix(strip, 32, 8, wiring="columns", serpentine=True)
player = Player(matrix, __import__(NAME).show)
for step in range(40):
    player.show_at(step * 2.9)
gc.collect()
print("%-18s %6d bytes, and %d free" % (NAME, gc.mem_alloc() - before, gc.mem_free()))
