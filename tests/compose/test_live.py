"""Compositions that are changed while they play."""

import warnings

import interpreters
import pytest
from support import Spy, pixels

from ledmotion import (
    Animation,
    Blend,
    Dim,
    Frame,
    Keyframes,
    Layer,
    Mirror,
    PingPong,
    Region,
    Reverse,
    Sequence,
    Shift,
    Speed,
    Tile,
    Timeline,
    Trails,
    paint,
    settings,
)
from ledmotion.animation import set_up
from ledmotion.animation._asking import parts
from ledmotion.effects import Solid
from ledmotion.settings._setting import state_of


class Ramp(Animation):
    """Every byte differs, and moves with the phase."""

    period = settings.Seconds(1)
    step = settings.Whole(7)

    @paint.prepared
    def _places(self, frame):
        return range(len(frame.buffer))

    def draw(self, frame, ms):
        turned = self.phase(ms) >> 8
        frame.buffer[:] = bytes((turned + at * self.step) % 256 for at in self._places(frame))


class Phase(Animation):
    period = settings.Seconds(2)

    def draw(self, frame, ms):
        self.reached = self.phase(ms) / 65536


def rising():
    return Keyframes({0: 0, 4: 1})


# For each class: what it is built with, and for each setting some good values and a bad one.
CASES = {
    Dim: ({"level": 1}, {"level": ([0.3, rising(), lambda: 0.6], 2)}),
    Mirror: ({}, {"axis": (["y", "both"], "time")}),
    Reverse: ({}, {"axis": (["y", "both", "time"], "z")}),
    PingPong: ({}, {"flip": ([True], "yes")}),
    Tile: ({}, {"across": ([1, 3], lambda: 2), "down": ([2], 0)}),
    Shift: ({"x": 1}, {"x": ([3], "2"), "y": ([lambda: 1], None), "wrap": ([False], "no")}),
    Region: ({"region": (0, 3)}, {"region": ([(1, 3), (1, 1, 4, 2)], (5, 2))}),
    Speed: ({"factor": 1}, {"factor": ([2, rising(), lambda: 0.5], -1)}),
    Trails: ({}, {"seconds": ([30, lambda: 20], 0)}),
    Layer: (
        {"mode": "add"},
        {
            "mode": (["multiply", None], "plus"),
            "opacity": ([0.5, rising()], 50),
            "mask": ([Ramp(step=3)], 0xFFFFFF),
        },
    ),
    Blend: ({"mode": "add"}, {"mode": (["darken"], None), "opacity": ([0.5, rising()], -1)}),
}
SETTINGS = [(cls, name) for cls, (_, options) in CASES.items() for name in options]


def built(cls, animation=None, **options):
    """The object, and a show that plays it, ready for a frame of 6 by 4."""
    layers = [Ramp(step=5)] * (cls is Blend) + [animation or Ramp()]
    made = cls(*layers, **CASES[cls][0] | options)
    show = Blend(Ramp(step=11), made) if cls is Layer else made
    set_up(show, Frame(6, 4))
    pixels(show, 0, 6, 4)
    return made, show


def seen(show):
    return pixels(show, 1300, 6, 4)


@pytest.mark.parametrize("cls", CASES)
def test_every_setting_has_a_case(cls):
    assert {each.name for each in settings.of(cls)} - {"animation"} == set(CASES[cls][1])


@pytest.mark.parametrize(("cls", "name"), SETTINGS)
def test_a_setting_shows_as_if_built_that_way_and_reads_back(cls, name):
    for value in CASES[cls][1][name][0]:
        made, show = built(cls)
        setattr(made, name, value)
        assert getattr(made, name) == value
        assert seen(show) == seen(built(cls, **{name: value})[1]) != seen(built(cls)[1])


