"""Prints what a Panel puts on a surface, for every rotation, gamma and brightness."""

import sys
from array import array

from ledmotion import Frame, Panel, Tone

if sys.implementation.name == "circuitpython":
    from displayio import Bitmap
else:

    class Bitmap(array):
        bits_per_value = 16

        def dirty(self):
            pass


def bitmap(width, height):
    if sys.implementation.name == "circuitpython":
        return Bitmap(width, height, 65535)
    made = Bitmap("H", bytes(2 * (width + width % 2) * height))
    made.width, made.height = width, height
    return made


for width, height in (4, 3), (5, 2), (1, 3), (3, 1):
    for rotation in 0, 90, 180, 270:
        surface = bitmap(width, height)
        panel = Panel(surface, rotation=rotation)
        frame = Frame(*panel.frame_shape)
        for at in range(len(frame.buffer)):
            frame.buffer[at] = 255 - at * 37 & 255
        for gamma, brightness in (2, 1), (2, 0.25), (1, 0.5), (3, 1):
            panel.brightness = brightness
            panel.send_frame(frame, Tone(gamma))
            print(width, rotation, gamma, list(memoryview(surface)))
        panel.deinit()
        print(list(memoryview(surface)))
