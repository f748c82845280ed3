"""What each two-dimensional effect does, and the arithmetic that they share."""

import itertools
import math

import interpreters
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ledmotion import Frame, Palette, effects
from ledmotion.effects.life import World
from ledmotion.paint import Canvas, Field, Steps, angle, distance, dot

NAMES = "Aurora Fire Fireworks LavaLamp Life Noise Plasma Rain Ripple Spectrum Spiral Starfield"
GREYS = [0x000000, 0xFFFFFF]
WHITE = [0xFFFFFF]


def field(values):
    return Field(bytearray(values))


def film(effect, width, height, moments):
    """Each pixel's brightest channel, by moment, row and column."""
    frame, shots = Frame(width, height), []
    for ms in moments:
        effect.draw(frame, ms)
        shots.append(np.array(frame.buffer).reshape(height, width, 3).max(axis=2))
    return np.array(shots, dtype=int)


def drift(shots):
    """The whole rows by which the picture moves down between shots."""
    shots = shots - shots.mean(axis=0)
    return max(range(-6, 7), key=lambda by: (np.roll(shots[:-1], by, axis=1) * shots[1:]).sum())


@pytest.mark.parametrize("interpreter", interpreters.OTHERS)
def test_every_python_draws_the_same_bytes(interpreter):
    interpreters.assert_same_as_cpython(interpreter, "matrix_effects")


BYTE = st.integers(0, 255) | st.sampled_from([0, 1, 254, 255])


@given(st.lists(st.tuples(BYTE, BYTE), min_size=1, max_size=20), BYTE, BYTE)
def test_field_arithmetic_follows_its_formulas(backend, pairs, one, two):
    mine, theirs = np.array(pairs).T

    def after(method, *arguments):
        target = field(mine.tolist())
        getattr(target, method)(field(theirs.tolist()), *arguments)
        return np.array(target.values, dtype=int)

    assert (after("add", one - 128) == (mine + theirs * (one - 128)) % 256).all()
    assert (after("subtract") == np.maximum(0, mine - theirs)).all()
    assert abs(after("multiply") - mine * theirs / 255).max() <= 1
    if one < two:
        assert abs(after("ramp", one, two) - np.interp(theirs, (one, two), (0, 255))).max() < 1.1
    swell = np.sin((theirs * 2 - one) % 256 / 255 * np.pi) ** 2 * 252 * two / 256
    assert abs((after("wave", -one, two, 2) - mine) % 256 - swell).max() < 18


def test_levels_dim_the_painted_colours(backend):
    frame = Frame(3, 1, 4)
    Canvas(frame, Palette([(200, 100, 0, 50)])).paint(frame, dim=field([0, 128, 255]))
    assert list(frame.buffer) == [0, 0, 0, 0, 100, 50, 0, 25, 200, 100, 0, 50]


@given(st.integers(-(10**6), 10**6), st.integers(-(10**6), 10**6))
def test_integer_geometry_is_close_to_the_real_thing(x, y):
    assert distance(x, y) == pytest.approx(math.hypot(x, y), rel=0.002, abs=1)
    assert abs((angle(x, y) - math.atan2(y, x) / math.tau * 1024 + 512) % 1024 - 512) < 2


@pytest.mark.parametrize("name", NAMES.split())
@pytest.mark.parametrize("size", [(1, 1), (2, 1), (1, 8), (3, 2), (300, 1), (32, 8), (5, 40)])
def test_it_lights_up_and_moves_on_any_shape(name, size):
    shots = film(getattr(effects, name)(palette=GREYS), *size, range(0, 12000, 290))
    assert shots.max() > 60
    assert (shots != shots[0]).any() or (name, size) == ("Life", (1, 1))


@pytest.mark.parametrize("name", NAMES.split())
def test_a_new_period_carries_on_from_the_same_picture(name):
    effect = getattr(effects, name)(period=2, palette=GREYS)
    before = film(effect, 12, 12, [61000])
    effect.period = 5
    assert (film(effect, 12, 12, [61000]) == before).all()


@pytest.mark.parametrize("name", ["Fire", "Fireworks", "Rain", "Ripple", "Spectrum", "Starfield"])
def test_there_is_no_jump_where_the_inner_clock_wraps(name):
    effect = getattr(effects, name)(period=100, palette=GREYS)
    before, after = film(effect, 12, 12, [4096 * 100_000 - 1, 4096 * 100_000])
    assert abs(after - before).mean() < 2


@pytest.mark.parametrize("name", ["Fire", "Life", "Rain", "Ripple", "Starfield"])
def test_the_background_is_black_with_any_palette(name):
    shots = film(getattr(effects, name)(palette=WHITE), 32, 32, range(0, 4000, 200))
    assert (shots == 0).mean() > 0.1