@pytest.mark.parametrize(("cls", "name"), SETTINGS)
def test_a_bad_value_is_named_and_leaves_the_old_one_playing(cls, name):
    made, show = built(cls)
    before = getattr(made, name)
    with pytest.raises((TypeError, ValueError), match=name):
        setattr(made, name, CASES[cls][1][name][1])
    assert getattr(made, name) == before and seen(show) == seen(built(cls)[1])


@pytest.mark.parametrize("cls", [cls for cls in CASES if cls not in (Blend, Trails)])
def test_the_animation_can_be_swapped_but_not_for_one_that_cannot_play(cls):
    made, show = built(cls)
    made.animation = other = Ramp(step=2)
    for wrong in (Solid, None, Dim(made, 1), Region(Ramp(), (0, 99))):
        with pytest.raises((TypeError, ValueError)):
            made.animation = wrong
    assert parts(made) == (other,) and seen(show) == seen(built(cls, Ramp(step=2))[1])


def test_a_region_under_a_mask_can_be_resized_and_keeps_no_old_buffers():
    def masked(length):
        region = Region(Mirror(ramp := Ramp()), (1, length))
        show = Blend(Ramp(step=2), Layer(region, mask=(mask := Ramp(step=9))))
        set_up(show, Frame(40))
        return show, region, ramp, mask

    show, region, ramp, mask = masked(2)
    for length in range(3, 30):
        region.region = (1, length)
        assert pixels(show, 300, 40) == pixels(masked(length)[0], 300, 40)
    assert len(state_of(ramp).made) == len(state_of(mask).made) == 1


def test_a_clip_obeys_a_new_mode_and_a_move_onto_another():
    show = Timeline(duration=1)
    show.add(Solid((100, 0, 0)), region=(0, 1))
    clip = show.add(Solid((0, 0, 50)), region=(1, 1), mode="add")
    assert pixels(show, 0, 2) == [(100, 0, 0), (0, 0, 50)]
    clip.animation.region = (0, 2)
    assert pixels(show, 0, 2) == [(100, 0, 50), (0, 0, 50)]
    clip.mode = "multiply"
    assert pixels(show, 0, 2) == [(0, 0, 0)] * 2


def test_a_knob_on_speed_loses_no_time():
    show = Speed(spy := Spy(period=4), 1)
    frame = Frame(1)
    for ms in range(1, 2001):
        show.factor = (0.3, 0.701)[ms % 2]
        show.draw(frame, ms)
    assert spy.moments[-1] == 300 + 701


@pytest.mark.parametrize("wrap", [lambda it: it, Mirror])
@pytest.mark.parametrize("rewind", [PingPong, lambda it: Reverse(it, axis="time")])
@pytest.mark.parametrize("periods", [[2] * 70 + [3] * 200 + [1.5] * 130, [2, 2.5] * 200])
def test_playing_backwards_keeps_its_place_when_the_period_changes(rewind, wrap, periods):
    show, frame, turns = rewind(wrap(inner := Phase())), Frame(2), 0
    show.draw(frame, 0)
    for count, period in enumerate(periods, 1):
        inner.period = period
        show.draw(frame, 10 * count)
        turns += 0.01 / period
        expected = 1 - abs(1 - turns % 2) if rewind is PingPong else -turns % 1
        assert abs((inner.reached - expected + 0.5) % 1 - 0.5) < 0.005


@pytest.mark.parametrize(("name", "value"), [("color", 0xFF0000), ("period", 2)])
def test_a_colour_or_a_period_is_refused_but_a_subclass_may_have_them(name, value):
    for show in [built(cls)[0] for cls in CASES] + [Sequence((Ramp(), 1)), Timeline()]:
        before = getattr(show, name)
        with pytest.raises(AttributeError, match=f"has no {name}; set it on one of its parts"):
            setattr(show, name, value)
        assert getattr(show, name) == before
    for base, given in ((Dim, (Ramp(), 1)), (Sequence, [(Ramp(), 1)])):
        own = type("Own", (base,), {})(*given)
        setattr(own, name, value)
        assert getattr(own, name)


