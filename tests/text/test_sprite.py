import io
import struct

import interpreters
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image
from support import Picture as Fixed
from support import pixels

from ledmotion import Blend, Frame, Keyframes, Sprite
from ledmotion.effects import Solid
from ledmotion_desktop.convert.sprite_file import Picture, write_sprite

RED, BLUE, BLACK = (255, 0, 0), (0, 0, 255), (0, 0, 0)
COLORS = {"r": RED, "k": 0}


def packed(pictures, **options):
    file = io.BytesIO()
    write_sprite(file, pictures, **options)
    return file.getvalue()


def numbered(delays, width=1):
    """Pictures whose red and green spell their own number."""
    for i, ms in enumerate(delays):
        yield Picture(np.full((1, width, 3), (i >> 8, i & 255, 1), np.uint8), ms)


def test_art_loses_its_indent_and_black_is_solid_over_a_background(backend):
    art = """
         r
        k.r
    """
    shown = pixels(Sprite(art, colors=COLORS, background=Solid(BLUE)), 0, 3, 2)
    assert shown == [BLUE, RED, BLUE, BLACK, BLUE, RED]
    rows = Sprite([" r", "k.r"], colors=COLORS)
    assert (rows.width, rows.height) == (3, 2)
    assert pixels(Blend(Solid(BLUE), rows, mode="over"), 0, 3, 2) == [BLUE, RED] + [BLUE] * 3 + [
        RED
    ]


def test_the_position_may_be_constant_keyframes_or_a_function():
    sprite = Sprite("r", colors=COLORS, x=Keyframes({0: 0, 1: 4}), y=lambda: 0.7)
    assert pixels(sprite, 750, 5, 3).index(RED) == 8
    sprite.x = sprite.y = "center"
    assert pixels(sprite, 0, 5, 3).index(RED) == 7


@pytest.mark.parametrize("palette", [True, False])
@given(st.integers(0, 999), st.integers(-6, 7), st.integers(-4, 5), st.integers(1, 7))
def test_it_composes_and_clips_as_pillow_does(backend, palette, seed, x, y, width):
    random = np.random.default_rng(seed)
    colors = random.integers(0, 256, (4, 4), np.uint8)
    colors[:2, 3] = 0, 255
    image = Image.fromarray(colors[random.integers(0, 4, (3, 5))])
    back = Image.fromarray(random.integers(0, 256, (4, width, 3), np.uint8))
    data = packed([Picture.from_image(image)], palette=palette)
    for background, expected in (
        (Fixed(back.tobytes()), back),
        (None, Image.new("RGB", back.size)),
    ):
        shown = pixels(Sprite(data, x=x, y=y, background=background), 0, width, 4)
        expected.paste(image, (x, y), image)
        assert np.abs(np.array(shown) - np.reshape(expected, (-1, 3))).max() <= 1


def test_each_rgb_picture_replaces_the_last_on_an_rgbw_frame(backend):
    colors = np.random.default_rng(0).integers(0, 256, (3, 1, 5, 3), np.uint8)
    sprite = Sprite(packed(map(Picture, colors), palette=False))
    for i, picture in enumerate(colors):
        assert pixels(sprite, i * 100, 5, 1, 4) == [(*color, 0) for color in picture[0]]


@pytest.mark.parametrize("palette", [True, False])
@pytest.mark.parametrize("color", [(1, 2, 3), (250, 2, 3, 40)])
def test_rgb_and_rgbw_play_on_either_kind_of_frame(palette, color):
    picture = Picture(np.full((1, 8, len(color)), color, np.uint8))
    sprite = Sprite(packed([picture], palette=palette), background=BLUE)
    for bpp in (3, 4, 3):
        expected = pixels(Solid(color), 0, 8, 1, bpp) + pixels(Solid(BLUE), 0, 1, 1, bpp)
        assert pixels(sprite, 0, 9, 1, bpp) == expected


@given(
    st.lists(st.integers(1, 60) | st.just(9_000_000), min_size=2, max_size=40),
    st.lists(st.integers(0, 300) | st.integers(0, 2**30 - 1), max_size=20),
    st.booleans(),
    st.sampled_from([None, 3, 500_000]),
)
def test_each_picture_shows_for_its_own_delay_in_any_order(delays, moments, loop, period):
    sprite = Sprite(packed(numbered(delays), loop=loop), period=period)
    length = period * 1000 if period else sum(delays)
    assert sprite.loop_ms(Frame(1)) == length
    for ms in moments:
        into = (ms % length if loop else ms) * sum(delays) // length
        index = min(np.searchsorted(np.cumsum(delays), into, "right"), len(delays) - 1)
        assert pixels(sprite, ms, 1) == [(0, index, 1)]


@pytest.mark.parametrize("loop, ms", [(True, 70_450), (False, 450)])
def test_a_change_of_period_carries_on_from_the_same_picture(loop, ms):
    sprite = Sprite(packed(numbered([100] * 10)), loop=loop)
    assert pixels(sprite, ms, 1) == [(0, 4, 1)]
    sprite.period = 10
    assert [pixels(sprite, ms + later, 1)[0][1] for later in (0, 400, 600)] == [4, 4, 5]


