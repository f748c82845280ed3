"""Runs a program on each Python that the board package must work on, and returns what it prints."""

import atexit
import functools
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import emulator
import pytest

TESTS = Path(__file__).parent
# The kernels that each one must pick by itself.
BACKENDS = {
    "cpython": "vector",
    "cpython-plain": "plain",
    "micropython": "plain",
    "micropython32": "plain",
    "micropython32-ulab": "vector",
    "feather": "vector",
}
OTHERS = [name for name in BACKENDS if name != "cpython"]


@functools.cache
def _lib():
    lib = Path(tempfile.mkdtemp(prefix="ledmotion-lib-"))
    atexit.register(shutil.rmtree, lib, ignore_errors=True)
    emulator.install(("ledmotion", "adafruit_pixelbuf"), lib)
    return lib


def need_feather():
    if emulator.missing():
        pytest.skip(f"needs CircuitPython's firmware: {emulator.missing()}")


def program(name):
    return (TESTS / "board" / f"{name}.py").read_text("utf-8")


@functools.cache
def run(interpreter, code, heap=4_000_000):
    """The lines that `code` prints."""
    if interpreter == "feather":
        need_feather()
        # A small build has no native pixelbuf; any other prefers its own.
        result = emulator.run(code, libraries=["adafruit_pixelbuf"])
        assert not result.failed, result.console
        return result.console.splitlines()
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder, "main.py")
        no_numpy = "import sys; sys.modules['numpy'] = None\n"
        script.write_text(no_numpy * (interpreter == "cpython-plain") + code, "utf-8")
        if interpreter.startswith("cpython"):
            command = [sys.executable, script]
        elif interpreter == "micropython":
            command = [
                Path(sys.executable).with_name("micropython"),
                "-X",
                f"heapsize={heap}",
                script,
            ]
        else:
            build = "ulab" if interpreter.endswith("ulab") else "plain"
            command = [
                emulator.node(),
                TESTS / "micropython32.mjs",
                build,
                str(heap),
                _lib(),
                script,
            ]
        environment = {**os.environ, "MICROPYPATH": str(_lib()), "PYTHONUTF8": "1"}
        done = subprocess.run(
            command, capture_output=True, encoding="utf-8", env=environment, cwd=folder, timeout=900
        )
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr
    return done.stdout.splitlines()


def without_warnings(lines):
    """A board prints its warnings among the program's own lines, and CPython doesn't."""
    return [line for line in lines if not line.startswith("ledmotion: ")]


def assert_same_as_cpython(interpreter, name):
    """Checks that tests/board/NAME.py prints the same there as on CPython."""
    lines, expected = run(interpreter, program(name)), run("cpython", program(name))
    assert expected
    assert without_warnings(lines) == expected