FIXED = """
from ledmotion import Keyframes, Sequence, Timeline
from ledmotion.effects import Solid

OPTIONS = "crossfade loop transition shuffle seed index chosen transitions"
for cls, given, names in (
    (Sequence, [(Solid(1), 1)], OPTIONS),
    (Sequence, [(Solid(1), None)], OPTIONS),
    (Timeline, [], "loop duration"),
    (Keyframes, [{0: 1}], "ease loop"),
):
    class Own(cls):
        def __init__(self):
            for name in names.split():
                setattr(self, name, name)
            super().__init__(*given)

    for name in names.split():
        assert getattr(Own(), name) == name, "a subclass may use any name"
        try:
            setattr(cls(*given), name, 1)
        except AttributeError as error:
            assert "%s's %s can't be changed" % (cls.__name__, name) in str(error)
        else:
            print(name, "was taken")
try:
    Keyframes({0: 1}).values = 1
except AttributeError:
    print("refused")
"""

CALLBACKS = """
from ledmotion import Frame, Sequence
from ledmotion.effects import Solid

for options in ({}, {"seed": 1}):
    for start in (0, 500):
        show, heard = Sequence((Solid(1), 1), (Solid(2), 1), **options), []
        if start:
            show.draw(Frame(1), start)
        show.on_step, show.on_cycle = heard.append, lambda: heard.append(9)
        for ms in (start, 1000, 2000):
            show.draw(Frame(1), ms)
        show.on_step = None
        show.draw(Frame(1), 3000)
        print(heard, show.on_step, show.index)
try:
    show.on_cycle = 5
except TypeError as error:
    print("on_cycle must be a function" in str(error))
"""


@pytest.mark.parametrize("interpreter", ["cpython", "micropython", "feather"])
def test_what_is_fixed_refuses_an_assignment(interpreter):
    assert interpreters.run(interpreter, FIXED) == ["refused"]


@pytest.mark.parametrize("interpreter", ["cpython", "micropython"])
def test_a_sequence_obeys_new_callbacks(interpreter):
    expected = ["[0, 1, 9, 0] None 1", "[1, 9, 0] None 1"] * 2 + ["True"]
    assert interpreters.run(interpreter, CALLBACKS) == expected


def test_a_desktop_also_guards_what_only_the_package_reads():
    for made, name in (
        (Sequence((Ramp(), 1)), "plays_once"),
        (Timeline(), "laps_ended"),
        (rising(), "loops"),
        (rising(), "total_ms"),
    ):
        with pytest.raises(AttributeError, match=name):
            setattr(made, name, 1)


def test_a_subclass_can_wrap_a_sequences_buttons():
    class Skipper(Sequence):
        playlist = "its own"

        def next(self):
            super().next()
            super().next()

    show = Skipper(*[(Ramp(), 1) for _ in range(3)])
    show.next()
    assert show.index == 2 and show.previous == show.previous and not hasattr(show, "seed")


WRAPPED_BY_A_MIXIN = """
from ledmotion import Sequence
from ledmotion.effects import Solid

class Skipping:
    def next(self):
        Sequence.next(self)
        Sequence.next(self)

class Show(Skipping, Sequence):
    pass

class Direct(Sequence):
    def goto(self, step):
        super().goto(step)

steps = [(Solid(1), 1), (Solid(2), 1), (Solid(3), 1)]
show = Show(*steps)
show.next()
print(show.index)
Sequence.goto(show, 1)
print(show.index)
try:
    show = Direct(*steps)
    show.goto(2)
    print(show.index)
except TypeError as error:
    print(str(error).split(": ")[-1])
"""


@pytest.mark.parametrize(
    ("interpreter", "by_super"),
    [
        ("cpython", "2"),
        ("micropython", "Sequence.next(self)"),
        ("feather", "2"),
    ],
)
def test_an_override_reaches_a_sequences_buttons_or_is_told_how(interpreter, by_super):
    assert interpreters.run(interpreter, WRAPPED_BY_A_MIXIN) == ["2", "1", by_super]


