import asyncio
import importlib
import time

import interpreters
import pytest
from support import Spy

from ledmotion import Animation, Chain, Player, Recorder, Sequence, Strip, Zones
from ledmotion.driver import Target
from ledmotion.effects import Pulse, Rainbow, Solid

DAY = 86_400_000


def spied(period=None, **options):
    spy = Spy(period=period)
    return Player(Strip(Recorder(), 1), spy, **options), spy.moments


def test_run_sends_each_frame_once_on_its_moment(clock):
    player, moments = spied(fps=50)
    player.run(1)
    assert moments == list(range(0, 1000, 20))
    assert clock.ms == 1000


def test_sixty_frames_a_second_do_not_drift(clock):
    player, moments = spied()
    player.run(10)
    assert len(moments) == 600
    assert all(abs(ms - k * 1000 / 60) < 1 for k, ms in enumerate(moments))


def test_update_sends_only_when_a_frame_is_due_and_drops_those_it_missed(clock):
    player, moments = spied(fps=10)
    clock.ms = 5000
    sent = []
    for wait in (0, 99, 1, 0, 3650, 49, 1):
        clock.ms += wait
        sent.append(player.update())
    assert sent == [True, False, True, False, True, False, True]
    assert moments == [0, 100, 3700, 3800]


def test_without_a_frame_rate_every_update_sends(clock):
    player, moments = spied(fps=None)
    for wait in (0, 0, 3):
        clock.ms += wait
        assert player.update()
    assert moments == [0, 0, 3]


def test_a_slow_frame_rate_keeps_its_beat(clock):
    player, moments = spied(fps=0.1)
    player.run(35)
    assert moments == [0, 10000, 20000, 30000]


@pytest.mark.parametrize("start", [0, 30 * DAY, 2**29 - 50])
def test_the_frames_do_not_depend_on_uptime(clock, start):
    clock.ms = start
    player, moments = spied(fps=10)
    player.run(0.5)
    assert moments == [0, 100, 200, 300, 400]


@pytest.mark.parametrize("period", [None, 0.007, 13.001, 6 * 86400])
def test_months_of_play_wrap_at_whole_loops_or_after_a_week(clock, period):
    player, moments = spied(period, fps=None)
    loop = round(period * 1000) if period else 7 * DAY
    while clock.ms < 200 * DAY:
        player.update()
        assert 0 <= moments[-1] < 2**30
        assert moments[-1] % loop == clock.ms % loop
        clock.ms += 123_456_789


def test_a_show_that_ends_holds_its_last_frame_for_months(clock):
    show = Sequence((Solid(1), 1), (Solid(2), 1), loop=False)
    player = Player(Strip(recorder := Recorder(), 1), show, fps=50, gamma=1)
    player.run()
    assert clock.ms == 2000
    recorder.frames.clear()
    for _ in range(100):
        clock.ms += DAY
        player.update()
    assert {frame.data[2] for frame in recorder.frames} == {2}


def test_pause_resume_seek_and_speed(clock):
    player, moments = spied(fps=10)

    def after(ms):
        clock.ms += ms
        player.update()
        return moments[-1]

    assert after(0) == 0
    clock.ms += 300
    player.pause()
    assert (after(5000), player.paused) == (300, True)
    player.seek(60)
    assert after(0) == after(700) == 60000
    player.resume()
    assert after(100) == 60100
    player.speed = 0.25
    assert (after(400), player.time) == (60200, 60.2)
    player.speed = 3
    assert after(100) == 60500
    player.show_at(1)
    assert after(100) == 60800


@pytest.mark.parametrize("interpreter", ["cpython", "micropython", "feather"])
def test_turning_the_brightness_sends_no_stray_frame(interpreter):
    lines = interpreters.run(interpreter, interpreters.program("brightness"))
    assert lines == [
        str(grb) for grb in ([0, 200, 0], [0, 100, 0], [0, 100, 0], [0, 0, 50], [0, 0, 25])
    ]


@pytest.mark.parametrize("error", [KeyboardInterrupt, ZeroDivisionError])
def test_an_interruption_leaves_the_strip_dark_and_the_pin_free(clock, fake_board, error):
    class Breaks(Animation):
        def draw(self, frame, ms):
            frame.fill(0xFF0000)
            if ms == 200:
                raise error

    player = Player(Strip(fake_board.D5, 1), Breaks(), fps=10)
    with pytest.raises(error):
        player.run()
    assert fake_board.D5.sent == [b"\0\xff\0", b"\0\xff\0", b"\0\0\0"]
    assert not fake_board.D5.taken
    player.run(0.2)
    assert fake_board.D5.sent[-1] == b"\0\xff\0"
    assert len(fake_board.D5.buffers) == 1


