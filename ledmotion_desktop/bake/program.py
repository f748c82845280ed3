"""Writes the `code.py` that plays a baked show.

It keeps to what a Feather M0 Basic has: no library, no long integers and no f-strings.
"""

import re

from ..catalog import chip_names
from . import frames_file
from .legend import Legend
from .take import Line

NAME = "code.py"

_PROGRAM = '''\
"""Plays the frames in {file}, over and over. To change the show, bake it again."""

import struct
import time

{imports}

HEADER = {header}  # The file's kind and version, and its strips' sizes.
TICKS = (1 << 29) - 1  # The clock wraps after this.

{outputs}

{set_up}


def play(file, due):
    """Plays each frame once. `due` is when the next one should show."""
    record, patch = bytearray(5), bytearray(4)
    file.seek(len(HEADER))
    while file.readinto(record):
        strip, patches, hold = struct.unpack("<BHH", record)
        send, pin, frame = strips[strip]
        # The file has only the stretches that change.
        for _ in range(patches):
            file.readinto(patch)
            start, length = struct.unpack("<HH", patch)
            file.readinto(frame[start : start + length])
        early = (due - supervisor.ticks_ms()) & TICKS
        if early < TICKS // 2:
            time.sleep(early / 1000)
        elif early < TICKS - 250:
            due = supervisor.ticks_ms()  # After a stall, carry on rather than race.
        send(pin, frame)
        due = (due + hold) & TICKS
    return due


with open("{file}", "rb") as file:
    if file.read(len(HEADER)) != HEADER or file.seek(0, 2) != {length}:
        raise ValueError("{file} is cut short or from another bake; copy both files again")
    due = supervisor.ticks_ms()
    while True:
        due = play(file, due)
'''
_OUTPUT = """
def output(pin, value=False):
    line = digitalio.DigitalInOut(pin)
    line.switch_to_output(value)
    return line
"""
_POWER = '''
def power_on():
    """Switches on the board's own pixels, if it has a switch and that is free."""
    for name, value in ("NEOPIXEL_POWER_INVERTED", False), ("NEOPIXEL_POWER", True):
        try:
            return output(getattr(board, name), value)
        except (AttributeError, ValueError):
            pass
'''
_SPI = '''
def bus(clock, data, **settings):
    """SPI in hardware if these pins have it, or else in software."""
    try:
        spi = busio.SPI(clock, data)
    except ValueError:
        try:
            import bitbangio
        except ImportError:
            return output(clock, settings["polarity"]), output(data)
        spi = bitbangio.SPI(clock, data)
    spi.try_lock()
    spi.configure(**settings)
    return spi


def spi_write(spi, frame):
    if not isinstance(spi, tuple):
        spi.write(frame)
        return
    clock, data = spi  # Two plain pins, on a board with no bitbangio.
    idle = clock.value
    for byte in frame:
        for bit in range(8):
            data.value = byte << bit & 128
            clock.value = not idle
            clock.value = idle
'''
_POWER_ON = ("NEOPIXEL_POWER_INVERTED", False), ("NEOPIXEL_POWER", True)
# Pins that a program can name only through `microcontroller`.
_PROCESSOR_PIN = re.compile(r"GPIO\d+|P[A-D]\d\d")


def source(
    lines: list[Line], held: dict[str, bool], file_length: int, *, names_processor_pins: bool
) -> str:
    """The program for `lines`, which also holds some other pins high or low."""

    def pin(name: str) -> str:
        is_raw = names_processor_pins and _PROCESSOR_PIN.fullmatch(name)
        return f"microcontroller.pin.{name}" if is_raw else f"board.{name}"

    # The virtual board has every pin, so a library always finds this switch. A real one may not.
    is_powered = held.get("NEOPIXEL_POWER_INVERTED") is False
    rows = [
        f"{name.lower()}_pin = output({pin(name)}, {is_high})"
        for name, is_high in held.items()
        if not (is_powered and (name, is_high) in _POWER_ON)
    ]
    rows += ["power = power_on()"] * is_powered
    rows += ["# For each strip: how to send, where to, and its frame.", "strips = ("]
    for line in lines:
        if bus := line.bus:
            settings = f"baudrate={bus.hz}, polarity={bus.polarity}, phase={bus.phase}"
            way = f"spi_write, bus({pin(bus.clock_pin)}, {pin(line.strip.pin)}, {settings})"
        else:
            way = f"neopixel_write.neopixel_write, output({pin(line.strip.pin)})"
        chip = line.strip.chip if line.strip.chip in chip_names() else None
        rows.append("    " + Legend(line.strip.pin, line.strip.order, chip, line.packing).comment())
        rows.append(f"    ({way}, memoryview(bytearray({line.size}))),")
    set_up = "\n".join([*rows, ")"])
    has_bus = any(line.bus for line in lines)
    outputs = "\n".join([_OUTPUT, *[_POWER] * is_powered, *[_SPI] * has_bus])
    modules = "board", "busio", "digitalio", "microcontroller", "neopixel_write"
    used = [name for name in modules if f"{name}." in set_up + outputs] + ["supervisor"]
    header = frames_file.header([line.size for line in lines])
    rest = "".join(f"\\x{byte:02x}" for byte in header.removeprefix(frames_file.MAGIC))
    return _PROGRAM.format(
        file=frames_file.NAME,
        imports="\n".join(f"import {name}" for name in used),
        header=f'b"{frames_file.MAGIC.decode()}{rest}"',
        outputs="\n" + outputs.strip() + "\n",
        set_up=set_up,
        length=file_length,
    )
