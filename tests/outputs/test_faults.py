"""The ways in which a frame could be lost between a Strip and its pin."""

import asyncio
import sys
import types

import pytest
from state_machine import Machine

from ledmotion import Player, Strip, chips
from ledmotion.effects import Solid
from ledmotion.outputs import Parallel, _ports
from ledmotion_desktop.wire import decode

INVERTED = chips.WS2812B.replace(name="Inverted", inverted=True)


def read(machine, strand=0):
    edges, end = machine.run()
    times = map(machine.nanoseconds, edges[strand])
    return decode(times, chips.WS2812B, end=machine.nanoseconds(end))


@pytest.mark.parametrize("words", [1, 2, 3, 4])
def test_the_frame_after_a_short_transfer_is_right(rp2, words):
    strip = Strip(rp2.GPIO[0], 3, pixel_order="RGB")
    strip.fill(0xFFFFFF)
    strip.output.machine.background_write(strip.output.words[:words], swap=True)
    strip.fill(0x123456)
    reading = read(rp2.GPIO[0].machine)
    assert (reading.frames, reading.violations) == ([b"\x12\x34\x56" * 3], [])
    assert rp2.GPIO[0].machine.run()[0][0][0] > 300_000 / 40, "a latch first"


def test_show_sends_a_cut_frame_again(rp2, monkeypatch):
    strip = Strip(rp2.GPIO[0], 3, pixel_order="RGB")
    machine = strip.output.machine

    def cut(words, swap):
        Machine.background_write(machine, words[:2], swap=swap)

    monkeypatch.setattr(machine, "background_write", cut)
    strip.fill(0x123456)
    assert read(rp2.GPIO[0].machine).frames == [b"\x12\x34\x56" * 3]


@pytest.mark.parametrize("dither", [False, True])
@pytest.mark.parametrize("then", ["frame", "deinit", "exit"])
def test_nothing_waits_for_ever_on_a_transfer_that_never_ends(rp2, dither, then):
    strip = Strip(rp2.GPIO[0], 1, pixel_order="RGB")
    player = Player(strip, Solid(0xFF0000), dither=dither)
    player.show_at(0)
    strip.output.machine.is_stuck = True
    {"frame": lambda: player.show_at(1), "deinit": strip.deinit, "exit": rp2.at_exit[0]}[then]()
    strip.flush()
    assert read(rp2.GPIO[0].machine).frames[-1] == (b"\0\0\0" if then == "deinit" else b"\xff\0\0")


def test_firmware_that_cannot_say_where_the_program_is_still_plays(rp2, monkeypatch):
    monkeypatch.delattr(Machine, "pc")
    monkeypatch.delattr(Machine, "offset")
    strip = Strip(rp2.GPIO[0], 1, pixel_order="RGB")
    strip.fill(1), strip.fill(2)
    assert read(rp2.GPIO[0].machine).frames == [b"\0\0\1", b"\0\0\2"]


def test_dma_never_reads_a_heap_in_psram(rp2, monkeypatch):
    from ledmotion.outputs import _pio

    rp2.has_psram = True
    monkeypatch.setattr(_pio, "id", lambda _: 0x11000400, raising=False)
    strip = Strip(rp2.GPIO[0], 4, pixel_order="RGB")
    strip.fill(0x123456)
    Player(strip, Solid(0xFF0000), dither=True).show_at(0)
    reading = read(rp2.GPIO[0].machine)
    assert (reading.frames, reading.violations) == ([b"\x12\x34\x56" * 4, b"\xff\0\0" * 4], [])


@pytest.mark.parametrize("patch", range(1, 9))
def test_every_strip_plays_on_firmware_that_cannot_share_a_program(rp2, monkeypatch, patch):
    rp2.version = (9, 2, patch)
    implementation = types.SimpleNamespace(**{**vars(sys.implementation), "version": rp2.version})
    monkeypatch.setattr(sys, "implementation", implementation)
    strips = [Strip(pin, 1) for pin in rp2.GPIO[:8]]
    for index, (strip, pin) in enumerate(zip(strips, rp2.GPIO, strict=False)):
        strip.fill(index + 1)
        assert (pin.sent or read(pin.machine).frames) == [bytes([0, 0, index + 1])]
        assert strip.timing_problems == []
    assert len(rp2.machines) == (6 if 2 <= patch <= 6 else 8)


@pytest.mark.parametrize("dither", [False, True])
@pytest.mark.parametrize("megahertz", [48, 250])
def test_pulses_keep_their_length_when_the_system_clock_changes(rp2, megahertz, dither):
    strip = Strip(rp2.GPIO[0], 1, pixel_order="RGB")
    player = Player(strip, Solid(0xFF0000), dither=dither)
    player.show_at(0)
    rp2.cpu.frequency = megahertz * 10**6
    player.show_at(1)
    strip.flush()
    reading = read(rp2.GPIO[0].machine)
    assert (set(reading.frames), reading.violations) == ({b"\xff\0\0"}, [])


