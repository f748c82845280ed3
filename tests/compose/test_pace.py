"""A change of pace makes no jump, and is forgotten at a new start."""

import copy
import itertools

import interpreters
import pytest
from support import pixels

from ledmotion import (
    Animation,
    Blend,
    Dim,
    Frame,
    Keyframes,
    Layer,
    PingPong,
    Player,
    Recorder,
    Region,
    Reverse,
    Sequence,
    Speed,
    Sprite,
    Strip,
    Text,
    Timeline,
    effects,
    settings,
    transitions,
)
from ledmotion.animation import WEEK, WRAP, set_up
from ledmotion.effects import Solid, Sunrise, Wipe


class Phase(Animation):
    """Notes how far through its cycle it was each time that it was drawn."""

    period = settings.Seconds(2)

    def __init__(self, period=2):
        super().__init__(period=period)
        self.phases = []

    def draw(self, frame, ms):
        assert ms >= 0
        self.phases.append(self.phase(ms) / 65536)


def apart(one, other):
    return abs((one - other + 0.5) % 1 - 0.5)


def backwards(animation):
    return Reverse(animation, axis="time")


# Things that take 2 s. Each maker gives one, a setter of its seconds, and a reader of its place.


def by_period(wrap=lambda it: it):
    it = Phase()
    return wrap(it), lambda seconds: setattr(it, "period", seconds), lambda frame: it.phases[-1]


def by_function():
    knob = [2]
    it = Phase(lambda: knob[0])
    return it, lambda seconds: knob.__setitem__(0, seconds), lambda frame: it.phases[-1]


def by_factor():
    show = Speed(it := Phase(), 1)
    return show, lambda seconds: setattr(show, "factor", 2 / seconds), lambda frame: it.phases[-1]


def by_factors_function():
    knob = [2]
    show = Speed(it := Phase(), lambda: 2 / knob[0])
    return show, lambda seconds: knob.__setitem__(0, seconds), lambda frame: it.phases[-1]


def by_text(loop=True):
    text = Text("H", loop=loop)
    total = WIDTH + text.width
    text.speed = total / 2

    def place(frame):
        lit = [at % WIDTH for at in range(len(frame)) if any(frame[at])]
        return (WIDTH - min(lit)) / total if lit and min(lit) else None

    return text, lambda seconds: setattr(text, "speed", total / seconds), place


def by_sprite(loop=True):
    colors = {chr(200 + at): (at + 1, 0, 0) for at in range(200)}
    sprite = Sprite(*[[key] for key in colors], colors=colors, period=2, loop=loop)
    return sprite, lambda seconds: setattr(sprite, "period", seconds), lambda f: f[0][0] / 200


def by_sunrise(wrap=lambda it: it):
    sunrise = Sunrise(palette={0: 0, 1: 0xFF0000}, duration=2)
    horizon = 7 * WIDTH + WIDTH // 2
    return (
        wrap(sunrise),
        lambda seconds: setattr(sunrise, "duration", seconds),
        lambda frame: frame[horizon][0] / 255,
    )


WIDTH = 200
KINDS = {
    "period": by_period,
    "function": by_function,
    "blend": lambda: by_period(lambda it: Blend(Solid(1), Region(it, (0, 9)))),
    "under speed": lambda: by_period(lambda it: Speed(it, 1)),
    "factor": by_factor,
    "factor's function": by_factors_function,
    "text": by_text,
    "sprite": by_sprite,
    "text once": lambda: by_text(False),
    "sprite once": lambda: by_sprite(False),
    "sunrise": by_sunrise,
    "sunrise in a blend": lambda: by_sunrise(lambda it: Blend(Solid(0), it, mode="add")),
}
KNOBS = {
    "slower": [2] * 70 + [4] * 500,
    "faster": [2] * 70 + [1] * 200,
    "on the way back": [2] * 130 + [5] * 250 + [1.6] * 200,
    "every frame": [2, 2.5, 4] * 200,
}


def play(show, set_seconds, knob, start=0):
    """Gives each frame, 20 ms apart, with the cycles that should have gone by."""
    frame, turns = Frame(WIDTH, 8), 0
    set_up(show, frame)
    show.draw(frame, start)
    for count, seconds in enumerate(knob, 1):
        set_seconds(seconds)
        frame.clear()
        show.draw(frame, start + 20 * count)
        turns += 0.02 / seconds
        yield frame, turns


