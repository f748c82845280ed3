"""`ledmotion bake`, and its drive on the virtual board."""

import ast
import os
import zlib
from importlib.metadata import distribution
from itertools import groupby
from pathlib import Path

import pytest

from ledmotion_desktop.events import Driven, Frame, Job, Sent, StripInfo
from ledmotion_desktop.launch import virtual_board

PRELUDE = """\
import board, digitalio, time
from ledmotion import Chain, Panel, Player, Strip, chips, effects
"""
COMET = "Player(Strip(board.D6, 30, brightness=0.5), effects.Comet(0xFF4000, period=1)).run()"
RAMP = """
import neopixel
pixels = neopixel.NeoPixel(board.D5, 1)
for level in range(250):
    pixels.fill((level, level, level))
    time.sleep(0.00967)
"""


@pytest.fixture
def bake(command, write_program):
    def call(source, options="--seconds 1", out="baked"):
        write_program(source, PRELUDE)
        return command("bake", "code.py", *options.split(), "--out", out)

    return call


def events_of(path, seconds, kind):
    with virtual_board(Job(str(path), seconds, reports_wire=True)) as events:
        found = list(events)
    assert found[-1].reason != "failed", found[-2]
    return [event for event in found if isinstance(event, kind)]


def on_a_board(folder, changes):
    """A program that plays the drive, on a virtual board with `changes`."""
    path = folder / "changed.py"
    path.write_text(f"import board, busio, sys\n{changes}\nexec(open('code.py').read())\n")
    return path


def sent(path, seconds):
    """For each pin, the milliseconds and the bytes of each frame that differs from the last."""
    frames = events_of(path, seconds, Sent)
    pins = {}
    for pin in {frame.pin for frame in frames}:
        runs = groupby((each for each in frames if each.pin == pin), key=lambda each: each.data)
        pins[pin] = [(next(same).ns / 1e6, data) for data, same in runs]
    return pins


@pytest.mark.parametrize(
    "source",
    [
        COMET,
        "strip = Strip(board.A1, 9, chip=chips.SK6812_RGBW_WARM, max_milliamps=60)\n"
        "Player(strip, effects.Rainbow()).run()",
        "clocked = Strip(board.SPI(), 8, chip=chips.APA102)\n"
        "Player(Chain(Strip(board.D5, 5), clocked), effects.Rainbow()).run()",
    ],
    ids=["comet", "rgbw", "two strips"],
)
def test_each_pass_sends_the_real_shows_bytes_on_time(bake, source):
    result = bake(source)
    assert result.status == 0, result.stderr
    real, baked = sent("code.py", 1), sent("baked/code.py", 2.1)
    assert real.keys() == baked.keys()
    for pin, frames in real.items():
        expected = frames + [(ms + 1000, data) for ms, data in frames]
        found = baked[pin][: len(expected)]
        assert len(frames) > 20
        assert [data for _, data in found] == [data for _, data in expected]
        assert [ms for ms, _ in found] == pytest.approx([ms for ms, _ in expected], abs=2.5)


def test_the_drive_needs_only_what_an_m0_basic_has(bake):
    result = bake(
        COMET.replace("Strip(", "Strip(board.SPI(), 4, chip=chips.APA102).show() or Strip(")
    )
    assert sorted(path.name for path in result.out.iterdir()) == ["code.py", "show.lmb"]
    source = (result.out / "code.py").read_text()
    stub = "board_definitions/feather_m0_basic/__init__.pyi"
    definition = distribution("circuitpython-stubs").locate_file(stub).read_text("utf-8")
    built_in = definition.partition("Included modules: ")[2].splitlines()[0].split(", ")
    nodes = list(ast.walk(ast.parse(source)))
    imported = {each.names[0].name for each in nodes if isinstance(each, ast.Import)}
    assert imported - set(built_in) == {"bitbangio"}  # It can do without, as another test shows.
    assert not any(isinstance(each, ast.ImportFrom | ast.JoinedStr) for each in nodes)
    assert len(source.encode()) < 5000