@pytest.mark.parametrize("size", [(16, 16), (1, 60), (60, 1)])
def test_fire_is_hot_at_the_base_and_rises(size):
    shots = film(effects.Fire(palette=GREYS), *size, range(0, 16000, 80))
    if size[1] == 1:
        shots = shots.transpose(0, 2, 1)[:, ::-1]
    rows = shots.mean(axis=(0, 2))
    assert rows[0] < 10 < 150 < rows[-1]
    assert shots[:, -1].max(axis=1).min() > 30, "it never goes out"
    assert drift(shots) < 0


def test_fire_reaches_about_its_height():
    for height in (0.25, 0.5, 0.75):
        shots = film(effects.Fire(height=height), 64, 64, range(0, 8000, 200))
        tips = (shots > 40).any(axis=2).sum(axis=1) / 64
        assert tips.mean() == pytest.approx(height, abs=0.12)


def test_rain_falls_and_reaches_every_pixel():
    shots = film(effects.Rain(), 16, 16, range(0, 20000, 80))
    assert drift(shots) > 0
    assert shots.max(axis=0).min() > 100


def test_noise_is_smooth_and_size_sets_its_grain():
    def roughness(size):
        shots = film(effects.Noise(palette=GREYS, size=size), 300, 1, range(0, 9000, 900))
        return abs(np.diff(shots)).mean()

    assert roughness(40) * 3 < roughness(8) < 30


def test_plasma_has_no_seam_with_a_palette_whose_ends_differ():
    shots = film(effects.Plasma(palette=GREYS), 64, 64, range(0, 20000, 2000))
    assert np.ptp(shots) > 240
    assert abs(np.diff(shots)).max() < 60


@pytest.mark.parametrize("arms", [1, 2, 5])
def test_a_spiral_has_its_arms_and_turns_once_in_a_period(arms):
    start, quarter = film(effects.Spiral(palette=WHITE, arms=arms, period=4), 41, 41, [0, 1000])
    turns = np.linspace(0, math.tau, 64, endpoint=False)
    ring = start[
        np.rint(20 + 15 * np.sin(turns)).astype(int), np.rint(20 + 15 * np.cos(turns)).astype(int)
    ]
    assert abs(np.fft.rfft(ring - ring.mean())).argmax() == arms
    quarter[20, 20] = start[20, 20]
    assert abs(np.rot90(start, -1) - quarter).max() < 8


def test_a_ripple_spreads_evenly_from_its_drop():
    # A drop falls just after the start, and is then the brightest thing for a third of a period.
    shots = film(effects.Ripple(palette=GREYS, period=3), 1000, 1, [100, 500, 900])[:, 0]
    drop = np.flatnonzero(shots[0] > 0.9 * shots[0].max()).mean()
    radii = [abs(shot.argmax() - drop) for shot in shots]
    assert radii[0] + 20 < radii[1] < radii[2] - 20


def test_a_star_glides_and_is_mostly_one_sharp_pixel():
    shots = film(effects.Starfield(count=1, palette=WHITE), 301, 1, range(1000, 1600, 5))
    widths = list((shots > 0).sum(axis=(1, 2)))
    assert set(widths) == {1, 2} and widths.count(1) > len(widths) / 2


def test_a_star_speeds_up_and_brightens_on_its_way_out():
    shots = film(effects.Starfield(count=1, palette=GREYS), 301, 1, range(700, 1900, 200))[:, 0]
    away = abs((shots * np.arange(-150, 151)).sum(axis=1) / shots.sum(axis=1))
    assert (np.diff(away) > 0).all()
    assert away[-1] - away[-2] > 2 * (away[1] - away[0])
    assert shots[-1].sum() > 2 * shots[0].sum()


def test_a_rocket_climbs_and_then_bursts():
    frame, effect, heights, sparks = (
        Frame(60),
        effects.Fireworks(palette=[0x0000FF], period=4),
        [],
        [],
    )
    for ms in (0, 200, 400, 1100):
        effect.draw(frame, ms)
        heights += [i for i in range(60) if frame[i][0] > max(150, frame[i][2])]
        sparks.append(sum(frame[i][2] > 200 for i in range(60)))
    assert len(heights) == 3
    assert heights == sorted(set(heights))
    assert sparks[-1] > 8


def test_the_aurora_hangs_above_a_dark_horizon():
    rows = film(effects.Aurora(palette=GREYS), 32, 32, range(0, 40000, 1000)).mean(axis=(0, 2))
    assert 12 < rows.argmax() < 26
    assert max(rows[0], rows[-1]) < rows.max() / 3


