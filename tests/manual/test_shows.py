"""Plays every file in animations/, on a strip and on a matrix."""

import ast
import runpy
from pathlib import Path

import interpreters
import pytest

from ledmotion import Frame

SHOWS = sorted((Path(__file__).parents[2] / "animations").glob("*.py"))
every_show = pytest.mark.parametrize("path", SHOWS, ids=lambda path: path.stem)
# Seconds that reach every step of the long shows, and the transitions of the short ones.
MOMENTS = [0.9 + 3.3 * step for step in range(28)] + [200, 900, 1500.3, 1600, 1804.8, 2350]
PLAY = """
from binascii import hexlify
from ledmotion import Matrix, Player, Recorder, Strip, chips

for source in %r:
    for matrix in (False, True):
        names, recorder = {}, Recorder(1)
        exec(source, names)
        strip = Strip(recorder, 60, chip=chips.SK6812_RGBW_WARM)
        player = Player(Matrix(Strip(recorder, 128), 16, 8) if matrix else strip, names["show"])
        for seconds in %r:
            player.show_at(seconds)
            print(hexlify(recorder.frames[-1].data).decode())
"""


def film(name, moments, *shape):
    show, frames = runpy.run_path(str(SHOWS[0].with_stem(name)))["show"], []
    for seconds in moments:
        frames.append(Frame(*shape))
        show.draw(frames[-1], round(seconds * 1000))
    return frames


@every_show
def test_it_says_what_it_suits_and_names_no_hardware(path):
    tree = ast.parse(path.read_text("utf-8"))
    assert ". Suits " in ast.get_docstring(tree).splitlines()[0]
    imports = [node for node in ast.walk(tree) if isinstance(node, ast.Import | ast.ImportFrom)]
    assert all(ast.unparse(node).startswith("from ledmotion") for node in imports)
    assert not {"Strip", "Matrix", "Player"} & {n.name for node in imports for n in node.names}


@every_show
@pytest.mark.parametrize("shape", [(1, 1, 3), (8, 1, 4), (300, 1, 3), (32, 8, 3), (16, 16, 4)])
def test_it_lights_and_moves(path, shape):
    pictures = {bytes(frame.buffer) for frame in film(path.stem, MOMENTS, *shape)}
    assert len(pictures) > 3 and max(map(max, pictures)) > 100


@pytest.mark.parametrize("interpreter", ["micropython", "micropython32-ulab"])
def test_micropython_sends_what_cpython_sends(interpreter):
    code = PLAY % ([path.read_text("utf-8") for path in SHOWS], MOMENTS)
    lines, expected = interpreters.run(interpreter, code), interpreters.run("cpython", code)
    lines, each = interpreters.without_warnings(lines), 2 * len(MOMENTS)
    assert len(lines) == each * len(SHOWS)
    assert not {SHOWS[at // each].stem for at, line in enumerate(lines) if line != expected[at]}


def test_the_wake_up_light_reaches_the_white_die_and_ends_dark():
    night, day, end = film("wake_up_light", [10, 1200, 2400], 30, 1, 4)
    assert 0 < max(night.buffer) and set(night.buffer[3::4]) == {0}
    assert set(day.buffer[3::4]) == {255}
    assert not any(end.buffer)


def test_the_countdown_shows_ten_different_numbers_and_a_bar_that_shrinks():
    moments = [second + 0.5 for second in range(10)]
    panels = film("countdown", moments, 32, 8, 3)
    white = [tuple(frame[at] == (255, 255, 255) for at in range(256)) for frame in panels]
    assert len(set(white)) == 10
    strips = film("countdown", moments, 200, 1, 3)
    lit = [sum(any(frame[at]) for at in range(200)) for frame in strips]
    assert lit == pytest.approx(range(190, 0, -20), abs=2)
