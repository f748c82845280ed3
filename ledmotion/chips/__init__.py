"""One profile for each chip. `docs/chips.md` explains the figures; `__init__.pyi` types them."""

from ledmotion._basics import DESKTOP


class Chip:
    """Everything that ledmotion knows about one kind of LED.

    A figure that is left out takes a cautious value, which stands for a strip of unknown
    make. Times are (min, typical, max) in ns, with None where the datasheet gives none.
    """

    order = "GRB"
    t0h = (200, 300, 400)
    t0l = (800, 950, None)
    t1h = (650, 750, 1000)
    t1l = (200, 500, None)
    period = (1200, 1250, None)
    latch_us = 300
    fast = None
    milliamps = 20
    white_milliamps = None
    idle_milliamps = 1
    series_dies = False
    clock_hz = None
    white_point = None
    inverted = False
    # Whether its figures ask for more on the wire than a byte for each of three or four dies.
    is_framed = False

    def __init__(self, name: str, **figures: object) -> None:
        self.name = name
        if figures or not isinstance(name, str):
            from ._figures import apply

            apply(self, figures)

    def replace(self, **figures: object) -> "Chip":
        """A copy with some figures changed, such as `white_point=2900`."""
        from ._figures import replaced

        return replaced(self, figures)

    def __getattr__(self, name: str) -> object:
        from ._figures import default

        return default(name)

    def __repr__(self) -> str:
        return "<Chip %s>" % self.name


WS2812B = Chip("WS2812B")


def __getattr__(name: str) -> object:
    if name[0] == "_":
        raise AttributeError(name)
    from ._catalog import find

    return find(name)


if DESKTOP:
    from ._desktop import assign

    Chip.__setattr__ = assign
