"""Chips with framing of their own, against Adafruit's drivers and at the pin."""

import struct
import sys
import time
import types

import interpreters
import numpy as np
import pytest
import wire_timing
from support import Picture

from ledmotion import Player, Recorder, Strip, chips, color
from ledmotion.effects import Solid
from ledmotion.outputs import Output, Parallel
from ledmotion_desktop.wire import decode

COLORS = [(0xA5, 0x00, 0xFF), (0x7E, 0x81, 0x3C), (1, 2, 3)]


class Bus:
    """A `busio.SPI` that gives any clock."""

    def __init__(self, *pins, **options):
        self.transfers = []

    def try_lock(self):
        return True

    def unlock(self):
        pass

    def configure(self, *, baudrate, **options):
        self.frequency = baudrate

    def write(self, buffer):
        self.transfers.append(bytes(buffer))


def painted(pixels, colors=COLORS):
    for at, each in enumerate(colors):
        pixels[at] = each
    return pixels


def by_hand(chip, colors=COLORS, **options):
    painted(Strip(recorder := Recorder(), len(colors), chip=chip, **options), colors)
    return recorder.frames[-1].data


def played(chip, show, n=1, gamma=2, **options):
    strip = Strip(recorder := Recorder(), n, chip=chip, **options)
    Player(strip, show, gamma=gamma).show_at(0)
    return recorder.frames[-1].data


def adafruit(monkeypatch, name, **modules):
    """Adafruit's driver `name`, on stand-ins for the firmware's `modules`."""
    for module, members in modules.items():
        monkeypatch.setitem(sys.modules, module, types.SimpleNamespace(**members))
    monkeypatch.delitem(sys.modules, name, raising=False)
    __import__(name)
    return sys.modules.pop(name)


def test_a_ws2801_gets_adafruits_bytes_and_then_a_pause(monkeypatch):
    theirs, ours, pauses = Bus(), Bus(), []
    modules = {"busio": {"SPI": lambda *pins, **options: theirs}, "digitalio": {}}
    driver = adafruit(monkeypatch, "adafruit_ws2801", microcontroller={"Pin": object}, **modules)
    monkeypatch.setattr(time, "sleep", pauses.append)
    painted(driver.WS2801(None, None, 3, brightness=0.7))
    painted(Strip(ours, 3, chip=chips.WS2801, brightness=0.7))
    # Adafruit's driver adds a zero byte, which would go to a fourth pixel.
    assert [frame + b"\0" for frame in ours.transfers] == theirs.transfers
    assert ours.frequency == theirs.frequency
    assert len(pauses) == 3 and min(pauses) >= 0.001


@pytest.mark.parametrize("milliamps", [6.5, 18])
def test_a_tm1814_gets_adafruits_bytes(monkeypatch, milliamps):
    loops = []
    machine = types.SimpleNamespace(background_write=lambda loop, swap: loops.append(loop))
    program = types.SimpleNamespace(assembled=None, pio_kwargs={})
    driver = adafruit(
        monkeypatch,
        "adafruit_tm1814",
        rp2pio={"StateMachine": lambda *values, **options: machine},
        adafruit_pioasm={"Program": lambda source: program},
    )
    # A desktop's pixelbuf takes only a bytearray for a header.
    driver.struct = types.SimpleNamespace(pack=lambda *values: bytearray(struct.pack(*values)))
    colors = [(*each, 9) for each in COLORS] + [(0, 0, 0, 255)]
    painted(driver.TM1814PixelBackground(None, 4, current_control=milliamps), colors)
    chip = chips.TM1814
    if milliamps != 6.5:
        step = int((milliamps - 6.5) / 0.5)
        chip = chip.replace(milliamps=milliamps, header=bytes([step] * 4 + [255 - step] * 4))
    # Its first and last words are for its PIO program.
    assert by_hand(chip, colors) == bytes(loops[-1])[4:-4]


def test_an_lpd8806_gets_seven_bits_and_a_zero_for_each_32_pixels():
    assert by_hand(chips.LPD8806).hex(" ") == "00 80 d2 ff c0 bf 9e 81 80 81 00"
    Strip(bus := Bus(), 33, chip=chips.LPD8806).fill(0xFFFFFF)
    assert bus.transfers == [bytes(2) + b"\xff" * 99 + bytes(2)]


def test_a_users_own_framing():
    chip = chips.Chip("Mine", order="BRGW", bits=16, header=b"\1\2", trailer=b"\3")
    assert by_hand(chip, [(0x10, 0x20, 0x30, 0x40)]).hex() == "0102303010102020404003"


def on_the_bus(chip):
    Strip(bus := Bus(), 1, chip=chip).fill(0x102030)
    return bus.transfers[-1].hex()


