import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import Spy, pixels

from ledmotion import (
    Animation,
    Dim,
    Frame,
    Keyframes,
    Mirror,
    PingPong,
    Player,
    Recorder,
    Reverse,
    Sequence,
    Shift,
    Speed,
    Strip,
    Tile,
    Trails,
)
from ledmotion.animation import later, set_up
from ledmotion.effects import Comet, Solid

SHAPES = [(1, 1, 3), (2, 1, 4), (7, 1, 3), (1, 5, 3), (4, 3, 4), (5, 4, 3)]


class Counting(Animation):
    """Every byte differs."""

    def draw(self, frame, ms):
        frame.buffer[:] = bytes(range(1, len(frame.buffer) + 1))


def picture(show, width, height, bpp, ms=0):
    return np.array(pixels(show, ms, width, height, bpp)).reshape(height, width, bpp)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("axis", ["x", "y", "both"])
def test_reverse_and_mirror_agree_with_numpy(backend, shape, axis):
    width, height, bpp = shape
    axes = (0,) if width == 1 else {"x": (1,), "y": (0,), "both": (0, 1)}[axis]
    flipped = np.flip(picture(Counting(), *shape), axes)
    assert (picture(Reverse(Counting(), axis=axis), *shape) == flipped).all()
    mirrored = picture(Mirror(Counting(), axis=axis), *shape)
    across = (width + 1) // 2 if 1 in axes else width
    down = (height + 1) // 2 if 0 in axes else height
    assert (mirrored[:down, :across] == picture(Counting(), across, down, bpp)).all()
    assert all((np.flip(mirrored, each) == mirrored).all() for each in axes)


@pytest.mark.parametrize("shape", SHAPES[2:])
def test_tile_and_shift_agree_with_numpy(shape):
    width, height, bpp = shape
    tile = picture(Counting(), -(-width // 3), -(-height // 2), bpp)
    tiled = np.tile(tile, (2, 3, 1))[:height, :width]
    assert (picture(Tile(Counting(), 3, down=2), *shape) == tiled).all()
    whole = picture(Counting(), *shape)
    for x, y in ((0, 0), (2, 1), (-9, -2)):
        x *= width > 1
        assert (picture(Shift(Counting(), x, y=y), *shape) == np.roll(whole, (y, x), (0, 1))).all()
        padded = np.roll(np.pad(whole, ((0, 20), (0, 20), (0, 0))), (y, x), (0, 1))
        cut = picture(Shift(Counting(), x, y=y, wrap=False), *shape)
        assert (cut == padded[:height, :width]).all()


@pytest.mark.parametrize("modify", [Reverse, Mirror, Tile, lambda show: Shift(show, 2)])
def test_a_single_column_acts_as_a_strip(modify):
    assert pixels(modify(Counting()), 0, 1, 7) == pixels(modify(Counting()), 0, 7, 1)


def test_time_can_run_backwards_or_there_and_back():
    for modify, expected in (
        (lambda show: Reverse(show, axis="time"), [999, 749, 749, 749]),
        (PingPong, [0, 250, 749, 250]),
    ):
        show = modify(spy := Spy(period=1))
        for ms in (0, 250, 1250, 2250):
            pixels(show, ms)
        assert spy.moments == expected
    comet = Comet(0xFF0000, period=1)
    assert pixels(PingPong(comet, flip=True), 1300) == pixels(comet, 300)[::-1]


def test_dim_follows_its_level(backend):
    show = Dim(Solid((200, 100, 0)), Keyframes({0: 0, 2: 1}))
    assert [pixels(show, ms, 1)[0] for ms in (0, 1000)] == [(0, 0, 0), (100, 50, 0)]
    show.level = 1
    assert pixels(show, 0, 1) == [(200, 100, 0)]


def test_trails_fade_alike_at_any_frame_rate_and_leave_nothing(backend):
    def after(step, stop):
        show = Trails(Sequence((Solid(0xFF0000), 0.001), (Solid(0), 9)), 1)
        return [pixels(show, ms, 1) for ms in range(0, stop + 1, step)][-1][0][0]

    expected = 255 * 0.895**8
    assert all(abs(after(step, 250) - expected) < 6 for step in (2, 10, 50, 250))
    assert after(10, 1100) == after(1100, 1100) == 0


def test_a_change_of_speed_makes_no_jump():
    show = Speed(spy := Spy(period=4), 2)
    pixels(show, 1000)
    show.factor = 0.5
    pixels(show, 1100)
    show.factor = lambda: -1
    pixels(show, 5000)
    assert spy.moments == [2000, 2050, 2050]


@given(
    st.booleans(), st.lists(st.integers(0, 9000) | st.integers(0, 10**7), min_size=1, max_size=5)
)
def test_speed_integrates_its_keyframes_whatever_the_frames(loop, moments):
    played, sought = Spy(), Spy()
    keys = Keyframes({0: 0, 2: 3}, loop=loop)
    show = Speed(played, keys)
    for ms in moments:
        pixels(show, ms, 1)
    pixels(Speed(sought, keys), ms, 1)
    laps, into = divmod(ms, 2000) if loop else (0, min(ms, 2000))
    area = 3000 * laps + 0.75e-3 * into**2 + (0 if loop else 3 * (ms - into))
    assert played.moments[-1] == sought.moments[-1] == pytest.approx(area, rel=1e-3, abs=2)


def test_speed_is_seamless_across_the_wrap_and_stays_in_small_integers(clock):
    player = Player(Strip(Recorder(), 1), Speed(spy := Spy(period=7), 33), fps=None)
    for _ in range(400):
        player.update()
        assert spy.moments[-1] < 2**30 and spy.moments[-1] % 7000 == clock.ms * 33 % 7000
        clock.ms += 3_600_100 if clock.ms % 3 else 3_600_101


@given(st.integers(0, 10**9), *[st.integers(0, 10**6)] * 2, st.integers(1, 518_400_000))
def test_wrapped_time_keeps_its_place_in_the_loop(start, count, each, loop):
    moment = later(start, count, each, Spy(period=loop / 1000), None)
    assert moment < 2**30 and moment % loop == (start + count * each) % loop


def test_a_faster_show_ends_sooner(clock):
    Player(Strip(Recorder(), 1), Speed(Sequence((Solid(1), 3), loop=False), 2), fps=10).run()
    assert clock.ms == 1500


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: Mirror(Solid), "animation must be an Animation"),
        (lambda: Reverse(Spy(), axis="z"), "axis must be one of"),
        (lambda: Tile(Spy(), 0), "across must be"),
        (lambda: Shift(Spy(), "2"), "x must be"),
        (lambda: Speed(Spy(), -1), "factor must be"),
        (lambda: Dim(Spy(), 255), "level must be"),
        (lambda: Trails(Spy(), 0), "seconds must be"),
        (lambda: set_up(PingPong(Spy()), Frame(1)), "needs a length, and Spy has none"),
        (lambda: set_up(Reverse(Spy(), axis="time"), Frame(1)), "needs a length"),
    ],
)
def test_a_wrong_argument_is_named(build, message):
    with pytest.raises((TypeError, ValueError), match=message):
        build()