def test_a_long_clip_streams_through_a_small_heap(tmp_path):
    path = tmp_path / "clip.lms"
    path.write_bytes(packed(numbered([20] * 1000, 256)))
    code = f"""from ledmotion import Frame, Sprite
frame, sprite = Frame(256), Sprite({str(path)!r})
for step in range(1502):
    i = step if step < 1500 else (700, 3)[step - 1500]
    sprite.draw(frame, i * 20)
    assert frame[255] == (i % 1000 >> 8, i % 1000 & 255, 1)
print("played")"""
    assert path.stat().st_size > 700_000
    assert interpreters.run("micropython", code, 150_000) == ["played"]


def test_a_small_file_is_read_once_and_a_clip_that_shrinks_gives_our_error(tmp_path):
    small, large = tmp_path / "small.lms", tmp_path / "large.lms"
    small.write_bytes(packed(numbered([10] * 9)))
    large.write_bytes(packed(numbered([10] * 900)))
    sprites = Sprite(small), Sprite(large)
    small.unlink()
    large.write_bytes(b"")
    assert pixels(sprites[0], 85, 1) == [(0, 8, 1)]
    with pytest.raises(ValueError, match="large.lms.*cut short"):
        pixels(sprites[1], 85, 1)


def test_version_1_is_laid_out_as_documented():
    colors = np.array([[BLACK, RED, RED, RED]], np.uint8)
    picture = Picture(colors, 70, np.array([[0, 128, 128, 128]], np.uint8))
    times = struct.pack("<II", 0, 70)
    for count, body in (
        (0, times + bytes([0, 0, 0] + [128, 0, 0] * 3 + [0, 128, 128, 128])),
        (2, bytes([0, 128, 0, 0, 0, 0, 0, 128]) + times + bytes([0, 1, 1, 1])),
    ):
        header = struct.pack(
            "<4sBIBBBHIIII", b"LMSP", 1, 30 + len(body), 3, 1, 1, count, 4, 1, 1, 70
        )
        assert packed([picture], palette=count > 0) == header + body
        assert pixels(Sprite(header + body, background=BLUE), 0, 2) == [BLUE, (128, 0, 127)]


@pytest.mark.parametrize("palette", [True, False])
@given(st.randoms(use_true_random=True))
def test_any_damage_ends_in_a_picture_or_in_our_error(palette, random):
    sound = packed(numbered([10, 20, 30], 4), palette=palette)
    with pytest.raises(ValueError, match="cut short|not a ledmotion sprite"):
        Sprite(sound[: random.randrange(len(sound))])
    for _ in range(20):
        data = bytearray(sound)
        for _ in range(random.randint(1, 2)):
            data[random.randrange(len(data))] = random.choice([0, 1, 255, random.randrange(256)])
        try:
            sprite = Sprite(data, background=1)
            assert all(len(pixels(sprite, ms, 3, 1, 4)) == 3 for ms in (0, 45, 15))
        except ValueError as error:
            assert str(error).startswith("the sprite's data")


@pytest.mark.parametrize(
    "pictures, options, words",
    [
        ((), {}, "text art"),
        (("r\nr",), {}, "colors must be a dict"),
        (("rq",), {"colors": COLORS}, "row 1 of picture 1 has 'q'"),
        (("",), {"colors": COLORS}, "at least one"),
        ((["r\nr", "k\nk"],), {"colors": COLORS}, "for each picture"),
        (("r",), {"colors": {"r": "red"}}, r"colors\['r'\]"),
        (("r",), {"colors": {"rr": 1}}, "one character"),
        (("r",), {"colors": COLORS, "x": "left"}, "x must"),
        (("r",), {"colors": COLORS, "y": None}, "y must"),
        (("r",), {"colors": COLORS, "period": 0}, "period"),
        (("no such file",), {}, "can't open the sprite 'no such file'"),
        ((b"GIF89a....",), {}, "not a ledmotion sprite"),
        ((b"LMSP\x02",), {}, "version 2"),
    ],
)
def test_a_wrong_argument_is_named_at_construction(pictures, options, words):
    with pytest.raises((TypeError, ValueError, OSError), match=words):
        Sprite(*pictures, **options)


@pytest.mark.parametrize(
    "pictures",
    [[], [*numbered([1]), *numbered([1], 2)], [*numbered([0])], [*numbered([2**28] * 2)]],
)
def test_the_writer_refuses_what_a_board_could_not_read(pictures):
    file = io.BytesIO()
    with pytest.raises(ValueError, match="picture"):
        write_sprite(file, pictures)
    assert not file.getvalue()


def test_rows_that_are_edited_and_assigned_again_are_drawn():
    rows = ["#."]
    sprite = Sprite(rows, colors={"#": RED})
    assert pixels(sprite, 0, 2) == [RED, BLACK]
    rows[0] = ".#"
    sprite.pictures = rows
    assert pixels(sprite, 0, 2) == [BLACK, RED]