def test_ctrl_c_during_the_wait_leaves_the_strip_dark(monkeypatch):
    def interrupt(seconds):
        raise KeyboardInterrupt

    monkeypatch.setattr("time.sleep", interrupt)
    with pytest.raises(KeyboardInterrupt):
        Player(Strip(recorder := Recorder(), 1), Solid(0xFFFFFF), fps=1).run()
    assert [frame.data for frame in recorder.frames] == [b"\xff\xff\xff", b"\0\0\0"]


def test_the_asyncio_form_shares_the_loop_and_goes_dark_when_cancelled():
    recorder = Recorder()

    async def main():
        task = asyncio.create_task(Player(Strip(recorder, 1), Solid(255), fps=None).run_async())
        while len(recorder.frames) < 3:
            await asyncio.sleep(0)
        task.cancel()
        await asyncio.gather(task, return_exceptions=True)

    asyncio.run(main())
    assert [frame.data[2] for frame in recorder.frames[-3:]] == [255, 255, 0]


@pytest.mark.parametrize("bpp", [3, 4])
def test_it_drives_a_neopixel_as_it_drives_a_strip(clock, fake_board, bpp):
    theirs = importlib.import_module("neopixel").NeoPixel(fake_board.D6, 5, bpp=bpp, brightness=0.5)
    show = Sequence((Rainbow(period=1), 1), (Pulse(0x808080), 1), (Solid((1, 2, 3, 90)), 1))
    for pixels in (theirs, Strip(fake_board.D5, 5, bpp=bpp, brightness=0.5)):
        Player(pixels, show, fps=5).run(3)
    assert len(fake_board.D6.sent) == 15
    assert fake_board.D6.sent == fake_board.D5.sent
    assert theirs.auto_write


def test_it_drives_a_dotstars_pixelbuf():
    from adafruit_pixelbuf import PixelBuf

    class Dots(PixelBuf):
        def _transmit(self, buffer):
            self.sent = bytes(buffer)

    Player(dots := Dots(2, byteorder="PBGR"), Solid((1, 2, 3, 10)), gamma=1).show_at(0)
    assert dots.sent == bytes([255, 13, 12, 11] * 2)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda strip: Player(strip, Rainbow), "animation must be an Animation"),
        (lambda strip: Player(Recorder(), Rainbow()), "target must be a Strip"),
        (lambda strip: Player(strip, Rainbow(), fps=0), "fps must be"),
        (lambda strip: Player(strip, Rainbow(), gamma=-1), "gamma must be"),
        (lambda strip: Player(strip, Rainbow()).run("3"), "seconds must be"),
        (lambda strip: Player(strip, Rainbow()).seek(-1), "seconds must be"),
    ],
)
def test_a_wrong_argument_is_named(call, message):
    with pytest.raises((TypeError, ValueError), match=message):
        call(Strip(Recorder(), 1))


def lamp(kind, **options):
    """A Player or Zones on two strips of one pixel, and what gives the last blue of each."""
    recorders = Recorder(), Recorder()
    full, half = Strip(recorders[0], 1), Strip(recorders[1], 1, brightness=0.5)
    spy = Spy(200, period=1)
    options = {"fps": 10, "gamma": 1, **options}
    if kind is Zones:
        player = Zones((full, spy), (half, Solid(200)), **options)
    else:
        player = Player(Chain(full, half), spy, **options)
    return player, spy, lambda: [recorder.frames[-1].data[2] for recorder in recorders]


both = pytest.mark.parametrize("kind", [Player, Zones])


@both
def test_brightness_scales_each_strips_own(clock, kind):
    player, _, blues = lamp(kind)
    for level, expected in (1, [200, 100]), (0.5, [100, 50]), (0, [0, 0]), (0.25, [50, 25]):
        player.brightness = level
        player.run(0.1)
        assert (blues(), player.brightness) == (expected, level)


def test_brightness_outlasts_a_change_of_gamma_or_show():
    player = Player(Strip(recorder := Recorder(), 1), Solid(1))
    player.brightness = 0.5
    player.gamma = 1
    player.play(Solid(200))
    player.update()
    assert recorder.frames[-1].data[2] == 100


def test_brightness_dims_a_neopixel_and_leaves_its_own_alone(fake_board):
    pixels = importlib.import_module("neopixel").NeoPixel(fake_board.D6, 1, brightness=0.5)
    player = Player(pixels, Solid(200), gamma=1)
    player.brightness = 0.5
    player.update()
    assert (fake_board.D6.sent[-1][2], pixels.brightness) == (50, 0.5)


