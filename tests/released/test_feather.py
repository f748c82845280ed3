"""What ran on a Feather RP2040 still fits its heap."""

from pathlib import Path

import emulator
import interpreters
import pytest

PROGRAMS = Path(__file__).parent / "programs"
SHOWS = [path for path in sorted(PROGRAMS.glob("animations/*.py")) if path.stem != "wake_up_light"]
ON_A_MATRIX = """
import board
from ledmotion import Matrix, Player, Strip

strip = Strip(board.D5, 256, brightness=0.3, max_milliamps=1500)
matrix = Matrix(strip, 32, 8, wiring="columns", serpentine=True)
%s
player = Player(matrix, show)
for step in range(40):
    player.show_at(step * 2.9)
strip.flush()
"""


@pytest.mark.parametrize("path", SHOWS, ids=lambda path: path.stem)
def test_a_show_plays_on_a_feather_with_a_matrix(path):
    interpreters.need_feather()
    run = emulator.run(ON_A_MATRIX % path.read_text("utf-8"))
    assert not run.failed, run.console
    assert sum(frame["bits"] == 256 * 24 for frame in run.frames) == 40


@pytest.mark.parametrize("name", ["crossfade", "featherwing", "ticker", "tiled_matrix", "timeline"])
def test_an_example_plays_on_a_feather(name):
    interpreters.need_feather()
    run = emulator.run((PROGRAMS / f"examples/ledmotion_{name}.py").read_text("utf-8"), 14)
    assert not run.failed, run.console
    assert len({frame["data"] for frame in run.frames}) > 10
