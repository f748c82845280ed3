"""Keeps what was chosen across a restart."""

import json
from binascii import crc32

from ledmotion._basics import clock, guard, millis, number
from ledmotion._basics.slips import warn
from ledmotion.animation import checked
from ledmotion.compose.sequence import Sequence
from ledmotion.controls._journal import Journal
from ledmotion.controls._tree import animations_in, fields_in
from ledmotion.controls.control import Control, missing_module

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.controls._tree import Field, Plain
    from ledmotion.playback import Player

_LOOK_MS = 500
# A program that changes things by itself must not wear out the flash. It gets this many writes,
# and earns one back in each `_EARN_MS`.
_WRITES = 30
_EARN_MS = 600000


class Remember(Control):
    """Keeps the Player's brightness, and the chosen steps and settings of its show or of `shows`.

    `listen` brings them back. They are written once they have stood still for `settle` seconds,
    to `size` bytes of `memory` from `start`: by default, the last 2048 of `microcontroller.nvm`.
    """

    _player: "Player | None" = None
    # How long the values have stood still, or None if they have been dealt with.
    _still_ms: "int | None" = None
    # The writes that it has in hand, in the milliseconds that earn them.
    _credit_ms = _WRITES * _EARN_MS

    def __init__(
        self,
        *shows: "Animation",
        settle: float = 2,
        memory: "bytearray | None" = None,
        start: "int | None" = None,
        size: "int | None" = None,
    ) -> None:
        self._shows = [checked("each show to remember", show) for show in shows]
        self._settle_ms = millis("settle", settle, 0.5, 3600)
        if memory is None:
            memory = _nvm()
        room = number("the length of memory", len(memory), 64, 1 << 29)
        if start is not None:
            room -= number("start", start, 0, room - 64, True)
        size = min(2048, room) if size is None else number("size", size, 64, min(room, 65535), True)
        if start is None:
            start = room - size
        self._journal = Journal(memory, start, start + size)
        self._ticks = clock.counter()

    def attach(self, player: "Player") -> None:
        if self._player:
            raise ValueError("a Remember serves one Player; give each its own start and size")
        self._player = player
        items: "list[tuple[str, Field | _Brightness | _Step]]" = [("", _Brightness(player))]
        for index, show in enumerate(self._shows or [player.animation]):
            items += [("%d.%s" % (index, field.path), field) for field in fields_in(show)]
            for path, animation in animations_in(show):
                if isinstance(animation, Sequence):
                    steps = " ".join([type(step).__name__ for step in animation.parts()])
                    items.append(("%d.%s/%s" % (index, path, steps), _Step(animation)))
        # Each thing that is kept: its key, itself, and the value that the program gave it.
        self._kept: "list[tuple[str, Field | _Brightness | _Step, Plain]]" = []
        for path, item in items:
            try:
                first = item.read()
            except ValueError:
                continue
            # The program's value is part of the key, so that an edit of the program wins.
            key = "%08x" % crc32((path + "=" + json.dumps(first)).encode())
            self._kept.append((key, item, first))
        self._restore(self._journal.read())
        self._seen, self._written = self._look(), self._changes()
        self._looked_at = self._ticks()

    def poll(self) -> None:
        if not self._player:
            raise RuntimeError("Remember needs player.listen(remember) first")
        now = self._ticks()
        passed = now - self._looked_at & 0x1FFFFFFF
        if passed < _LOOK_MS:
            return
        self._looked_at = now
        self._credit_ms = min(_WRITES * _EARN_MS, self._credit_ms + passed)
        seen = self._look()
        if seen != self._seen:
            self._seen, self._still_ms = seen, 0
        elif self._still_ms is not None:
            self._still_ms += passed
            if self._still_ms >= self._settle_ms and self._credit_ms >= _EARN_MS:
                self.save()

    def save(self) -> None:
        """Writes any changes at once, as before a deep sleep."""
        if not self._player:
            raise RuntimeError("Remember needs player.listen(remember) first")
        self._still_ms = None
        changes = self._changes()
        if changes != self._written:
            self._credit_ms = max(0, self._credit_ms - _EARN_MS)
            try:
                self._journal.write(changes)
                self._written = changes
            except (OSError, RuntimeError, ValueError, MemoryError) as error:
                warn("Remember couldn't save: %s" % error)

    def _look(self) -> "list[object]":
        return [item.given() for _, item, _ in self._kept]

    def _changes(self) -> "dict[str, Plain]":
        """Whatever differs from the program."""
        changes = {}
        for key, item, first in self._kept:
            try:
                value = item.read()
            except ValueError:
                continue
            if value != first:
                changes[key] = value
        return changes

    def _restore(self, values: "dict[str, Plain]") -> None:
        waiting = [(item, values[key]) for key, item, _ in self._kept if key in values]
        # One setting may be refused until another has changed, so the refused get a second turn.
        for _ in range(2):
            refused = []
            for item, value in waiting:
                try:
                    item.write(value)
                except Exception:  # an effect may refuse in any way; the program's value stays
                    refused.append((item, value))
            waiting = refused


class _Brightness:
    """A Player's brightness, as a Field."""

    def __init__(self, player: "Player") -> None:
        self._player = player

    def given(self) -> float:
        return self._player.brightness

    read = given

    def write(self, data: "Plain") -> None:
        self._player.brightness = data  # type: ignore[assignment]  # It checks what it gets.


class _Step:
    """The step that a Sequence was last sent to, as a Field. One that time brings is no choice."""

    def __init__(self, sequence: Sequence) -> None:
        self._sequence = sequence

    def given(self) -> "int | None":
        return self._sequence.chosen

    read = given

    def write(self, data: "Plain") -> None:
        self._sequence.goto(data)  # type: ignore[arg-type]  # It checks what it gets.


def _nvm() -> bytearray:
    try:
        from microcontroller import nvm
    except ImportError:
        nvm = None
    if nvm is None:
        raise missing_module("Remember", "microcontroller.nvm")
    return nvm  # type: ignore[return-value]


guard(Remember)
