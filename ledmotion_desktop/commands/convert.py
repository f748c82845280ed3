"""`ledmotion convert`."""

import argparse
import re
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from PIL import ImageColor

from ..convert import clips, fonts, maps, pictures, sequences
from ..convert.kinds import Kind, kind_of
from ..convert.limits import MOST_INPUT_BYTES
from ..errors import CommandError, UsageError
from ..files import check_output
from ..sizes import TIMES
from .options import Commands, add_channels_and_order, numbers_from_1


class _Converter(NamedTuple):
    """`convert` takes the parsed arguments."""

    noun: str
    convert: Callable[[argparse.Namespace], None]
    options: str


_CONVERTERS: dict[Kind, _Converter] = {
    "bdf": _Converter("a BDF font", fonts.convert_bdf, "chars chars_from"),
    "outline": _Converter("an outline font", fonts.convert_outline, "size chars chars_from"),
    "picture": _Converter(
        "a picture", pictures.convert_picture, "size fit sheet frames transparent fps compact"
    ),
    "recording": _Converter(
        "a recording", clips.convert_recording, "seconds strip gamma fps compact"
    ),
    "sequence": _Converter(
        "a sequence",
        sequences.convert_sequence,
        "channels size order wiring serpentine origin seconds gamma fps compact",
    ),
    # Maps and palettes declare their own options.
    "map": _Converter("a map or a palette", maps.convert, ""),
}


def add_arguments(commands: Commands) -> None:
    """Register the command."""
    summary = "turn a font, picture, recording, sequence, map or palette into a board's file"
    parser = commands.add_parser("convert", help=summary, description=summary)
    parser.add_argument("file", metavar="INPUT", type=Path, help="the file to convert")
    parser.add_argument(
        "--out",
        metavar="OUTPUT",
        type=Path,
        required=True,
        help="a .py module, or a binary file: .lmf for a font, .lms for a picture or a clip, "
        ".lmm for a map",
    )
    _add_own_options(parser)
    maps.add_arguments(
        parser.add_argument_group("maps and palettes (JSON, CSV, .xmodel)").add_argument
    )
    parser.set_defaults(handler=_convert)


def _add_own_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("fonts (BDF, TrueType, OpenType)").add_argument
    add(
        "--size",
        type=numbers_from_1(TIMES, "a size such as 12 or 32x8"),
        help="an outline font's size in pixels, such as 12; or a panel or a prop, such as 32x8",
    )
    add(
        "--chars",
        metavar="TEXT",
        action="append",
        help="the characters to keep, which may include ranges such as U+0400-045F",
    )
    add(
        "--chars-from",
        metavar="FILE",
        type=Path,
        action="append",
        help="keep the characters that a text file uses",
    )

    add = parser.add_argument_group("pictures (GIF, PNG, BMP, JPEG, WebP)").add_argument
    add(
        "--fit",
        choices=("contain", "cover", "stretch"),
        help="how a picture of another shape fills --size (default: contain)",
    )
    add(
        "--sheet",
        metavar="WxH",
        type=numbers_from_1(TIMES, "a cell's size, such as 16x16"),
        help="cut a sprite sheet into cells of this size",
    )
    add("--frames", metavar="A-B", type=_range, help="keep these pictures, counted from 1")
    add("--transparent", metavar="COLOR", type=_color, help="make a colour clear, such as FF00FF")
    add(
        "--fps",
        metavar="N",
        type=_number(0.01, 1000),
        help="pictures a second (default: the file's own timing, or 10 for a sheet)",
    )
    add(
        "--compact",
        action="store_true",
        help="store a palette if 256 colours will do: a third of the size, but slower to play",
    )

    add = parser.add_argument_group("recordings (.jsonl); also --fps, --compact").add_argument
    add("--seconds", metavar="S", type=_number(0.001, 518_400), help="bake only the first seconds")
    add("--strip", metavar="NAME", help="bake one strip, such as D5, in the order of its LEDs")
    add(
        "--gamma",
        type=int,
        choices=(1, 2),
        help="the gamma of the Player that will play it; 1 gives the very same bytes (default: 2)",
    )

    title = "sequences (.fseq); also --size, --wiring, --serpentine, --origin, and as recordings"
    add_channels_and_order(parser.add_argument_group(title).add_argument)


def _defaults(add_options: Callable[[argparse.ArgumentParser], None]) -> dict[str, object]:
    parser = argparse.ArgumentParser()
    add_options(parser)
    return vars(parser.parse_args([]))


def _convert(arguments: argparse.Namespace) -> None:
    source = arguments.file
    kind = kind_of(source)
    converter = _CONVERTERS[kind]
    _check_options(arguments, kind)
    check_output(arguments.out, source, "input")
    size = source.stat().st_size
    # Recordings, sequences and maps have limits of their own.
    if size > MOST_INPUT_BYTES and kind not in ("recording", "sequence", "map"):
        raise CommandError(f"{source} has {size:,} bytes; the most is {MOST_INPUT_BYTES:,}")
    converter.convert(arguments)


def _check_options(arguments: argparse.Namespace, kind: Kind) -> None:
    """Refuse an option that would be ignored."""
    converter, for_maps = (
        _CONVERTERS[kind],
        _defaults(lambda parser: maps.add_arguments(parser.add_argument)),
    )
    allowed = list(for_maps) if kind == "map" else converter.options.split()
    for name, default in (_defaults(_add_own_options) | for_maps).items():
        if name not in allowed and getattr(arguments, name) != default:
            raise UsageError(
                f"{_flag(name)} doesn't apply to {arguments.file}, which is {converter.noun}; "
                f"its options are {', '.join(map(_flag, allowed))}"
            )


def _flag(name: str) -> str:
    return "--" + name.strip("_").replace("_", "-")


def _range(text: str) -> tuple[int, int]:
    numbers = numbers_from_1("-", "a picture's number from 1, or a range such as 5-8")(text)
    if numbers[0] > numbers[-1]:
        raise argparse.ArgumentTypeError(f"{text!r} must go from low to high")
    return numbers[0], numbers[-1]


def _number(low: float, high: float) -> Callable[[str], float]:
    def parse(text: str) -> float:
        try:
            if low <= float(text) <= high:
                return float(text)
        except ValueError:
            pass
        raise argparse.ArgumentTypeError(f"{text!r} is not a number from {low} to {high}")

    return parse


def _color(text: str) -> tuple[int, ...]:
    try:
        return ImageColor.getrgb(re.sub(r"(?i)^(0x)?(?=[0-9a-f]{6}$)", "#", text))[:3]
    except ValueError:
        raise argparse.ArgumentTypeError(
            f"{text!r} is not a colour such as FF00FF or magenta"
        ) from None
