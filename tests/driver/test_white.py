import random

import numpy as np
import pytest
from support import Picture

from ledmotion import Player, Recorder, Strip, chips, color
from ledmotion.effects import Solid

pytestmark = pytest.mark.filterwarnings("ignore:.*related API features are not available")


def sent(color, white, chip=chips.SK6812_RGBW_WARM):
    """The (r, g, b, w) on the wire, which must be the same by pixelbuf and by a Player."""
    recorder = Recorder()
    strip = Strip(recorder, 1, chip=chip, white=white)
    strip[0] = color
    Player(strip, Picture(color), gamma=1).show_at(0)
    by_pixelbuf, by_player = recorder.frames
    assert by_pixelbuf.data == by_player.data
    g, r, b, w = by_player.data
    return r, g, b, w


@pytest.mark.parametrize(
    ("white", "color", "expected"),
    [
        ("manual", (200, 100, 50, 7), (200, 100, 50, 7)),
        ("simple", (200, 100, 50, 7), (150, 50, 0, 57)),
        ("simple", (200, 100, 50, 240), (185, 85, 35, 255)),
        ("boost", (200, 100, 50, 7), (200, 100, 50, 57)),
        ("boost", (200, 100, 50, 240), (200, 100, 50, 255)),
        ("accurate", (255, 0, 255, 9), (255, 0, 255, 9)),
        ("accurate", (90, 90, 90, 255), (90, 90, 90, 255)),
    ],
)
def test_each_mode_does_what_it_says_and_keeps_an_explicit_w(backend, white, color, expected):
    assert sent(color, white) == expected


def light(xy, luminance):
    return np.array([xy[0], xy[1], 1 - xy[0] - xy[1]]) * luminance / xy[1]


def test_amber_keeps_tint_and_brightness_and_takes_all_it_can(backend):
    import colour

    observer = colour.MSDS_CMFS["CIE 1931 2 Degree Standard Observer"]
    lamps = np.array(
        [
            light(colour.XYZ_to_xy(observer[np.floor(nm)] + observer[np.ceil(nm)]), lm)
            for nm, lm in ((625, 1), (522.5, 2.5), (467.5, 0.75))
        ]
        + [light((0.5752, 0.4242), 4.25 * 400 / 1950)]
    )
    chance = random.Random(1)
    for _ in range(60):
        asked = (*(chance.randint(40, 255) for _ in range(3)), 0)
        got = sent(asked, None, chips.SK6812_RGBW_AMBER)
        before, after = np.array(asked) @ lamps, np.array(got) @ lamps
        uv = [colour.xy_to_Luv_uv(colour.XYZ_to_xy(xyz)) for xyz in (before, after)]
        assert np.linalg.norm(uv[0] - uv[1]) < 0.004
        assert after[1] == pytest.approx(before[1], rel=0.015)
        assert min(got[:3]) <= 4 or got[3] == 255


# Each with the temperature of its middle bin, and its lumens against 1, 2.5 and 0.75.
whites = pytest.mark.parametrize(
    ("chip", "kelvin", "lumens"),
    [
        (chips.SK6812_RGBW_COOL, 7400, 6),
        (chips.SK6812_RGBW_NEUTRAL, 4220, 6),
        (chips.SK6812_RGBW_WARM, 2950, 6),
        (chips.SK6812_RGBW_GOLD, 2520, 6),
        (chips.SK6812_RGBW_WARM.replace(white_point=4000, white_strength=0.9), 4000, 4.25 * 0.9),
    ],
)


@whites
def test_a_white_in_kelvin_comes_from_its_die_at_any_brightness(backend, chip, kelvin, lumens):
    strip = Strip(Recorder(1), 2, chip=chip, pixel_order="RGBW")
    player = Player(strip, Solid(color.kelvin(kelvin)))
    for percent in range(10, 101):
        player.brightness = percent / 100
        player.show_at(0)
        *colors, white = strip.wire[:4]
        # One count of W is worth up to three of red.
        assert max(colors) < max(white / 10, 5), percent


@whites
@pytest.mark.parametrize("gamma", [1, 2.2, 2.6])
def test_it_does_at_any_gamma_that_kelvin_is_told_of(backend, chip, kelvin, lumens, gamma):
    strip = Strip(Recorder(1), 2, chip=chip, pixel_order="RGBW")
    Player(strip, Solid(color.kelvin(kelvin, gamma)), gamma=gamma).show_at(0)
    *colors, white = strip.wire[:4]
    assert max(colors) < white / 10


@whites
def test_it_does_by_the_strips_own_fill(backend, chip, kelvin, lumens):
    *colors, white = sent((*color.kelvin(kelvin, gamma=1), 0), None, chip)
    assert max(colors) < white / 10


@whites
def test_a_white_die_stands_for_its_kelvin_and_takes_all_it_can(backend, chip, kelvin, lumens):
    import colour

    xy = colour.UCS_uv_to_xy(colour.temperature.CCT_to_uv_Planck1900(kelvin))
    worth = colour.XYZ_to_sRGB(colour.xy_to_XYZ(xy), apply_cctf_encoding=False)
    worth *= lumens / (worth @ (1, 2.5, 0.75))
    chance = random.Random(1)
    for _ in range(60):
        asked = [chance.randint(40, 255) for _ in range(3)]
        *colors, white = sent((*asked, 0), None, chip)
        assert colors + white * worth == pytest.approx(asked, abs=3)
        assert min(colors) <= 4 or white == 255
    assert sent((255, 100, 0, 0), None, chip) == (255, 100, 0, 0)


def test_rgb_over_w_clears_the_w():
    strip = Strip(recorder := Recorder(), 1, bpp=4)
    strip[0] = (0, 0, 0, 255)
    strip[0] = (10, 20, 30)
    assert recorder.frames[-1].data == bytes([20, 10, 30, 0])


def test_pixelbuf_moves_a_grey_to_w_but_an_animation_does_not():
    strip = Strip(recorder := Recorder(), 1, bpp=4)
    strip[0] = (9, 9, 9)
    strip[0] = (9, 9, 9, 0)
    Player(strip, Solid((9, 9, 9)), gamma=1).show_at(0)
    assert [list(f.data) for f in recorder.frames] == [[0, 0, 0, 9], [9, 9, 9, 0], [9, 9, 9, 0]]


@pytest.mark.parametrize(("bpp", "expected"), [(4, [0, 0, 255, 64]), (3, [64, 64, 255])])
def test_a_packed_w_is_sent_or_folded_into_rgb(bpp, expected):
    Player(Strip(recorder := Recorder(), 1, bpp=bpp), Solid(0x400000FF), gamma=1).show_at(0)
    assert list(recorder.frames[-1].data) == expected
