"""What a Player sends, against the same sums in floats."""

import colorsys
import itertools

import numpy as np
import pytest

from ledmotion import Animation, Dim, Frame, Palette, Player, Recorder, Strip, kernels
from ledmotion.effects import Comet, Fire, Solid
from ledmotion.paint import Canvas, Field

PERCENTS = [percent / 100 for percent in range(101)]


class Colors(Animation):
    def __init__(self, colors):
        self.data = np.asarray(colors, np.uint8).tobytes()

    def draw(self, frame, ms):
        frame.buffer[:] = self.data


def sent(show, count, brightnesses=(1,), gamma=2, **options):
    """Yields each brightness, with a row of R, G and B for each pixel."""
    strip = Strip(Recorder(1), count, pixel_order="RGB", auto_write=False, **options)
    player = Player(strip, show, gamma=gamma)
    for brightness in brightnesses:
        strip.brightness = brightness
        player.show_at(0)
        yield brightness, np.array(strip.wire, int).reshape(count, 3)


RAMP = np.array([(v, v, v) for v in range(256)])


@pytest.mark.parametrize("gamma", [1, 2, 2.6])
def test_every_value_at_every_brightness_is_within_a_count(backend, gamma):
    before = 0
    for brightness, counts in sent(Colors(RAMP), 256, PERCENTS, gamma):
        exact = 255 * (RAMP / 255) ** gamma * brightness
        assert np.abs(counts - exact).max() < 1, brightness
        assert (counts >= before).all()
        assert (np.diff(counts, axis=0) >= 0).all()
        before = counts