@pytest.mark.parametrize("dimmer", [False, True])
@pytest.mark.parametrize(
    ("changes", "sent"),
    [
        ({"trailer": b"\xff" * 4}, "00000000 ff302010 ffffffff"),
        ({"header": b"\1\0"}, "0100 ff302010 0000000000"),
        ({"header": bytes(6)}, "000000000000 ff302010 0000000000"),
        ({"name": "Mine", "header": bytes(5), "trailer": b""}, "0000000000 ff302010"),
    ],
)
def test_an_apa102_keeps_the_framing_that_is_not_replaced(changes, sent, dimmer):
    at_once = chips.APA102.replace(dimmer=dimmer, **changes)
    in_turn = chips.APA102.replace(dimmer=not dimmer).replace(**changes).replace(dimmer=dimmer)
    assert on_the_bus(at_once) == on_the_bus(in_turn) == sent.replace(" ", "")


@pytest.mark.parametrize(
    ("figures", "sent"),
    [
        ({}, "00000000 ff201030 0000000000"),
        ({"bits": 16}, "00000000 202010103030 0000000000"),
        ({"header": b""}, "201030"),
        ({"header": b"\1"}, "01 201030"),
        ({"trailer": b"\2"}, "201030 02"),
        ({"bits": 7, "trailer": b"\0"}, "908898 00"),
    ],
)
def test_a_users_clocked_chip_gets_an_apa102s_framing_only_if_it_has_none(figures, sent):
    assert on_the_bus(chips.Chip("Mine", clock_hz=1000000, **figures)) == sent.replace(" ", "")


def test_an_apa102_can_still_be_made_into_another_chip():
    assert on_the_bus(chips.APA102.replace(header=b"")) == "302010"
    assert on_the_bus(chips.APA102.replace(bits=7, trailer=b"\0")) == "98908800"


@pytest.mark.parametrize(
    ("steps", "figures", "red", "white"),
    [
        ([63] * 4, {}, 38, 38),
        ([63, 7, 7, 7], {}, 10, 38),
        ([7, 23, 0, 0], {"white_milliamps": 10}, 18, 10),
        ([7] * 4, {"milliamps": 12}, 12, 12),
    ],
)
def test_a_tm1814_is_budgeted_at_no_less_than_its_header(steps, figures, red, white):
    header = bytes(steps + [255 - step for step in steps])
    chip = chips.TM1814.replace(header=header, idle_milliamps=0, **figures)
    strip = Strip(Recorder(), 1, chip=chip)
    for each, milliamps in ((255, 0, 0, 0), red), ((0, 0, 0, 255), white):
        strip.fill(each)
        assert milliamps <= strip.milliamps <= milliamps + 0.1


