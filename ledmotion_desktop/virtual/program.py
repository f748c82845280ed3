"""Runs the user's file as a board runs `code.py`, and words its failures."""

import os
import sys
from pathlib import Path
from traceback import StackSummary, TracebackException
from types import CodeType, ModuleType

from ..bake import SIGNATURE
from ..events import Job
from .alarms import DeepSleepRequest
from .compiled import look_past_compiled
from .drive import patch_getenv, patch_paths
from .hints import hint
from .modules import make_module
from .pins import release_pins
from .show import ShowError, evaluate, play
from .slips import show_warnings_once
from .wire import Wires

_RUNNER_FOLDER = f"{Path(__file__).parent.parent}{os.sep}"


def run_program(job: Job, wires: Wires) -> str | None:
    """Run the job to its end. Give the text to show if it fails."""
    path = Path(os.path.abspath("effect" if job.is_effect else job.program))
    drive = path.parent
    search_path = [] if job.is_effect else [drive, drive / "lib"]
    os.chdir(drive)
    sys.path[:0] = map(str, search_path)
    look_past_compiled(search_path)
    sys.argv = [str(path)]
    sys.dont_write_bytecode = True  # The folder may be a real CIRCUITPY drive.
    show_warnings_once(_RUNNER_FOLDER)
    main = sys.modules["__main__"] = make_module("__main__", __file__=str(path))
    try:
        if job.is_effect:
            wires.is_instant = job.instant_shows
            play(evaluate(job.program), job)
        else:
            patch_getenv(drive)
            patch_paths(drive)
            if job.expects_show:
                wires.note = (
                    f"ledmotion: {path.name} makes its own strips, so --size and --chip don't "
                    "apply; they are for an effect, or a file that only defines `show`\n"
                )
            source = path.read_bytes()
            if source.startswith(SIGNATURE.encode()):
                from ..bake.legend import read_legends  # It brings NumPy.

                wires.legends = read_legends(source.decode(errors="replace"))
            # Given bytes, compile() deals with a byte-order mark and any line ending.
            _run_through_sleeps(compile(source, str(path), "exec"), main, drive)
            show = vars(main).get("show")
            if show is not None and hasattr(show, "draw") and not wires.has_sent:
                wires.note, wires.is_instant = "", job.instant_shows
                play(show, job)
    except ShowError as error:
        return f"ledmotion: {error}\n"
    except SystemExit as request:
        if request.code not in (None, 0):
            return f"{path.name} called sys.exit({request.code!r})\n"
    except BaseException as error:
        return _users_traceback(error) + hint(error, search_path)
    return None


def _run_through_sleeps(code: CodeType, main: ModuleType, drive: Path) -> None:
    """After each deep sleep the program starts afresh, and so do its own modules."""
    fresh, built_in = dict(vars(main)), set(sys.modules)
    while True:
        try:
            return exec(code, vars(main))
        except DeepSleepRequest as request:
            release_pins()
            request.wait()
        for name in set(sys.modules) - built_in:
            file = str(getattr(sys.modules[name], "__file__", ""))
            if file.startswith(f"{drive}{os.sep}") and "site-packages" not in file:
                del sys.modules[name]
        vars(main).clear()
        vars(main).update(fresh)


def _users_traceback(error: BaseException) -> str:
    report = TracebackException.from_exception(error)
    _drop_runner_frames(report)
    return "".join(report.format())


def _drop_runner_frames(report: TracebackException) -> None:
    report.stack = StackSummary.from_list(
        [frame for frame in report.stack if not frame.filename.startswith(_RUNNER_FOLDER)]
    )
    grouped = getattr(report, "exceptions", None) or ()
    for linked in (report.__cause__, report.__context__, *grouped):
        if linked is not None:
            _drop_runner_frames(linked)
