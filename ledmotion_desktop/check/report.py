"""Words the findings, as sections of labelled rows."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple, TypeVar

from ..current import Usage, currents, usage
from ..events import NS_PER_SECOND
from ..recording import Recording
from ..wire.boards import Output, outputs
from . import electrics
from .boards import Board
from .build import Part

Row = tuple[str, str]
_Key = TypeVar("_Key")

# Of the 500 mA that any USB port gives, what is left after the board.
_USB_MILLIAMPS = 400
# A strip of WS2811s at these voltages feeds each driver through a resistor.
_WS2811_STRIP_VOLTS = (10.8, 26.4)


class Section(NamedTuple):
    """A row with no label carries on from the one above."""

    title: str
    rows: list[Row]


def report(
    parts: Sequence[Part], board: Board, timing: str, recording: Recording | None = None
) -> Iterator[Section]:
    """A section for each kind of strip, one for them all, and one for each supply."""
    kinds = _grouped(parts, lambda part: (part.strip.pixels, part.strip.chip, _figures(part)))
    for alike in kinds.values():
        part = alike[0]
        rows = [("Note", part.remark)] if part.remark else []
        rows += [*_speed(part, board, timing), *_shifter(part, board), _resistor(part)]
        yield Section(_title(alike, board), rows)
    pins = _grouped(parts, lambda part: part.strip.pin)
    if len(pins) > 1 and all(part.is_wire_known for part in parts):
        rows = _together([in_turn[-1] for in_turn in pins.values()], board, timing)
        yield Section(f"All {len(pins)} strips", rows)
    for volts, fed in _grouped(parts, lambda part: part.volts).items():
        yield Section(f"Power at {volts:g} V", [*_warnings(fed), *_power(fed, recording)])


def _grouped(parts: Iterable[Part], key: Callable[[Part], _Key]) -> dict[_Key, list[Part]]:
    groups: dict[_Key, list[Part]] = {}
    for part in parts:
        groups.setdefault(key(part), []).append(part)
    return groups


def _figures(part: Part) -> str:
    """Tells chips apart, which their names don't after `replace`."""
    return repr(vars(part.chip))


def _title(alike: Sequence[Part], board: Board) -> str:
    strip, chip, *_ = alike[0]
    names = ", ".join(part.strip.name for part in alike)
    title = f"{strip.pixels:,} × {strip.chip or chip.name}"
    if names:
        title += f" on {'each of ' * (len(alike) > 1)}{names}"
    processor = "" if board.processor in board.name else f" ({board.processor})"
    return f"{title}, from {board.name}{processor}"


def _outputs(part: Part, board: Board, timing: str) -> dict[str, Output]:
    return outputs(board.processor, part.chip, timing=timing, pixels=part.strip.pixels)


def _best(found: dict[str, Output]) -> str:
    """The fastest output that meets the timing; or, if none does, the one that a pin gets."""
    good = [name for name, output in found.items() if not output.problems]
    return min(good, key=lambda name: found[name].frame_ns, default=next(iter(found)))


def _rate(frame_ns: float) -> str:
    """Rounded down, since it is a limit."""
    rate = NS_PER_SECOND / frame_ns
    digits = max(1 - math.floor(math.log10(rate)), 0)
    return f"{math.floor(rate * 10**digits) / 10**digits:,.{digits}f} frames/s"


def _speed(part: Part, board: Board, timing: str) -> Iterator[Row]:
    if not part.is_wire_known:
        yield (
            "Highest rate",
            "Not known, nor which outputs suit: check the program that has the chip.",
        )
        return
    found = _outputs(part, board, timing)
    best = _best(found)
    yield "Highest rate", f"{_rate(found[best].frame_ns)} on the wire, through {best}"
    if found[best].problems:
        yield "WARNING", "No output here meets the chip's timing. PIO, on an RP2040, does."
    if part.chip.fast and timing != "fast":
        fast = _outputs(part, board, "fast")
        quick = _best(fast)
        if not fast[quick].problems:
            yield "", f'With timing="fast": {_rate(fast[quick].frame_ns)}, through {quick}'
    if part.chip.clock_hz:
        yield "SPI", "The only output: the chip takes a clock beside its data"
        return
    for name, output in found.items():
        verdict = "Misses" if output.problems else "Meets"
        how = " A pin gets this." if name == next(iter(found)) != "SPI" else ""
        yield name, f"{verdict} the chip's timing, at {_rate(output.frame_ns)}.{how}"
        yield from (("", f"- {problem}") for problem in output.problems)
    if "SPI" not in found:
        yield "SPI", "Not known for this board; on it, strip.timing_problems says."
    elif found["SPI"].problems and board.processor.startswith("Raspberry Pi"):
        yield "", "For a longer transfer, add spidev.bufsiz=65536 to cmdline.txt."
    elif best == "SPI" and len(found) > 1 and "PIO" not in found:
        yield "", "To use it, wire the data to MOSI, and pass board.SPI() in place of a pin."


