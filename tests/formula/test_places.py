"""Formulas on rings, on points and on converted scans."""

import math
import random
import struct
from pathlib import Path

import pytest
from formula.floats import expected, pattern, worst_error
from support import shown_by_map

from ledmotion import Along, Blend, Dim, Player, Points, Recorder, Ring, Sequence, Strip
from ledmotion.effects import Rainbow, Solid
from ledmotion.formula import angle
from ledmotion_desktop.cli import main
from ledmotion_desktop.virtual.front_view import front_view

TEXTS = ["x", "y", "z", "radius / 2", "wave(angle)", "wave(2 * z + radius - t)"]


def sent(make_layout, leds, animation):
    recorder = Recorder()
    Player(make_layout(Strip(recorder, leds)), animation, gamma=1).show_at(0.3)
    return list(recorder.frames[-1].data[1::3])


def names_at(points):
    """The names at each point, by the manual's definitions."""
    axes = list(zip(*points, strict=True))
    longest = max(max(axis) - min(axis) for axis in axes)
    for point in points:
        ends = [(at, min(axis), max(axis)) for at, axis in zip(point, axes, strict=True)]
        x, y, z = [(at - low) / (high - low) if high > low else 0.5 for at, low, high in ends]
        step = [(2 * at - low - high) / longest for at, low, high in ends]
        angle = math.atan2(step[0], -step[1]) / math.tau % 1
        yield {"x": x, "y": y, "z": z, "radius": math.hypot(*step), "angle": angle}


@pytest.mark.parametrize("text", [*TEXTS, "angle"])
def test_a_ring_is_round(text):
    turns = [math.tau * led / 12 for led in range(12)]
    places = names_at([(round(math.sin(turn), 9), -math.cos(turn), 0) for turn in turns])
    floats = expected(text, places, t=0.3)
    assert worst_error(floats, sent(Ring, 12, pattern(text))) < 0.015
    turned = sent(lambda strip: Ring(strip, start=3), 12, pattern(text))
    assert worst_error(floats, turned[3:] + turned[:3]) < 0.015


@pytest.mark.parametrize("leds", [7, 12, 24, 60, 241])
def test_along_a_rings_angle_is_the_ring_itself(leds):
    assert sent(Ring, leds, Along(Rainbow(), angle)) == sent(Ring, leds, Rainbow())


@pytest.mark.parametrize("text", TEXTS)
@pytest.mark.parametrize("axes", [2, 3])
def test_points_are_where_they_are_said_to_be(text, axes):
    chance = random.Random(3)
    points = [[chance.uniform(-side, 2 * side) for side in (1, 3, 2)[:axes]] for _ in range(20)]
    floats = expected(text, names_at([[*point, 0][:3] for point in points]), t=0.3)
    for show in (pattern(text), Sequence((Blend(Solid(0), Dim(pattern(text), 1), mode="add"), 1))):
        assert worst_error(floats, sent(lambda strip: Points(strip, points), 20, show)) < 0.015


def test_an_led_with_no_place_stays_dark():
    with pytest.warns(UserWarning, match=r"3 of the strip's 4 LEDs.*Segment\(strip, 0, 3\)"):
        lit = sent(lambda strip: Points(strip, [(0, 0), None, (1, 1)]), 4, Solid(0xFF0000))
    assert lit == [255, 0, 255, 0]


@pytest.mark.parametrize(
    "places, cause",
    [
        ([(0, 0)] * 4, "more entries than the strip's 3"),
        ([(0, 0), (1, 2, 3)], r"places\[1\] has 3 numbers"),
        ([(0, 0), 5], r"places\[1\] must be"),
        ([(0, math.nan)], r"places\[0\] must be"),
        (["xy"], r"places\[0\] must be"),
        ([None], "no LED"),
        (7, "must be a list"),
        (b"LMMP\2\x17\0\0\0\1\0\0\0\1\0\0\0\1\0\0\0\0\0", "is damaged"),
    ],
)
def test_bad_places_are_named(places, cause):
    with pytest.raises((TypeError, ValueError), match=cause):
        Points(Strip(Recorder(), 3), places)


def converted(tmp_path, table, *options):
    (tmp_path / "scan.csv").write_text(table)
    main(["convert", str(tmp_path / "scan.csv"), "--out", str(tmp_path / "scan.lmm"), *options])
    return (tmp_path / "scan.lmm").read_bytes()


def test_a_scan_keeps_its_third_dimension(tmp_path):
    data = converted(tmp_path, "-2,0,0\n0,1,4\n2,2,0\n0,2,2\n")
    # With z up in the scan, its y runs away from the viewer.
    words = [0, 65535, 0, 32768, 0, 32768, 65535, 65535, 65535, 32768, 32768, 65535]
    rest = struct.pack("<3I4h15H", 3, 3, 4, 6, 1, 8, 4, *words, 65535, 65535, 32768)
    assert data == b"LMMP" + struct.pack("<BI", 2, 9 + len(rest)) + rest
    assert shown_by_map(data) == (3, 3, [6, 1, 8, 4])
    for source in (data, tmp_path / "scan.lmm"):
        depths = sent(lambda strip, source=source: Points(strip, source), 4, pattern("z"))
        assert depths == pytest.approx([0, 128, 255, 255], abs=1)


def test_a_stored_version_2_map_still_opens():
    stored = Path(__file__).parents[1] / "formats/map_v2.lmm"
    assert stored.read_bytes()[:5] == b"LMMP\2"
    assert shown_by_map(stored.read_bytes()) == (3, 3, [6, 1, 8, 4])
    # It was made from (-2, 0, 0), (0, 1, 4), (2, 2, 0) and (0, 2, 2), with z up.
    axes = {"x": [0, 128, 255, 128], "y": [255, 0, 255, 128], "z": [0, 128, 255, 255]}
    for name, levels in axes.items():
        shown = sent(lambda strip: Points(strip, stored), 4, pattern(name))
        assert shown == pytest.approx(levels, abs=1)


def test_a_flat_scan_stays_version_1_and_opens_as_points(tmp_path):
    data = converted(tmp_path, "0,0\n1,0\n1,1\n")
    assert data[4] == 1
    assert sent(lambda strip: Points(strip, data), 3, pattern("x")) == [64, 191, 191]


def test_a_preview_shows_points_from_the_front_and_hides_none():
    points = Points(Strip(Recorder(), 4), [(0, 0, 0), (0, 0, 5), (10, 0, 0), (10, 20, 0)])
    width, height, cells = front_view(points.frame_places)
    assert height > width and len(set(cells)) == 4
    assert [cells[0], cells[2], cells[3]] == [0, width - 1, width * height - 1]
