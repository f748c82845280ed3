"""`Player.listen` and `Player.overlay`."""

import asyncio
import sys

import pytest
from support import Spy

from ledmotion import Layer, Matrix, Recorder, Region, Segment, Sequence, Strip, Zones
from ledmotion.controls import Control
from ledmotion.effects import Solid

BLUE, RED, DARK = (0, 0, 200), (200, 0, 0), (0, 0, 0)


class Polled:
    def __init__(self, action):
        self.poll = action


@pytest.mark.parametrize("state", ["playing", "paused", "off", "slow"])
def test_polls_come_every_20_ms_whatever_the_show_does(state, make_player, clock):
    player, times = make_player(fps=0.5 if state == "slow" else 60), []
    player.listen(Polled(lambda: times.append(clock.ms)))
    player.on = state != "off"
    if state == "paused":
        player.pause()
    player.run(3)
    assert max(b - a for a, b in zip(times, [*times[1:], 3000], strict=True)) <= 20
    assert len(player.sent()) == pytest.approx(2 if state == "slow" else 180, abs=1)


def test_update_polls_when_no_frame_is_due_and_a_change_shows_in_the_same_frame(make_player):
    player, levels = make_player(), [1, 0.5]
    control = Polled(lambda: setattr(player, "brightness", levels.pop()))
    player.listen(control, control)
    assert [player.update(), player.update()] == [True, False]
    assert not levels and player.sent() == [(0, 0, 100)]


def test_run_async_polls(make_player, clock, monkeypatch):
    async def sleep(seconds):
        clock.sleep(seconds)

    monkeypatch.setattr(asyncio, "sleep", sleep)
    player, times = make_player(fps=1), []
    player.listen(Polled(lambda: times.append(clock.ms)))
    asyncio.run(player.run_async(1))
    assert times == list(range(0, 1000, 20))


def test_a_control_is_told_its_player_once(make_player):
    class Own(Control):
        def attach(self, player):
            told.append(player)

    player, control, told = make_player(), Own(), []
    player.listen(control)
    player.listen(control)
    assert told == [player]


@pytest.mark.parametrize("wrong", [print, Control, [Polled(print)], None])
def test_what_is_no_control_is_refused_and_none_is_taken(wrong, make_player):
    player = make_player()
    with pytest.raises(TypeError, match=r"poll\(\) method"):
        player.listen(Polled(lambda: 1 / 0), wrong)
    assert player.update()


def test_a_failing_control_leaves_the_strip_dark(make_player):
    player = make_player()
    player.update()
    player.listen(Polled(lambda: 1 / 0))
    with pytest.raises(ZeroDivisionError):
        player.update()
    assert player.sent() == [BLUE, DARK]


def test_a_callback_may_send_frames(make_player):
    player = make_player()
    player.listen(Polled(player.update))
    player.update()
    assert player.sent() == [BLUE]


def test_listening_loads_what_a_change_of_setting_needs(make_player, monkeypatch):
    names = ["ledmotion.settings._assigning", "ledmotion.settings._pace"]
    player = make_player()
    for name in names:
        monkeypatch.delitem(sys.modules, name, raising=False)
    player.listen(Polled(int))
    assert set(names) <= set(sys.modules)


def test_an_overlay_fades_in_and_out_while_the_show_carries_on(make_player, backend):
    show, flash = Spy(BLUE), Spy(RED)
    player = make_player(show, fps=10)
    player.run(1)
    player.overlay(flash, 0.6, fade_in=0.2, fade_out=0.2)
    player.run(0.8)
    half = (100, 0, 100)
    assert player.sent()[10:] == [BLUE, half, RED, RED, RED, half, BLUE, BLUE]
    assert show.moments == list(range(0, 1800, 100))
    assert flash.moments == list(range(0, 600, 100))


def test_an_overlay_ends_while_paused_and_is_dark_while_off(make_player):
    player = make_player(fps=10)
    player.pause()
    player.overlay(Solid(RED), 0.2)
    player.run(0.3)
    assert player.sent() == [RED, RED, BLUE]
    player.on = False
    player.overlay(Solid(RED), 0.2)
    player.run(0.3)
    assert set(player.sent()[3:]) == {DARK}


def test_a_stall_does_not_swallow_an_overlay(make_player, clock):
    player = make_player()
    player.update()
    player.overlay(Solid(RED), 0.05)
    clock.sleep(1)
    player.update()
    assert player.sent() == [BLUE, RED]


def test_callbacks_of_the_show_and_of_the_overlay_can_fire_one(make_player):
    last = Solid(0x00C800)
    first = Sequence((Solid(RED), 1), on_step=lambda _: player.overlay(last, 0.1))
    show = Sequence((Solid(BLUE), 1), on_step=lambda _: player.overlay(first, 0.5))
    player = make_player(show, fps=10)
    player.run(0.3)
    assert player.sent() == [RED, (0, 200, 0), BLUE]


def test_a_show_that_ends_waits_for_its_overlay(make_player):
    player = make_player(Sequence((Solid(BLUE), 0.1), loop=False), fps=10)
    player.overlay(Solid(RED), 0.3)
    player.run()
    assert player.sent() == [RED] * 3 + [BLUE]


def test_an_overlay_may_be_a_layer_or_a_region(make_player):
    player = make_player()
    for top, first in [
        (Layer(Solid(RED), mode="add"), (200, 0, 200)),
        (Region(Solid(RED), (2, 2)), BLUE),
    ]:
        player.overlay(top, 1)
        player.update()
        assert player.sent()[-1] == first


def test_zones_listen_and_each_shows_the_overlay_in_its_own_shape(clock):
    class Corner(Spy):
        def draw(self, frame, ms):
            frame[0, frame.height - 1] = RED

    recorder = Recorder()
    strip = Strip(recorder, 6, pixel_order="RGB")
    line, square = Segment(strip, 0, 2), Matrix(Segment(strip, 2, 6), 2, 2, serpentine=False)
    zones = Zones((line, Solid(BLUE)), (square, Solid(BLUE)), gamma=1)
    zones.listen(Polled(lambda: zones.overlay(Corner(), 1)))
    zones.update()
    assert list(recorder.frames[-1].data[::3]) == [200, 0, 0, 0, 200, 0]


@pytest.mark.parametrize(
    "animation, seconds, fades, complaint",
    [
        (0xFF0000, 1, {}, "an overlay must be an Animation"),
        (Solid(), 0, {}, "seconds must be"),
        (Solid(), 1, {"fade_in": -1}, "fade_in must be"),
        (Solid(), 1, {"fade_in": 0.6, "fade_out": 0.6}, "must fit"),
    ],
)
def test_a_wrong_overlay_changes_nothing(animation, seconds, fades, complaint, make_player):
    player = make_player()
    player.overlay(Solid(RED), 1)
    with pytest.raises((TypeError, ValueError), match=complaint):
        player.overlay(animation, seconds, **fades)
    player.update()
    assert player.sent() == [RED]