def assert_at(found, expected):
    assert found is None or apart(found, expected) < 0.025


@pytest.mark.parametrize("knob", KNOBS)
@pytest.mark.parametrize("kind", ["period", "function"])
@pytest.mark.parametrize("rewind", [PingPong, backwards])
def test_an_effect_that_is_played_backwards_keeps_its_place(rewind, kind, knob):
    it, set_seconds, place = KINDS[kind]()
    for frame, turns in play(rewind(it), set_seconds, KNOBS[knob]):
        assert_at(place(frame), 1 - abs(1 - turns % 2) if rewind is PingPong else -turns)


@pytest.mark.parametrize("rewind", [PingPong, backwards])
def test_a_period_by_keyframes_makes_no_jump_in_either_direction(rewind):
    it = Phase(Keyframes({0: 1, 3: 2, 6: 0.5}))
    found = [it.phases[-1] for _ in play(rewind(it), lambda _: None, [1] * 1000)]
    # 20 ms of the shortest period
    assert 0 < max(map(apart, found, found[1:])) < 0.041


def test_a_sprite_still_goes_from_end_to_end_after_its_period_has_changed():
    it, set_seconds, place = by_sprite(False)
    knob = [2] * 30 + [3] * 20 + [1] * 400
    found = [place(frame) for frame, _ in play(PingPong(it), set_seconds, knob)]
    assert min(found[200:]) < 0.03 and max(found[200:]) > 0.97


def timeline(it):
    show = Timeline(loop=True)
    show.add(it)
    return show


@pytest.mark.parametrize("changed_at", [50, 175], ids=["on stage", "off stage"])
@pytest.mark.parametrize(
    "wrap, kind", [*itertools.product([Layer, PingPong], KINDS), (backwards, "period")]
)
def test_the_next_lap_is_as_if_it_had_been_built_so(wrap, kind, changed_at):
    laps = []
    for steady in (changed_at, 0):
        it, set_seconds, place = KINDS[kind]()
        set_seconds(2 if steady else 4)
        frames = play(Sequence((wrap(it), 3), (Solid(0), 1)), set_seconds, [2] * steady + [4] * 300)
        laps.append([place(frame) for at, (frame, _) in enumerate(frames, 1) if 200 <= at < 300])
    assert laps[0] == laps[1]


class Plain(Animation):
    period = 2

    def draw(self, frame, ms):
        frame.fill(self.phase(ms) >> 8)


@pytest.mark.parametrize(
    "make, name", [(Wipe, "period"), (Plain, "period"), (effects.TestPattern, "speed")]
)
def test_playing_it_again_starts_it_from_its_beginning(make, name):
    changed, built = make(), make()
    setattr(built, name, 5)
    pixels(changed, 1000)
    setattr(changed, name, 5)
    pixels(changed, 1100)
    for each in changed, copy.copy(changed):
        for ms in 0, 500, 1100, 4000:
            assert pixels(each, ms) == pixels(built, ms)


def test_a_player_starts_it_from_its_beginning():
    player = Player(Strip(Recorder(), 1), it := Phase())
    player.show_at(1)
    it.period = 4
    player.play(it)
    player.update()
    assert it.phases[-1] < 0.01


def test_a_short_seek_and_the_wrap_are_no_new_start():
    it = Phase()
    pixels(it, 9000)
    it.period = 4
    for ms in 9000, 5000, WRAP - 3000, WRAP - 3000 - WEEK:
        pixels(it, ms)
    assert it.phases == pytest.approx([0.5] * 5, abs=0.001)