def test_without_gamma_a_level_is_the_product_rounded_down(backend):
    for brightness, counts in sent(Colors(RAMP), 256, PERCENTS, 1):
        assert (counts == RAMP * round(100 * brightness) // 100).all()


@pytest.mark.parametrize("gamma", [1, 2, 2.6])
def test_full_white_is_what_fill_sends(backend, gamma):
    for brightness, counts in sent(Solid(0xFFFFFF), 2, PERCENTS, gamma):
        filled = Strip(Recorder(), 2, brightness=brightness)
        filled.fill(0xFFFFFF)
        assert counts.ravel().tolist() == list(filled.wire)


@pytest.mark.parametrize("options", [{}, {"max_milliamps": 10000}])
def test_one_colour_is_sent_as_it_is_among_others(backend, options):
    colors = list(itertools.product((0, 3, 13, 16, 22, 240), repeat=3))[::5]
    for brightness, among in sent(Colors(colors), len(colors), (1, 0.9, 0.5, 0.1), **options):
        for color, expected in zip(colors, among, strict=True):
            ((_, alone),) = sent(Solid(color), 2, [brightness])
            assert (alone == expected).all()


@pytest.mark.parametrize("gamma", [2, 2.6])
def test_a_dark_orange_is_not_olive_and_a_dark_blue_still_lights(backend, gamma):
    ((_, orange),) = sent(Dim(Solid(0xFF4000), 0.05), 2, gamma=gamma)
    ((_, blue),) = sent(Solid((0, 0, 5)), 2, gamma=gamma)
    assert orange.tolist() == [[1, 0, 0]] * 2
    assert blue.tolist() == [[0, 0, 1]] * 2


def filled(color):
    frame = Frame(1)
    return [frame.pack(color, level) for level in range(256)]


def shaded(color):
    frame = Frame(256)
    canvas = Canvas(frame, None)
    canvas.levels.values[:] = range(256)
    canvas.paint(frame, color)
    return [bytes(frame[level]) for level in range(256)]


def palette_dimmed(color):
    frame = Frame(256)
    Canvas(frame, Palette([color, color])).paint(frame, None, Field(bytearray(range(256))))
    return [bytes(frame[level]) for level in range(256)]


def comet_tail(color):
    frame = Frame(600)
    Comet(color, length=300).draw(frame, 1000)
    return [bytes(frame[at]) for at in range(600)]


def shown(pixels):
    return next(sent(Colors([list(pixel) for pixel in pixels]), len(pixels)))[1]


@pytest.mark.parametrize("shades", [filled, shaded, palette_dimmed, comet_tail])
@pytest.mark.parametrize("color", sorted({*itertools.permutations((255, 64, 0)), (255, 64, 20)}))
def test_no_shade_of_a_colour_makes_its_trace_the_equal_of_its_main_channel(backend, shades, color):
    counts = shown(shades(color))
    lit = counts[counts.any(axis=1)]
    assert len(lit) >= 255
    assert (lit[:, color.index(255)] > lit[:, color.index(64)]).all()


@pytest.mark.parametrize("shades", [filled, shaded, comet_tail])
@pytest.mark.parametrize("color", [(255, 96, 0), (255, 128, 0), (120, 60, 0), (40, 10, 0)])
def test_a_paler_or_darker_orange_never_fades_through_olive(backend, shades, color):
    counts = shown(shades(color))
    lit = counts[counts.any(axis=1)]
    assert (lit[:, 0] > lit[:, 1]).all()


def test_shades_are_within_a_count_and_only_the_last_five_round_to_the_nearest(backend):
    for color in itertools.product((0, 1, 5, 64, 128, 150, 255), repeat=3):
        assert shaded(color) == filled(color)
        shades = np.array([list(pixel) for pixel in filled(color)])
        exact = np.outer(range(256), color) / 256
        assert np.abs(shades - exact).max() < 1
        assert (shades.max(axis=1) == np.ceil(exact.max(axis=1))).all()
        assert (shades == np.ceil(exact))[exact.max(axis=1) > 5].all()
        assert (np.abs(shades - exact) <= np.ceil(exact) - exact).all()
        assert shades[255].tolist() == list(color)


def test_fire_has_no_olive_embers(backend):
    strip = Strip(Recorder(), 60, pixel_order="RGB")
    player = Player(strip, Fire())
    for step in range(200):
        player.show_at(step / 60)
    counts = np.frombuffer(b"".join(f.data for f in strip.output.frames), np.uint8).reshape(-1, 3)
    embers = counts[counts[:, 0] == 1]
    assert len(embers) > 500
    assert not embers[:, 1].any()


DARK = np.array(list(itertools.product([*range(18), 22, 23, 27, 28, 32, 33, 60, 255], repeat=3)))


@pytest.mark.parametrize("gamma", [2, 2.6])
def test_a_trace_never_equals_the_main_colour_at_any_brightness(backend, gamma):
    colors = DARK[::3]
    for brightness, counts in sent(Colors(colors), len(colors), (1, 0.99, 0.7, 0.5, 0.1), gamma):
        exact = 255 * (colors / 255) ** gamma * brightness
        assert np.abs(counts - exact).max() < 1
        is_trace = exact < exact.max(axis=1, keepdims=True) / 3.01
        assert not (is_trace & (counts == counts.max(axis=1, keepdims=True)) & (counts > 0)).any()


def test_at_full_brightness_every_colour_lights_and_keeps_its_hue(backend):
    ((_, counts),) = sent(Colors(DARK), len(DARK))
    assert (counts.any(axis=1) == DARK.any(axis=1)).all()
    for color, shown in zip(DARK.tolist(), counts.tolist(), strict=True):
        hue, saturation, _ = colorsys.rgb_to_hsv(*(value**2 for value in color))
        if saturation > 0.9:
            turn = (colorsys.rgb_to_hsv(*shown)[0] - hue + 0.5) % 1 - 0.5
            # One count a channel can show only every 60th degree.
            assert abs(360 * turn) < 42, color


def test_bright_pixels_and_pure_colours_are_only_rounded_up(backend):
    ((_, counts),) = sent(Colors(DARK), len(DARK))
    kept = (DARK.max(axis=1) > 32) | (np.count_nonzero(DARK, axis=1) == 1)
    assert (counts == np.ceil(DARK**2 / 256))[kept].all()


def test_both_backends_mend_the_same_pixels_and_leave_w_alone(monkeypatch):
    colors, wires = np.column_stack([DARK, DARK[::-1, 1] % 5]), []
    for backend in ("plain", "vector"):
        monkeypatch.setattr(kernels, "backend", backend)
        strip = Strip(Recorder(), len(colors), pixel_order="WBRG")
        Player(strip, Colors(colors)).show_at(0)
        wires.append(strip.wire)
    assert wires[0] == wires[1]
    assert list(wires[0][::4]) == (colors[:, 3] > 0).tolist()


def test_a_few_dark_pixels_are_mended_as_many_are(backend):
    colors = DARK[::61]
    ((_, together),) = sent(Colors(colors), len(colors))
    for color, expected in zip(colors, together, strict=True):
        ((_, apart),) = sent(Colors([(0, 0, 0), color]), 2)
        assert (apart[1] == expected).all()
