"""Prints the live heap, early and late, while a clock scrolls."""

import gc

# The font needs 3 KB in one piece, which compiling the rest may not leave in so small a heap.
from ledmotion.fonts import REGULAR

# isort: split
from ledmotion import Frame, Text

frame = Frame(32, 8)
text = Text("", font=REGULAR)
for step in range(10000):
    text.message = "It is %02d:%02d" % divmod(step // 10, 60)
    text.draw(frame, step * 100_003)
    if step in (1999, 9999):
        gc.collect()
        print(gc.mem_alloc())