def _together(parts: Sequence[Part], board: Board, timing: str) -> list[Row]:
    """PIO sends in the background. Every other output blocks, so their times add up."""
    background, blocking = [0.0], 0.0
    for alike in _grouped(parts, lambda part: (part.strip.size, _figures(part))).values():
        # A board has few SPI buses, so each strip is taken to be on a pin.
        name, output = next(iter(_outputs(alike[0], board, timing).items()))
        if name == "PIO":
            background.append(output.frame_ns)
        else:
            blocking += len(alike) * output.frame_ns
    how = "one after another" if blocking else "all at once"
    return [("Highest rate", f"{_rate(max(*background, blocking))} on their pins, sent {how}")]


def _chip_volts(part: Part) -> float:
    """The voltage at the chip itself."""
    low, high = _WS2811_STRIP_VOLTS
    is_dropped = part.chip.name == "WS2811" and low <= part.volts <= high
    return part.chip.volts[1] if is_dropped else part.volts


def _shifter(part: Part, board: Board) -> Iterator[Row]:
    chip, volts = part.chip, _chip_volts(part)
    if not electrics.accepts(chip, volts):
        volts = electrics.usual_volts(chip)
    high = electrics.logic_high(chip, volts)
    at = "" if chip.logic_volts else f"at {volts:g} V "
    facts = f"{at}the chip reads {high:.3g} V as high, and a pin gives {electrics.PIN_VOLTS} V."
    if high <= electrics.PIN_VOLTS:
        yield "Level shifter", f"Not needed: {facts}"
        return
    yield "Level shifter", f"Needed: {facts}"
    lower = electrics.volts_without_shifter(chip)
    other_way = f", or run the LEDs at {lower:g} V" if lower else ""
    lines = " for both data and clock" if chip.clock_hz else ""
    yield "", board.shifter or f"Use a 74AHCT125 powered from 5 V{lines}{other_way}."


def _resistor(part: Part) -> Row:
    if part.chip.resistor_ohms:
        return "Resistor", f"{part.chip.resistor_ohms:g} ohms in the data line, at the first pixel"
    usual = "" if part.chip.clock_hz else "; 300 to 500 ohms in the data line is usual"
    return "Resistor", f"The profile names none{usual}"


def _warnings(parts: Sequence[Part]) -> Iterator[Row]:
    for part, *_ in _grouped(parts, lambda part: part.chip.name).values():
        chip, volts = part.chip, part.volts
        low, high = chip.volts
        span = f"the {low:g} to {high:g} V that {chip.name} takes"
        if _chip_volts(part) != volts:
            yield "Note", f"Only a strip made for {volts:g} V drops that to {span}."
        elif volts > high:
            yield "WARNING", f"{volts:g} V is above {span}, and may destroy it."
        elif volts < low:
            yield "WARNING", f"{volts:g} V is below {span}, so it may be dim or fail."


def _power(parts: Sequence[Part], recording: Recording | None) -> Iterator[Row]:
    volts = parts[0].volts
    pins = _grouped(parts, lambda part: part.strip.pin).values()
    idle, worst = (
        sum(max(electrics.milliamps(part.strip, level) for part in in_turn) for in_turn in pins)
        for level in (0, 255)
    )
    yield "Worst case", f"{_load(worst, volts)} with every channel full; {_current(idle)} when dark"
    if not all(electrics.accepts(part.chip, _chip_volts(part)) for part in parts):
        usual = sorted({electrics.usual_volts(part.chip) for part in parts})
        if len(usual) > 1:
            yield "Supply", "These chips can't share one; leave out --volts to see what each needs."
            return
        volts = usual[0]
    yield "Supply", f"{_supply(worst, volts)}, for any show"
    if recording is not None:
        readings = currents([part.strip for part in parts], recording.frames())
        yield from _show(usage(readings, recording.end_ns), recording.seconds, worst, volts, parts)
    elif volts <= 5.5 and 2 * idle <= _USB_MILLIAMPS < worst:
        yield "", f"Or USB alone, with max_milliamps={_USB_MILLIAMPS}"


def _show(
    used: Usage, seconds: float, worst: float, volts: float, parts: Sequence[Part]
) -> Iterator[Row]:
    count, amps = electrics.supply_for(used.peak)
    if (count, amps) != electrics.supply_for(worst):
        limit = round(1000 * count * amps * electrics.LOAD)
        hold = f"max_milliamps={limit}" if len(parts) == 1 else f"limits that total {limit} mA"
        yield "", f"Or {_supply(used.peak, volts)} for this show, kept safe by {hold}"
    at = round(used.peak_ns / NS_PER_SECOND, 3)
    yield "Show's peak", f"{_load(used.peak, parts[0].volts)}, first at {at:.10g} s"
    yield "Show's mean", f"{_load(used.mean, parts[0].volts)} over {seconds:.10g} s"


def _current(milliamps: float) -> str:
    """Rounded up, as the estimate is."""
    whole = math.ceil(round(milliamps, 3))
    return f"{whole} mA" if whole < 1000 else f"{math.ceil(whole / 10) / 100:,.2f} A"


def _load(milliamps: float, volts: float) -> str:
    watts = milliamps * volts / 1000
    return f"{_current(milliamps)} ({watts:,.{1 if watts >= 1 else 2}f} W)"


def _supply(milliamps: float, volts: float) -> str:
    count, amps = electrics.supply_for(milliamps)
    return f"{f'{count} supplies of ' * (count > 1)}{volts:g} V, {amps:g} A"
