"""The API page names everything that the package exports."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize("stub", ["__init__.pyi", "outputs/__init__.py"])
def test_every_exported_name_is_on_the_page(stub):
    names = set(re.findall(r" as (\w+)", (ROOT / "ledmotion" / stub).read_text("utf-8")))
    page = set(re.findall(r"`(?:ledmotion\.)?(\w+)`", (ROOT / "docs/api.md").read_text("utf-8")))
    assert names and names <= page
