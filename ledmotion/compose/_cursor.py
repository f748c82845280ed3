"""Which step of a Sequence is playing, and which comes next."""

from ledmotion._basics import LONGEST


class Cursor:
    """A `lap`, that lap's `order` of the steps, and a `place` in that order.

    There are `times` laps, or no end of them if that is 0. With a `seed`, each is shuffled.
    """

    def __init__(self, count: int, times: int, seed: "int | None" = None) -> None:
        self._count, self.times, self._seed = count, times, seed
        self.begin(0)

    @property
    def index(self) -> int:
        """The step's number, in the order given."""
        return self.order[self.place]

    @property
    def is_at_end(self) -> bool:
        """Whether this is the last step of the last lap."""
        return self.lap + 1 == self.times and self.place + 1 == self._count

    def begin(self, lap: int) -> None:
        count, seed = self._count, self._seed
        self.lap, self.place = lap, 0
        self.order = list(range(count)) if seed is None else _shuffled(count, seed, lap)

    def forward(self) -> bool:
        """Moves on a step, and says whether that ended a lap."""
        self.place += 1
        if self.place < self._count:
            return False
        self.begin(self.lap % 0x3FFFFFFF + 1)
        return True

    def back(self) -> None:
        """Moves back a step, unless this is the very first of laps that end."""
        if self.place:
            self.place -= 1
        elif self.lap or not self.times:
            self.begin(max(0, self.lap - 1))
            self.place = self._count - 1

    def skip(self, laps: int) -> None:
        """Begins a later lap. Their numbers wrap, to stay within a board's small integers."""
        self.begin(self.lap % LONGEST + laps % LONGEST)


def _shuffled(count: int, seed: int, lap: int) -> "list[int]":
    """The order of one lap, which never starts with the step that ended the lap before."""
    if count < 3:
        return _dealt(count, seed, 0)
    order = _dealt(count, seed, lap)
    if lap and order[0] == _dealt(count, seed, lap - 1)[-1]:
        order[0], order[1] = order[1], order[0]
    return order


def _dealt(count: int, seed: int, lap: int) -> "list[int]":
    from ledmotion._basics.noise import noise16

    order = list(range(count))
    for i in range(1, count):
        other = noise16(seed, lap, i) % (i + 1)
        order[i], order[other] = order[other], order[i]
    return order