@pytest.mark.parametrize("strands", [1, 3])
def test_an_inverted_line_rests_high_and_pulses_low(rp2, strands):
    strip = Strip(Parallel(*rp2.GPIO[:strands]), strands, chip=INVERTED, pixel_order="RGB")
    strip[:] = [0xA50001 + strand for strand in range(strands)]
    machine = rp2.GPIO[0].machine
    for strand in range(strands):
        assert machine.options["initial_out_pin_state"] >> strand & 1
        reading = read(machine, strand)  # The same edges as an upright line's, from high.
        assert (reading.frames, reading.violations) == ([bytes([0xA5, 0, 1 + strand])], [])


def test_an_inverted_strip_keeps_its_machine_or_is_refused(rp2):
    strips = [Strip(pin, 1, chip=INVERTED) for pin in rp2.GPIO[:8]]
    assert strips[0].pin is None
    with pytest.raises(RuntimeError, match=r"Inverted needs an inverted signal.*before the others"):
        Strip(rp2.GPIO[8], 1, chip=INVERTED)
    assert len(rp2.machines) == 8 and not rp2.GPIO[8].taken


def test_neopixel_write_refuses_an_inverted_chip_and_names_what_can_send_it(fake_board):
    pins = fake_board.D5, fake_board.D6
    for source in (pins[0], Parallel(pins)):
        with pytest.raises(ValueError, match=r"Inverted needs an inverted signal.*SPI.*RP2040"):
            Strip(source, 2, chip=INVERTED)
        assert not any(pin.taken for pin in pins)


@pytest.mark.parametrize("size", [5, 6, 7, 13])
def test_pio_carries_any_number_of_bytes(rp2, size):
    output = Parallel(*rp2.GPIO[:2])
    output.attach(chips.WS2812B, "datasheet", 2 * size, size)
    for first in (0, 100):
        output.write(bytearray(range(first, first + 2 * size)))
    output.flush()
    expected = [bytes(range(first + size, first + 2 * size)) for first in (0, 100)]
    assert read(rp2.GPIO[0].machine, 1).frames == expected


def test_an_esp32_counts_its_tick_as_a_whole_number_of_nanoseconds():
    sent = next(port[1] for port in _ports.PORTS if port[0] == "espressif")
    assert sent == tuple(int(asked // 12 * 12.5) for asked in (316, 948, 700, 564))


@pytest.fixture(params=["bcm283x.neopixel", "adafruit_raspberry_pi5_neopixel_write"])
def pi(request, fake_board, monkeypatch):
    """A pin, and a driver that takes it over as Blinka's do: for another buffer, or another pin."""
    pin = fake_board.D5
    pin.id, pin.mode, last = 18, "gpio", []

    class DigitalInOut:
        def __init__(self, pin):
            pin.mode = "gpio"

        def switch_to_output(self):
            pass

        def deinit(self):
            pass

    def neopixel_write(line, buffer):
        is_four = "bcm" in request.param
        assert not (is_four and len(buffer) % 3 and len(buffer) % 4), "3 or 4 bytes-per-pixel"
        if not last or (is_four and last[-1] is not buffer):
            pin.mode = "driver"
        last.append(buffer)
        if pin.mode == "driver":
            pin.sent.append(bytes(buffer))

    driver = sys.modules["neopixel_write"]
    driver.neopixel_write, driver._neopixel = neopixel_write, types.ModuleType(request.param)
    sys.modules["digitalio"].DigitalInOut = DigitalInOut
    return pin


def test_a_pi_plays_again_after_a_cancelled_show_and_on_another_strip(pi):
    strip = Strip(pi, 1, pixel_order="RGB")
    player = Player(strip, Solid(0xFF0000))

    async def cancel_after_a_frame():
        task = asyncio.create_task(player.run_async())
        await asyncio.sleep(0)  # in which it sends its first frame
        assert pi.sent
        task.cancel()
        await task

    with pytest.raises(asyncio.CancelledError):
        asyncio.run(cancel_after_a_frame())
    assert pi.sent[-1] == b"\0\0\0"
    player.show_at(0)
    assert pi.sent[-1] == b"\xff\0\0"
    strip.deinit()
    Strip(pi, 1, pixel_order="RGB").fill(0x010203)
    assert pi.sent[-1] == b"\1\2\3"


def test_a_pi_carries_any_number_of_bytes(pi):
    Strip(pi, 1).output.write(bytearray(b"12345"))
    assert pi.sent[-1].rstrip(b"\0") == b"12345"
