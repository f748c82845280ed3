"""Which LED shows which pixel."""

import itertools
import random

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import Picture

from ledmotion import Chain, Grouped, Map, Matrix, Player, Recorder, Ring, Segment, Strip

ORIGINS = ["top-left", "top-right", "bottom-left", "bottom-right"]


def strip(n, order="RGB"):
    return Strip(Recorder(), n, pixel_order=order)


def shown(layout, *strips):
    """The pixel that each LED shows, or -1 if it is dark, read from the wire."""
    bpp = max(each.bpp for each in strips)
    colors = [bytes([i % 251 + 1, i // 251, i % 7, i % 5][:bpp]) for i in range(len(layout))]
    player = Player(layout, Picture(b"\xff" * bpp * len(layout)), gamma=1)
    # A first frame, so that anything left over from it would be seen.
    player.show_at(0)
    player.animation.data = b"".join(colors)
    player.show_at(0)
    pixels = {color: i for i, color in enumerate(colors)} | {bytes(bpp): -1}
    wire = b"".join(each.output.frames[-1].data for each in strips)
    return [pixels[wire[at : at + bpp]] for at in range(0, len(wire), bpp)]


def walk(grid, wiring, serpentine, origin):
    """The items of `grid` in the order that the data reaches them, by NumPy's flips."""
    grid = grid[::-1] if origin.startswith("bottom") else grid
    grid = grid[:, ::-1] if origin.endswith("right") else grid
    lines = grid.swapaxes(0, 1) if wiring == "columns" else grid
    return [
        x for i, line in enumerate(lines) for x in (line[::-1] if serpentine and i % 2 else line)
    ]


@pytest.mark.parametrize(
    "options, expected",
    [
        ({}, [0, 1, 2, 3, 4, 5]),
        ({"serpentine": True}, [0, 1, 2, 5, 4, 3]),
        ({"wiring": "columns", "serpentine": True}, [0, 3, 4, 1, 2, 5]),
        ({"origin": "bottom-right", "serpentine": True}, [5, 4, 3, 0, 1, 2]),
        # The picture's top left goes to the panel's top right.
        ({"rotation": 90}, [4, 2, 0, 5, 3, 1]),
    ],
)
def test_a_small_matrix_worked_by_hand(backend, options, expected):
    leds = strip(6)
    assert shown(Matrix(leds, 3, 2, **options), leds) == expected


@pytest.mark.parametrize("width, height", [(32, 8), (9, 7), (1, 12), (12, 1), (2, 11)])
def test_every_wiring_of_a_panel(backend, width, height):
    for *path, rotation in itertools.product(
        ["rows", "columns"], [False, True], ORIGINS, [0, 90, 180, 270]
    ):
        leds = strip(width * height, "RGBW" if rotation % 180 else "RGB")
        options = dict(zip(["wiring", "serpentine", "origin"], path, strict=True))
        matrix = Matrix(leds, width, height, rotation=rotation, **options)
        picture = np.arange(len(matrix)).reshape(matrix.height, matrix.width)
        assert shown(matrix, leds) == walk(np.rot90(picture, -rotation // 90), *path)


paths = st.tuples(st.sampled_from(["rows", "columns"]), st.booleans(), st.sampled_from(ORIGINS))


@given(*[st.integers(1, 8)] * 2, *[st.integers(1, 3)] * 2, paths, paths, st.integers(0, 3))
def test_tiled_panels(backend, width, height, across, down, panel, wall, turns):
    names = "wiring serpentine origin tile_wiring tile_serpentine tile_origin".split()
    options = dict(zip(names, panel + wall, strict=True), tiles=(across, down), rotation=90 * turns)
    leds = strip(width * height * across * down)
    matrix = Matrix(leds, width * across, height * down, **options)
    picture = np.rot90(np.arange(len(matrix)).reshape(matrix.height, matrix.width), -turns)
    tiles = picture.reshape(down, height, across, width).swapaxes(1, 2)
    assert shown(matrix, leds) == [x for tile in walk(tiles, *wall) for x in walk(tile, *panel)]


@pytest.mark.parametrize(
    "make, expected",
    [
        (lambda s: Segment(s, 2, 5), [-1, -1, 0, 1, 2, -1]),
        (lambda s: Segment(s, 2, reverse=True), [-1, -1, 3, 2, 1, 0]),
        (lambda s: Ring(s, start=2), [4, 5, 0, 1, 2, 3]),
        (lambda s: Ring(s, start=2, reverse=True), [2, 1, 0, 5, 4, 3]),
        (lambda s: Grouped(s, 4), [0, 0, 0, 0, 1, 1]),
        (lambda s: Grouped(Matrix(s, 3, 2, serpentine=True), 2), [0, 0, 1, 1, 0, 0]),
        (lambda s: Map(s, [5, -1, (0, 2), None, 1]), [2, 4, 2, -1, -1, 0]),
        (lambda s: Map(s, (5 - i for i in range(6)), width=3), [5, 4, 3, 2, 1, 0]),
        (lambda s: Map(s, np.array([1, -1, 0])), [2, 0, -1, -1, -1, -1]),
        (lambda s: Chain([Segment(s, 4), Segment(s, 0, 2, reverse=True)]), [3, 2, -1, -1, 0, 1]),
    ],
)
def test_the_other_layouts_worked_by_hand(backend, make, expected):
    leds = strip(6)
    assert shown(make(leds), leds) == expected


def wrap(rng, target, groups):
    """A random layout on `target`, and its LEDs for each pixel, by list operations."""
    n = len(groups)
    cut, kind = rng.randrange(n), rng.randrange(6)
    if kind == 0:
        return Segment(target, cut // 2, reverse=True), groups[cut // 2 :][::-1]
    if kind == 1:
        return Ring(target, start=cut), groups[cut:] + groups[:cut]
    if kind == 2:
        size = cut % 7 + 1
        return Grouped(target, size), [sum(groups[i : i + size], []) for i in range(0, n, size)]
    if kind == 3 and cut:
        return Chain(Segment(target, cut), Segment(target, 0, cut)), groups[cut:] + groups[:cut]
    order = list(range(n))[:: rng.choice([1, -1, 2, -3])]
    if kind == 4:
        order[:cut] = rng.sample(order[:cut], len(order[:cut]))
        order[1:] = [-1 if rng.random() < 0.05 else led for led in order[1:]]
    return Map(target, order), [groups[led] if led >= 0 else [] for led in order]


@pytest.mark.parametrize("order", ["RGB", "RGBW"])
def test_layouts_nest(backend, order):
    for seed in range(150):
        rng = random.Random(seed)
        strips = [strip(rng.randint(1, 90), order) for _ in range(rng.randint(1, 3))]
        layout = Chain(*strips)
        groups = [[led] for led in range(len(layout))]
        expected = [-1] * len(groups)
        for _ in range(rng.randint(1, 4)):
            layout, groups = wrap(rng, layout, groups)
        for pixel, group in enumerate(groups):
            for led in group:
                expected[led] = pixel
        assert shown(layout, *strips) == expected, seed


@pytest.mark.parametrize("wiring", ["rows", "columns"])
@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
@pytest.mark.parametrize("size", [(32, 8), (16, 16), (15, 9), (64, 64)])
def test_a_regular_wiring_is_a_few_whole_views(wiring, rotation, size):
    leds = strip(size[0] * size[1])
    feed = Matrix(leds, *size, wiring=wiring, serpentine=True, rotation=rotation)._connect()
    assert feed._remap._gather is None
    assert len(feed._remap._views) <= 12


@pytest.mark.parametrize(
    "make, message",
    [
        (lambda s: Matrix(s, 32, 8), "^Matrix is 32×8 = 256 pixels, but the strip has 250$"),
        (lambda s: Matrix(s, 8, 8), r"has 250.*Segment\(strip, 0, 64\)"),
        (lambda s: Matrix(s, 25.0, 10), "width.*25.0"),
        (lambda s: Matrix(s, 25, 10, wiring="row"), "wiring.*'rows'.*'row'"),
        (lambda s: Matrix(s, 25, 10, serpentine="no"), "serpentine.*'no'"),
        (lambda s: Matrix(s, 25, 10, tile_origin="top"), "tile_origin.*'top'"),
        (lambda s: Matrix(s, 25, 10, rotation=45), "rotation.*45"),
        (lambda s: Matrix(s, 25, 10, tiles=2), "tiles.*across, down"),
        (lambda s: Matrix(s, 25, 10, tiles=(2, 1)), "tiles.*25×10"),
        (lambda s: Segment(s, 10, 10), "stop.*11 to 250.*10"),
        (lambda s: Segment(s, -1), "start.*-1"),
        (lambda s: Ring(s, start=250), "start.*249"),
        (lambda s: Grouped(s, 0), "size.*0"),
        (lambda s: Map(s, [0, 250]), r"order\[1\].*249.*250"),
        (lambda s: Map(s, [0, "1"]), r"order\[1\].*'1'"),
        (lambda s: Map(s, [3, 1, 3]), r"order\[0\] and order\[2\].*LED 3"),
        (lambda s: Map(s, []), "order has no LED"),
        (lambda s: Map(s, 5), "order must be a list"),
        (lambda s: Map(s, range(5), width=3), "5 entries.*width=3"),
        (lambda s: Chain(), "at least one"),
        (lambda s: Chain(Segment(s, 0, 10), Segment(s, 9)), "LED 9"),
        (lambda s: Chain(s, "D6"), "target must be.*'D6'"),
    ],
)
def test_a_wrong_argument_is_named(make, message):
    with pytest.raises((TypeError, ValueError), match=message):
        make(strip(250))
