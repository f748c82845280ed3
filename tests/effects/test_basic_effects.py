import colorsys
from itertools import groupby, pairwise

import pytest
from support import pixels

from ledmotion import Frame, Keyframes, effects, kernels, palettes
from ledmotion.effects import Chase, Comet, Pulse, Rainbow, Sparkle

RED, GREEN, BLUE, BLACK = (255, 0, 0), (0, 255, 0), (0, 0, 255), (0, 0, 0)
THREE = [RED, GREEN, BLUE]


def lit(colors):
    return [i for i, color in enumerate(colors) if any(color)]


@pytest.mark.parametrize("n", [8, 60, 300])
@pytest.mark.parametrize("ms", [0, 333, 2000])
def test_the_rainbow_is_the_colour_wheel_moving_up_the_strip(n, ms):
    for i, color in enumerate(pixels(Rainbow(period=4), ms, n)):
        expected = [255 * c for c in colorsys.hsv_to_rgb((i / n - ms / 4000) % 1, 1, 1)]
        assert color == pytest.approx(expected, abs=7)


def test_a_pulse_runs_from_dark_to_full():
    pulse = Pulse((200, 100, 0), period=4)
    assert [pixels(pulse, ms, 1)[0] for ms in (0, 1000, 2000, 4000)] == [
        (0, 0, 0),
        (100, 50, 0),
        (200, 100, 0),
        (0, 0, 0),
    ]


def test_a_new_period_makes_no_jump():
    pulse = Pulse(0xFF0000, period=4)
    before = pixels(pulse, 41000, 1)[0][0]
    pulse.period = 100
    assert pixels(pulse, 41000, 1)[0][0] == pytest.approx(before, abs=1)
    assert pixels(pulse, 66000, 1)[0][0] == 255


@pytest.mark.parametrize("length", [1, 2, 4])
def test_a_comet_lights_exactly_its_length_in_mid_pass(length):
    for ms in range(350, 650):
        assert len(lit(pixels(Comet(0x000100, length=length, period=1), ms))) == length


def test_a_comet_may_be_longer_than_the_strip_and_fades_towards_its_tail():
    reds = [color[0] for color in pixels(Comet(0xFF0000, length=15, period=1), 500)]
    assert 0 < reds[0] < reds[-1] and reds == sorted(reds)


def test_a_comets_colour_can_change_while_it_plays():
    comet = Comet(0xFF0000)
    red = pixels(comet, 900)
    comet.color = 0x0000FF
    assert pixels(comet, 900) == [color[::-1] for color in red]


def test_a_chase_moves_one_pixel_a_step():
    chase = Chase(1, size=2, spacing=3, period=1)
    assert [lit(pixels(chase, ms, 8)) for ms in (0, 199, 200, 800)] == [
        [0, 1, 5, 6],
        [0, 1, 5, 6],
        [1, 2, 6, 7],
        [0, 4, 5],
    ]


def test_sparks_follow_the_seed_reach_everywhere_and_leave_no_residue():
    sparkle = Sparkle(0xFFFFFF, count=5, seed=3)
    frames = [pixels(sparkle, 100 * k, 60) for k in range(500)]
    assert all(1 <= len(lit(frame)) <= 5 for frame in frames)
    assert len({i for frame in frames for i in lit(frame)}) == 60
    assert pixels(Sparkle(0xFFFFFF, count=5, seed=3), 700, 60) == frames[7]
    assert pixels(Sparkle(0xFFFFFF, count=5, seed=4), 700, 60) != frames[7]


def first(effect, *moments):
    return [pixels(effect, ms, 1)[0] for ms in moments]


def test_a_bouncing_comet_is_a_plain_one_there_and_a_reversed_one_back():
    both = Comet(0xFF8010, bounce=True, period=2.048)
    for ms in range(0, 1024, 13):
        assert pixels(both, ms, 20) == pixels(Comet(0xFF8010, period=1.024), ms, 20)
        assert pixels(both, 1024 + ms, 20) == pixels(both, ms, 20)[::-1]


