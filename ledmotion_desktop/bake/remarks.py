"""What a baked show loses, or may get wrong, of the program that it came from."""

from collections.abc import Iterator

from ledmotion.chips import Chip

from ..errors import CommandError
from ..wire.boards import outputs
from .take import Take


def held_pins(take: Take) -> dict[str, bool]:
    """The level that each other output, such as a strip's power switch, had for most frames."""
    counts = take.outputs.items()
    return {pin: levels.most_common(1)[0][0] for pin, levels in counts if pin not in take.lines}


def remarks(take: Take, processor: str, length_ms: int) -> Iterator[str]:
    """Each thing that the user should know. It refuses a chip that can't work at all."""
    if take.inputs:
        yield (
            f"the program reads {', '.join(take.inputs)}, and a baked show reads no inputs: "
            "it always plays as it did here (see --pin)"
        )
    if take.used:
        yield f"the program uses {', '.join(take.used)}, which a baked show leaves out"
    for pin, is_high in held_pins(take).items():
        if len(take.outputs[pin]) > 1:
            level = "high" if is_high else "low"
            yield f"the program switches {pin} on and off, and a baked show holds it {level}"
    if take.stopped_ms is not None and take.stopped_ms < length_ms:
        yield (
            f"the program stopped after {take.stopped_ms / 1000:g} s, so its last frame stays "
            "until the loop starts again"
        )
    if take.opening_ms:
        yield (
            f"the program sends nothing for its first {take.opening_ms / 1000:g} s, so each loop "
            "starts dark"
        )
    for line in take.lines.values():
        if line.bus is None:
            # With no chip, the program itself uses the stock driver.
            yield from dict.fromkeys(
                note for chip in line.chips for note in _timing(chip, processor)
            )
        elif line.bus.is_software:
            yield (
                f"{line.strip.pin} may have only software SPI, which is slow, above all on an M0; "
                "if the show drags, bake it with a lower --fps"
            )


def _timing(chip: Chip, processor: str) -> Iterator[str]:
    stock = outputs(processor, chip).get("neopixel_write")
    if stock is None or chip.inverted:
        needs = "an inverted signal" if chip.inverted else "a clock"
        raise CommandError(
            f"{chip.name} needs {needs}, and a baked show uses the stock driver, which can't send "
            "one; run the program itself, on an RP2040"
        )
    if stock.problems:
        yield (
            f"a baked show uses the stock driver, whose timing on a {processor} misses the "
            f"chip's ({'; '.join(stock.problems)}); try it on a few LEDs"
        )
