"""Checks a profile's figures."""

from ledmotion._basics import DESKTOP, number
from ledmotion.chips import WS2812B, Chip

SET_UP_ONLY = True

_TIMES = ("t0h", "t0l", "t1h", "t1l", "period")
# The lowest and highest value of each figure, and how many numbers it has.
_RANGES = {
    "latch_us": (1, 10000, 1),
    "milliamps": (0.1, 1000, 1),
    "white_milliamps": (0.1, 1000, 1),
    "idle_milliamps": (0, 100, 1),
    "volts": (1, 60, 2),
    "logic_ratio": (0.1, 1, 1),
    "logic_volts": (0.5, 60, 1),
    "resistor_ohms": (0, 10000, 1),
    "wavelengths": (440, 660, 3),
    "intensities": (0.001, 1000000, 3),
    "white_strength": (0.05, 10, 1),
    "clock_hz": (100000, 32000000, 1),
}
_FRAMING = ("bits", "header", "trailer", "repeat_every", "dimmer", "whites")
_FLAGS = ("series_dies", "inverted")
NAMES = ("order", "fast", "white_point") + _FLAGS + _TIMES + tuple(_RANGES) + _FRAMING
# The defaults that an everyday program never reads, and so shouldn't pay heap for.
_DEFAULTS = {
    "volts": (4.5, 5.3),
    "logic_ratio": 0.7,
    "logic_volts": None,
    "resistor_ohms": None,
    "wavelengths": (625, 522.5, 467.5),
    "intensities": (1, 2.5, 0.75),
    "white_strength": 1,
    "bits": 8,
    "header": None,
    "trailer": None,
    "repeat_every": None,
    "dimmer": False,
    "whites": None,
}


def default(name: str) -> object:
    """The value of a figure that a profile leaves out."""
    if name not in _DEFAULTS:
        raise AttributeError("a chip has no figure %r" % name)
    return _DEFAULTS[name]


def checked_order(name: str, order: object) -> str:
    """Returns `order` if it has R, G and B, and perhaps W or both W and C, once each."""
    if not isinstance(order, str) or "".join(sorted(order)) not in ("BGR", "BGRW", "BCGRW"):
        raise ValueError('%s must be letters such as "GRB" or "GRBW", not %r' % (name, order))
    return order


def _numbers(name: str, values: object, low: float, high: float, count: int) -> "list[float]":
    """The numbers of a figure, once checked. Only a time may leave some out, as None."""
    if count == 1:
        values = (values,)
    elif not isinstance(values, (tuple, list)) or len(values) != count:
        raise ValueError("%s must be a tuple of %d numbers, not %r" % (name, count, values))
    return [
        number(name, each, low, high) for each in values if each is not None or name not in _TIMES
    ]


def check(name: str, value: object) -> None:
    """Raises an error unless `value` will do for the figure `name`."""
    if name not in NAMES:
        raise TypeError("a chip has no figure %r; it has %s" % (name, ", ".join(NAMES)))
    if value is None and getattr(WS2812B, name) is None:
        return
    if name == "order":
        checked_order(name, value)
    elif name in _FLAGS or name == "dimmer":
        if not isinstance(value, bool):
            raise TypeError("%s must be True or False, not %r" % (name, value))
    elif name == "bits":
        if value not in (7, 8, 16):
            raise ValueError("bits must be 7, 8 or 16, not %r" % (value,))
    elif name in ("header", "trailer"):
        if not isinstance(value, bytes):
            raise TypeError("%s must be bytes, such as bytes([0, 255]), not %r" % (name, value))
    elif name == "repeat_every":
        number(name, value, 1, 100000, True)
    elif name == "whites":
        warm, cool = _numbers(name, value, 1000, 40000, 2)
        if warm >= cool:
            raise ValueError("whites must be (warm, cool) in kelvin, not %r" % (value,))
    elif name == "fast":
        if not isinstance(value, dict) or any(key not in _TIMES for key in value):
            raise ValueError("fast must be a dict with keys from %r, not %r" % (_TIMES, value))
        for key in value:
            check(key, value[key])
    elif name in _TIMES:
        given = _numbers(name, value, 1, 1000000, 3)
        if given != sorted(given):
            raise ValueError("%s must be (min, typical, max) in ns, not %r" % (name, value))
    elif name != "white_point":
        _numbers(name, value, *_RANGES[name])
    elif isinstance(value, (tuple, list)):
        _numbers("white_point, as CIE (x, y),", value, 0.01, 0.85, 2)
    else:
        number("white_point, in kelvin,", value, 1000, 40000)


def _put(chip: Chip, name: str, value: object) -> None:
    if DESKTOP:
        vars(chip)[name] = value  # without the warning that an assignment gives
    else:
        setattr(chip, name, value)


def apply(chip: Chip, figures: "dict[str, object]") -> None:
    """Checks each figure, and gives it to `chip`."""
    if not isinstance(chip.name, str):
        raise TypeError("a chip's name must be a string, not %r" % (chip.name,))
    for name, value in figures.items():
        check(name, value)
        _put(chip, name, value)
    if chip.white_point and "W" not in chip.order:
        raise ValueError('white_point needs an order with W, such as "GRBW", not %r' % chip.order)
    if chip.inverted and chip.clock_hz:
        raise ValueError("inverted is for a one-wire chip, but %s has a clock_hz" % chip.name)
    if "C" in chip.order or any(figures.get(n, _DEFAULTS[n]) != _DEFAULTS[n] for n in _FRAMING):
        from ledmotion.chips._framing import check_together, header_milliamps

        _put(chip, "is_framed", True)
        check_together(chip)
        _cover(chip, header_milliamps(chip))


def _cover(chip: Chip, currents: "list[float]") -> None:
    """Raises the chip's figures to the `currents` that its header sets, for the power limit."""
    if currents:
        white = max(currents.pop(chip.order.index("W")), chip.white_milliamps or chip.milliamps)
        _put(chip, "milliamps", max(currents + [chip.milliamps]))
        if chip.white_milliamps or white > chip.milliamps:
            _put(chip, "white_milliamps", white)


def replaced(chip: Chip, changes: "dict[str, object]") -> Chip:
    """A copy of `chip` with `changes`, which may include its name."""
    figures = {name: getattr(chip, name) for name in NAMES + ("name",)}
    figures.update(changes)
    copy = Chip(**figures)
    if copy.is_framed:
        from ledmotion.chips._framing import stays_apa102

        # SPI frames an APA102 itself, and gives each pixel its first byte.
        _put(copy, "is_framed", not stays_apa102(chip, copy))
    return copy
