"""Text is compared with letters that are set straight from the fonts' text art."""

import builtins
import math
import sys
import tracemalloc
from fractions import Fraction
from pathlib import Path

import interpreters
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import Picture, pixels

from ledmotion import Frame, Keyframes, Player, Recorder, Sequence, Strip, Text, fonts
from ledmotion.animation import set_up
from ledmotion.effects import Rainbow, Solid
from ledmotion_desktop.convert.font_art import read_art

ART = read_art((Path(__file__).parents[2] / "fonts/regular.txt").read_text("utf-8"))[0]
HELLO = "Hello, Feather!"


def width(line):
    return sum(ART[c].advance for c in line) - 1


def typeset(line, x=0, y=0, size=(32, 8)):
    dots = set()
    for glyph in map(ART.get, line):
        dots |= {(x + i, y + j) for j, r in enumerate(glyph.rows) for i, on in enumerate(r) if on}
        x += glyph.advance
    return {(x, y) for x, y in dots if 0 <= x < size[0] and 0 <= y < size[1]}


def lit(text, ms, size=(32, 8)):
    return {(i % size[0], i // size[0]) for i, p in enumerate(pixels(text, ms, *size)) if any(p)}


@given(
    st.text("Wil.gÄ€", min_size=1, max_size=40),
    st.sampled_from(["left", "right"]),
    st.sampled_from([0.25, 7, 20, 333]),
    st.sampled_from([(32, 8), (1, 8), (9, 12), (5, 10)]),
    st.lists(st.integers(-400, 400) | st.integers(0, 2**24), max_size=12),
)
def test_it_scrolls_at_its_speed_whatever_was_drawn_before(message, direction, speed, size, steps):
    text = Text(message, direction=direction, speed=speed)
    length = math.ceil((size[0] + width(message)) * 1000 / Fraction(speed))
    assert text.loop_ms(Frame(*size)) == length
    ms = 0
    for step in steps:
        ms = abs(ms + step)
        gone = int(ms % length * Fraction(speed) / 1000)
        x = size[0] - gone if direction == "left" else gone - width(message)
        assert lit(text, ms, size) == typeset(message, x, (size[1] - 8) // 2, size)


@given(
    st.text("Wil.g", min_size=1, max_size=12),
    st.sampled_from(["left", "right", "up", "down"]),
    st.integers(0, 40),
    st.lists(st.integers(-400, 400) | st.integers(0, 2**24), max_size=12),
)
def test_with_a_gap_it_follows_itself_that_far_behind(message, direction, gap, steps):
    size = (80, 20) if direction in ("up", "down") else (32, 8)
    text = Text(message, direction=direction, gap=gap, speed=10)
    lap = gap + (8 if direction in ("up", "down") else width(message))
    assert text.loop_ms(Frame(*size)) == lap * 100
    ms = 0
    for step in steps:
        ms = abs(ms + step)
        gone = ms // 100
        start = dict(left=-gone, up=-gone, right=32 + gap + gone, down=20 + gap + gone)[direction]
        starts = range(start % lap - lap, 32, lap)
        places = [(0, at) if direction in ("up", "down") else (at, 0) for at in starts]
        assert lit(text, ms, size) == set().union(*[typeset(message, *at, size) for at in places])


@pytest.mark.parametrize("direction", ["up", "down"])
def test_vertical_text_wraps_between_words_and_within_long_ones(direction):
    text = Text("go to  bed\n\nMMMMMMM", direction=direction, align="right", speed=10)
    lines = ["go to", "bed", "", "MMMMM", "MM"]
    assert text.loop_ms(Frame(32, 8)) == (8 + 44) * 100
    for gone in [*range(52), 20, 23, 18]:
        y = 8 - gone if direction == "up" else gone - 44
        rows = [typeset(line, 32 - width(line), y + 9 * i) for i, line in enumerate(lines)]
        assert lit(text, gone * 100) == set().union(*rows)


@pytest.mark.parametrize("align, x", [("left", 0), ("center", 12), ("right", 25)])
@pytest.mark.parametrize("valign, y", [("top", 0), ("middle", 2), ("bottom", 5)])
def test_still_text_stands_aligned(align, x, valign, y):
    text = Text("Hi", speed=0, align=align, valign=valign)
    assert text.width == 7
    assert lit(text, 0, (32, 13)) == lit(text, 9999, (32, 13)) == typeset("Hi", x, y, (32, 13))


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_lines_stack_if_they_fit_and_else_follow_each_other(newline):
    text = Text(f"Hi{newline}you", speed=0)
    assert lit(text, 0) == typeset("Hi you")
    for rows, second in ((16, 8), (17, 9)):
        size = (32, rows)
        assert lit(text, 0, size) == typeset("Hi", 0, 0, size) | typeset("you", 0, second, size)


@pytest.mark.parametrize("message, rest", [("Hi", 0), (HELLO, 12)])
def test_it_bounces_between_its_ends(message, rest):
    text = Text(message, bounce=True, speed=10)
    low, high = sorted((0, 32 - width(message)))
    places = [high] * rest + [*range(high, low, -1)] + [low] * rest + [*range(low, high)]
    assert text.loop_ms(Frame(32, 8)) == 100 * len(places)
    for step, x in enumerate(places * 2):
        assert lit(text, step * 100) == typeset(message, x)


@pytest.mark.parametrize("way", [{}, {"bounce": True}, {"gap": 5}])
@pytest.mark.parametrize("direction", ["left", "right", "up", "down"])
@pytest.mark.parametrize("moment", [1234, 2900, 500_000_777])
def test_no_change_of_speed_makes_a_jump(direction, way, moment):
    text = Text(HELLO, direction=direction, speed=9, **way)
    for speed in (50, 0, 3, 0.5, 200):
        before = lit(text, moment)
        text.speed = speed
        assert lit(text, moment) == before
        moment += 333
        assert speed or lit(text, moment) == before


def test_it_carries_on_at_the_new_speed_from_where_it_stood():
    text = Text(HELLO, speed=0)
    lit(text, 5000)
    text.speed = 10
    assert lit(text, 5500) == typeset(HELLO, -5)
    text.speed = 40
    assert lit(text, 5600) == typeset(HELLO, -9)


@pytest.mark.parametrize("direction, x, step", [("left", 2, -1), ("right", -4, 1)])
def test_a_new_message_takes_the_place_of_the_old(direction, x, step):
    text = Text("Hello", direction=direction)
    ms = 7 * text.loop_ms(Frame(32, 8)) + 50 * (32 - x if step < 0 else width("Hello") + x)
    assert lit(text, ms) == typeset("Hello", x)
    text.message = HELLO
    assert lit(text, ms) == typeset(HELLO, x)
    assert lit(text, ms + 50) == typeset(HELLO, x + step)


@pytest.mark.parametrize(
    "old, loop, ms", [(HELLO, True, 4000), ("", True, 900), ("I", False, 9000)]
)
def test_a_message_with_nothing_to_follow_comes_in_from_the_edge(old, loop, ms):
    text = Text(old, loop=loop)
    lit(text, ms)
    text.message = "Hi"
    assert lit(text, ms + 250) == typeset("Hi", 27)


def test_a_sequence_waits_for_it_and_each_turn_starts_from_the_edge():
    text = Text("Hi")
    show = Sequence(text, (Solid(1), 1))
    set_up(show, Frame(32, 8))
    assert lit(show, 1900) == typeset("Hi", -6)
    assert len(lit(show, 1950)) == 256
    lit(text, 1000)
    text.speed = 10
    lit(text, 1500)
    assert lit(text, 300) == typeset("Hi", 29)


def test_a_player_returns_after_one_pass_without_loop(clock):
    Player(Strip(Recorder(), 13), Text("Hi", loop=False)).run()
    assert 1000 <= clock.ms < 1040


def test_a_function_is_asked_for_each_frame_and_not_before():
    readings = []
    text = Text(lambda: readings[-1], speed=0)
    for value, shown in (("12:59", "12:59"), (21.5, "21.5"), (0, "0"), ("é".encode(), "é")):
        readings.append(value)
        assert lit(text, 0) == typeset(shown)


@pytest.mark.parametrize("bpp", [3, 4])
def test_any_ink_shows_in_the_letters_alone(backend, bpp):
    noise = Picture(i * 37 % 256 for i in range(256 * bpp))
    fade = Keyframes({0: 0, 4: 0x8040FE})
    text = Text(HELLO)
    for ink in ((9, 0, 200, 70), noise, Rainbow(), fade, lambda: 0x123456, 0):
        for background in (None, 0x000030, Rainbow(reverse=True)):
            text.color, text.background = ink, background
            front, back = [
                pixels(a if hasattr(a, "draw") else Solid(a or 0), 2000, 32, 8, bpp)
                for a in (ink, background)
            ]
            dots = typeset(HELLO, -8)
            expected = [(front if (i % 32, i // 32) in dots else back)[i] for i in range(256)]
            assert pixels(text, 2000, 32, 8, bpp) == expected


@pytest.mark.parametrize("size", [(1, 1), (2, 1), (3, 1), (30, 1), (1, 30)])
@pytest.mark.parametrize("direction", ["left", "right", "up", "down"])
def test_it_plays_on_tiny_targets(backend, size, direction):
    text = Text("HE\nH", direction=direction, color=Solid(255), speed=100)
    assert any([lit(text, ms, size) for ms in range(0, text.loop_ms(Frame(*size)), 10)])
    for message in ("", "\n", " "):
        assert not lit(Text(message, direction=direction, bounce=True), 70, size)


def test_no_file_is_read_after_set_up(tmp_path, monkeypatch):
    path = tmp_path / "font.lmf"
    path.write_bytes(fonts.REGULAR)
    text = Text("0123456789", font=path)
    path.unlink()
    monkeypatch.setattr(builtins, "open", None)
    for step in range(100):
        assert lit(text, step * 40) == typeset("0123456789", 32 - step * 4 // 5)
    text.message = "9876543210"


def test_a_frames_work_does_not_grow_with_the_message():
    def lines_run(text):
        frame, events = Frame(32, 8), []

        def trace(*event):
            events.append(1)
            return trace

        ms = text.loop_ms(frame) - 4000
        text.draw(frame, ms)
        previous = sys.gettrace()
        sys.settrace(trace)
        for step in range(20):
            text.draw(frame, ms + step * 50)
        sys.settrace(previous)
        return len(events)

    assert lines_run(Text("Feather " * 2000)) < 1.4 * lines_run(Text("Feather " * 4))


def test_memory_does_not_grow_with_the_width_in_pixels():
    def held(message):
        tracemalloc.start()
        text = Text(message)
        lit(text, 5000)
        size = tracemalloc.get_traced_memory()[0]
        tracemalloc.stop()
        return size

    held("warm-up")
    assert held("W" * 4000) < held("i" * 4000) + 4000


@pytest.mark.parametrize(
    "name, value",
    [
        ("message", None),
        ("message", ["a", "b"]),
        ("message", b"\xff"),
        ("color", "red"),
        ("background", 1.5),
        ("font", 8),
        ("font", "no such file"),
        ("speed", -1),
        ("speed", math.nan),
        ("direction", "sideways"),
        ("align", "middle"),
        ("valign", "left"),
    ],
)
def test_a_wrong_argument_is_named_at_construction(name, value):
    with pytest.raises((TypeError, ValueError, OSError), match=name):
        Text(**{"message": "Hi", name: value})


@pytest.mark.parametrize("interpreter", interpreters.OTHERS)
def test_every_python_draws_the_same_text_and_sprites(interpreter):
    interpreters.assert_same_as_cpython(interpreter, "text")


def test_a_clock_keeps_a_small_heap_flat():
    before, after = interpreters.run("micropython", interpreters.program("text_heap"), 160_000)
    assert int(after) <= int(before) + 256


def test_text_on_a_bare_strip_says_to_use_a_matrix():
    with pytest.warns(UserWarning, match=r"one row.*Matrix") as caught:
        Player(Strip(Recorder(), 30), Text(HELLO, speed=0)).show_at(0)
    assert len(caught) == 1


def test_still_text_that_is_too_wide_says_so_once():
    text, frame = Text("Hi", speed=0), Frame(32, 8)
    text.draw(frame, 0)
    with pytest.warns(UserWarning, match=f"{width(HELLO)} pixels wide.*frame's 32") as caught:
        for message in (HELLO, HELLO + "!"):
            text.message = message
            text.draw(frame, 0)
    assert len(caught) == 1
    with pytest.warns(UserWarning, match="stands still"):
        set_up(Text(lambda: HELLO, speed=0), frame)


@pytest.mark.filterwarnings("error")
def test_text_that_fits_or_moves_or_was_stopped_gets_no_warning():
    stopped = Text(HELLO)
    lit(stopped, 1000)
    stopped.speed = 0
    for text in (
        stopped,
        Text("Hi\nyou\nall", speed=0),
        Text(HELLO, speed=0, direction="up"),
        Text(HELLO, speed=lambda: 0),
    ):
        lit(text, 1000, (32, 8) if text is stopped else (32, 32))


def test_fixed_plain_words_and_numbers_load_no_code_for_other_messages():
    source = """
import sys
from ledmotion import Frame, Text
text = Text("OPEN")
for message in (10, 9.5, "next"):
    text.draw(Frame(32, 8), 0)
    text.message = message
    print("ledmotion.text._spelling" in sys.modules, "ledmotion.text._lines" in sys.modules)
"""
    assert interpreters.run("cpython", source) == ["False False", "False False", "True True"]
