"""`ledmotion bake`."""

import argparse
from pathlib import Path

from ..bake import folder, frames_file, program, room
from ..bake.loop import looped
from ..bake.remarks import held_pins, remarks
from ..bake.take import Line, take
from ..check.boards import Board, find_board
from ..errors import CommandError, UsageError, tell
from ..jobs import make_job
from ..signals import parse_pins
from ..sizes import parse_size
from .options import Commands, add_command, add_size_and_chip, parse_seconds

_SLOWEST_FPS, _FASTEST_FPS = 0.01, 1000
# With no board named, timing is judged for the one that most needs baking.
_USUAL_PROCESSOR = "SAMD21"

_EXAMPLES = """\
examples:
  ledmotion bake code.py --seconds 10 --out baked
  ledmotion bake code.py --seconds 8 --fade 1 --fps 30 --board "Trinket M0" --out baked
"""


def add_arguments(commands: Commands) -> None:
    """Register the command."""
    summary = "record a show as a drive that needs no library, for a board as small as an M0"
    bake = add_command(commands, "bake", summary, _EXAMPLES)
    add = bake.add_argument
    add("file", metavar="FILE", help="a program; or a show or an effect, which plays on D5")
    add("--seconds", metavar="S", type=parse_seconds, required=True, help="the loop's length")
    add("--out", metavar="FOLDER", type=Path, required=True, help="for code.py and show.lmb")
    add("--board", help="refuse a show that won't fit this board")
    add("--fade", metavar="S", type=parse_seconds, help="fade the loop's end into its start")
    add("--fps", metavar="N", type=_fps, help="keep at most so many frames a second")
    add_size_and_chip(bake)
    add(
        "--pin",
        metavar="NAME=VALUES",
        action="append",
        default=[],
        help="a pin's levels, as for `ledmotion run`",
    )
    bake.set_defaults(handler=_bake)


def _bake(arguments: argparse.Namespace) -> None:
    board = None if arguments.board is None else find_board(arguments.board)
    drive = None if board is None else room.drive_of(board)
    seconds, fade = arguments.seconds, arguments.fade or 0
    length_ms, fade_ms = round(seconds * 1000), round(fade * 1000)
    if fade_ms >= length_ms:
        raise UsageError(f"--fade {fade:g} must be shorter than --seconds {seconds:g}")
    size = None if arguments.size is None else parse_size(arguments.size)
    job = make_job(arguments.file, seconds + fade, size=size, chip=arguments.chip)
    job = job._replace(pins=parse_pins(arguments.pin), expects_show=bool(size or job.chip))
    folder.check(arguments.out)

    taken = take(job)
    lines = list(taken.lines.values())
    _check_frames(lines, board)
    notes = list(remarks(taken, board.processor if board else _USUAL_PROCESSOR, length_ms))
    strips = [looped(line, length_ms, fade_ms, arguments.fps) for line in lines]
    frames = frames_file.encode(strips, length_ms)
    is_raw = not job.is_effect and b"microcontroller" in Path(job.program).read_bytes()
    source = program.source(lines, held_pins(taken), len(frames), names_processor_pins=is_raw)
    files = {frames_file.NAME: frames, program.NAME: folder.marked(source)}
    flash, count = room.flash_for(files.values()), max(map(len, strips))
    if board and drive and flash > drive:
        # The program's size is fixed, and the rest is roughly in proportion.
        share = 0.95 * (drive - (flash - len(frames))) / len(frames)
        raise CommandError(
            f"this show needs {room.in_kb(flash)} of flash, and a {board.name} has "
            f"{room.in_kb(drive)}; try --seconds {_round_down(seconds * share)}, or "
            f"--fps {_round_down(count / seconds * share)}, or a board with more flash"
        )
    folder.write(arguments.out, files)
    for note in notes:
        tell(note)
    if board and drive:
        verdict = f"of the {room.in_kb(drive)} on a {board.name}"
    elif flash > room.M0_DRIVE or sum(line.size for line in lines) > room.M0_FRAMES:
        verdict = f"which is too much for an M0 Basic ({room.in_kb(room.M0_DRIVE)}); see --board"
    else:
        verdict = "which fits even an M0 Basic"
    tell(
        f"wrote {arguments.out}: {count:,} frame{'s' * (count != 1)} in {seconds:g} s, for "
        f"{', '.join(taken.lines)}. It needs {room.in_kb(flash)} of flash, {verdict}. "
        f"Copy {' and '.join(files)} to the board."
    )


def _check_frames(lines: list[Line], board: Board | None) -> None:
    sizes = [line.size for line in lines]
    if len(sizes) > frames_file.MOST_STRIPS or max(sizes) > frames_file.LONGEST_FRAME:
        raise CommandError(
            f"a baked show has at most {frames_file.MOST_STRIPS} strips, of at most "
            f"{frames_file.LONGEST_FRAME:,} bytes a frame; use fewer pixels"
        )
    if board and board.processor == "SAMD21" and sum(sizes) > room.M0_FRAMES:
        raise CommandError(
            f"a frame is {sum(sizes):,} bytes, and a {board.name} has memory for "
            f"{room.M0_FRAMES:,}; use fewer pixels, or a larger board"
        )


def _round_down(value: float) -> str:
    return f"{int(value)}" if value >= 2 else f"{value:.2g}"


def _fps(text: str) -> float:
    try:
        if _SLOWEST_FPS <= float(text) <= _FASTEST_FPS:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(
        f"{text!r} is not a number from {_SLOWEST_FPS} to {_FASTEST_FPS}, such as 30"
    )
