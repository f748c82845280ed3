"""Shows that play for months."""

import re

import interpreters
import pytest
from rigs import SHOWS
from support import Spy

from ledmotion import (
    Blend,
    Dim,
    Frame,
    Keyframes,
    Player,
    Recorder,
    Sequence,
    Speed,
    Sprite,
    Strip,
    Text,
    Timeline,
)
from ledmotion.animation import WRAP, loop_ms, plays_once
from ledmotion.effects import Pulse, Rainbow, Solid

HOUR = 3_600_000
DAY = 24 * HOUR


def run(interpreter, name, heap=4_000_000, before="", after=""):
    code = before + interpreters.program("catalogue") + interpreters.program(name) + after
    return interpreters.without_warnings(interpreters.run(interpreter, code, heap))


@pytest.mark.parametrize(
    "interpreter", ["micropython", "micropython32", "micropython32-ulab", "feather"]
)
def test_day_100_is_like_day_1_and_the_heap_is_flat(interpreter):
    lines = [line.split() for line in run(interpreter, "hundred_days", 400_000)]
    first = run("cpython", "hundred_days")[1].split()
    assert first[3:] == ["2", "1"], "two steps and one cycle"
    assert [line[2:] for line in lines if line[0] == "day"] == [first[2:]] * 100
    _, _, early, *_, late = [int(line[1]) for line in lines if line[0] == "heap"]
    assert late - early < 640  # half of what the smallest object each day would come to


@pytest.mark.parametrize(("part", "heap"), [("nested", 400_000), ("everything", 700_000)])
def test_thousands_of_frames_leave_the_heap_as_it_was(part, heap):
    lines = run("micropython", "churn", heap, after=part + "()")
    growth = dict(line.split(": ") for line in lines)
    assert growth and {label: size for label, size in growth.items() if int(size) > 256} == {}


def test_no_integer_is_too_long_for_a_small_board():
    guard = (interpreters.TESTS / "effects/small_integers.py").read_text("utf-8")
    rest = interpreters.program("large_sizes") + interpreters.program("outputs")
    checked = run("cpython-plain", "large_times", before=guard, after=rest)
    assert checked == run("cpython", "large_times", after=rest)


def test_everything_plays_with_little_but_a_wrapping_clock():
    lines = run("micropython32", "large_times")
    assert lines == run("cpython", "large_times")
    assert len([line for line in lines if re.fullmatch(r"day \d+", line)]) == 5, "30 days"


@pytest.fixture
def start(clock):
    """Makes a Player, and an `after(ms)` that lets that long pass and returns the frame."""

    def start(show, **options):
        strip = Strip(recorder := Recorder(1), 8, pixel_order="RGB")
        player = Player(strip, show, fps=None, gamma=1, **options)

        def after(ms):
            while ms > 6 * DAY:
                ms -= 6 * DAY
                after(6 * DAY)
            clock.ms += ms
            player.update()
            return recorder.frames[-1].data

        after(0)
        return player, after

    return start


def drawn(show, ms):
    frame = Frame(8)
    show.draw(frame, ms)
    return bytes(frame.buffer)


def is_random(show):
    return hasattr(show, "seed") and not loop_ms(show, Frame(8))


@pytest.mark.parametrize("label", [label for label in SHOWS if not is_random(SHOWS[label]())])
def test_the_wrap_does_not_show(start, clock, label):
    player, after = start(SHOWS[label]())
    endless = SHOWS[label]()
    for wrap in range(3):
        after(WRAP - round(player.time * 1000) - 2000)
        drawn(endless, clock.ms)
        for wait in (700, 1250, 40, 20 + 70 * wrap, 300, 900):
            assert after(wait) == drawn(endless, clock.ms)
        assert player.time < 10 * 86400


@pytest.mark.parametrize(
    "label", [label for label in SHOWS if plays_once(SHOWS[label]())] + ["Sunrise in a Blend"]
)
def test_a_show_that_has_ended_holds_its_last_frame_and_calls_back_no_more(start, label):
    calls = []
    show = SHOWS[label]() if label in SHOWS else Blend(Solid(9), SHOWS["Sunrise"](), opacity=0.5)
    _, after = start(show, on_cycle=lambda: label in SHOWS and calls.append(1))
    last = after(HOUR)
    assert {after(DAY - 12_345) for _ in range(40)} == {last}
    assert len(calls) == (label in SHOWS)