def test_a_comet_on_a_ring_is_always_whole():
    ring = Comet(RED, length=5, ring=True, period=1)
    assert {len(lit(pixels(ring, ms, 12))) for ms in range(1000)} == {5}
    assert lit(pixels(ring, 100, 12)) == [0, 1, 9, 10, 11]
    with pytest.raises(ValueError, match="bounce or ring"):
        Comet(RED, ring=True, bounce=True)


def test_a_comets_palette_runs_from_tail_to_head():
    colors = [c for c in pixels(Comet(palette=THREE), 1000, 300) if any(c)]
    assert [key for key, _ in groupby(c.index(max(c)) for c in colors)] == [0, 1, 2]
    assert colors[-1] == BLUE


def test_a_chases_bars_keep_their_colours_as_they_move():
    chase = Chase(palette=THREE, size=1, spacing=1, period=1)
    frames = [pixels(chase, ms, 6) for ms in range(0, 4000, 500)]
    assert frames[0] == [RED, BLACK, GREEN, BLACK, BLUE, BLACK]
    assert all(after == before[-1:] + before[:-1] for before, after in pairwise(frames))


@pytest.mark.parametrize("kind", [effects.Sparkle, effects.Twinkle, effects.Confetti])
def test_specks_come_in_the_palettes_own_colours(kind):
    specks = kind(palette=[RED, BLACK, BLUE, RED])
    seen = {tuple(map(bool, c)) for ms in range(0, 5000, 250) for c in pixels(specks, ms, 40)}
    assert seen == {(0, 0, 0), (1, 0, 0), (0, 0, 1)}


def test_a_pulse_keeps_its_minimum_and_changes_colour_without_a_jump():
    colors = first(Pulse(palette=THREE, minimum=0.4, period=1), *range(0, 3010, 5))
    assert colors[100::200] == THREE
    assert min(map(sum, colors)) == pytest.approx(102, abs=2)
    assert all(a == pytest.approx(b, abs=5) for a, b in pairwise(colors))


@pytest.mark.parametrize("start", [0, 2**29 - 12, 2**30 - 124])
def test_a_blink_switches_on_the_millisecond_however_late(start):
    colors = first(effects.Blink(RED, period=0.1, duty=0.3), *range(start, start + 100))
    assert colors == [RED] * 30 + [BLACK] * 70


def test_a_colour_cycle_holds_and_then_fades():
    steps = effects.ColorCycle(THREE, period=3, fade=0)
    assert first(steps, 0, 999, 1000, 2999, 3000) == [RED, RED, GREEN, BLUE, RED]
    fades = effects.ColorCycle(THREE, period=3, fade=0.5)
    assert first(fades, 490, 750, 1000) == [RED, pytest.approx((128, 128, 0), abs=1), GREEN]


def test_a_wipe_fills_then_clears_or_covers_the_last_colour():
    assert pixels(effects.Wipe(RED, period=4), 1000, 4) == [RED, RED, BLACK, BLACK]
    assert pixels(effects.Wipe(RED, period=4), 3000, 4) == [BLACK, BLACK, RED, RED]
    assert pixels(effects.Wipe(palette=THREE, period=4), 5000, 4) == [GREEN, RED, RED, RED]


def test_a_gradient_has_exact_ends_when_still_and_no_seam_when_it_slides():
    gradient = effects.Gradient(THREE)
    assert pixels(gradient, 777, 5)[::2] == THREE
    gradient.period = 2
    assert pixels(gradient, 777, 5) == pixels(effects.Gradient(THREE, period=2), 777, 5)
    colors = pixels(gradient, 777, 200)
    assert all(a == pytest.approx(b, abs=12) for a, b in pairwise(colors + colors[:1]))


def test_a_scanners_eye_is_always_bright_and_touches_both_ends():
    scanner = effects.Scanner(period=2)
    assert min(max(pixels(scanner, ms, 30))[0] for ms in range(2000)) > 220
    assert pixels(scanner, 0, 30)[0] == pixels(scanner, 1000, 30)[-1] == RED


@pytest.mark.parametrize(
    "level, count",
    [(0, 0), (0.25, 2), (1, 8), (Keyframes({0: 0, 2: 1}), 4), (lambda: 7, 8), (lambda: -1, 0)],
)
def test_a_meter_lights_its_share(level, count):
    assert pixels(effects.Meter(level, color=RED), 1000, 8) == [RED] * count + [BLACK] * (8 - count)