def test_asking_for_the_phase_of_other_moments_is_no_new_start():
    class Echo(Phase):
        def draw(self, frame, ms):
            self.phase(ms // 4), self.phase(ms - 900)
            super().draw(frame, ms)

    it = Echo()
    pixels(it, 1000)
    it.period = 4
    pixels(it, 2000)
    assert it.phases == pytest.approx([0.5, 0.75], abs=0.001)


@pytest.mark.parametrize("period", [3600, 4200, 86400, 518000])
def test_a_knob_on_a_long_period_loses_no_time(period):
    it, frame = Phase(period), Frame(1)
    for count in range(4001):
        it.period = period + count % 2
        it.draw(frame, 25 * count)
    assert it.phases[-1] == pytest.approx(100 / period, abs=5 / 65536)


def in_a_sequence(fade):
    show = Sequence((Solid(0), 5), (Solid(255), 20), transition=fade)
    return lambda ms: pixels(show, 5000 + ms, 1)[0][2]


def in_a_clip(fade):
    show = timeline(Sequence((Solid(0), 5), (Solid(255), 20), transition=fade))
    return lambda ms: pixels(show, 5000 + ms, 1)[0][2]


def in_a_player(fade):
    player = Player(Strip(recorder := Recorder(), 1, pixel_order="RGB"), Solid(0), gamma=1)
    player.show_at(0)
    player.play(Solid(255), transition=fade)
    return lambda ms: player.show_at(ms / 1000) or recorder.frames[-1].data[2]


@pytest.mark.parametrize("where", [in_a_sequence, in_a_clip, in_a_player])
@pytest.mark.parametrize(
    "knob", [[2] * 75 + [4] * 60, [2] * 75 + [1] * 30, [1] * 60 + [10] * 20, [2, 3] * 80]
)
def test_a_transition_carries_on_at_its_new_pace_and_stays_finished(where, knob):
    level, share = where(fade := transitions.Crossfade(knob[0])), 0
    level(0)
    for count, seconds in enumerate(knob, 1):
        fade.seconds = seconds
        share = min(1, share + 0.02 / seconds)
        assert level(20 * count) == pytest.approx(255 * share, abs=3)


def test_a_transition_that_is_cut_to_nothing_stays_finished_after_a_seek_back():
    level = in_a_player(fade := transitions.Crossfade(2))
    level(1000)
    fade.seconds = 0
    assert level(500) == 255
    fade.seconds = 2
    assert level(600) == 255


def test_a_transition_is_no_slower_than_one_that_fills_its_step():
    level = in_a_sequence(fade := transitions.Crossfade(4))
    assert level(2000) == pytest.approx(128, abs=1)
    fade.seconds = 3600
    assert [level(2000), level(7000)] == pytest.approx([128, 191], abs=1)


@pytest.mark.parametrize("swap", [False, True])
def test_a_length_that_changes_for_another_reason_still_turns_at_the_ends(swap):
    show, colors = PingPong(Wipe(period=1)), [0xFF0000, 0xFF00, 0xFF]
    pixels(show, 0), pixels(show, 500)
    if swap:
        show.animation = Wipe(palette=colors, period=1)
    else:
        show.animation.palette = colors
    for ms in 600, 1900, 2300, 4900:
        assert pixels(show, ms) == pixels(PingPong(Wipe(palette=colors, period=1)), ms + 1000)


@pytest.mark.parametrize("base", [Dim, Layer, Region, Blend])
def test_a_subclass_of_a_modifier_keeps_its_own_names(base):
    class Own(base):
        def __init__(self, *given):
            super().__init__(*given)
            self.as_layer = self.is_opaque = self._steady = "its own"

    def show(cls):
        given = {Dim: [0.5], Region: [(2, 3)]}.get(base, [])
        return Blend(Solid(9), cls(Wipe(), *given), mode="add")

    assert pixels(show(Own), 700) == pixels(show(base), 700)


BOARD = """
from ledmotion import Blend, Frame, PingPong, Reverse, Sequence, Speed, Text, Timeline
from ledmotion.animation import set_up
from ledmotion.effects import Comet, Rainbow, Sunrise

for wrap in (PingPong, lambda it: Reverse(it, axis="time"), Sequence, lambda it: it):
    comet, slow, text, sun = Comet(), Comet(period=86400), Text("Hi"), Sunrise(duration=2)
    fast = Speed(Comet(), 1)
    for it in (comet, slow, text, sun, fast, Blend(Rainbow(), fast, mode="add")):
        show, frame, total = Sequence((wrap(it), 5), (Rainbow(), 1)), Frame(12, 8), 0
        set_up(show, frame)
        for count in range(160):
            turned = count // 7 % 3
            comet.period = sun.duration = 2 ** turned
            slow.period, text.speed, fast.factor = 86400 + turned, 10 * turned, turned / 2
            frame.clear()
            show.draw(frame, 50 * count)
            total = (total * 3 + sum(frame.buffer)) % 1000003
        text.speed = 20
        print(total)
"""


@pytest.mark.parametrize("interpreter", ["micropython", "micropython32"])
def test_a_board_does_the_same(interpreter):
    assert interpreters.run(interpreter, BOARD) == interpreters.run("cpython", BOARD)