@pytest.mark.parametrize(
    "wrapper",
    [
        lambda show: show,
        lambda show: Speed(show, 1),
        lambda show: Blend(Rainbow(), show),
        lambda show: Sequence((show, None)),
    ],
)
def test_an_opening_is_not_replayed_and_a_daily_cycle_keeps_its_hour(start, wrapper):
    daily = Keyframes({0: 0, 86400: 240}, loop=True)
    _, after = start(wrapper(Dim(Solid(daily), Keyframes({0: 0, 1800: 1}))))
    for hour in range(5, 40 * 24, 5):
        assert after(5 * HOUR)[2] == hour % 24 * 10


def test_a_daily_cycle_keeps_its_hour_in_an_effect_with_a_period(start):
    _, after = start(Pulse(Keyframes({0: 0, 86400: 240}, loop=True), minimum=1))
    for hour in range(5, 40 * 24, 5):
        assert after(5 * HOUR)[2] == hour % 24 * 10


@pytest.mark.parametrize(
    ("build", "change"),
    [
        (Rainbow, lambda show: setattr(show, "period", 13.001)),
        (lambda: Speed(Rainbow(), 1), lambda show: setattr(show, "factor", 0.37)),
        (lambda: Text("Hi"), lambda show: setattr(show, "message", "A longer message")),
        (lambda: Text("Hello"), lambda show: setattr(show, "speed", 13.1)),
        (SHOWS["Timeline"], lambda show: show.add(Rainbow(), at=3, duration=8.003)),
        (SHOWS["Sequence"], lambda show: show.next()),
    ],
)
def test_a_live_change_makes_no_jump_at_the_wrap(start, clock, build, change):
    show, endless = build(), build()
    _, after = start(show)
    for wait in (DAY + 123, 0, WRAP - DAY - 1000, 800, 100, 400, 900, 1700):
        assert after(wait) == drawn(endless, clock.ms)
        if clock.ms < 2 * DAY and wait:
            change(show)
            change(endless)


@pytest.mark.parametrize("day", [2, 5, 11])
def test_text_and_sprites_that_end_late_stay_ended(start, day):
    text = Text("a", loop=False)
    sprite = Sprite("a\n", "b\n", colors={"a": 1, "b": 2}, period=60, loop=False)
    _, after = start(Blend(text, Speed(sprite, 1), mode="add"))
    after(day * DAY - 500)
    text.message, sprite.period = "News", 1
    assert len({after(100) for _ in range(12)}) > 3
    last = after(5000)
    after(WRAP - day * DAY - 6000)
    assert {after(wait) for wait in [100] * 20 + [DAY] * 20} == {last}


@pytest.mark.parametrize("speed", [0.001, 0.37, 33, 1000])
def test_the_players_speed_loses_no_millisecond(start, clock, speed):
    player, after = start(spy := Spy(period=13.001))
    player.speed = speed
    for _ in range(100):
        after(DAY + 7)
        assert spy.moments[-1] < 2**30
        assert spy.moments[-1] % 13001 == clock.ms * round(speed * 1000) // 1000 % 13001


@pytest.mark.parametrize("wrapper", [lambda show: show, lambda show: Blend(Rainbow(), show)])
def test_no_callback_is_lost_or_doubled_at_the_wrap(start, wrapper):
    heard, cues = [], Timeline(loop=True, duration=1.3)
    cues.cue(lambda: heard.append("cue"), at=0.6)
    steps = Sequence((Solid(1), 0.3), (Solid(2), 1), on_step=heard.append)
    _, after = start(wrapper(Blend(steps, cues)))
    after(WRAP // 1300 * 1300 - 2600)
    del heard[:]
    for _ in range(52):
        after(100)
    assert heard == [1, "cue", 0] * 4