def test_parts_reach_every_animation_of_a_show():
    def leaves(show):
        return [leaf for part in parts(show) for leaf in leaves(part)] or [show]

    a, b, c, d, e = [Ramp() for _ in range(5)]
    timeline = Timeline()
    timeline.add(d, region=(0, 1), mask=e)
    show = Sequence((Blend(a, Layer(Speed(b, 2), mask=c)), 1), timeline)
    assert leaves(show) == [a, b, c, d, e]


@pytest.mark.parametrize("seconds", [5, None])
def test_a_sequences_steps_can_be_listed_and_chosen(seconds):
    steps = [Solid(0xFF0000), Solid(0x00FF00), Solid(0x0000FF)]
    show = Sequence(*[(each, seconds) for each in steps])
    assert list(show.parts()) == steps
    show.goto(show.parts()[2])
    assert pixels(show, 10, 1) == [(0, 0, 255)] and show.index == 2
    with pytest.raises(ValueError, match="this Solid is no step"):
        show.goto(Solid(0))


def test_a_layer_that_hides_the_rest_gets_one_warning():
    with pytest.warns(UserWarning, match='layer 3 .* Solid, hides .* mode="over"') as caught:
        show = Blend(Ramp(), Ramp(), Solid(0))
        set_up(show, Frame(2))
        assert pixels(show, 0, 2) == [(0, 0, 0)] * 2
    assert [each.filename for each in caught] == [__file__]


def test_a_blend_that_says_what_it_means_gets_no_warning():
    a, b = Ramp(), Ramp()
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        Blend(a), Blend(a, b, mode="over"), Blend(a, b, opacity=rising())
        Blend(a, Region(b, (0, 1)), Layer(b, mask=a), Layer(b, opacity=0.5))
        Blend(a, Layer(b, mode="normal"))


def test_a_frame_of_the_same_shape_keeps_its_places():
    class Places(Animation):
        period = 1

        def draw(self, frame, ms):
            found.append(frame.places)

    found, it, frame = [], Places(), Frame(2)
    frame.places = [0, 0, 0, 65535, 0, 0]
    whole = Reverse(it), Tile(it, 1), Region(it, (0, 2)), Shift(it, 1), Layer(it, mask=it)
    for show in (*whole, Mirror(it)):
        show.draw(frame, 0)
    assert found == [frame.places] * 6 + [None]


BOARD = """
import sys
from ledmotion import Frame, Sequence
from ledmotion.animation import set_up
from ledmotion.effects import Solid

frame = Frame(4)
plain = Sequence((Solid(1), 1), (Solid(2), 1), crossfade=0.5)
set_up(plain, frame)
plain.draw(frame, 1200)
print(len(plain.parts()), sorted(name for name in sys.modules if ".compose." in name))
from ledmotion import Blend, Dim, Region, Tile
region = Region(Dim(Solid(0x0000C8), 1), (0, 1))
show = Blend(Tile(Solid(0x010000)), region)
set_up(show, frame)
region.region, region.animation.level, show.mode = (2, 2), 0.5, "add"
for target, name, value in ((region, "region", (3, 2)), (plain, "period", 1), (show, "color", 1)):
    try:
        setattr(target, name, value)
    except (AttributeError, ValueError) as error:
        print(name in str(error))
show.draw(frame, 0)
print(list(frame.buffer))
"""


def test_on_micropython_settings_are_live_and_a_plain_sequence_loads_nothing_more():
    assert interpreters.run("micropython", BOARD) == [
        "2 ['ledmotion.compose.sequence']",
        *["True"] * 3,
        "[1, 0, 0, 1, 0, 0, 1, 0, 100, 1, 0, 100]",
    ]
