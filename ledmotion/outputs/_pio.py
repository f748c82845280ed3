"""Sends in the background, through a PIO state machine of the RP2040 or RP2350.

Nearly every program on those boards loads this file, so what is rare is in `_pio_spare`.
"""

import atexit
import sys
from array import array

import board
import rp2pio
from microcontroller import cpu

from ledmotion.chips import WS2812B
from ledmotion.outputs import Output

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.chips import Chip
    from ledmotion.outputs import _types as types

# CircuitPython knows a program by its address: to be shared, it must be one object, kept for good.
_programs: "dict[tuple[int, ...], array[int]]" = {}
live: "list[PIO]" = []


class PIO(Output):
    """`size` bytes a frame. With several `strands`, each byte holds one bit for each of them."""

    holds_pins = True
    # The built-in pixels' power switch, if they have one.
    power: "types.DigitalInOut | None" = None
    # The `neopixel_write` that sends for it, once it has given up its state machine.
    stock: "Output | None" = None
    ring: "types.Ring | None" = None

    def __init__(
        self, pin: "types.Pin", chip: "Chip", timing: str, size: int, strands: int = 1
    ) -> None:
        if chip is WS2812B:
            # Its typical times have room to spare, which saves loading the search.
            period, zero, one = chip.period[1] or 0, chip.t0h[1] or 0, chip.t1h[1] or 0
            zero, one = round(zero * 32 / period), round(one * 32 / period)
        else:
            from ledmotion.chips._timing import pio_bit

            period, zero, one = pio_bit(chip, timing)
        width = 8 if strands > 1 else 1
        flip = 8 if chip.inverted else 0  # the `!` of a `mov`
        program = (
            0x6060,  # out null, 32: the padding after a frame
            0x6040,  # out y, 32: the latch, in bits
            0x1F82,  # jmp y--, 2 [31]
            0x6040,  # out y, 32: the next frame's bits, less one. It waits here.
            0x6020 | width,  # out x, width
            0xA00B ^ flip | zero - 1 << 8,  # mov pins, !null
            0xA001 ^ flip | one - zero - 1 << 8,  # mov pins, x
            0xA003 ^ flip | 29 - one << 8,  # mov pins, null
            0x0084,  # jmp y--, 4
        )
        self._program = array("H", program)
        # These versions give a shared program a state machine that is taken, or none.
        if not (9, 2, 2) <= sys.implementation.version[:3] <= (9, 2, 6):
            self._program = _programs.setdefault(program, self._program)
        bits, latch = size * 8 // width, int(chip.latch_us + 5) * 1000 // period
        frame = bytearray((bits - 1).to_bytes(4, "big") + bytes(size + 4 - size % 4))
        frame.extend(latch.to_bytes(4, "big"))
        self.data = memoryview(frame)[4 : 4 + size]
        self.words = memoryview(frame).cast("I")
        self.frame_us = (bits + latch + 2) * period // 1000
        # PSRAM lies below SRAM, and DMA can't read it while flash is being written.
        self.is_in_psram = id(frame) < 0x20000000
        self.source = pin, chip, timing, strands
        self._hz = 32000000 // period * 1000
        self._start()
        live.append(self)
        if pin is getattr(board, "NEOPIXEL", None):
            from ._onboard import switch_on

            self.power = switch_on()

    def _start(self) -> None:
        pin, chip, _, strands = self.source
        self.system_hz = cpu.frequency
        self.machine = rp2pio.StateMachine(
            self._program,
            self._hz,
            first_out_pin=pin,
            out_pin_count=strands,
            initial_out_pin_state=255 if chip.inverted else 0,
            auto_pull=True,
            out_shift_right=False,
        )
        # Early versions of CircuitPython 9 can't say where the program is.
        self._between_frames = getattr(self.machine, "offset", 0) + 3
        try:
            # A latch alone clears any noise from the pixels, and claims a DMA channel.
            self._send(self.words[-2:])
        except OSError:
            self.machine.deinit()
            raise

    def _send(self, words: memoryview) -> None:
        if self.is_in_psram:
            self.machine.write(words, swap=True)  # It blocks, and sends a copy from SRAM.
        else:
            self.machine.background_write(words, swap=True)

    def restart(self) -> None:
        """Begins afresh. Only another state machine has an empty FIFO and the right divider."""
        self.machine.deinit()
        self._start()

    def wait(self, for_latch: bool) -> bool:
        """Waits until the frame is out. If it was cut or is stuck, restarts and returns False."""
        if self.ring and not self.ring.stop():
            self.restart()
            return False
        machine, between_frames = self.machine, self._between_frames
        # Each turn takes well over a microsecond, and a count can't be fooled by a pause.
        for _ in range(2 * self.frame_us + 1000):
            if self.is_in_psram or not machine.writing:
                machine.clear_txstall()
                is_idle = machine.txstall
                step = getattr(machine, "pc", between_frames)
                if is_idle:
                    if step == between_frames:
                        return True
                    break
                if step == between_frames - 1 and not for_latch:
                    return True
        self.restart()
        return False

    def write(self, buffer: bytearray) -> None:
        if self.stock:
            return self.stock.write(buffer)
        if self.ring and self.ring.takes(buffer):
            return
        machine = self.machine
        if self.system_hz != cpu.frequency:
            self.wait(True)
            self.restart()
        elif machine.writing or getattr(machine, "pc", None) != self._between_frames:
            self.wait(False)  # The last frame's latch hides the time of the copy.
        self.data[:] = buffer
        self._send(self.words)

    def flush(self) -> None:
        if self in live and not self.wait(True):
            self._send(self.words)
            self.wait(True)

    def prepare_ring(self) -> None:
        if not self.ring:
            from ._pio_ring import Ring

            self.ring = Ring(self)

    def start_ring(self) -> int:
        self.prepare_ring()
        return self.ring.start() if self.ring and not self.stock else 0

    def deinit(self) -> None:
        if self.stock:
            self.stock.deinit()
        elif self in live:
            self.flush()
            live.remove(self)
            self.machine.deinit()
            if self.power:
                self.power.deinit()

    @property
    def pin(self) -> "types.DigitalInOut | None":  # type: ignore[override]
        from ._pio_spare import digital_pin

        return digital_pin(self)

    def timing_problems(self, chip: "Chip", timing: str) -> "list[str]":
        from ._pio_spare import problems

        return problems(self, chip, timing)


def on_pin(pin: "types.Pin", chip: "Chip", timing: str, size: int) -> Output:
    """A PIO output if there can be one, and else `neopixel_write`, whose errors are the user's."""
    try:
        return PIO(pin, chip, timing, size)
    except (OSError, RuntimeError, TypeError, ValueError):
        pass
    from ._pio_spare import fall_back

    return fall_back(pin, chip)


def _finish() -> None:
    """Waits until every frame has been sent and latched."""
    for output in live:
        output.flush()


atexit.register(_finish)
