"""`ledmotion check`. Each expected figure is worked out here from the datasheet's."""

import json
import re
import signal
from textwrap import dedent

import pytest

from ledmotion import Strip, chips
from ledmotion.outputs import SPI
from ledmotion_desktop.catalog import chip_names
from ledmotion_desktop.check.boards import find_board
from ledmotion_desktop.cli import main
from ledmotion_desktop.wire.boards import PROCESSORS, outputs


class Report:
    def __init__(self, status, out, err):
        self.status, self.text, self.error = status, out, " ".join(err.split())

    def all(self, label):
        assert self.status == 0, self.error
        rows = re.findall(rf"^  {label}  +(.*(?:\n {{18}}.*)*)", self.text, re.MULTILINE)
        return [" ".join(row.split()) for row in rows]

    def __getitem__(self, label):
        (row,) = self.all(label)
        return row


@pytest.fixture
def check(tmp_path, monkeypatch, capfd):
    monkeypatch.chdir(tmp_path)
    handler = signal.getsignal(signal.SIGTERM)

    def call(arguments, program=None):
        if program:
            (tmp_path / "code.py").write_text(dedent(program))
        try:
            status = main(["check", *arguments.split()])
        except SystemExit as refusal:
            status = refusal.code
        return Report(status, *capfd.readouterr())

    yield call
    signal.signal(signal.SIGTERM, handler)


@pytest.fixture
def save(tmp_path):
    def write(strips, *frames, seconds=4):
        rows = [{"t": t, "strip": name, "data": data} for t, name, data in frames]
        header = {"version": 1, "seconds": seconds, "strips": strips}
        (tmp_path / "a.jsonl").write_text("".join(json.dumps(r) + "\n" for r in [header, *rows]))

    return write


@pytest.mark.parametrize(
    ("chip", "worst", "dark", "supply"),
    [
        ("WS2812B", "6.10 A (30.5 W)", "100 mA", "5 V, 8 A"),  # 3 × 20 + 1
        ("CY_C5050", "3.70 A (18.5 W)", "100 mA", "5 V, 5 A"),  # 3 × 12 + 1
        ("XL_3030", "3.65 A (18.2 W)", "50 mA", "5 V, 5 A"),  # 3 × 12 + 0.5
        ("JK_5050_12V", "3.80 A (45.6 W)", "200 mA", "12 V, 5 A"),  # 3 × 12 + 2
        ("SK6812_RGBW_WARM", "4.90 A (24.5 W)", "100 mA", "5 V, 8 A"),  # 4 × 12 + 1
        ("WS2815", "1.71 A (20.5 W)", "210 mA", "12 V, 3 A"),  # dies in series: 15 + 2.1
    ],
)
def test_a_hundred_pixels_draw_what_the_datasheet_says(check, chip, worst, dark, supply):
    report = check(f"--chip {chip} --pixels 100")
    assert report["Worst case"] == f"{worst} with every channel full; {dark} when dark"
    assert report["Supply"].startswith(f"{supply}, for any show")


def test_a_supply_keeps_a_fifth_in_hand_and_a_big_build_gets_several(check):
    # At 61 mA a pixel, 13 draw 793 mA, 14 draw 854 mA, and 2000 draw 122 A.
    assert check("--pixels 13")["Supply"].startswith("5 V, 1 A")
    assert check("--pixels 14")["Supply"].startswith("5 V, 2 A")
    assert check("--size 50x40")["Supply"] == "3 supplies of 5 V, 60 A, for any show"


@pytest.mark.parametrize(
    ("chip", "volts", "verdict", "high"),
    [
        ("SK6812_RGBW_COOL", "5", "Needed", 3.5),
        ("SK6812_RGBW_COOL", "4,8", "Needed", 3.36),
        ("SK6812_RGBW_COOL", "4V7", "Not needed", 3.29),
        ("RGB_6028", "5V", "Not needed", 2.5),
        ("JK_5050_12V", "12", "Needed", 4),
    ],
)
def test_a_level_shifter_is_needed_above_a_pins_voltage(check, chip, volts, verdict, high):
    row = check(f"--chip {chip} --pixels 1 --volts {volts}")["Level shifter"]
    assert row.startswith(verdict) and f"reads {high} V as high" in row
    assert ("LEDs at 4.7 V" in row) == (verdict == "Needed" and chip.startswith("SK"))


