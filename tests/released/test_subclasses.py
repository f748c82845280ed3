"""What users' subclasses and copies could do in a release, they still can."""

import copy
import gc

import interpreters
import pytest
from support import pixels

from ledmotion import (
    Chain,
    Keyframes,
    Matrix,
    Palette,
    Player,
    Recorder,
    Reverse,
    Segment,
    Sequence,
    Strip,
    Text,
    Timeline,
    settings,
)
from ledmotion.effects import ColorCycle, Gradient, Rainbow, Solid

RED, GREEN = Solid(0xFF0000), Solid(0x00FF00)


def test_a_sequence_can_say_that_it_plays_once():
    class Once(Sequence):
        def __init__(self):
            super().__init__((RED, 1), (GREEN, 1))
            self.plays_once = True

    assert pixels(Once(), 2600) == pixels(GREEN, 0)


def test_a_sequence_can_take_names_from_a_mixin_or_keep_its_own():
    class Mixin:
        seed = 4

        def next(self):
            return "mine"

    class Mixed(Sequence, Mixin):
        pass

    mixed = Mixed((RED, 1))
    assert (mixed.seed, mixed.next(), hasattr(mixed, "on_step")) == (4, "mine", False)
    mixed.seed = 5
    assert mixed.seed == 5
    del mixed.seed
    assert mixed.seed == 4


WRAPPING = """
from ledmotion import Sequence
from ledmotion.effects import Solid

class Skipping(Sequence):
    def next(self):
        for _ in range(2):
            Sequence.__getattr__(self, "next")()

show = Skipping((Solid(1), 1), (Solid(2), 1), (Solid(3), 1))
show.next()
print(show.index)
"""


@pytest.mark.parametrize("interpreter", ["cpython", "micropython", "feather"])
def test_a_sequence_that_overrides_next_can_reach_the_original(interpreter):
    assert interpreters.run(interpreter, WRAPPING) == ["2"]


def test_a_steered_sequence_can_be_copied_deeply():
    show = Sequence((RED, 1), (GREEN, 1))
    show.next()
    twin = copy.deepcopy(show)
    twin.next()
    assert (show.index, twin.index) == (1, 0)


def test_a_copy_of_a_timeline_has_cues_of_its_own():
    called, show = [], Timeline(duration=3)
    show.cue(lambda: called.append("shared"), at=0)
    copy.copy(show).cue(lambda: called.append("the copy's"), at=1)
    pixels(show, 0), pixels(show, 2000)
    assert called == ["shared"]


def test_a_reverse_need_not_pass_changes_on():
    class Deaf(Reverse):
        def changed(self, name):
            pass

    assert pixels(Deaf(Rainbow(), axis="time"), 700) == pixels(Reverse(Rainbow(), axis="time"), 700)


def test_a_palette_and_keyframes_can_assign_their_colours():
    class WithBlack(Palette):
        def __init__(self, colors):
            super().__init__(colors)
            self.inks = self.swatches

    class Kept(Keyframes):
        def __init__(self, values):
            self.values = values
            super().__init__(values)

    assert WithBlack([0, 0xFF]).inks == [(0, 0, 0, 0), (0, 0, 255, 0)]
    assert Kept({0: 1, 2: 3}).number_at(1000) == 2


def test_effects_can_have_their_own_colours_and_defaults():
    class Own(ColorCycle):
        swatches = "any name"

        def colors(self):
            return [(255, 0, 0, 0)]

    pace = Keyframes({0: 1, 2: 3})

    class Paced(Gradient):
        period = settings.Seconds(pace)

    assert pixels(Own(), 0) == pixels(RED, 0)
    Player(Strip(Recorder(), 4), Paced()).show_at(0)


def test_aligning_text_that_has_left_brings_it_back():
    recorder, text = Recorder(), Text("Hi", loop=False)
    player = Player(Matrix(Strip(recorder, 128), 16, 8), text)
    player.show_at(5)
    text.align = "center"
    player.show_at(5.5)
    assert [any(frame.data) for frame in recorder.frames[-2:]] == [False, True]


def test_a_layout_with_its_own_gamma_plays_again_after_every_deinit():
    recorder = Recorder(max_frames=1)
    one, two = Strip(recorder, 30), Strip(Recorder(max_frames=1), 30)
    others = [Player(Segment(strip, 0, 10), RED) for strip in (one, two)]
    chain = Chain(Segment(one, 10, 15), Segment(two, 10, 30))
    player, sent = Player(chain, Solid(0x204080), gamma=2.6), set()
    for _ in range(30):
        for each in (*others, player):
            each.show_at(0)
        sent.add(bytes(recorder.frames[-1].data[30:45]))
        chain.deinit()
        gc.collect(0)
    assert sent == {bytes(round(255 * (value / 255) ** 2.6) for value in (64, 32, 128)) * 5}
