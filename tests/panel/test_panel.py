"""What a Panel puts on its surface, against a float reference and against a Matrix."""

from array import array

import pytest

from ledmotion import Frame, Matrix, Panel, Player, Recorder, Segment, Strip, Tone, kernels
from ledmotion.effects import Solid


class Bitmap(array):
    """Laid out as in the firmware's `shared-module/displayio/Bitmap.c`."""

    def __new__(cls, width, height, bits=16):
        made = super().__new__(cls, "H", bytes(4 * ((width + 1) // 2) * height))
        made.width, made.height, made.bits_per_value, made.shown = width, height, bits, 0
        return made

    def dirty(self):
        self.shown += 1

    def colors(self):
        stride = len(self) // self.height
        words = [self[y * stride + x] for y in range(self.height) for x in range(self.width)]
        return [(word >> 11, word >> 5 & 63, word & 31) for word in words]


@pytest.fixture(autouse=True, params=["plain", "vector"])
def each_backend(request, monkeypatch):
    monkeypatch.setattr(kernels, "backend", request.param)


@pytest.mark.parametrize("gamma", [1, 2, 2.6])
@pytest.mark.parametrize("brightness, level", [(1, 1), (0.5, 1), (1, 0.3), (0.4, 0.25), (0, 1)])
def test_each_channel_is_within_a_step_of_its_true_light(gamma, brightness, level):
    surface, frame, tone = Bitmap(256, 1), Frame(256), Tone(gamma)
    for value in range(256):
        frame[value] = value, 255 - value, value * 7 & 255
    tone.level = level
    Panel(surface, brightness=brightness).send_frame(frame, tone)
    for at, shown in enumerate(surface.colors()):
        for value, step, top in zip(frame[at], shown, (31, 63, 31), strict=True):
            assert abs(step - top * (value / 255) ** gamma * brightness * level) < 1


def test_a_change_of_brightness_shows_when_a_strips_would():
    surface, recorder = Bitmap(2, 1), Recorder()
    panel, matrix = Panel(surface), Matrix(Strip(recorder, 2), 2, 1)
    players = [Player(target, Solid(0xFFFFFF)) for target in (panel, matrix)]

    def greens(brightness):
        panel.brightness = matrix.brightness = brightness
        return surface.colors()[0][1], round(recorder.frames[-1].data[0] * 63 / 255)

    for player in players:
        player.run(0.02)
    assert [greens(each) for each in (0, 0.25, 1)] == [(0, 0), (16, 16), (63, 63)]
    for player in players:
        player.show_at(0)
    assert [greens(each) for each in (0.25, 0)] == [(63, 63), (0, 0)]


def test_a_change_of_brightness_does_not_undo_deinit():
    surface = Bitmap(2, 1)
    with Panel(surface) as panel:
        Player(panel, Solid(0xFFFFFF)).run(0.02)
    panel.brightness = 0.5
    assert list(surface) == [0, 0]


@pytest.mark.parametrize("color, word", [(0xFFFFFF, 0xFFFF), (0xFF0000, 0xF800), (0xFF, 0x1F)])
def test_full_colors_fill_their_bits_and_deinit_clears_them(color, word):
    surface = Bitmap(2, 2)
    with Panel(surface) as panel:
        Player(panel, Solid(color)).show_at(0)
        assert (list(surface), surface.shown) == ([word] * 4, 1)
    assert (list(surface), surface.shown) == ([0] * 4, 2)


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
@pytest.mark.parametrize("width, height", [(4, 3), (5, 2)])
def test_it_turns_as_a_matrix_does(width, height, rotation):
    surface, recorder = Bitmap(width, height), Recorder()
    panel = Panel(surface, rotation=rotation)
    strip = Strip(recorder, width * height, pixel_order="RGB")
    matrix = Matrix(strip, width, height, rotation=rotation)
    assert panel.frame_shape == matrix.frame_shape
    frame = Frame(*panel.frame_shape)
    for at in range(len(frame)):
        frame[at] = round(at * 255 / 31), 0, 0
    for target in panel, matrix:
        target.send_frame(frame, Tone(1))
    reds = [round(red * 31 / 255) for red in recorder.frames[-1].data[::3]]
    assert [red for red, _, _ in surface.colors()] == reds


def test_a_layout_can_sit_on_it_and_set_its_brightness():
    surface = Bitmap(4, 2)
    segment = Segment(Panel(surface), 4, 6)
    segment.brightness = 0.33
    Player(segment, Solid(0x00FF00)).show_at(0)
    assert [green for _, green, _ in surface.colors()] == [0, 0, 0, 0, 21, 21, 0, 0]


@pytest.mark.parametrize(
    "make, error, words",
    [
        (lambda: Panel(Bitmap(4, 4, bits=8)), ValueError, "this Bitmap has 8.*65535"),
        (lambda: Panel(Bitmap(0, 4)), ValueError, "no pixels"),
        (lambda: Panel(Strip(Recorder(), 4)), TypeError, r"not Strip.*Matrix\(strip"),
        (lambda: Panel(bytearray(8)), TypeError, "not bytearray"),
        (lambda: Panel(None), TypeError, "not NoneType"),
        (lambda: Panel(Bitmap(4, 4), rotation=45), ValueError, "rotation must be"),
        (lambda: Panel(Bitmap(4, 4), brightness="dim"), TypeError, "brightness"),
    ],
)
def test_a_wrong_argument_is_refused_by_name(make, error, words):
    with pytest.raises(error, match=words):
        make()


def test_it_says_that_it_does_not_dither():
    with pytest.warns(UserWarning, match="doesn't dither"):
        Player(Panel(Bitmap(2, 2)), Solid(1), dither=True)