def test_a_lava_lamp_always_has_wax_and_liquid_and_moves_slowly():
    shots = film(effects.LavaLamp(palette=GREYS), 16, 16, range(0, 60000, 100))
    wax = (shots > 100).mean(axis=(1, 2))
    assert 0.05 < wax.min() < wax.max() < 0.75
    assert abs(np.diff(shots, axis=0)).max() < 32


@pytest.mark.parametrize("size", [(16, 16), (7, 3), (2, 2), (20, 1), (1, 1)])
def test_life_follows_conways_rules_on_a_torus(backend, size):
    world = World(Frame(*size), 0)
    world.sow(5)
    cells = np.array(world.cells.values).reshape(size[::-1])
    for _ in range(20):
        steps = itertools.product((-1, 0, 1), repeat=2)
        neighbours = sum(np.roll(cells, step, (0, 1)) for step in steps) - cells
        cells = ((neighbours == 3) | (cells == 1) & (neighbours == 2)).astype(int)
        world.evolve()
        assert list(world.cells.values) == cells.ravel().tolist()


@pytest.mark.parametrize("size", [(8, 8), (16, 16), (8, 1)])
def test_life_never_dies_out_or_settles(size):
    alive = film(effects.Life(palette=GREYS), *size, range(0, 200_000, 200)) > 60
    assert alive.any(axis=(1, 2)).all()
    for start in range(0, len(alive), 40):
        assert len({shot.tobytes() for shot in alive[start + 15 : start + 40]}) > 3


def test_spectrum_bars_are_as_tall_as_their_levels(backend):
    (shot,) = film(effects.Spectrum([0, 0.25, 0.55, 1], palette=WHITE), 12, 10, [0])
    heights = shot.sum(axis=0) / 255
    assert heights == pytest.approx([0, 0, 0, 2.5, 2.5, 0, 5.5, 5.5, 0, 10, 10, 0], abs=0.05)
    assert (np.diff(shot, axis=0) >= 0).all(), "bars stand on the bottom"


def test_spectrum_follows_its_list_or_function_and_holds_wild_readings():
    levels = [0.0, 0.0, 0.0, 0.0]
    for source in (levels, lambda: np.array(levels)):
        effect = effects.Spectrum(source, palette=WHITE)
        levels[:] = [1, 0.2, 0, 0]
        assert film(effect, 4, 1, [0]).ravel().tolist() == [255, 51, 0, 0]
        levels[:] = [-3, math.nan, math.inf, 7]
        assert film(effect, 4, 1, [0]).ravel().tolist() == [0, 0, 255, 255]


def test_spectrum_shows_the_loudest_of_the_bands_that_share_a_column():
    effect = effects.Spectrum([0, 0, 1, 0.2, 0, 0], palette=WHITE)
    assert film(effect, 2, 1, [0]).ravel().tolist() == [255, 51]


@pytest.mark.parametrize("levels", [0.5, [], "loud", ["loud"], [[1]], {1: 1}])
def test_spectrum_names_bad_levels(levels):
    with pytest.raises(TypeError, match="levels must be"):
        effects.Spectrum(levels)
    with pytest.raises(TypeError, match="levels must be"):
        effects.Spectrum(lambda: levels).draw(Frame(4), 0)


FADING = [*NAMES.replace("Life ", "").split(), "Candle", "Ocean"]


def frames(effect, shape, moments):
    """Every byte, by moment."""
    frame, shots = Frame(*shape), []
    for ms in moments:
        frame.clear()
        effect.draw(frame, ms)
        shots.append(np.array(frame.buffer))
    return np.array(shots, dtype=int)


def largest_jump(effect, shape, start, count=240):
    moments = [int(start + at * 50 / 3) for at in range(count)]
    return abs(np.diff(frames(effect, shape, moments), axis=0)).max()


@pytest.mark.parametrize("name", [*FADING, "Life", "Lightning", "Sunrise"])
@pytest.mark.parametrize("shape", [(30, 1), (8, 8)])
def test_an_assigned_colour_gives_shades_of_it(name, shape):
    effect, moments = getattr(effects, name)(), [0, 100, 700, 1900, 20000]
    frames(effect, shape, moments)
    effect.color = 0x0000FF
    red, green, blue = frames(effect, shape, moments).reshape(-1, 3).T
    assert not red.any() and not green.any()
    assert blue.max() > 100 and len(set(blue)) > 3


