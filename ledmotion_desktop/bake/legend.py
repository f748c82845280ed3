"""The comments in which a baked program says what its bytes mean, so that it can be previewed."""

import re
from typing import NamedTuple

from .packing import Packing

_COMMENT = re.compile(
    r"# (?P<pin>\w+): (?P<order>[RGBWC]{3,5}) pixels(?: \((?P<chip>[A-Z]\w*)\))?"
    r"(?:, of (?P<bits>7|16) bits)?(?P<dimmer>, with a dimmer)?"
    r"(?:, from byte (?P<start>\d+))?(?:, up to byte (?P<stop>\d+))?$",
    re.MULTILINE,
)


class Legend(NamedTuple):
    """How to read what one pin is sent. `chip` names a built-in profile."""

    pin: str
    order: str
    chip: str | None
    packing: Packing

    def comment(self) -> str:
        """Such as "# D5: GRB pixels (WS2816), of 16 bits"."""
        start, stop, bits, dimmer = self.packing
        return (
            f"# {self.pin}: {self.order} pixels"
            + f" ({self.chip})" * (self.chip is not None)
            + f", of {bits} bits" * (bits != 8)
            + ", with a dimmer" * dimmer
            + f", from byte {start}" * (start != 0)
            + f", up to byte {stop}" * (stop is not None)
        )


def read_legends(source: str) -> dict[str, Legend]:
    """Each pin's legend in a baked program."""
    legends = {}
    for found in _COMMENT.finditer(source):
        stop = int(found["stop"]) if found["stop"] else None
        start, bits = int(found["start"] or 0), int(found["bits"] or 8)
        packing = Packing(start, stop, bits, bool(found["dimmer"]))
        legends[found["pin"]] = Legend(found["pin"], found["order"], found["chip"], packing)
    return legends
