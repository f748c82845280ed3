"""Targets and outputs that a user writes."""

import pytest

from ledmotion import Chain, Player, Recorder, Segment, Strip, Target, Tone, chips
from ledmotion.effects import Solid
from ledmotion.outputs import Output


class Panel(Target):
    frame_shape = (3, 2, 3)

    def __init__(self):
        self.log = []

    def prepare_frames(self, tone):
        self.log.append("prepare")

    def start_frames(self):
        self.log.append("start")

    def send_frame(self, frame, tone):
        self.log.append(bytes(tone.apply(frame)))

    def end_frames(self, failed):
        self.log.append(failed)


class Port(Output):
    takes_rgb = holds_pins = True

    def __init__(self):
        self.log = []

    def attach(self, chip, timing, size, bpp):
        self.log.append((chip.name, timing, size, bpp))

    def write(self, buffer):
        self.log.append(bytes(buffer))

    def hold(self):
        self.log.append("hold")

    def commit(self):
        self.log.append("commit")

    def timing_problems(self, chip, timing):
        return ["too slow for " + chip.name]

    def deinit(self):
        self.log.append("deinit")


def test_a_target_hears_of_a_run_and_gets_its_light():
    player = Player(panel := Panel(), Solid((128, 0, 255)), fps=1)
    player.brightness = 0.5
    player.run(0.001)
    assert panel.log == ["prepare", "start", bytes([32, 0, 127] * 6), False]


def test_a_tones_gamma_is_refused_where_it_would_do_nothing():
    with pytest.raises(AttributeError, match="make a new one"):
        Tone().gamma = 1


def test_a_layout_sits_on_a_target():
    Player(Segment(panel := Panel(), 4), Solid((128, 0, 0))).show_at(0)
    assert panel.log[-1] == bytes(12) + bytes([64, 0, 0] * 2)


def test_a_target_that_gives_no_shape_is_told_so():
    class Shapeless(Target):
        pass

    with pytest.raises(TypeError, match=r"Shapeless needs a frame_shape of \(width, height, bpp\)"):
        Player(Shapeless(), Solid(0))


def test_an_output_is_attached_written_and_freed():
    with Strip(port := Port(), 1, chip=chips.WS2815, auto_write=False) as strip:
        strip[0] = (1, 2, 3)
        strip.show()
        assert strip.timing_problems == ["too slow for WS2815"]
    assert port.log == [("WS2815", "datasheet", 3, 3), b"\1\2\3", bytes(3), "deinit"]


def test_an_output_is_held_only_as_part_of_a_larger_frame():
    strip = Strip(port := Port(), 1)
    Player(Segment(strip), Solid(0)).show_at(0)
    Player(Chain(strip, Strip(Recorder(), 1)), Solid(0)).show_at(0)
    assert port.log[1:] == [bytes(3), "hold", bytes(3), "commit"]


def test_an_output_that_holds_pins_frees_them_after_an_error_until_the_next_frame():
    strip = Strip(port := Port(), 1)
    colors = [0xFF]
    with pytest.raises(IndexError):
        Player(strip, Solid(colors.pop)).run(1)
    strip.fill(1)
    assert port.log[-4:] == [bytes(3), "deinit", port.log[0], b"\0\0\1"]


def test_an_output_with_no_base_may_use_the_contracts_names_for_anything():
    class Plain:
        sent = b""

        def write(self, buffer):
            self.sent = bytes(buffer)

        def attach(self, *arguments):
            raise AssertionError("not ours to call")

        hold = commit = timing_problems = attach

    strip = Strip(plain := Plain(), 1)
    Player(Chain(strip, Strip(Recorder(), 1)), Solid(0xFF0000)).show_at(0)
    assert plain.sent == b"\0\xff\0"
    assert strip.timing_problems == []


def test_someone_elses_pixels_may_have_a_width_and_a_refresh():
    class Screen(list):
        width, shown = 2, None

        def show(self):
            self.shown = list(self)

        refresh = show

    Player(screen := Screen([0, 0]), Solid(0xFF0000)).show_at(0)
    assert screen.shown == [0xFF0000] * 2