def test_the_resistor_is_the_datasheets(check):
    assert check("--chip jk-5050-12v --pixels 1")["Resistor"].startswith("33 ohms")
    assert check("--chip xl3030 --pixels 1")["Resistor"].startswith("500 ohms")
    assert "names none" in check("--chip CY_C5050 --pixels 1")["Resistor"]


def test_a_supply_out_of_range_is_warned_of_and_not_recommended(check):
    report = check("--chip XL_3030 --pixels 10 --volts 12")
    assert report["WARNING"].startswith("12 V is above the 4.5 to 5.5 V")
    assert report["Supply"].startswith("5 V,")
    assert "below the 10.8" in check("--chip JK_5050_12V --pixels 1 --volts 5")["WARNING"]
    assert "above" in check("--chip JK_5050_12V --pixels 1 --volts 13.2")["WARNING"]
    assert not check("--chip RGB_6028 --pixels 1 --volts 3.5").all("WARNING")
    assert "made for 12 V" in check("--chip WS2811 --pixels 1 --volts 12")["Note"]


def test_the_frame_rate_is_the_wires(check):
    # 7200 bits of 1250 ns, and a latch of 300 µs or of the port's 976 µs.
    report = check("--pixels 300")
    assert report["Highest rate"] == "107 frames/s on the wire, through PIO"
    assert "at 100 frames/s" in report["neopixel_write"]
    # 24,576 bits of the advised 2000 ns, or of 1250 ns.
    slow = check("--chip CY_C5050 --pixels 1024")["Highest rate"]
    assert slow.startswith("20 frames/s") and 'timing="fast": 32 frames/s' in slow
    assert check("--chip CY_C5050 --pixels 1024 --timing fast")["Highest rate"].startswith("32 ")


@pytest.mark.parametrize("chip", [chips.JK_5050_12V, chips.SK6812_RGBW_WARM, chips.APA102], ids=str)
def test_spis_frame_time_is_that_of_the_transfer_that_the_driver_makes(chip):
    class Bus:
        try_lock = unlock = staticmethod(lambda: True)

        def configure(self, *, baudrate, **_):
            clocks = PROCESSORS["SAMD51"].spi_clocks
            self.frequency = max((hz for hz in clocks if hz <= baudrate), default=min(clocks))

        def write(self, data):
            self.ns = 8e9 * len(data) / self.frequency

    Strip(SPI(bus := Bus()), 77, chip=chip).show()
    assert outputs("SAMD51", chip, pixels=77)["SPI"].frame_ns == pytest.approx(bus.ns)


def test_each_output_says_what_it_misses(check):
    report = check("--chip JK_5050_12V --pixels 60 --board feather_m4_express")
    assert report["neopixel_write"].startswith("Misses")
    assert "1 high is 688 ns; JK_5050_12V needs at least 850" in report["neopixel_write"]
    assert report["SPI"].startswith("Meets") and "board.SPI()" in report["SPI"]
    assert report["Highest rate"].endswith("through SPI") and not report.all("PIO")
    pi = check("--pixels 1000 --board pi4")
    assert "spidev.bufsiz" in pi["SPI"] and "No output" in pi["WARNING"]


@pytest.mark.parametrize("processor", PROCESSORS)
def test_every_chip_can_be_checked_on_every_processor(check, processor):
    for chip in chip_names():
        report = check(f"--chip {chip} --pixels 8 --board {processor.replace(' ', '')}")
        assert "frames/s" in report["Highest rate"] and report["Level shifter"]


