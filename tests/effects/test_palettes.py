import re
from pathlib import Path

import interpreters
import pytest

from ledmotion import palettes

PACKAGE = Path(palettes.__file__).parent


def test_the_built_in_palettes_differ_and_are_listed_for_editors_and_readers():
    names = palettes.names()
    assert len({tuple(getattr(palettes, name).swatches) for name in names}) == len(names) >= 16
    stub = (PACKAGE / "_built_in.pyi").read_text()
    assert re.findall(r"^(\w+): Palette$", stub, re.MULTILINE) == names
    manual = (PACKAGE.parents[1] / "docs/effects.md").read_text("utf-8")
    assert [name for name in names if f"`{name}`" not in manual] == []


def test_a_misspelt_palette_lists_the_real_ones():
    with pytest.raises(AttributeError, match="no palette OCAEN.*OCEAN"):
        _ = palettes.OCAEN


@pytest.mark.parametrize("interpreter", ["micropython32", "feather"])
def test_a_board_keeps_only_the_palettes_that_it_uses(interpreter):
    code = (
        "import sys, ledmotion.palettes\n"
        "from ledmotion.palettes import OCEAN, FIRE\n"
        "print(OCEAN.at(0), FIRE.at(1))\n"
        "names = list(sys.modules) + list(ledmotion.palettes.__dict__)\n"
        "print([key for key in names if '_catalog' in key])"
    )
    assert interpreters.run(interpreter, code) == ["(0, 24, 92, 0) (255, 248, 208, 0)", "[]"]


@pytest.mark.parametrize("name", ["swatches", "inks", "tables"])
def test_a_palette_refuses_a_change(name):
    with pytest.raises(AttributeError, match=f"{name} can't be changed"):
        setattr(palettes.OCEAN, name, [])


def test_an_unknown_name_on_a_palette_warns():
    with pytest.warns(UserWarning, match="no setting colors"):
        palettes.Palette([1, 2]).colors = [3]
