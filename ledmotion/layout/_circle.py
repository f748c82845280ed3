"""Where a ring's LEDs are."""


class Circle:
    """As `Frame.places`, but each is worked out when it is asked for, so it takes no heap."""

    def __init__(self, count: int) -> None:
        self._count = count

    def __len__(self) -> int:
        return 3 * self._count

    def __getitem__(self, at: int) -> int:
        from ledmotion._basics import fraction
        from ledmotion._basics.trig import cosine, sine

        if not 0 <= at < 3 * self._count:
            raise IndexError(at)
        pixel, axis = divmod(at, 3)
        turn = fraction(pixel, self._count)
        return min(65535, 65536 + (sine(turn), -cosine(turn), 0)[axis] >> 1)