def test_a_fade_leaves_no_jump_at_the_seam(bake):
    bake(RAMP, "--seconds 1 --fade 0.5")
    levels = [data[0] for _, data in sent("baked/code.py", 2.5)["D5"]]
    assert max(abs(a - b) for a, b in zip(levels, levels[1:], strict=False)) <= 2
    assert (min(levels), max(levels)) == pytest.approx((50, 100), abs=1)


def test_fps_keeps_the_frame_that_was_showing_at_each_tick(bake):
    bake(RAMP, "--seconds 1 --fps 10")
    assert [data[0] for _, data in sent("baked/code.py", 0.99)["D5"]] == list(range(0, 100, 10))


def test_a_long_still_keeps_its_time_across_the_clocks_wrap(bake):
    source = "s = Strip(board.D5, 1); s.fill(1); time.sleep(100); s.fill(2)"
    assert "stopped after 100 s" in bake(source, "--seconds 170").stderr
    times = [ms for ms, _ in sent("baked/code.py", 300)["D5"]]
    assert times == pytest.approx([0, 100_000, 170_000, 270_000], abs=2)


def test_it_keeps_a_power_pin_and_tells_of_inputs(bake):
    source = (
        "power = digitalio.DigitalInOut(board.D10); power.switch_to_output(True)\n"
        "digitalio.DigitalInOut(board.D9).value\n"
    )
    result = bake(source + COMET)
    assert "reads D9" in result.stderr
    assert "output(board.D10, True)" in (result.out / "code.py").read_text()


def test_it_tells_of_a_chip_that_the_stock_driver_cannot_time(bake):
    assert "stock driver" not in bake(COMET).stderr
    result = bake(COMET.replace("30,", "30, chip=chips.CY_C5050,"))
    assert "CY_C5050 needs at least" in result.stderr


def test_a_chip_is_judged_by_its_figures_and_not_its_name(bake):
    slow = "chip=chips.WS2812B.replace(t1h=(1300, 1400, 1500)),"
    assert "needs at least 1300" in bake(COMET.replace("30,", f"30, {slow}")).stderr
    renamed = "chip=chips.WS2812B.replace(name='Porch'),"
    assert "stock driver" not in bake(COMET.replace("30,", f"30, {renamed}")).stderr


@pytest.mark.parametrize(
    "chip",
    [
        "TM1814",
        "TM1814.replace(name='Porch')",
        "WS2812B.replace(inverted=True)",
        "Chip('Mine', inverted=True)",
    ],
)
def test_an_inverted_chip_is_refused_even_as_a_pins_second_strip(bake, chip):
    result = bake("Strip(board.D6, 1).deinit()\n" + COMET.replace("30,", f"30, chip=chips.{chip},"))
    assert result.status == 1 and "needs an inverted signal" in result.stderr


@pytest.mark.parametrize(
    "switch, levels",
    [
        (None, {}),
        ("NEOPIXEL_POWER", {"NEOPIXEL_POWER": True}),
        ("NEOPIXEL_POWER_INVERTED", {"NEOPIXEL_POWER_INVERTED": False}),
    ],
)
def test_the_boards_own_pixels_get_whichever_power_switch_it_has(bake, switch, levels):
    folder = bake(COMET.replace("D6", "NEOPIXEL")).out
    only = f"{{name: getattr(board, name) for name in {['NEOPIXEL', *[switch] * bool(switch)]}}}"
    program = on_a_board(folder, f"sys.modules['board'] = type('board', (), {only})")
    assert dict(events_of(program, 0.1, Driven)) == {"NEOPIXEL": False, **levels}


def test_a_pin_that_is_only_made_an_output_is_held_low(bake):
    source = "digitalio.DigitalInOut(board.D10).direction = digitalio.Direction.OUTPUT\n"
    assert ("D10", False) in events_of(bake(source + COMET).out / "code.py", 0.1, Driven)


