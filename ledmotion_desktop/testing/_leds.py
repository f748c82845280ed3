"""The two ways to get a `Playback`."""

import math
import os
from collections.abc import Mapping
from typing import TYPE_CHECKING, TypedDict

from ledmotion import Animation, Matrix, Player, Recorder, Strip, chips
from ledmotion._basics import number
from ledmotion.chips import Chip

from ..errors import CommandError
from ..events import Ended, Event, Frame, LayoutInfo, Printed
from ..jobs import make_job
from ..limits import LONGEST_SECONDS, MOST_PIXELS, SHORTEST_SECONDS
from ..record import ProgramFailed, record
from ..recording import Recording
from ..signals import parse_pins
from ..virtual.identify import identify_strip
from ._playback import Playback, playback_of

if TYPE_CHECKING:
    from typing_extensions import Unpack

_STRIP_NAME = "strip"


class _StripOptions(TypedDict, total=False):
    chip: Chip
    brightness: float
    auto_write: bool
    bpp: int | None
    pixel_order: str | tuple[int, ...] | None
    white: str | None
    max_milliamps: float | None
    timing: str


class Leds:
    """What the `leds` fixture gives."""

    def play(
        self,
        show: Animation,
        size: int | tuple[int, int] = 60,
        *,
        seconds: float = 10,
        fps: float = 60,
        gamma: float = 1,
        **strip_options: "Unpack[_StripOptions]",
    ) -> Playback:
        """Records an animation on `size` pixels, or on a matrix of (width, height).

        There is no gamma unless it is asked for, so the colours are those that were drawn.
        `strip_options` are Strip's: `chip`, `brightness`, `white`, `max_milliamps`.
        """
        __tracebackhide__ = True
        if isinstance(show, str | os.PathLike):
            raise TypeError(f"play() takes an animation; for a file, use leds.run({str(show)!r})")
        width, height = _size(size)
        number("seconds", seconds, SHORTEST_SECONDS, LONGEST_SECONDS)
        number("fps", fps, 0.01, 1000)
        recorder = Recorder(max_frames=1)
        strip = Strip(recorder, width * height, **strip_options)
        player = Player(Matrix(strip, width, height) if height > 1 else strip, show, gamma=gamma)
        with Recording(seconds) as recording:
            recording.describe(identify_strip(_STRIP_NAME, width * height * strip.bpp, strip))
            if height > 1:
                shown = {_STRIP_NAME: list(range(width * height))}
                recording.layouts[0] = LayoutInfo(0, "matrix", width, height, shown)
            for count in range(math.ceil(seconds * fps)):
                player.show_at(count / fps)
                ns = int(count * 1_000_000 / fps) * 1000
                recording.add(Frame(ns, _STRIP_NAME, recorder.frames[-1].data))
            return playback_of(recording)

    def run(
        self,
        path: str | os.PathLike[str],
        size: int | tuple[int, int] | None = None,
        *,
        seconds: float = 10,
        chip: Chip | str | None = None,
        pins: Mapping[str, str | float] | None = None,
    ) -> Playback:
        """Records a program on the virtual board, as `ledmotion run` does.

        `size` and `chip`, a built-in one, are for a file that only defines `show`. `pins` has each
        input's levels as `--pin` takes them, such as `{"D9": "1,0@2"}`.
        """
        __tracebackhide__ = True
        if isinstance(path, Animation):
            raise TypeError("run() takes a file; for an animation, use leds.play(show)")
        if not os.path.isfile(path):
            raise FileNotFoundError(f"there is no file {path}, seen from {os.getcwd()}")
        number("seconds", seconds, SHORTEST_SECONDS, LONGEST_SECONDS)
        shape = None if size is None else _size(size)
        try:
            job = make_job(os.fspath(path), seconds, size=shape, chip=_built_in_name(chip))
            steps = parse_pins([f"{name}={levels}" for name, levels in (pins or {}).items()])
        except CommandError as error:
            raise ValueError(str(error)) from None

        complaints: list[str] = []

        def listen(event: Event | None) -> None:
            if isinstance(event, Printed) and event.to_stderr:
                complaints.append(event.text)
            elif isinstance(event, Ended) and event.reason == "stuck":
                raise AssertionError(
                    f"{path} got stuck at {event.ns / 1e9:g} s: it ran for {job.patience:g} s "
                    "without sleeping, sending or reading a clock or pin"
                )

        try:
            with record(job._replace(pins=steps, expects_show=bool(size or chip)), listen) as made:
                if not made.strips:
                    raise AssertionError(f"{path} sent no frame in {seconds:g} s")
                return playback_of(made)
        except ProgramFailed:
            raise AssertionError(f"{path} failed:\n{''.join(complaints).rstrip()}") from None


def _size(size: int | tuple[int, int]) -> tuple[int, int]:
    width, height = size if isinstance(size, tuple | list) and len(size) == 2 else (size, 1)
    name = "size, a count or (width, height),"
    number(name, width, 1, MOST_PIXELS, True)
    return width, number(name, height, 1, MOST_PIXELS // width, True)


def _built_in_name(chip: Chip | str | None) -> str | None:
    if chip is None or isinstance(chip, str):
        return chip
    if chip not in vars(chips).values():
        raise ValueError(f"run() takes only a built-in chip; for your own {chip.name}, use play()")
    return chip.name