@pytest.mark.parametrize(
    ("typed", "processor"),
    [
        ("adafruit_feather_rp2040_prop_maker", "RP2040"),
        ("Pico W", "RP2040"),
        ("raspberry_pi_pico2_w", "RP2350"),
        ("adafruit_qtpy_esp32_pico", "ESP32"),
        ("Feather M0 Basic", "SAMD21"),
        ("feather_m4_can", "SAMD51"),
        ("circuitplayground_bluefruit", "nRF52840"),
        ("RPi 3B+", "Raspberry Pi 4"),
        ("raspberry pi 5", "Raspberry Pi 5"),
        ("teensy41", "i.MX RT"),
    ],
)
def test_a_board_is_known_by_its_name_or_its_id(typed, processor):
    assert find_board(typed).processor == processor


def test_a_boards_own_shifter_is_pointed_out(check):
    assert "SCORPIO has one" in check("--pixels 1 --board scorpio")["Level shifter"]


def test_a_program_gives_its_chip_its_count_and_its_current(check):
    program = """
        import time, board
        from ledmotion import Strip, chips
        strip = Strip(board.D5, 50, chip=chips.SK6812_RGBW_WARM)
        time.sleep(3)
        strip.fill((255, 0, 0, 255))
    """
    report = check("code.py --seconds 4", program)
    assert report.text.startswith("50 × SK6812_RGBW_WARM on D5")
    # 50 mA for three seconds, and 50 × (1 + 12 + 12) for one.
    assert report["Show's peak"].startswith("1.25 A") and report["Show's peak"].endswith("at 3 s")
    assert report["Show's mean"] == "350 mA (1.8 W) over 4 s"
    assert report["Supply"].endswith("5 V, 2 A for this show, kept safe by max_milliamps=1600")


def test_a_show_is_played_on_the_chip_and_size_given(check):
    show = "from ledmotion.effects import Solid\nshow = Solid(0x0000FF)"
    report = check("code.py --chip JK_5050_12V --size 5x2 --seconds 1", show)
    assert report["Show's peak"].startswith("140 mA") and not report.all("Note")


def test_a_programs_own_chip_keeps_its_currents(check):
    program = """
        import board
        from ledmotion import Strip, chips
        Strip(board.D5, 10, chip=chips.Chip("Mine", milliamps=5, idle_milliamps=0)).fill(0xFF)
    """
    report = check("code.py --pixels 99", program)
    assert report["Worst case"].startswith("150 mA") and report["Show's peak"].startswith("50 mA")
    assert "own profile" in report["Note"] and "has 10 pixels" in report.error


def own(chip, source):
    """A program with 100 pixels of a chip."""
    return f"""
        import board
        from ledmotion import Strip, chips
        Strip({source}, 100, chip={chip}).fill(1)
    """


@pytest.mark.parametrize(
    ("chip", "source", "rate"),
    [
        # 4800 bits of 1250 ns, and 85 µs.
        ("Chip('Mine', bits=16, latch_us=80)", "board.D5", "164 frames/s"),
        ("WS2812B.replace(bits=16, latch_us=80)", "board.D5", "164 frames/s"),
        # 2400 bits at 500 kHz, and 500 µs.
        ("Chip('Mine', clock_hz=500000, header=b'', latch_us=500)", "board.SPI()", "188 frames/s"),
        # 4 + 400 + 96 bytes at 1 MHz.
        ("APA102.replace(clock_hz=1000000, trailer=bytes(96))", "board.SPI()", "250 frames/s"),
    ],
)
def test_a_programs_own_chip_keeps_its_framing(check, chip, source, rate):
    report = check("code.py", own(f"chips.{chip}", source))
    assert report["Highest rate"].startswith(rate)
    assert bool(report.all("PIO")) == bool(report.all("neopixel_write")) == (source == "board.D5")


def test_neopixel_write_is_not_offered_for_a_programs_inverted_chip(check):
    report = check("code.py", own("chips.Chip('Mine', inverted=True)", "board.D5"))
    assert report["PIO"].startswith("Meets") and not report.all("neopixel_write")