def test_a_meters_keyframes_may_overshoot_and_a_plain_level_may_not():
    meter = effects.Meter(Keyframes({0: -1, 2: 2}), color=RED)
    assert [len(lit(pixels(meter, ms, 8))) for ms in (0, 1000, 1900)] == [0, 4, 8]
    with pytest.raises(ValueError, match="level"):
        meter.level = 2


def test_a_meter_survives_nan_and_names_a_reading_that_is_no_number():
    assert lit(pixels(effects.Meter(lambda: float("nan")), 0)) == []
    with pytest.raises(TypeError, match="level.* None"):
        pixels(effects.Meter(lambda: None), 0)


def test_a_sunrise_only_brightens_and_ends_on_the_white_die():
    sunrise = effects.Sunrise(duration=1800)
    frames = [pixels(sunrise, ms, 9, bpp=4) for ms in range(0, 1800001, 9000)]
    light = [sum(map(sum, frame)) for frame in frames]
    assert light[0] == 0 and light == sorted(light)
    assert {color[3] for color in frames[80]} == {0}
    assert {color[3] for color in frames[-1]} == {255}


def test_a_sunrise_on_a_matrix_spreads_from_the_middle_of_the_bottom_edge(backend):
    sunrise = effects.Sunrise(palette=[0x000000, 0xFF0000], duration=10)
    reds = [[red for red, _, _ in pixels(sunrise, ms, 9, 5)] for ms in range(0, 10001, 250)]
    assert set(reds[0]) == {0} and set(reds[-1]) == {255}
    assert all(list(pixel) == sorted(pixel) for pixel in zip(*reds, strict=True))
    half_way = reds[20]
    assert half_way[4 * 9 + 4] == max(half_way) > half_way[4] > half_way[0] == half_way[8]


@pytest.mark.parametrize("seed", range(4))
def test_lightning_strikes_in_every_period_and_is_dark_between(seed):
    storm = effects.Lightning(period=6, seed=seed)
    for start in range(0, 30000, 6000):
        peaks = [max(pixels(storm, start + ms, 12))[2] for ms in range(0, 6000, 20)]
        assert max(peaks) > 150 and peaks.count(0) >= 240


def test_a_heart_beats_twice_in_a_period():
    reds = [color[0] for color in first(effects.Heartbeat(), *range(0, 1000, 10))]
    rising = [key for key, _ in groupby(b > a for a, b in pairwise(reds) if a != b)]
    assert rising == [True, False, True, False]


def test_a_ball_reaches_the_top_and_each_bounce_is_lower():
    ball = effects.BouncingBalls(RED, count=1)
    heights = [lit(pixels(ball, ms, 60))[-1] for ms in range(0, 5000, 20)]
    path = [height for height, _ in groupby(heights)]
    tops = [b for a, b, c in zip(path, path[1:], path[2:], strict=False) if a < b > c]
    assert tops[0] == 59 and len(tops) > 3 and all(a > b for a, b in pairwise(tops))


def test_a_stack_fills_the_strip_before_it_falls():
    stack = effects.Stack(palette=THREE, count=3, period=10)
    assert pixels(stack, 9000, 6) == [RED, RED, GREEN, GREEN, BLUE, BLUE]


@pytest.mark.parametrize(
    "name",
    "BouncingBalls Candle ColorCycle Comet Heartbeat Ocean Pendulums Pulse Rainbow Scanner Stack "
    "Twinkle Wipe".split(),
)
def test_a_slow_effect_glides_even_on_eight_pixels(name):
    options = {"color": RED} if name in ("Comet", "Pulse", "Wipe") else {}
    effect = getattr(effects, name)(period=120, **options)
    frames = [sum(pixels(effect, ms, 8), ()) for ms in range(20000, 40000, 40)]
    assert len(set(frames)) > 8
    assert max(abs(a - b) for pair in pairwise(frames) for a, b in zip(*pair, strict=True)) < 64