def test_it_names_the_hardware_that_it_leaves_out(bake):
    source = """
import analogio, audiopwmio, pulseio, pwmio, usb_hid
pwmio.PWMOut(board.D2, duty_cycle=30000)
analogio.AnalogOut(board.A0)
audiopwmio.PWMAudioOut(board.A1)
pulseio.PulseIn(board.D3)
pulseio.PulseOut(board.D4).send([500])
usb_hid.devices[0].send_report(bytes(8))
board.SPI().try_lock(); board.SPI().write(b"hi"); board.SPI().write(b"ho")
"""
    assert (
        "uses PWM on D2, an analogue output on A0, sound on A1, pulses on D3, pulses on D4, "
        "USB HID, SPI on MOSI, which a baked show leaves out"
    ) in bake(source + COMET).stderr
    assert "leaves out" not in bake(COMET).stderr


NO_HARDWARE_SPI = "def refuse(*pins): raise ValueError('Invalid pins')\nbusio.SPI = refuse\n"


def test_pins_with_no_hardware_spi_get_software(bake):
    result = bake(
        "import bitbangio\n"
        "Strip(bitbangio.SPI(board.D5, MOSI=board.D6), 1, chip=chips.APA102).fill(0x010280)"
    )
    assert "software SPI" in result.stderr
    frame = bytes.fromhex("00000000 ff800201 0000000000")
    first, *_ = events_of(on_a_board(result.out, NO_HARDWARE_SPI), 0.5, Sent)
    assert (first.data, first.bus.is_software) == (frame, True)

    program = on_a_board(result.out, NO_HARDWARE_SPI + "sys.modules['bitbangio'] = None")
    levels, bits = {}, ""
    for pin, is_high in events_of(program, 0.5, Driven):
        if pin == "D5" and is_high and not levels["D5"]:
            bits += "01"[levels["D6"]]
        levels[pin] = is_high
    assert bits == "".join(f"{byte:08b}" for byte in frame)


LATE = """
fuse, bang = Strip(board.D1, 1), Strip(board.D2, 1)
fuse.fill(0xFF0000); time.sleep(1.5)
fuse.fill(0); bang.fill(0xFFFFFF); time.sleep(0.5)
"""


def test_a_strip_that_first_lights_late_is_dark_until_then_in_every_loop(bake):
    bake(LATE, "--seconds 2")
    times, frames = zip(*sent("baked/code.py", 3.9)["D2"], strict=True)
    assert [frame.hex() for frame in frames] == ["000000", "ffffff"] * 2
    assert times == pytest.approx([0, 1500, 2000, 3500], abs=3)

    bake(LATE, "--seconds 1 --fade 0.9")
    frames = sent("baked/code.py", 0.99)["D2"]
    assert [ms for ms, data in frames if any(data)][0] == pytest.approx(500, abs=35)
    assert not any(frames[0][1]) and not any(frames[-1][1])


@pytest.mark.parametrize(
    "strip, dark",
    [
        ("board.D5, 1", "000000"),
        ("board.SPI(), 1, chip=chips.APA102", "00000000 ff000000 0000000000"),
        ("board.SPI(), 1, chip=chips.LPD8806", "00 808080 00"),
    ],
)
def test_an_opening_wait_is_kept_as_the_chips_own_dark(bake, strip, dark):
    result = bake(f"s = Strip({strip}); time.sleep(1); s.fill(0xFF0000)", "--seconds 2")
    assert "first 1 s, so each loop starts dark" in result.stderr
    (frames,) = sent("baked/code.py", 3.5).values()
    assert [ms for ms, _ in frames] == pytest.approx([0, 1000, 2000, 3000], abs=3)
    assert frames[0][1] == frames[2][1] == bytes.fromhex(dark)