def test_chips_that_share_a_name_are_told_apart(check):
    program = own("chips.WS2812B", "board.D5") + own("chips.WS2812B.replace(bits=16)", "board.D6")
    # 2400 and 4800 bits of 1250 ns, and 305 µs.
    rates = [row.split()[0] for row in check("code.py", program).all("Highest rate")]
    assert rates == ["302", "158", "158"]


def test_a_recording_of_an_unknown_chip_gets_no_guess_at_its_wire(check, save):
    save([{"name": "D5", "pixels": 1, "order": "GRB", "chip": "Mine"}], (0, "D5", "ffffff"))
    report = check("a.jsonl")
    assert report["Highest rate"].startswith("Not known") and not report.all("PIO")


def test_strips_add_up_on_each_supply(check, save):
    five = {"pixels": 100, "order": "GRB"}
    twelve = {"name": "C", "pixels": 10, "order": "GRB", "chip": "JK_5050_12V"}
    frames = (1, "A", "ff"), (2, "B", "ffff"), (3, "A", "00"), (3, "C", "ff")
    save([{"name": "A", **five}, {"name": "B", **five}, twelve], *frames)
    report = check("a.jsonl --board esp32")
    assert "100 × WS2812B on each of A, B" in report.text
    assert [row.split(" (")[0] for row in report.all("Worst case")] == ["12.20 A", "380 mA"]
    assert [row.split(" (")[0] for row in report.all("Show's peak")] == ["260 mA", "32 mA"]
    assert [row.split(" (")[0] for row in report.all("Show's mean")] == ["230 mA", "23 mA"]
    # 5040 bits of 1312 ns, and three latches of 976 µs; through PIO, the longest alone.
    assert report.all("Highest rate")[-1] == "104 frames/s on their pins, sent one after another"
    assert check("a.jsonl").all("Highest rate")[-1].startswith("302 frames/s on their pins")
    assert "can't share one" in check("a.jsonl --volts 5")["Supply"]


def test_a_pin_that_is_used_again_counts_once(check, save):
    strips = [{"name": n, "pin": "D5", "pixels": 1, "order": "GRB"} for n in ("D5", "D5#2")]
    save(strips, (0, "D5", "ffffff"), (2, "D5#2", "ff0000"))
    report = check("a.jsonl")
    assert report["Worst case"].startswith("61 mA") and report["Show's mean"].startswith("41 mA")


def test_a_chip_can_be_named_for_a_program_that_names_none(check, save):
    save([{"name": "D5", "pixels": 1, "order": "GRBW"}], (0, "D5", "ffffffff"))
    assert check("a.jsonl")["Show's peak"].startswith("81 mA")
    assert check("a.jsonl --chip SK6812_RGBW_COOL")["Show's peak"].startswith("49 mA")
    assert "takes GRB pixels, but D5 is sent GRBW" in check("a.jsonl --chip WS2813").error


@pytest.mark.parametrize(
    ("arguments", "program", "status", "words"),
    [
        ("", None, 2, "give a program, or a count"),
        ("--pixels 0", None, 2, "from 1 to"),
        ("--pixels 9 --chip ws2812c", None, 2, "did you mean WS2812B"),
        ("--pixels 9 --board fether-rp204", None, 2, "did you mean Feather RP2040?"),
        ("--pixels 9 --board uno", None, 2, "name its processor"),
        ("--pixels 9 --volts nan", None, 2, "not a voltage"),
        ("--pixels 9 --volts 230", None, 2, "not a voltage"),
        ("--pixels 9 --seconds 3", None, 2, "need a FILE"),
        ("none.jsonl", None, 2, "can't read none.jsonl"),
        ("code.py", "1 / 0", 1, "ZeroDivisionError"),
        ("code.py", "pass", 1, "drives no LEDs"),
    ],
)
def test_bad_input_is_named_and_gives_no_report(check, arguments, program, status, words):
    report = check(arguments, program)
    assert (report.status, report.text) == (status, "") and words in report.error
