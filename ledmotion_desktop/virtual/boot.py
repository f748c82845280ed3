"""Puts the virtual board together, and runs the program on it."""

import json
import os
import random
import signal
import sys
from collections.abc import Callable
from pathlib import Path
from typing import NoReturn

from ..events import Ended, Job, Reason
from .alarms import alarm_modules
from .analog import analogio_module, pwmio_module, touchio_module
from .bitmaptools import bitmaptools_module
from .built_in_font import fontio_module, terminalio_module
from .buses import board_buses, bus_modules
from .channel import Channel, Console
from .clock import Clock
from .controllers import allow_inverted_chips, patch_network_outputs
from .digital import digitalio_module
from .displayio import displayio_module
from .drive import report_reads
from .encoder import rotaryio_module
from .event_loop import patch_asyncio
from .framebuffer import framebufferio_module
from .hub75 import release_displays, rgbmatrix_module
from .i2c import I2C
from .imports import provide
from .inputs import Inputs
from .is31fl3741 import IS31FL3741
from .keys import keypad_module
from .libraries import adapt_libraries
from .microphones import analogbufio_module
from .network import network_modules, refuse_sockets
from .panels import Panels
from .pins import board_module, pin_module
from .program import run_program
from .radio import bleio_module
from .remotes import pulseio_module, usb_hid_module
from .slow_effects import watch_for_slow_effects
from .speakers import audio_modules
from .system import microcontroller_module, patch_gc, supervisor_module
from .time_functions import patch_time
from .ulab import offer_ulab
from .watchdog import start_watchdog
from .wire import Wires, neopixel_write_module

# What lies around the board: where its events go, its time, and what drives its pins.
World = tuple[Channel, Clock, Inputs]


def _scripted_world(job: Job) -> World:
    channel = Channel(eager=job.real_time, is_tapped=job.reports_wire)

    def stop(reason: Reason) -> NoReturn:
        channel.send(Ended(clock.ns, reason))
        channel.flush()
        os._exit(0)

    clock = Clock(job.seconds, stop, real_time=job.real_time)
    return channel, clock, Inputs(job.pins or {}, clock, channel)


def boot(job_json: str, make_world: Callable[[Job], World] = _scripted_world) -> NoReturn:
    """Run a job, report its events on standard output, and end the process."""
    job = Job(*json.loads(job_json))
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the command, which stops us.
    channel, clock, inputs = make_world(job)
    sys.stdout = Console(channel, clock, is_stderr=False)
    sys.stderr = Console(channel, clock, is_stderr=True)
    pin = pin_module()
    wires = Wires(clock, channel)
    panels = Panels(wires)
    I2C.devices[IS31FL3741.address] = IS31FL3741(panels)
    for module in (
        board_module(board_buses()),
        pin,
        *bus_modules(wires, inputs),
        *network_modules(clock),
        *alarm_modules(inputs),
        *audio_modules(inputs),
        analogbufio_module(inputs),
        analogio_module(inputs),
        bitmaptools_module(),
        digitalio_module(inputs),
        displayio_module(panels, release_displays),
        framebufferio_module(),
        rgbmatrix_module(panels),
        keypad_module(inputs),
        pwmio_module(inputs),
        rotaryio_module(inputs),
        touchio_module(inputs),
        microcontroller_module(clock, pin),
        neopixel_write_module(wires),
        supervisor_module(clock),
    ):
        sys.modules[module.__name__] = module
    drive = Path(os.path.abspath(job.program)).parent
    for module in bleio_module(inputs, channel), pulseio_module(inputs), usb_hid_module(inputs):
        # A maker's own stand-in, beside the program, comes first.
        if not os.path.exists(drive / f"{module.__name__}.py"):
            sys.modules[module.__name__] = module
    provide("fontio", fontio_module)
    provide("terminalio", terminalio_module)
    adapt_libraries(wires)
    patch_asyncio(clock)
    patch_time(clock)
    patch_gc()
    offer_ulab()
    patch_network_outputs(wires)
    allow_inverted_chips()
    refuse_sockets()
    random.seed(0)
    os.urandom = random.Random(1).randbytes
    start_watchdog(clock, job.patience)
    if not job.reports_wire:  # It is being baked, so no board will draw it.
        watch_for_slow_effects(clock, channel)
    if job.reports_files:
        report_reads(drive, channel)

    failure = run_program(job, wires)
    if failure is not None:
        channel.print(failure, to_stderr=True)
        clock.stop("failed")
    clock.stop("returned")
