"""Obeys the page between the program's frames, and tells it how things stand.

To pause, or to try another effect, it keeps the program waiting inside a call to the clock.
"""

import math
from collections import deque
from collections.abc import Mapping
from time import monotonic as wall_seconds
from typing import TYPE_CHECKING, NoReturn

from ...events import NS_PER_SECOND, Job, Report
from ...limits import LONGEST_SECONDS
from ...virtual.channel import Channel
from ...virtual.identify import nearest_pixelbuf
from .clock import SteeredClock
from .inputs import LiveInputs
from .stack import Playing, is_mid_frame, sending_player
from .tuning import Tuning

if TYPE_CHECKING:
    from adafruit_pixelbuf import PixelBuf

Command = Mapping[str, object]

_SECONDS_BETWEEN_REPORTS = 0.1
_SECONDS_BETWEEN_TREES = 0.5
_FRAME_SECONDS = 1 / 60
# A Player that has sent nothing for this long, while another has, is no longer in use.
_ABANDONED_NS = 2 * NS_PER_SECOND
# The seconds that the time slider covers.
_SHORTEST_SPAN, _LONGEST_SPAN = 10, 86400
_MOST_WAITING = 1000


class Desk:
    """Only `post` may be called from another thread than the program's."""

    def __init__(self, job: Job, clock: SteeredClock, channel: Channel, inputs: LiveInputs) -> None:
        self._clock, self._channel, self._inputs = clock, channel, inputs
        self._inbox: deque[Command] = deque(maxlen=_MOST_WAITING)
        self._reported: dict[str, object] = {}
        self._report_due = self._tree_due = 0.0
        self._is_paused = self._has_ended = False
        # The program's Players by their targets' ids, each with the time of its last frame.
        self._players: dict[int, tuple[Playing, int]] = {}
        self._pixels: PixelBuf | None = None
        self._own = Tuning(job.program if job.is_effect else None)
        self._trial: tuple[Playing, Tuning] | None = None
        # The show's time, while the desk and not the program sends its frames.
        self._seconds = 0.0
        self._span: tuple[float, bool] = 0, False

    def post(self, command: Command) -> None:
        self._inbox.append(command)
        self._clock.alarm.set()

    def saw_frame(self) -> None:
        """Learn who is sending it."""
        if self._clock.is_held:
            return
        playing, ns = sending_player(), self._clock.ns
        if playing is None:
            if self._pixels is None:
                self._pixels = nearest_pixelbuf()
            return
        known = self._players.get(id(playing.target))
        if known is None or known[0].player is not playing.player:
            self._report_due = self._tree_due = 0
        self._players[id(playing.target)] = playing, ns
        for key, (_, seen) in list(self._players.items()):
            if ns - seen > _ABANDONED_NS:
                del self._players[key]

    def attend(self) -> None:
        """Do what is waiting. It returns when the program may go on."""
        if not (self._inbox or self._holds() or wall_seconds() >= self._report_due):
            return
        if is_mid_frame():
            if wall_seconds() >= self._report_due:
                self._report_time()
            return
        self._clock.is_held = True
        self._serve()
        if self._holds():
            self._hold()
        self._clock.is_held = False

    def linger(self) -> NoReturn:
        """The program is over, but its show can still be tuned and played."""
        self._has_ended = self._clock.is_held = True
        self._is_paused = bool(self._players)
        self._seconds = self._playing()[0].player.time if self._players else 0
        self._report_due = self._tree_due = 0
        while True:
            self._hold()

    def _holds(self) -> bool:
        is_paused = self._is_paused and not self._clock.is_hurrying
        return is_paused or self._has_ended or self._trial is not None

    def _drives(self) -> bool:
        return self._trial is not None or (self._has_ended and bool(self._players))

    def _hold(self) -> None:
        due = before = wall_seconds()
        while self._holds():
            self._clock.ns += 1  # Which tells the watchdog that nothing is stuck.
            now = wall_seconds()
            if self._drives() and not self._is_paused:
                self._seconds += (now - before) * self._clock.speed
                if now >= due:
                    due = max(due + _FRAME_SECONDS, now)
                    self._draw()
            else:
                due = now + _SECONDS_BETWEEN_REPORTS
            before = now
            self._clock.wait(max(0, due - wall_seconds()))
            if self._inbox:
                due = min(due, wall_seconds() + _FRAME_SECONDS)
            self._serve()
        self._clock.keep_pace_from_here()

    def _playing(self) -> list[Playing]:
        return [self._trial[0]] if self._trial else [each for each, _ in self._players.values()]

    def _tuning(self) -> Tuning:
        return self._trial[1] if self._trial else self._own

    def _draw(self) -> None:
        try:
            for player, _, _ in self._playing():
                player.show_at(self._seconds if self._drives() else player.time)
        except Exception as error:
            self._is_paused = True
            self._channel.send(Report("refusal", {"message": _words(error)}))

    def _serve(self) -> None:
        if self._inbox:
            while self._inbox:
                self.obey(self._inbox.popleft())
            if self._holds():
                self._draw()
            self._report_due = self._tree_due = 0
        if wall_seconds() >= self._report_due:
            if wall_seconds() >= self._tree_due:
                self._tree_due = wall_seconds() + _SECONDS_BETWEEN_TREES
                self._report_show()
            self._report("inputs", self._inputs.describe())
            self._report_time()

    def obey(self, command: Command) -> None:
        """Carry out a command, or tell the page why not."""
        try:
            self._carry_out(command)
        except Exception as error:
            where = {key: str(command.get(key)) for key in ("node", "name")}
            self._channel.send(Report("refusal", {**where, "message": _words(error)}))

    def _carry_out(self, command: Command) -> None:
        match command:
            case {"do": "set", "node": str(node), "name": str(name), "text": str(text)}:
                self._tuning().assign(node, name, text)
            case {"do": "undo", "node": str(node), "name": str(name)}:
                self._tuning().undo(node, name)
            case {"do": "go", "node": str(node)}:
                self._tuning().go_to(node)
            case {"do": "input", "name": str(name), "value": value}:
                self._inputs.give(name, _number(value, -1e9, 1e9))
            case {"do": "pause"}:
                self._is_paused = True
            case {"do": "play"}:
                self._resume()
            case {"do": "speed", "value": value}:
                self._clock.speed = _number(value, 0.01, 100)
                self._clock.keep_pace_from_here()
            case {"do": "seek", "seconds": seconds}:
                self._seek(_number(seconds, 0, LONGEST_SECONDS))
            case {"do": "try", "name": str(name)}:
                self._try(name, command.get("settings"))
            case {"do": "back"}:
                self._trial, self._seconds = None, 0
            case _:
                raise ValueError("the studio has no such command")

    def _resume(self) -> None:
        if self._has_ended and not self._trial:
            if not self._players:
                self._rewind(0, paused=False)
            elif self._seconds >= self._length()[0] > 0:
                self._seconds = 0
        self._is_paused = False

    def _seek(self, seconds: float) -> None:
        ns = round(seconds * NS_PER_SECOND)
        if self._drives():
            self._seconds = seconds
        elif self._players:
            for playing in self._playing():
                playing.player.seek(seconds)
        elif ns < self._clock.ns or self._has_ended:
            self._rewind(seconds, paused=self._is_paused)
        else:
            self._clock.hurry_until_ns = ns

    def _rewind(self, seconds: float, *, paused: bool) -> None:
        """A program with no Player can go back only by starting again."""
        commands = [{"do": "seek", "seconds": seconds}, {"do": "pause" if paused else "play"}]
        self._channel.send(Report("rewind", commands))

    def _try(self, name: str, settings: object) -> None:
        from ledmotion import Frame, Player
        from ledmotion.driver import as_target

        from ...virtual.show import evaluate
        from ..gallery import calls

        call = {**calls(), "Pattern": "Pattern()"}.get(name)
        if call is None:
            raise ValueError(f"the gallery has no {name}")
        own = max((each for each, _ in self._players.values()), key=_pixel_count, default=None)
        if own is None and self._pixels is None:
            raise ValueError("the program has lit no strip yet, so there is none to try it on")
        target = own.target if own else as_target(self._pixels)  # type: ignore[arg-type]
        show, tuning = evaluate(call), Tuning(call)
        tuning.describe([show])
        for setting, text in settings.items() if isinstance(settings, dict) else ():
            tuning.assign(str(id(show)), setting, str(text))
        player = Player(target, show, gamma=own.player.gamma if own else 2)
        player.brightness = own.player.brightness if own else 1
        frame = own.frame if own else Frame(*target.frame_shape)
        self._trial = Playing(player, target, frame), tuning
        self._seconds, self._is_paused = 0, False

    def _length(self) -> tuple[float, bool]:
        """The seconds until the show repeats or ends, or else 0; and whether it repeats."""
        if not (playing := self._playing()):
            return 0, False
        from ledmotion.animation import loop_ms, plays_once

        player, _, frame = playing[0]
        length = loop_ms(player.animation, frame) / 1000
        if length > _LONGEST_SPAN:  # As when a step waits for next().
            return 0, False
        return length, length > 0 and not plays_once(player.animation)

    def _report_show(self) -> None:
        shows = [playing.player.animation for playing in self._playing()]
        try:
            show = self._tuning().describe(shows) if shows else {"nodes": [], "code": ""}
            self._span = self._length()
        except Exception as error:
            # A user's own kind of setting may fail, and that must not end the program.
            show = {"nodes": [], "code": "", "problem": _words(error)}
        self._report("show", {**show, "isTrial": self._trial is not None})

    def _report_time(self) -> None:
        self._report_due = wall_seconds() + _SECONDS_BETWEEN_REPORTS
        playing, (span, repeats) = self._playing(), self._span
        if self._drives():
            seconds = self._seconds
        else:
            seconds = playing[0].player.time if playing else self._clock.ns / NS_PER_SECOND
        if repeats:
            span *= math.ceil(_SHORTEST_SPAN / span)
            seconds = seconds if seconds == span else seconds % span
        elif not span:
            span = 60 * 2 ** math.ceil(math.log2(max(seconds / 60, 1)))
        is_over = self._has_ended and not self._trial and (self._is_paused or not playing)
        time = {
            "seconds": min(seconds, span),
            "span": span,
            "speed": self._clock.speed,
            "state": "ended" if is_over else "paused" if self._is_paused else "playing",
            "canScrub": bool(playing),
        }
        self._channel.send(Report("time", time))

    def _report(self, topic: str, content: object) -> None:
        if self._reported.get(topic) != content:
            self._reported[topic] = content
            self._channel.send(Report(topic, content))


def _pixel_count(playing: Playing) -> int:
    return len(playing.frame)


def _number(value: object, low: float, high: float) -> float:
    if isinstance(value, int | float) and low <= value <= high:
        return value
    raise ValueError(f"{value!r} is not a number from {low:g} to {high:g}")


def _words(error: Exception) -> str:
    is_plain = isinstance(error, ValueError | TypeError)
    return str(error) if is_plain else f"{type(error).__name__}: {error}"
