import colorsys
import math
import warnings

import interpreters
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ledmotion import Frame, Keyframes, Palette, Text, color, color_at, palettes, wave8
from ledmotion._basics import fraction, part_of
from ledmotion.effects import Solid

unit = st.floats(0, 1)


@pytest.mark.parametrize(
    "form",
    [0xFF8800, "#ff8800", "#FF8800", "#f80", (255, 136, 0), [255, 136, 0, 0], (255.0, 136.9, 0)],
)
def test_every_form_gives_the_same_colour(form):
    assert color_at(form, 0) == color_at(lambda: form, 0) == (255, 136, 0, 0)


@pytest.mark.parametrize(
    "wrong",
    [-1, 1 << 32, "red", "#12345", "#-12345", "#ggg", (1, 2), (256, 0, 0), (-1, 0, 0), None, 0.5],
)
def test_a_wrong_colour_fails_at_construction_and_is_quoted(wrong):
    with pytest.raises((ValueError, TypeError), match="color must be") as error:
        Solid(wrong)
    assert repr(wrong) in str(error.value)


@given(unit, unit, unit)
def test_hsv_agrees_with_colorsys(h, s, v):
    expected = [255 * channel for channel in colorsys.hsv_to_rgb(h, s, v)]
    assert color.hsv(h, s, v) == pytest.approx(expected, abs=0.501)


@pytest.mark.filterwarnings("ignore:.*related API features are not available")
@pytest.mark.parametrize("temperature", [1000, 1900, 2700, 4100, 6500, 12000, 40000])
@pytest.mark.parametrize("gamma", [1, 2, 2.6])
def test_kelvin_gives_a_black_bodys_light_after_gamma(temperature, gamma):
    import colour

    xy = colour.UCS_uv_to_xy(colour.temperature.CCT_to_uv_Planck1900(temperature))
    linear = colour.XYZ_to_sRGB(colour.xy_to_XYZ(xy), apply_cctf_encoding=False).clip(0)
    light = [(value / 255) ** gamma for value in color.kelvin(temperature, gamma)]
    assert light == pytest.approx(linear / linear.max(), abs=0.015)


def test_wave8_is_close_to_a_raised_cosine_with_exact_ends():
    assert (wave8(0), wave8(32768), wave8(65535)) == (0, 255, 0)
    for phase in range(0, 65536, 61):
        assert abs(wave8(phase) - 127.5 * (1 - math.cos(phase / 65536 * math.tau))) < 4


def test_a_palette_passes_through_its_stops():
    even = Palette([0xFF0000, 0x00FF00, (0, 0, 0, 200)])
    assert [even.at(p) for p in (-1, 0.5, 0.75, 1)] == [
        (255, 0, 0, 0),
        (0, 255, 0, 0),
        (0, 128, 0, 100),
        (0, 0, 0, 200),
    ]
    stops = Palette({0.75: 200, 0.25: 100})
    assert [stops.at(p)[2] for p in (0, 0.25, 0.5, 1)] == [100, 100, 150, 200]
    assert palettes.RAINBOW.at(0.5) == (0, 255, 255, 0)


@pytest.mark.parametrize("wrong", [[], {2: 0}, [0, "teal"], 0xFF0000])
def test_a_wrong_palette_is_refused(wrong):
    with pytest.raises(ValueError, match="palette"):
        Palette(wrong)


@given(st.integers(1, 2**30 - 1), st.integers(0, 65536))
def test_the_small_integer_helpers_agree_with_long_arithmetic(whole, part):
    assert part_of(whole, part) == whole * part >> 16
    share = whole * part >> 16
    assert abs(fraction(share, whole) - (share << 16) // whole) <= (4 if whole >> 22 else 0)


TAKERS = {
    "fill": lambda color, frame: frame.fill(color),
    "item": lambda color, frame: frame.__setitem__(0, color),
    "line": lambda color, frame: frame.line(0, 0, 7, 7, color),
    "palette": lambda color, frame: frame.fill(Palette([color]).at(0)),
    "setting": lambda color, frame: Solid(color).draw(frame, 0),
    "function": lambda color, frame: Solid(lambda: color).draw(frame, 0),
    "keyframes": lambda color, frame: Solid(Keyframes({0: color, 1: 0})).draw(frame, 0),
    "text": lambda color, frame: Text("H", color=color, speed=0).draw(frame, 0),
}


@pytest.mark.parametrize("taker", TAKERS)
@pytest.mark.parametrize("slip", [(1.0, 0.5, 0.0), [1, 0.5, 0], (1.0, 0.5, 0.0, 0.0)])
def test_a_colour_of_fractions_is_almost_black_and_warns_once(taker, slip):
    frame, expected = Frame(8, 8), Frame(8, 8)
    TAKERS[taker]((1, 0, 0), expected)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("default")
        for _ in range(3):
            TAKERS[taker](slip, frame)
    assert frame.buffer == expected.buffer != bytes(192)
    assert ["(255, 128, 0)" in str(each.message) for each in caught] == [True]


@pytest.mark.filterwarnings("error")
def test_a_fade_through_small_floats_does_not_warn():
    for step in range(101):
        level = (step / 100) ** 2
        assert color_at((255 * level, 0.0, 0), 0) == (int(255 * level), 0, 0, 0)


def test_a_board_tells_of_fractions_once():
    code = (
        "from ledmotion import Frame\n"
        "for color in (1.0, 0.5, 0.0), (0.3, 0.1, 0), (1.0, 0.5, 0.0):\n"
        "    Frame(1).fill(color)"
    )
    (line,) = interpreters.run("micropython32", code)
    assert "(255, 128, 0)" in line