def test_a_colour_is_not_mistaken_for_a_palette():
    with pytest.raises(ValueError, match="one colour"):
        effects.Gradient(RED)
    assert pixels(effects.Gradient(palettes.Palette([RED])), 0, 2) == [RED, RED]


SLOW = {
    "comet": lambda **more: Comet(RED, period=20, **more),
    "bouncing comet": lambda **more: Comet(palette=THREE, period=40, bounce=True, **more),
    "ring comet": lambda **more: Comet(RED, period=20, ring=True, **more),
    "one-pixel comet": lambda **more: Comet(RED, period=20, length=1, **more),
    "rainbow": lambda **more: Rainbow(period=60, **more),
    "gradient": lambda **more: effects.Gradient(period=60, **more),
    "chase": lambda **more: Chase(palette=THREE, period=10, **more),
    "scanner": lambda **more: effects.Scanner(period=20, **more),
    "wipe": lambda **more: effects.Wipe(RED, period=20, **more),
}


def film(effect, moments, *shape):
    frame, frames = Frame(*shape), []
    for ms in moments:
        effect.draw(frame, ms)
        frames.append(bytes(frame.buffer))
    return frames


@pytest.mark.parametrize("name", SLOW)
def test_at_a_slow_pace_nearly_every_frame_differs_and_none_by_much(name):
    frames = film(SLOW[name](), [n * 50 // 3 for n in range(1300)], 30)
    jumps = [max(abs(a - b) for a, b in zip(*pair, strict=True)) for pair in pairwise(frames)]
    assert jumps.count(0) < len(jumps) / 10
    assert max(jumps) < 32


@pytest.mark.parametrize("name", SLOW)
def test_a_glide_is_the_same_in_reverse_in_every_row_and_with_both_kernels(name, monkeypatch):
    for ms in range(0, 40000, 1777):
        row = pixels(SLOW[name](), ms, 13)
        assert pixels(SLOW[name](reverse=True), ms, 13) == row[::-1]
        with monkeypatch.context() as patch:
            patch.setattr(kernels, "backend", "plain")
            assert pixels(SLOW[name](), ms, 13, 2) == row * 2


def test_a_gliding_rainbow_is_still_the_colour_wheel():
    for ms in range(0, 60000, 1013):
        for i, color in enumerate(pixels(Rainbow(period=60), ms, 30)):
            expected = [255 * c for c in colorsys.hsv_to_rgb((i / 30 - ms / 60000) % 1, 1, 1)]
            assert color == pytest.approx(expected, abs=8)


def test_a_gliding_chase_shares_its_light_between_two_pixels():
    reds = [red for red, _, _ in pixels(Chase(RED, size=1, spacing=3, period=8), 500, 4)]
    assert reds == pytest.approx([255 * 0.75, 255 * 0.25, 0, 0], abs=1)


def test_a_knob_on_the_period_neither_loses_time_nor_jumps():
    comet, heads = Comet(RED, ring=True, length=5), []
    for ms in range(0, 1801, 4):
        comet.period = 2.001 if ms % 8 else 2
        reds = [red for red, _, _ in pixels(comet, ms, 100)]
        heads.append(reds.index(max(reds)))
    assert heads[-1] == 89
    assert {(b - a) % 100 for a, b in pairwise(heads)} == {0, 1}


def test_a_comet_refuses_to_bounce_on_a_ring_and_plays_on():
    comet = Comet(RED, ring=True)
    with pytest.raises(ValueError, match="bounce or ring"):
        comet.bounce = True
    assert not comet.bounce and pixels(comet, 700) == pixels(Comet(RED, ring=True), 700)


@pytest.mark.parametrize("kind", [Rainbow, effects.Gradient, effects.ColorCycle])
def test_a_many_coloured_effect_given_a_colour_shows_its_shades(kind):
    effect = kind()
    before = pixels(effect, 700, 30)
    effect.color = BLUE
    seen = {color for ms in range(0, 6000, 250) for color in pixels(effect, ms, 30)}
    assert len(seen) > 8 and {color[:2] for color in seen} == {(0, 0)}
    effect.color = None
    assert pixels(effect, 700, 30) == before