@pytest.mark.parametrize("options", ["", "--fps 2"])
def test_a_strip_that_waits_its_turn_starts_lit(bake, options):
    source = "time.sleep(0.02); Strip(board.D1, 2000).fill(1); Strip(board.D2, 1).fill(1)"
    bake(source, f"--seconds 1 {options}")
    ((ms, data),) = sent("baked/code.py", 2.5)["D2"]
    assert ms < 100 and any(data)


def dimmed(frame):
    return [(frame[4] & 31) * value / 31 / 255 for value in frame[5:8]]


def sixteen_bits(frame):
    return [int.from_bytes(frame[at : at + 2], "big") / 65535 for at in (-6, -4, -2)]


def two_colors(strip):
    return f"p = Player(Strip({strip}), effects.Solid(0x00002D)); p.run(0.9)\n" + (
        "p.play(effects.Solid(0xFF0000)); p.run()"
    )


@pytest.mark.parametrize(
    "source, light, step",
    [
        (two_colors("board.D5, 1, chip=chips.WS2816, brightness=0.01"), sixteen_bits, 1 / 65535),
        (
            two_colors("board.D5, 1, chip=chips.WS2816.replace(header=b'!'), brightness=0.01"),
            sixteen_bits,
            1 / 65535,
        ),
        (two_colors("board.SPI(), 1, chip=chips.APA102.replace(dimmer=True)"), dimmed, 1 / 255),
        (two_colors("board.SPI(), 1, chip=chips.APA102"), dimmed, 1 / 255),
        (
            two_colors("board.SPI(), 1, chip=chips.LPD8806"),
            lambda frame: [(value - 128) / 127 for value in frame[1:4]],
            1 / 127,
        ),
        (
            "import adafruit_dotstar\ns = adafruit_dotstar.DotStar(board.SCK, board.MOSI, 1)\n"
            "s[0] = (0, 0, 255, 0.1); time.sleep(0.9); s[0] = (255, 0, 0, 1.0)",
            dimmed,
            1 / 255,
        ),
    ],
    ids=["16 bits", "header", "dimmer", "APA102", "7 bits", "DotStar"],
)
def test_a_fade_is_a_straight_line_in_light(bake, source, light, step):
    bake(source, "--seconds 1 --fade 0.66")
    (real,), (baked,) = sent("code.py", 1).values(), sent("baked/code.py", 0.8).values()
    start, end = light(real[-1][1]), light(real[0][1])
    assert len(baked) > 20 and baked[-1][1] == real[0][1]
    # How far the brightest colour has fallen says where each frame is in the fade.
    red = start.index(max(start))
    for ms, data in baked:
        part = 1 - light(data)[red] / start[red]
        assert part == pytest.approx(ms / 660, abs=0.02)
        expected = [a + (b - a) * part for a, b in zip(start, end, strict=True)]
        assert light(data) == pytest.approx(expected, abs=1.5 * step)


@pytest.mark.parametrize(
    "strip",
    [
        "board.D5, 12, chip=chips.SK6812_RGBW_WARM",
        "board.D5, 12, chip=chips.WS2805",
        "board.D5, 12, chip=chips.WS2816",
        "board.D5, 12, pixel_order='RGB'",
        "board.SPI(), 12, chip=chips.APA102.replace(dimmer=True)",
        "board.SPI(), 12, chip=chips.LPD8806",
    ],
)
def test_the_drive_previews_as_its_program_does(bake, strip):
    bake(f"Player(Strip({strip}), effects.Solid(0xFF8040)).run()")
    real, baked = (events_of(path, 0.1, StripInfo | Frame) for path in ("code.py", "baked/code.py"))
    assert baked[0] == real[0]
    assert baked[1].data == real[1].data