@pytest.mark.parametrize("name", [*FADING, "Life", "Ghosts"])
@pytest.mark.parametrize("shape", [(30, 1), (12, 12)])
def test_at_a_crawl_nothing_jumps(name, shape):
    effect = getattr(effects, name)(period=2000)
    # Ghosts lays its dots afresh as a period starts.
    for start in (260_000, 2_900_000 if name == "Ghosts" else 1_998_000):
        assert largest_jump(effect, shape, start) <= 2


@pytest.mark.parametrize(
    "name, period, most", [("Plasma", 200, 3), ("Fireworks", 26, 24), ("Starfield", 25, 24)]
)
def test_a_tenth_of_the_pace_makes_a_tenth_of_the_jump(name, period, most):
    effect = getattr(effects, name)(period=period)
    assert 0 < largest_jump(effect, (30, 1), 0, 1600) <= most


@pytest.mark.parametrize("name", FADING)
def test_a_slow_effect_shows_the_same_whatever_came_before(name):
    kind, moments = getattr(effects, name), range(9000, 12000, 50)
    played = frames(kind(period=150), (9, 4), moments)
    for at in (0, 17, 59):
        assert (frames(kind(period=150), (9, 4), [moments[at]]) == played[at]).all()


@pytest.mark.parametrize("name", FADING)
def test_a_slow_effect_obeys_its_settings_in_the_middle_of_a_step(name):
    changed = getattr(effects, name)(period=5000)
    frames(changed, (9, 4), [700_000])
    changed.palette = GREYS
    built = getattr(effects, name)(period=5000, palette=GREYS)
    assert (frames(changed, (9, 4), [700_001]) == frames(built, (9, 4), [700_001])).all()


@pytest.mark.parametrize("name", [*FADING, "Life", "Ghosts", "Lightning"])
def test_slowing_to_a_crawl_carries_on_from_the_same_picture(name):
    effect = getattr(effects, name)(period=3)
    before = frames(effect, (20, 1), [430])
    effect.period = 700
    assert abs(frames(effect, (20, 1), [430, 447]) - before).max() <= 4


@pytest.mark.parametrize("name", FADING)
def test_a_crawl_keeps_its_place_through_a_new_colour_and_begins_again_when_replayed(name):
    effect, twin = [getattr(effects, name)(color=color, period=3) for color in (0xFF, 0xFF00)]
    for each in effect, twin:
        frames(each, (20, 1), [430])
        each.period = 700
        frames(each, (20, 1), [430, 600])
    effect.color = 0xFF00
    frames(effect, (20, 1), [900])
    assert effect.phase(900) == twin.phase(900) > 65536 * 430 // 3000
    built = getattr(effects, name)(color=0xFF00, period=700)
    replayed = frames(twin, (20, 1), [0, 17])
    assert twin.phase(17) == built.phase(17)
    if name != "Fireworks":  # whose rockets in flight stay as they were launched
        assert (replayed == frames(built, (20, 1), [0, 17])).all()


def test_a_new_duration_stretches_the_rest_of_a_sunrise():
    sunrise, frame = effects.Sunrise(duration=30), Frame(20)
    before = frames(sunrise, (20, 1), [10_000])
    sunrise.duration = 90
    assert (frames(sunrise, (20, 1), [10_000]) == before).all()
    assert sunrise.loop_ms(frame) == 70_000
    halfway = frames(effects.Sunrise(duration=30), (20, 1), [20_000])
    assert (frames(sunrise, (20, 1), [40_000]) == halfway).all()
    assert (frames(sunrise, (20, 1), [0, 60_000])[1] == halfway).all(), "a replay takes all 90 s"


def test_a_dot_is_shared_by_the_pixels_round_it_and_clips():
    def lit(x, y):
        frame = Frame(3, 2)
        dot(frame, x, y, bytes((200, 0, 0)))
        return list(frame.buffer[::3])

    assert lit(384, 128) == [0, 200, 0, 0, 0, 0]
    a, b, c, d, e, f = lit(256, 256)
    assert 50 <= a == b == d == e < 100 and c == f == 0
    assert [level > 0 for level in lit(767, 0)] == [False, False, True, False, False, False]
    assert lit(-128, 128) == lit(128, 640) == [0] * 6


def test_steps_catch_up_or_restart_after_a_jump():
    calls = []

    class Counter(Steps):
        catch_up = 2

        def restart(self, number):
            calls.append(f"from {number}")

        def step(self, number):
            calls.append(number)

    counter = Counter()
    for number in (1, 1, 3, 50, 4):
        counter.run_to(number)
    assert calls == ["from 0", 1, 2, 3, "from 48", 49, 50, "from 2", 3, 4]
