"""Bakes a program, and plays both it and its drive on the emulated Feather RP2040.

python benchmarks/baked.py
"""

import re
import sys
import tempfile
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

import emulator

from ledmotion_desktop import cli

PIXELS, SECONDS = 30, 0.5
PROGRAM = f"""\
import board
from ledmotion import Player, Strip
from ledmotion.effects import Rainbow

Player(Strip(board.D6, {PIXELS}, brightness=0.5), Rainbow(period=2), fps=25).run({SECONDS})
"""
# What makes the longest baked program: the board's own pixel, and pins with no hardware SPI.
RICHEST = f"""\
import bitbangio, board
from ledmotion import Player, Strip, chips
from ledmotion.effects import Rainbow

Strip(board.NEOPIXEL, 1).fill(0x102030)
clocked = Strip(bitbangio.SPI(board.D5, MOSI=board.D6), {PIXELS}, chip=chips.APA102)
Player(clocked, Rainbow(period=2), fps=25).run({SECONDS})
"""
# Runs the baked program as it is, and stops it in its third pass to count the heap.
METER = f"""\
import gc, sys, time
sleep = time.sleep
class Meter:
    left = {round(2 * 25 * SECONDS) + 3}
    def sleep(self, seconds):
        Meter.left -= 1
        if not Meter.left:
            gc.collect()
            print(gc.mem_alloc() - before)
            sys.exit()
        sleep(seconds)
sys.modules["time"] = Meter()
gc.collect()
before = gc.mem_alloc()
import baked
"""


@dataclass
class Comparison:
    """Each frame is a pin's number and its bytes, and differs from the one before."""

    real: list[tuple[int, str]]
    baked: list[tuple[int, str]]
    program_bytes: int
    heap_beyond_a_frame: int
    loop_ms: float


def changes(run: emulator.Run, gpio: int) -> list[emulator.WireFrame]:
    frames = [frame for frame in run.frames if frame["gpio"] == gpio]
    return [next(same) for _, same in groupby(frames, key=lambda frame: frame["data"])]


def bake_and_play(source: str) -> tuple[emulator.Run, int, int]:
    """The drive's run, the bytes in its program, and its heap beyond its frames."""
    with tempfile.TemporaryDirectory() as scratch:
        program, drive = Path(scratch, "code.py"), Path(scratch, "drive")
        program.write_text(source)
        if cli.main(["bake", str(program), "--seconds", str(SECONDS), "--out", str(drive)]):
            raise RuntimeError("the bake failed")
        code = (drive / "code.py").rename(drive / "baked.py").read_text()
        (drive / "code.py").write_text(emulator.CONSOLE_WAIT + METER)
        played = emulator.run_drive(drive, 10)
    if not played.console.split()[0].isdigit():
        raise RuntimeError(played.console)
    frames = sum(map(int, re.findall(r"memoryview\(bytearray\((\d+)", code)))
    return played, len(code), int(played.console.split()[0]) - frames


def compare() -> Comparison:
    gpio = 8  # D6
    played, size, heap = bake_and_play(PROGRAM)
    real, baked = changes(emulator.run(PROGRAM), gpio), changes(played, gpio)
    starts = [frame["ms"] for frame in baked if frame["data"] == baked[0]["data"]]
    return Comparison(
        [(frame["gpio"], frame["data"]) for frame in real],
        [(frame["gpio"], frame["data"]) for frame in baked],
        size,
        heap,
        starts[2] - starts[1],
    )


if __name__ == "__main__":
    if emulator.missing():
        sys.exit(f"{emulator.missing()}; see docs/performance.md")
    found = compare()
    count = len(found.real)
    print(f"{count} frames; two passes the same: {found.baked[: 2 * count] == found.real * 2}")
    print(f"a pass takes {found.loop_ms:.1f} ms of {SECONDS * 1000:g}")
    print(f"{found.program_bytes} bytes, and {found.heap_beyond_a_frame} of heap beyond a frame")
    _, size, heap = bake_and_play(RICHEST)
    print(f"with the board's own pixel and software SPI: {size} bytes, and {heap} of heap")
