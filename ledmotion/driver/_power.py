"""Estimates a frame's current, and dims it to a limit.

Currents are in tenths of a milliampere, rounded up, so that boards and desktops agree. A frame's
load is in counts: one count is one step, out of 255, of one colour channel.
"""

from ledmotion import kernels
from ledmotion._basics import number

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.chips import Chip


def _tenths(milliamps: float) -> int:
    return int(milliamps * 10 + 0.99)


class Power:
    """The current that `wire` draws on a strip of `chip`."""

    def __init__(self, chip: "Chip", order: str, wire: bytearray) -> None:
        self._chip = chip
        self._wire = wire
        self._bpp = len(order)
        self._pixels = len(wire) // self._bpp
        self._kernels = kernels.for_size(self._pixels, self._bpp)
        self._plane = self._kernels.plane(wire)
        self._idle = _tenths(chip.idle_milliamps) * self._pixels
        self._channel = _tenths(chip.milliamps)
        self._whites = [order.find(name) for name in "WC" if name in order]
        self._white_extra = 0
        if self._whites and chip.white_milliamps:
            self._white_extra = _tenths(chip.white_milliamps) - self._channel
        self._series = chip.series_dies and kernels.series.Series(wire, order)
        # Whether every byte costs the same.
        self.is_even = not (self._white_extra or self._series)
        self._kernels.total(self._plane)  # loads its code, which the first frame must not

    def budget(self, max_milliamps: float) -> int:
        """The most counts that a frame may have."""
        room = int(number("max_milliamps", max_milliamps, 0, 100000000) * 10) - self._idle
        if room < 0:
            raise ValueError(
                "max_milliamps=%s is below the idle current: %d %s pixels draw %s mA when dark"
                % (max_milliamps, self._pixels, self._chip.name, self._idle / 10)
            )
        return room // self._channel * 255 + room % self._channel * 255 // self._channel

    def _counts(self) -> int:
        counts = self._series.total() if self._series else self._kernels.total(self._plane)
        if self._white_extra:
            wire = self._wire
            white = 0
            for first in self._whites:
                for at in range(first, len(wire), self._bpp):
                    white += wire[at]
            counts -= -white * self._white_extra // self._channel
        return counts

    def milliamps(self) -> float:
        """The estimate for what `wire` holds."""
        whole, rest = divmod(self._counts(), 255)
        return (self._idle + whole * self._channel - -rest * self._channel // 255) / 10

    def limit(self, budget: int) -> None:
        """Dims `wire`, if it has to, until it fits `budget`."""
        counts = self._counts()
        if counts > budget:
            self._kernels.scale(self._plane, (budget << 8) // counts)