@both
@pytest.mark.parametrize("dither", [False, True])
def test_off_is_dark_at_once_and_the_show_goes_on_unseen(clock, kind, dither):
    cycles = []
    player, spy, blues = lamp(kind, dither=dither, on_cycle=lambda: cycles.append(clock.ms))
    player.brightness = 0.5
    player.run(0.5)
    player.toggle()
    assert (player.on, blues()) == (False, [0, 0])
    player.run(0.75)
    assert (blues(), cycles, player.brightness) == ([0, 0], [1000], 0.5)
    player.toggle()
    assert player.update() and player.on
    assert blues() == pytest.approx([100, 50], abs=dither) and spy.moments[-1] == 1200


def test_a_callback_may_turn_it_off_and_on(clock):
    show = Sequence((Solid(9), 0.2))
    player = Player(
        Strip(recorder := Recorder(), 1), show, fps=10, gamma=1, on_cycle=lambda: player.toggle()
    )
    player.run(0.6)
    assert [frame.data[2] for frame in recorder.frames] == [9, 9, 0, 0, 9, 9]


def test_turning_off_after_an_error_leaves_the_pin_free(fake_board):
    player = Player(Strip(fake_board.D5, 1), Solid(lambda: 1 // 0))
    with pytest.raises(ZeroDivisionError):
        player.update()
    player.on = False
    assert not fake_board.D5.taken


@both
@pytest.mark.parametrize(
    ("name", "value"),
    [("brightness", 50), ("brightness", "1"), ("on", "off"), ("gamma", 0), ("speed", -1)],
)
def test_a_bad_value_is_named_and_the_old_one_stays(kind, name, value):
    player, _, _ = lamp(kind)
    before = getattr(player, name)
    with pytest.raises((TypeError, ValueError), match=f"{name} must be .*{value!r}"):
        setattr(player, name, value)
    assert getattr(player, name) == before


@both
def test_every_attribute_obeys_or_refuses_and_an_unknown_one_warns(kind):
    player, _, _ = lamp(kind)
    obeyed = {"brightness": 0.5, "on": False, "fps": 5, "gamma": 3, "speed": 2}
    names = [name for name in dir(player) if name[0] != "_" and not callable(getattr(player, name))]
    for name in names:
        if name in obeyed:
            setattr(player, name, obeyed[name])
            assert getattr(player, name) == obeyed.pop(name)
        else:
            with pytest.raises(AttributeError, match=name):
                setattr(player, name, getattr(player, name))
    assert not obeyed
    with pytest.warns(UserWarning, match="did you mean brightness"):
        player.brightnes = 0.5


@both
@pytest.mark.parametrize("before", ["run", "update"])
@pytest.mark.parametrize("play_on", [Player.run, lambda player: asyncio.run(player.run_async())])
def test_a_short_show_waits_for_the_run_that_plays_it(clock, kind, before, play_on, monkeypatch):
    async def sleep(seconds):
        time.sleep(seconds)

    monkeypatch.setattr(asyncio, "sleep", sleep)
    player, spy, _ = lamp(kind)
    player.run(0.05) if before == "run" else player.update()
    player.play(Sequence((spy, 0.2), loop=False))
    clock.ms += 300
    player.speed = 1
    del spy.moments[:]
    play_on(player)
    assert sorted(set(spy.moments)) == [0, 100, 200]


@pytest.mark.parametrize("play_on", [lambda player: player.run(0.05), Player.update])
def test_a_seek_between_runs_waits_too_but_the_time_of_a_show_under_way_does_not(clock, play_on):
    player, moments = spied(fps=10)
    player.run(0.1)
    clock.ms += 1000
    player.run(0.05)
    player.seek(5)
    clock.ms += 1000
    play_on(player)
    assert moments == [0, 1100, 5000]


def test_it_plays_on_a_target_of_ones_own_with_its_places(clock):
    heard = []

    class Pair(Target):
        frame_shape = (2, 1, 3)
        frame_places = (0, 0, 0, 65535, 65535, 65535)

        def send_frame(self, frame, tone):
            heard.append((frame.places, tone.apply(frame)[2]))

        def end_frames(self, failed):
            heard.append(failed)

    player = Player(Pair(), Solid(200), gamma=1)
    player.brightness = 0.5
    player.run(0.01)
    assert heard == [(Pair.frame_places, 100), False]