def test_it_replaces_a_drive_of_an_earlier_release(bake):
    Path("baked").mkdir()
    Path("baked/code.py").write_bytes(
        b"# Written by `ledmotion bake` (%08x).\npass\n" % zlib.crc32(b"pass\n")
    )
    Path("baked/show.lmb").write_bytes(b"LMB\x01\x01\x03\x00")
    assert bake(COMET).status == 0


def test_a_show_that_wont_fit_is_refused_and_the_advice_works(bake):
    source = "Player(Strip(board.D5, 100), effects.Rainbow()).run()"
    result = bake(source, "--seconds 5 --board feather_m0_basic")
    assert result.status == 1 and not result.out.exists()
    seconds, fps = (result.stderr.partition(flag)[2].split(",")[0] for flag in ("try", ", or"))
    assert bake(source, f"{seconds} --board trinket_m0").status == 0
    assert bake(source, f"--seconds 5 {fps} --board trinket_m0").status == 0
    assert "of the 2,000 KB" in bake(source, "--seconds 5 --board feather_m0_express").stderr


@pytest.mark.parametrize(
    "source, options, words",
    [
        ("1 / 0", "", "ZeroDivisionError"),
        ("pass", "", "no frames"),
        (
            "Strip(board.D6, 1, chip=chips.WS2816).deinit()\n" + COMET,
            "--fade 0.5",
            "leave out --fade",
        ),
        (COMET, "--fade 1", "must be shorter"),
        (COMET, "--fps nan", "not a number"),
        (COMET, "--board pi4", "no CircuitPython drive"),
        (COMET.replace("board.D6", "board.SPI()"), "", "give it the pin itself"),
        (
            "import displayio\nPlayer(Panel(displayio.Bitmap(4, 4, 65535)), effects.Fire()).run()",
            "",
            "drives only strips",
        ),
    ],
)
def test_a_refusal_writes_nothing(bake, source, options, words):
    result = bake(source, f"--seconds 1 {options}")
    assert result.status and words in result.stderr
    assert os.listdir() == ["code.py"]


def test_it_replaces_only_its_own_unedited_files(bake):
    assert "not written by bake" in bake(COMET, out=".").stderr
    folder = bake(COMET).out
    (folder / "notes.txt").write_text("mine")
    assert bake(RAMP).status == 0
    edited = (folder / "code.py").read_text().replace("D5", "D9")
    (folder / "code.py").write_text(edited)
    assert bake(COMET).status == 2
    assert [(folder / name).read_text() for name in ("code.py", "notes.txt")] == [edited, "mine"]


@pytest.mark.parametrize("out", ["baked", "fresh"])
def test_a_cut_run_changes_nothing(bake, monkeypatch, out):
    folder = bake(RAMP).out
    before = {path: path.read_bytes() for path in folder.iterdir()}
    files_synced = []

    def cut_at_the_second_file(number):
        files_synced.append(number)
        if len(files_synced) == 2:
            raise KeyboardInterrupt

    monkeypatch.setattr(os, "fsync", cut_at_the_second_file)
    assert bake(COMET, out=out).status == 130
    assert {path: path.read_bytes() for path in folder.iterdir()} == before
    assert sorted(os.listdir()) == ["baked", "code.py"]


def test_the_program_refuses_a_cut_copy_of_its_frames(bake, command):
    frames = bake(COMET).out / "show.lmb"
    frames.write_bytes(frames.read_bytes()[:-1])
    assert "copy both files again" in command("run", "baked/code.py", "--out", "x.jsonl").stderr


def test_version_1_is_as_the_manual_gives_it(bake):
    source = "s = Strip(board.D5, 8); s[0] = 0x010203; time.sleep(0.25); s[7] = 0x000009"
    by_hand = (
        "4c4d42 01 01 1800"  # LMB, version 1, one strip, of 24 bytes
        "00 0100 fa00  0000 1800 020103" + "00" * 21 + "00 0100 ee02  1700 0100 09"
    )
    assert Path(bake(source).out, "show.lmb").read_bytes() == bytes.fromhex(by_hand)
