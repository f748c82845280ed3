"""Recorded frames, and assertions about them that say which pixel differs, and when."""

import heapq
import os
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ledmotion._basics import number, rgbw

from .. import jsonl
from ..current import currents
from ..errors import CommandError
from ..events import Frame, LayoutInfo
from ..preview.arrange import arrange
from ..preview.light import Bytes
from ..recording import Recording
from ..run import WRITERS, write_recording
from ._faults import Comparison, first_fault, time_text
from ._track import Track

_Color = int | str | Sequence[float]
_When = float | tuple[float, float] | None

_US = 1_000_000


class Playback:
    """What the LEDs showed. Get one from the `leds` fixture.

    Colours are in R, G, B, W order. Pixels count along the wire, through strip after strip. `at`
    is a moment or a (start, stop) in seconds; without it, an assertion holds for every frame.
    """

    def __init__(
        self, tracks: Sequence[Track] = (), layouts: Sequence[LayoutInfo] = (), seconds: float = 0
    ) -> None:
        self.tracks, self.seconds, self._layouts = list(tracks), seconds, list(layouts)

    def __repr__(self) -> str:
        return f"<Playback of {self.seconds:g} s: {_shape(self)}>"

    def at(self, seconds: float) -> list[tuple[int, ...]]:
        """Every pixel's colour at a moment."""
        us = self._moment(seconds)
        return [
            track.as_tuple(color)
            for track in self.tracks
            for color in track.colors[track.row_at(us)]
        ]

    def strip(self, name: str) -> "Playback":
        """Only the strip on one pin, such as "D5"."""
        tracks = [track for track in self.tracks if track.strip.name == name]
        if not tracks:
            raise ValueError(f"there is no strip {name!r}; this has {_shape(self)}")
        layouts = [
            layout._replace(strips={name: layout.strips[name]})
            for layout in self._layouts
            if name in layout.strips
        ]
        return Playback(tracks, layouts, self.seconds)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes a `.jsonl` for `assert_matches`, or a `.html`, `.gif` or `.png` to look at."""
        if Path(path).suffix.lower() not in WRITERS:
            raise ValueError(f"{path} must end in one of {', '.join(WRITERS)}")
        with Recording(self.seconds) as recording:
            for track in self.tracks:
                recording.describe(track.strip)
            recording.layouts.update(enumerate(self._layouts))
            for frame in self._frames():
                recording.add(frame)
            try:
                write_recording(recording, Path(path))
            except CommandError as error:
                raise OSError(str(error)) from None

    def assert_pixel(
        self, pixel: int | tuple[int, int], color: _Color, *, at: _When = None, tolerance: int = 0
    ) -> None:
        """One pixel, given by its number or by its (x, y) in a matrix, has a colour."""
        __tracebackhide__ = True
        track, index = self._locate(pixel)
        self._expect([(track, index, _wanted([color], track))], at, tolerance)

    def assert_frame(
        self, colors: _Color | Sequence[_Color], *, at: _When = None, tolerance: int = 0
    ) -> None:
        """Every pixel has one colour, or each has its own from a list."""
        __tracebackhide__ = True
        count = sum(track.strip.pixels for track in self.tracks)
        each = _each(colors, count)
        if len(each) != count:
            raise ValueError(
                f"the list has {len(each)} colours, but there are {count} pixels; one colour for "
                "all of them is a tuple or a number"
            )
        wanted = [
            (track, 0, _wanted(each[start : start + track.strip.pixels], track))
            for start, track in self._starts()
        ]
        self._expect(wanted, at, tolerance)

    def assert_smooth(self, max_step: int, *, at: tuple[float, float] | None = None) -> None:
        """No channel moves by more than `max_step` from one frame to the next."""
        __tracebackhide__ = True
        if at is not None and not isinstance(at, tuple | list):
            raise TypeError(f"a step takes time, so at must be (start, stop), not {at!r}")
        comparisons = []
        for track in self.tracks:
            times, rows = self._during(track, at)
            if rows.start == 0:  # Coming on is no jump.
                times, rows = times[1:], slice(1, rows.stop)
            colors = track.colors[rows]
            comparisons.append(Comparison(track, times[1:], colors[1:], colors[:-1]))
        if fault := first_fault(comparisons, number("max_step", max_step, 0, 255)):
            raise AssertionError(
                f"{self._name(fault.track, fault.pixel)} jumps from {fault.wanted} to "
                f"{fault.found} at {time_text(fault.us)}, by more than {max_step}{fault.extent}"
            )

    def assert_max_milliamps(self, limit: float) -> None:
        """The strips together never draw more than `limit`."""
        __tracebackhide__ = True
        number("limit", limit, 0, 1e9)
        readings = list(currents([track.strip for track in self.tracks], self._frames()))
        over = [reading for reading in readings if reading[1] > limit]
        if over:
            first, peak = over[0], max(over, key=lambda reading: reading[1])
            raise AssertionError(
                f"the LEDs draw {first[1]:.10g} mA at {time_text(first[0] // 1000)}, over "
                f"{limit:.10g} mA; the peak is {peak[1]:.10g} mA at {time_text(peak[0] // 1000)}"
            )

    def assert_matches(
        self, other: "Playback | str | os.PathLike[str]", *, tolerance: int = 0
    ) -> None:
        """At every moment, the LEDs show what those of another playback or a `.jsonl` file do."""
        __tracebackhide__ = True
        name = "the other playback" if isinstance(other, Playback) else os.fspath(other)
        if not isinstance(other, Playback):
            other = _read(name)
        if _sizes(other) != _sizes(self):
            raise AssertionError(f"this has {_shape(self)}, but {name} has {_shape(other)}")
        if other.seconds < self.seconds:
            raise AssertionError(f"this is {self.seconds:g} s, but {name} is {other.seconds:g} s")
        comparisons = []
        for ours, theirs in zip(self.tracks, other.tracks, strict=True):
            times = np.union1d(ours.times[1:], theirs.times[1:])
            times = times[times < round(self.seconds * _US)]
            found, wanted = (
                track.colors[np.searchsorted(track.times, times, "right") - 1]
                for track in (ours, theirs)
            )
            comparisons.append(Comparison(ours, times, found, wanted))
        if fault := first_fault(comparisons, number("tolerance", tolerance, 0, 255)):
            raise AssertionError(
                f"{self._name(fault.track, fault.pixel)} is {fault.found} at "
                f"{time_text(fault.us)}, but {fault.wanted} in {name}{fault.extent}"
            )

    def _expect(self, wanted: list[tuple[Track, int, Bytes]], at: _When, tolerance: int) -> None:
        __tracebackhide__ = True
        number("tolerance", tolerance, 0, 255)
        comparisons = []
        for track, first, colors in wanted:
            times, rows = self._during(track, at)
            found = track.colors[rows, first : first + len(colors)]
            should = np.broadcast_to(colors, found.shape)
            comparisons.append(Comparison(track, times, found, should, first))
        if fault := first_fault(comparisons, tolerance):
            give = f" ± {tolerance}" * bool(tolerance)
            raise AssertionError(
                f"{self._name(fault.track, fault.pixel)} is {fault.found} at "
                f"{time_text(fault.us)}, not {fault.wanted}{give}{fault.extent}"
                f"{fault.hint(tolerance)}"
            )

    def _during(self, track: Track, at: _When) -> tuple[NDArray[np.int_], slice]:
        """The rows that show during `at`, and from when within it each does."""
        if at is None:
            return track.times[1:], slice(1, len(track.times))
        if isinstance(at, tuple | list):
            if len(at) != 2:
                raise ValueError(f"at must be seconds or (start, stop), not {at!r}")
            start = self._moment(at[0])
            stop = round(number("at's stop", at[1], at[0], self.seconds) * _US)
        else:
            start = stop = self._moment(at)
        rows = slice(track.row_at(start), track.row_at(max(stop - 1, start)) + 1)
        return np.maximum(track.times[rows], start), rows

    def _moment(self, seconds: float) -> int:
        if number("a time in seconds", seconds, 0, 1_000_000_000) >= self.seconds:
            raise ValueError(
                f"only the time before {self.seconds:g} s was recorded; to look at {seconds:g} s, "
                "give play() or run() more seconds="
            )
        return round(seconds * _US)

    def _starts(self) -> Iterator[tuple[int, Track]]:
        start = 0
        for track in self.tracks:
            yield start, track
            start += track.strip.pixels

    def _places(self) -> dict[tuple[int, int], int]:
        """The number of the LED at each (x, y) of the first matrix."""
        for figure in arrange([track.strip for track in self.tracks], self._layouts):
            if figure.kind == "matrix":
                places = map(tuple, figure.positions.astype(int).tolist())
                return dict(zip(places, figure.leds.tolist(), strict=True))
        return {}

    def _locate(self, pixel: int | tuple[int, int]) -> tuple[Track, int]:
        if isinstance(pixel, tuple):
            places = self._places()
            if pixel not in places:
                reach = f"the last is at {max(places)}" if places else "nothing played on a matrix"
                raise IndexError(f"there is no pixel at {pixel}: {reach}")
            pixel = places[pixel]
        count = sum(track.strip.pixels for track in self.tracks)
        if not isinstance(pixel, int) or not -count <= pixel < count:
            raise IndexError(f"there is no pixel {pixel!r} among {_shape(self)}")
        start, track = [found for found in self._starts() if found[0] <= pixel % count][-1]
        return track, pixel % count - start

    def _name(self, track: Track, index: int) -> str:
        led = index + next(start for start, other in self._starts() if other is track)
        where = [f", at {place}," for place, other in self._places().items() if other == led]
        strip = f" of {track.strip.name}" * (len(self.tracks) > 1)
        return f"pixel {index}{strip}{''.join(where)}"

    def _frames(self) -> Iterator[Frame]:
        return heapq.merge(*(track.frames() for track in self.tracks), key=lambda frame: frame.ns)


def playback_of(recording: Recording) -> Playback:
    sent: dict[str, list[Frame]] = {name: [] for name in recording.strips}
    for frame in recording.frames():
        sent[frame.strip].append(frame)
    tracks = [Track(recording.strips[name], frames) for name, frames in sent.items()]
    return Playback(tracks, list(recording.layouts.values()), recording.seconds)


def _sizes(playback: Playback) -> list[tuple[int, int]]:
    return [(track.strip.pixels, len(track.strip.order)) for track in playback.tracks]


def _shape(playback: Playback) -> str:
    strips = [track.strip for track in playback.tracks]
    return ", ".join(f"{s.pixels} {s.order} pixels on {s.name}" for s in strips) or "no strip"


def _each(colors: _Color | Sequence[_Color], count: int) -> Sequence[object]:
    """A colour for each pixel. A tuple of numbers is one colour; a list never is."""
    if isinstance(colors, tuple) and len(colors) <= 4:
        if all(isinstance(value, int | float) for value in colors):
            return [colors] * count
    return colors if isinstance(colors, list | tuple) else [colors] * count


def _wanted(colors: Sequence[object], track: Track) -> Bytes:
    wanted = np.array([rgbw(color) for color in colors], np.uint8)
    if "W" not in track.strip.order and wanted[:, 3].any():
        raise ValueError(f"a colour has W, but {track.strip.name} is {track.strip.order}")
    return wanted


def _read(path: str) -> Playback:
    __tracebackhide__ = True
    if not os.path.exists(path):
        raise FileNotFoundError(
            f"there is no file {path}, seen from {os.getcwd()}; save({path!r}) makes it"
        )
    try:
        with jsonl.read(path) as recording:
            return playback_of(recording)
    except CommandError as error:
        raise ValueError(str(error)) from None