@pytest.mark.parametrize("gamma", [1, 2, 2.6])
@pytest.mark.parametrize("brightness", [1, 0.1])
def test_sixteen_bits_and_the_dimmer_give_finer_light(backend, gamma, brightness):
    ramp = Picture([value for v in range(256) for value in (v, v // 2, 0)])
    exact = (np.array([(v, v // 2, 0) for v in range(256)]) / 255) ** gamma * brightness
    options = {"gamma": gamma, "brightness": brightness, "pixel_order": "RGB"}
    words = np.frombuffer(played(chips.WS2816, ramp, 256, **options), ">u2").reshape(256, 3)
    assert np.abs(words - 65535 * exact).max() <= 1

    sent = played(chips.SK9822.replace(dimmer=True), ramp, 256, **options)
    assert (sent[:4], sent[4 + 1024 :]) == (bytes(4), bytes(4 + 16))
    pixels = np.frombuffer(sent, np.uint8, 1024, 4).reshape(256, 4).astype(int)
    assert (pixels[:, 0] > 0xE0).all()
    step = (pixels[:, :1] & 31) / 31 / 255
    assert (np.abs(pixels[:, 1:] * step - exact) < step * 1.1).all()
    assert len(set(pixels[:, 1] * step[:, 0])) > 170


def test_pixels_set_by_hand_leave_the_dimmer_full():
    painted(Strip(plain := Bus(), 3, chip=chips.APA102))
    strip = Strip(dimmed := Bus(), 3, chip=chips.APA102.replace(dimmer=True))
    Player(strip, Solid(0x101010)).show_at(0)
    painted(strip)
    assert dimmed.transfers[1:] == plain.transfers


def test_the_power_limit_holds_on_the_wire(backend):
    show, options = Solid((255, 200, 150)), {"n": 10, "max_milliamps": 100}
    words = np.frombuffer(played(chips.WS2816, show, **options), ">u2")
    assert 90 < 10 + 20 * words.sum() / 65535 <= 100
    assert 90 < 10 + 20 * sum(played(chips.WS2805, show, **options)) / 255 <= 100
    sent = played(chips.SK9822.replace(dimmer=True), show, **options)
    assert 90 < 10 + 10 * 22 * (sent[4] & 31) / 31 * sum(sent[5:8]) / 255 <= 100


def test_two_whites_are_mixed_by_kelvin(backend):
    shares = []
    for kelvin in range(2700, 6501, 200):
        *colors, warm, cool = played(chips.WS2805, Solid(color.kelvin(kelvin)))
        assert max(colors) < (warm + cool) / 10, kelvin
        shares.append(cool / (warm + cool))
    assert shares == sorted(shares) and shares[0] < 0.02 and shares[-1] > 0.98
    assert list(played(chips.WS2805, Solid(0xFF0000))) == [0, 255, 0, 0, 0]


@pytest.mark.parametrize(("kelvin", "dies"), [(2700, [200, 0]), (6500, [0, 200])])
def test_an_explicit_w_is_mixed_to_the_white_point(kelvin, dies):
    chip = chips.WS2805.replace(white_point=kelvin)
    assert list(by_hand(chip, [(0, 0, 0, 200)])) == [0, 0, 0, *dies]
    assert list(by_hand(chip, [(200, 210, 220)], white="simple")) == [10, 0, 20, *dies]


@pytest.mark.parametrize("name", ["WS2805", "WS2816", "TM1814"])
def test_a_controller_gets_plain_colours(name):
    class Controller(Output):
        takes_rgb = True

        def write(self, buffer):
            self.frame = bytes(buffer)

    strip = Strip(controller := Controller(), 1, chip=getattr(chips, name))
    strip.fill((1, 2, 0))
    assert controller.frame == b"\1\2\0\0"[: strip.bpp]


@pytest.mark.parametrize("name", ["WS2805", "WS2816", "TM1814"])
def test_spi_makes_the_pulses(backend, name):
    chip = getattr(chips, name)
    painted(Strip(bus := Bus(), 3, chip=chip))
    bits = "".join(f"{byte:08b}" for byte in bus.transfers[-1])
    edges = [i * 1e9 / bus.frequency for i in range(1, len(bits)) if bits[i] != bits[i - 1]]
    reading = decode(edges, chip, starts_high=bits[0] == "1")
    assert (reading.frames, reading.violations) == ([by_hand(chip)], [])


@pytest.mark.parametrize(
    ("figures", "message"),
    [
        ({"bits": 12}, "7, 8 or 16"),
        ({"header": [0, 1]}, "must be bytes"),
        ({"dimmer": True}, "needs a clocked"),
        ({"order": "GRBWC"}, "two whites need"),
        ({"whites": (6500, 2700)}, r"\(warm, cool\)"),
        ({"order": "GRBWC", "whites": (3000, 6000), "white_point": 2000}, "must lie within"),
        ({"repeat_every": 32}, "needs a header"),
        ({"inverted": True, "clock_hz": 1000000}, "one-wire"),
    ],
)
def test_figures_that_cannot_be_are_refused(figures, message):
    with pytest.raises((TypeError, ValueError), match=message):
        chips.Chip("Mine", **figures)


def test_what_cannot_carry_a_chip_says_what_can(fake_board):
    pins = fake_board.Pin(), fake_board.Pin()
    for source in pins[0], Parallel(*pins):
        with pytest.raises(ValueError, match="inverted.*RP2040"):
            Strip(source, 2, chip=chips.TM1814)
        with pytest.raises(ValueError, match="SPI bus"):
            Strip(source, 2, chip=chips.LPD8806)
    with pytest.raises(ValueError, match="shared equally"):
        Strip(Parallel(*pins), 3, chip=chips.WS2816)


@pytest.mark.parametrize("interpreter", interpreters.OTHERS)
def test_every_python_sends_the_same_bytes(interpreter):
    interpreters.assert_same_as_cpython(interpreter, "framing")


def test_the_pulses_at_the_emulated_pin():
    interpreters.need_feather()
    names = ["WS2814", "WS2805", "WS2816", "TM1814"]
    result, edges = wire_timing.probe(f"""
from microcontroller import pin
from ledmotion import Strip, chips
from ledmotion.outputs import Parallel

sources = pin.GPIO0, pin.GPIO1, pin.GPIO2, pin.GPIO3, Parallel(pin.GPIO6, pin.GPIO7)
for name, source, n in zip({names + ["TM1814"]}, sources, (3, 3, 3, 3, 6)):
    strip = Strip(source, n, chip=getattr(chips, name), auto_write=False)
    for at in range(n):
        strip[at] = {COLORS}[at % 3]
    strip.show()
    strip.show()
    assert strip.timing_problems == [], strip.timing_problems
""")
    assert not result.failed, result.console
    for name, gpio in zip([*names, "TM1814", "TM1814"], (0, 1, 2, 3, 6, 7), strict=True):
        chip = getattr(chips, name)
        reading = decode(edges[gpio], chip, starts_high=False)
        assert reading.frames == [by_hand(chip)] * 2, name
        # An inverted line falls when the program ends and frees its pin.
        assert [v for v in reading.violations if v.frame < 2] == [], name
