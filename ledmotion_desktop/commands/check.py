"""`ledmotion check`."""

import argparse
import re
import shutil
import textwrap
from collections.abc import Iterable
from contextlib import AbstractContextManager
from pathlib import Path

from ledmotion import chips

from .. import jsonl
from ..check import boards, build
from ..check.report import Section, report
from ..errors import CommandError, UsageError, tell
from ..events import PANELS
from ..files import read_start
from ..jobs import chip_name, make_job
from ..progress import ProgressBar
from ..record import record
from ..recording import Recording
from ..signals import parse_pins
from ..sizes import parse_size
from .options import Commands, add_command, parse_seconds

_DEFAULT_SECONDS = 60
_LOWEST_VOLTS, _HIGHEST_VOLTS = 1, 60
_LABEL_WIDTH = 18
_NARROWEST, _WIDEST = 50, 100

_EXAMPLES = """\
examples:
  ledmotion check --chip SK6812_RGBW_WARM --pixels 144 --board "Feather M4" --volts 5
  ledmotion check code.py --board pico
  ledmotion check fire --size 16x16
"""


def add_arguments(commands: Commands) -> None:
    """Register the command."""
    summary = "work out the supply, level shifter, resistor and frame rate that LEDs need"
    check = add_command(commands, "check", summary, _EXAMPLES)
    add = check.add_argument
    add("file", metavar="FILE", nargs="?", help="a program, show, effect or .jsonl to measure")
    add("--chip", help="a profile's name (default: the program's, or WS2812B)")
    add("--size", "--pixels", metavar="N", help="a count such as 60, or a matrix such as 32x8")
    add("--board", default=boards.DEFAULT, help="a board or a processor (default: %(default)s)")
    add("--volts", metavar="V", type=_volts, help="the LEDs' supply (default: the chip's usual)")
    add(
        "--timing",
        choices=("datasheet", "fast"),
        type=str.lower,
        default="datasheet",
        help="as given to Strip (default: %(default)s)",
    )
    add(
        "--seconds",
        metavar="S",
        type=parse_seconds,
        help=f"how much of FILE to measure (default: {_DEFAULT_SECONDS}, or a whole recording)",
    )
    add(
        "--pin",
        metavar="NAME=VALUES",
        action="append",
        default=[],
        help="a pin's levels, as for `ledmotion run`",
    )
    check.set_defaults(handler=_check)


def _check(arguments: argparse.Namespace) -> None:
    board = boards.find_board(arguments.board)
    chip = None if arguments.chip is None else getattr(chips, chip_name(arguments.chip))
    size = None if arguments.size is None else parse_size(arguments.size)
    if arguments.file is None:
        if size is None:
            raise UsageError("give a program, or a count such as --pixels 60")
        if arguments.seconds or arguments.pin:
            raise UsageError("--seconds and --pin need a FILE to play")
        part = build.described(chip or chips.WS2812B, size[0] * size[1], arguments.volts)
        _print(report([part], board, arguments.timing))
        return
    wiring = build.Wiring()
    with _frames(arguments, size, wiring) as recording:
        if not recording.strips:
            raise CommandError(f"{arguments.file} drives no LEDs, so there is nothing to check")
        for strip in recording.strips.values():
            if strip.chip in PANELS:
                raise CommandError(
                    f"{arguments.file} plays on a panel ({strip.chip}), and check knows only "
                    "strips; its maker gives a panel's supply"
                )
        if size and size[0] * size[1] != recording.pixels:
            tell(f"{arguments.file} has {recording.pixels:,} pixels, so the size given is not used")
        parts = [
            build.recorded(strip, wiring.figures.get(name, {}), chip, arguments.volts)
            for name, strip in recording.strips.items()
        ]
        _print(report(parts, board, arguments.timing, recording))


def _frames(
    arguments: argparse.Namespace, size: tuple[int, int] | None, wiring: build.Wiring
) -> AbstractContextManager[Recording]:
    path = Path(arguments.file)
    if path.suffix.lower() == ".jsonl":
        if arguments.pin:
            raise UsageError(f"--pin needs a program, and {path} is a recording")
        read_start(path)
        with ProgressBar(f"Reading {path}") as progress:
            return jsonl.read(path, seconds=arguments.seconds, on_progress=progress.update)
    seconds = arguments.seconds or _DEFAULT_SECONDS
    job = make_job(arguments.file, seconds, size=size, chip=arguments.chip)
    return record(job._replace(pins=parse_pins(arguments.pin), reports_wire=True), wiring.add)


def _volts(text: str) -> float:
    """Takes 5, 3.7, 3,7, 12V and 3V3."""
    match = re.fullmatch(r"(\d+)(?:[.,v](\d+))?(?:v|volts?)?", "".join(text.lower().split()))
    volts = float(f"{match[1]}.{match[2] or 0}") if match else 0
    if not _LOWEST_VOLTS <= volts <= _HIGHEST_VOLTS:
        raise argparse.ArgumentTypeError(
            f"{text!r} is not a voltage from {_LOWEST_VOLTS} to {_HIGHEST_VOLTS}, such as 5 or 3.7"
        )
    return volts


def _print(sections: Iterable[Section]) -> None:
    width = min(max(shutil.get_terminal_size((_WIDEST, 24)).columns, _NARROWEST), _WIDEST)
    blocks = []
    for title, rows in sections:
        lines = [textwrap.fill(title, width)]
        for label, text in rows:
            first, rest = f"  {label}".ljust(_LABEL_WIDTH), " " * _LABEL_WIDTH
            lines.append(textwrap.fill(text, width, initial_indent=first, subsequent_indent=rest))
        blocks.append("\n".join(lines))
    print(*blocks, sep="\n\n")
