"""Each kernel against its formula, for every pair of bytes."""

import inspect
import pkgutil
from importlib import import_module

import numpy as np
import pytest
from support import Picture

from ledmotion import Blend, Frame, Player, Recorder, Strip
from ledmotion.kernels import plain

BOTTOM, TOP = (grid.astype(np.uint8).ravel() for grid in np.meshgrid(range(256), range(256)))
# The W3C's Compositing and Blending formulas, with Porter and Duff's "plus" and its inverse.
FORMULAS = {
    "normal": lambda b, t: t,
    "add": lambda b, t: np.minimum(b + t, 1),
    "subtract": lambda b, t: np.maximum(b - t, 0),
    "multiply": lambda b, t: b * t,
    "screen": lambda b, t: b + t - b * t,
    "overlay": lambda b, t: np.where(b <= 0.5, 2 * b * t, 1 - 2 * (1 - b) * (1 - t)),
    "lighten": np.maximum,
    "darken": np.minimum,
    "difference": lambda b, t: abs(b - t),
}


def blended(bottom, top, bpp=4, **options):
    frame = Frame(len(bottom) // bpp, 1, bpp)
    Blend(Picture(bottom), Picture(top), **options).draw(frame, 0)
    return np.array(frame.buffer, dtype=int)


@pytest.mark.parametrize("mode", FORMULAS)
@pytest.mark.parametrize(("opacity", "tolerance"), [(1, 0), (0.37, 1), (0, 0)])
def test_a_mode_follows_its_formula(backend, mode, opacity, tolerance):
    b, t = BOTTOM / 255, TOP / 255
    expected = np.round(255 * (b + (FORMULAS[mode](b, t) - b) * opacity))
    assert abs(blended(BOTTOM, TOP, mode=mode, opacity=opacity) - expected).max() <= tolerance


@pytest.mark.parametrize("bpp", [3, 4])
def test_over_treats_only_black_pixels_as_clear(backend, bpp):
    lit = [[0] * c + [value] + [0] * (bpp - 1 - c) for c in range(bpp) for value in (1, 255)]
    lit = sum(lit, []) + [128, 128, 0, 0][:bpp] + [255] * bpp
    result = blended([77] * (len(lit) + bpp), lit + [0] * bpp, bpp, mode="over")
    assert list(result) == lit + [77] * bpp


def test_a_blend_is_exact_at_both_ends_and_monotonic_between(backend):
    bottom, top = BOTTOM[::97][:672], TOP[::97][:672]
    steps = np.array([blended(bottom, top, opacity=amount / 256) for amount in range(257)])
    assert (steps[0] == bottom).all() and (steps[-1] == top).all()
    assert (np.diff(steps, axis=0) * np.sign(steps[-1] - steps[0]) >= 0).all()


@pytest.mark.parametrize("gamma", [1, 2, 2.8])
def test_gamma_follows_its_power_and_keeps_a_lit_pixel_lit(backend, gamma):
    strip = Strip(recorder := Recorder(), 64, pixel_order="RGBW")
    Player(strip, Picture(range(256)), gamma=gamma).show_at(0)
    sent = np.array(list(recorder.frames[0].data))
    assert abs(sent - 255 * (np.arange(256) / 255) ** gamma).max() <= 1
    assert (sent[0], sent[2], sent[255]) == (0, 2 if gamma == 1 else 1, 255)


@pytest.mark.parametrize("order", ["GRB", "BRG", "WGRB"])
def test_brightness_and_order_apply(backend, order):
    strip = Strip(recorder := Recorder(), 2, pixel_order=order, brightness=0.5)
    Player(strip, Picture([200, 100, 50, 21][: len(order)] * 2), gamma=1).show_at(0)
    halves = {"R": 100, "G": 50, "B": 25, "W": 10}
    assert list(recorder.frames[0].data) == [halves[name] for name in order] * 2


@pytest.mark.parametrize("gamma", [1, 2])
@pytest.mark.parametrize("order", ["BRG", "GRBW"])
def test_a_frame_of_one_colour_is_encoded_like_any_other(backend, gamma, order):
    strip = Strip(recorder := Recorder(), 100, pixel_order=order, brightness=0.7)
    pixel = [250, 3, 120, 60][: len(order)]
    for data in (pixel * 100, pixel * 99 + pixel[:-1] + [0]):
        Player(strip, Picture(data), gamma=gamma).show_at(0)
    flat, other = (frame.data for frame in recorder.frames)
    assert flat == other[: len(order)] * 100 != other


@pytest.mark.parametrize("gamma", [1, 2, 2.5])
@pytest.mark.parametrize("brightness", [1, 1 / 16])
def test_dithering_averages_to_a_fraction_of_a_count(backend, gamma, brightness):
    strip = Strip(recorder := Recorder(), 64, pixel_order="RGBW", brightness=brightness)
    player = Player(strip, Picture(range(256)), gamma=gamma, dither=True)
    for _ in range(8):
        player.show_at(0)
    frames = np.array([list(frame.data) for frame in recorder.frames])
    light = 255 * brightness * (np.arange(256) / 255) ** gamma
    assert abs(frames.mean(axis=0) - light).max() < 0.07 + 0.26 * brightness
    assert np.ptp(frames, axis=0).max() <= 1
    assert not frames[:, 0].any()


def test_dithered_neighbours_take_turns_and_stay_within_the_power_limit(backend):
    strip = Strip(recorder := Recorder(), 8, brightness=0.5)
    player = Player(strip, Picture([0, 0, 3] * 8), gamma=1, dither=True)
    for _ in range(2):
        player.show_at(0)
    assert {tuple(frame.data[2::3]) for frame in recorder.frames} == {(1, 2) * 4, (2, 1) * 4}
    strip.max_milliamps = 8.5
    player.show_at(0)
    assert sum(recorder.frames[-1].data) * 20 / 255 <= 0.5


def calls(module):
    """The parameters of each public function and method that `module` defines."""
    for name, member in vars(module).items():
        if name[0] != "_" and getattr(member, "__module__", None) == module.__name__:
            inside = vars(member).items() if inspect.isclass(member) else [("", member)]
            for method, function in inside:
                if inspect.isfunction(function) and (method[:1] != "_" or method == "__init__"):
                    yield name, method, tuple(inspect.signature(function).parameters)


TOPICS = ["." + each.name for each in pkgutil.iter_modules(plain.__path__) if each.name != "native"]


@pytest.mark.parametrize("topic", ["", *TOPICS])
def test_the_vector_kernels_take_the_calls_that_type_checkers_see(topic):
    seen = {each for each in calls(import_module(plain.__name__ + topic)) if each[0] != "Lanes"}
    seen -= {("Machine", "run", ("self",))}  # The vector one is bound when it is made.
    files = [topic, "._rare_modes"] if topic == ".modes" else [topic]
    modules = [import_module("ledmotion.kernels.vector" + file) for file in files]
    assert set() < seen <= {each for module in modules for each in calls(module)}
