"""Memory runs out at set-up, with a message about the size, and never in mid-show."""

import itertools
import re

import interpreters
import pytest
from rigs import LAYOUTS, SHOWS

from ledmotion import Animation, Player, Recorder, Segment, Strip, Zones, paint
from ledmotion.effects import Solid

MESSAGE = r"no room for (\d+) pixels, at (\d+) bytes a frame \(.*\): use fewer pixels, .*"


def run(interpreter, name, heap):
    code = interpreters.program("catalogue") + interpreters.program(name)
    lines = interpreters.without_warnings(interpreters.run(interpreter, code, heap))
    return [line.split(":", 1) for line in lines]


@pytest.mark.parametrize("interpreter", ["micropython", "cpython"])
def test_nothing_is_imported_and_no_buffer_is_made_in_mid_show(interpreter):
    lines = run(interpreter, "all_at_set_up", 1_500_000)
    assert {label for label, _ in lines} > {*SHOWS, *LAYOUTS}
    assert [line for line in lines if line[1].strip()] == []


def test_with_any_heap_it_either_plays_or_says_at_set_up_what_is_too_big():
    lines = run("micropython", "short_of_memory", 600_000)
    assert {case for case, _ in lines} > {*LAYOUTS}
    for case, group in itertools.groupby(lines, lambda line: line[0]):
        *refusals, last = [outcome.strip() for _, outcome in group]
        assert refusals and last == "plays", case
        for refusal in refusals:
            found = re.fullmatch(MESSAGE, refusal)
            assert refusal.count("no room") == 1, (case, refusal)
            assert found and found.groups() in [("400", "1200"), ("200", "600")], (case, refusal)


@pytest.mark.parametrize("interpreter", ["micropython", "feather"])
def test_a_strip_that_is_too_long_leaves_room_for_a_shorter_one(interpreter):
    *refusals, last = interpreters.run(interpreter, interpreters.program("too_long"), 200_000)
    assert refusals and all(re.fullmatch(MESSAGE, refusal) for refusal in refusals)
    assert refusals[0].startswith("no room for 100000 pixels, at 300000 bytes")
    # A board's collector may take a stale word for a pointer, and so keep a refused buffer.
    assert int(last.removeprefix("plays ")) >= (1000 if interpreter == "feather" else 2000)


class Greedy(Animation):
    @paint.prepared
    def buffers(self, frame):
        raise MemoryError


def test_a_switch_with_no_room_leaves_the_show_playing():
    strip = Strip(recorder := Recorder(), 2)
    left, right = Segment(strip, 0, 1), Segment(strip, 1)
    for player in Player(strip, Solid(1)), Zones((left, Solid(1)), (right, Solid(1))):
        with pytest.raises(MemoryError, match="2 pixels, at 6 bytes"):
            player.play(Greedy(), transition=1)
        player.show_at(5)
    player.play((left, Solid(0)))
    player.show_at(0)
    assert [frame.data.hex() for frame in recorder.frames] == ["000001000001"] * 2 + [
        "000000000001"
    ]


def test_a_tight_heap_unloads_set_up_code_which_comes_back_when_it_is_needed():
    found, expected = (
        [line.split() for (line,) in run(interpreter, "unloading", 600_000)]
        for interpreter in ("micropython", "cpython")
    )
    assert [sent for sent, _ in found] == [sent for sent, _ in expected]
    assert [found[at][1] for at in (0, 1, 3)] == ["4", "0", "4"]
