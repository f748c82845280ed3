"""Repeats the figures of docs/performance.md: python benchmarks/run.py [NAME ...]"""

import argparse
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import emulator

from ledmotion import Frame, Text

BOARD = Path(__file__).resolve().parent / "board"
PEER = (
    "neopixel",
    "adafruit_led_animation",
    "adafruit_fancyled",
    "adafruit_framebuf",
    "adafruit_pixel_framebuf",
)
SHOWS = sorted((BOARD.parent.parent / "animations").glob("*.py"))
NAMES = tuple(sorted(path.stem for path in BOARD.glob("*.py")))


def peer_font() -> bytes:
    """Our own letters in adafruit_framebuf's format, so that both sides draw the same ones."""
    font = bytearray([5, 8])
    for code in range(256):
        frame = Frame(8, 8)  # room for the widest, which is then cut
        Text(chr(code) if 32 < code < 127 else " ", speed=0).draw(frame, 0)
        font.extend(sum(any(frame[x, y]) << y for y in range(8)) for x in range(5))
    return bytes(font)


def variants(name: str) -> list[str]:
    """The programs to run. Each heap figure, and each share of the effects, needs a fresh boot."""
    code = (BOARD / f"{name}.py").read_text("utf-8")
    if name == "code":
        return [code, code.replace("BACKEND = kernels.backend", 'BACKEND = "plain"')]
    if name == "every_effect":
        return [code.replace("SHARES = 0, 1", f"SHARES = {share}, 12") for share in range(12)]
    if name == "shows":
        shows = [path.stem for path in SHOWS if "\nshow = " in path.read_text("utf-8")]
        return [code.replace('NAME = "halloween"', f'NAME = "{show}"') for show in shows]
    if name != "heap":
        return [code]
    stacks = ("ledmotion", "plain", "adafruit")
    return [code.replace('STACK = "ledmotion"', f'STACK = "{stack}"') for stack in stacks]


def install_revision(revision: str, lib: Path) -> None:
    """Puts ledmotion into `lib` as a git revision has it."""
    command = ["git", "archive", revision, "ledmotion"]
    archive = subprocess.run(command, cwd=BOARD.parent.parent, stdout=subprocess.PIPE, check=True)
    subprocess.run(["tar", "-x", "--exclude=*.pyi", "-C", lib], input=archive.stdout, check=True)


def run(name: str, revision: str | None = None) -> bool:
    """Runs a benchmark on this checkout's library, or on a revision's. True if it failed."""
    failed = False
    for code in variants(name):
        with tempfile.TemporaryDirectory() as folder:
            drive = Path(folder)
            emulator.install(PEER, drive / "lib")
            if revision:
                install_revision(revision, drive / "lib")
            else:
                emulator.install(["ledmotion"], drive / "lib")
            for show in SHOWS if name == "shows" else ():
                shutil.copy(show, drive)
            (drive / "font5x8.bin").write_bytes(peer_font())
            (drive / "code.py").write_text(emulator.CONSOLE_WAIT + code, "utf-8")
            result = emulator.run_drive(drive, 300)
        print(result.console, end="\n\n", flush=True)
        failed |= result.failed
    return failed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"of {', '.join(NAMES)}")
    parser.add_argument("--beside", metavar="REVISION", help="also measure this git revision")
    arguments = parser.parse_args()
    names = arguments.names or NAMES
    if set(names) - set(NAMES):
        parser.error(f"the benchmarks are {', '.join(NAMES)}")
    if emulator.missing():
        parser.error(f"{emulator.missing()}; see docs/performance.md")
    failed = False
    for name in names:
        if arguments.beside:
            print(f"{name}, at {arguments.beside}:", flush=True)
            failed |= run(name, arguments.beside)
            print(f"{name}, here:", flush=True)
        failed |= run(name)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
