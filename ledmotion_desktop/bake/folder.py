"""Puts a baked show in a folder: whole or not at all, and over nothing but an earlier one."""

import os
import re
import signal
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import CommandError, UsageError
from . import SIGNATURE, frames_file, program

# The first line of a baked program. Its number shows whether the rest has been edited.
_MARK = SIGNATURE + " (%08x).\n"
_ANY_MARK = re.compile(re.escape(SIGNATURE.encode()) + rb" \(([0-9a-f]{8})\)\.\n")


def marked(source: str) -> bytes:
    """A program's file, which a later bake can tell from the user's own."""
    return (_MARK % zlib.crc32(source.encode()) + source).encode()


def check(folder: Path) -> None:
    """Refuse a folder that can't be written, or has another's file under one of our names."""
    if not os.path.lexists(folder):
        if not folder.parent.is_dir():
            raise UsageError(f"--out {folder}: there is no folder {folder.parent}")
    elif not folder.is_dir():
        raise UsageError(f"--out {folder} is not a folder")
    for path in folder / program.NAME, folder / frames_file.NAME:
        if os.path.lexists(path) and not _is_ours(path):
            raise UsageError(
                f"{path} was not written by bake, or has been edited since; "
                "move it away, or choose another --out"
            )


def _is_ours(path: Path) -> bool:
    if path.is_symlink() or not path.is_file():
        return False
    content = path.read_bytes()
    if path.name == frames_file.NAME:
        return content.startswith(frames_file.MAGIC + bytes([frames_file.VERSION]))
    mark = _ANY_MARK.match(content)
    return mark is not None and int(mark[1], 16) == zlib.crc32(content[mark.end() :])


def write(folder: Path, files: dict[str, bytes]) -> None:
    """Write every file aside first, and then move them into place together."""
    check(folder)  # Again, because playing the show took time.
    is_new = not folder.exists()
    try:
        beside = folder.parent if is_new else folder
        with tempfile.TemporaryDirectory(prefix=".ledmotion-", dir=beside) as scratch:
            ready = Path(scratch, "drive")
            ready.mkdir()
            for name, content in files.items():
                with (ready / name).open("wb") as file:
                    file.write(content)
                    file.flush()
                    os.fsync(file.fileno())
            with _uninterrupted():
                if is_new:
                    ready.rename(folder)
                else:
                    for name in files:
                        (ready / name).replace(folder / name)
    except OSError as error:
        raise CommandError(f"can't write {folder}: {error.strerror}") from None


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """A request to stop is ignored, for all that is left to do is a rename or two."""
    stops = signal.SIGINT, signal.SIGTERM
    handlers = [signal.signal(number, signal.SIG_IGN) for number in stops]
    try:
        yield
    finally:
        for number, handler in zip(stops, handlers, strict=True):
            signal.signal(number, handler)
