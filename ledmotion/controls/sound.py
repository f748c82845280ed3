"""A microphone: how loud it is, its spectrum, and its beats."""

from math import sqrt

from ledmotion._basics import guard, number
from ledmotion._basics.clock import counter
from ledmotion.controls._analyser import Analyser
from ledmotion.controls._beats import Beats
from ledmotion.controls.control import Control, callback

TYPE_CHECKING = False
if TYPE_CHECKING:
    from array import array
    from collections.abc import Callable
    from typing import Protocol

    from microcontroller import Pin

    from ledmotion.playback import Player

    class Microphone(Protocol):
        sample_rate: int

        def record(self, destination: array[int], destination_length: int) -> int: ...


# The first bin of each band, and the end of the last. Bins are 62.5 Hz apart.
_EDGES = 1, 2, 3, 4, 5, 6, 7, 9, 11, 14, 17, 21, 26, 32, 40, 50, 64
# Music is weaker towards the top, so each band is lifted by this much more than the one below.
_LIFT = 1.1
# How long it takes a level, and the loudest sound that is remembered, to fall by half.
_FALL_MS, _FORGET_MS = 90, 3000
# The gain stops rising here, so that a sound just past the gate doesn't fill the scale.
_GATES_TO_FULL = 6
_APART_MS = 20
_TICKS = 0x1FFFFFFF


class Sound(Control):
    """Listens to an analogue pin, or to an `audiobusio.PDMIn` with `bit_depth=16`.

    `level`, `bands` and `beats` are functions, so they fit an effect's settings. A sound below
    `gate`, a share of the microphone's full swing, counts as silence. With `background`, an RP2040
    records between polls, and meanwhile only controls may read its other analogue pins.
    """

    # Reading a Knob would spoil a recording that had begun.
    is_polled_last = True

    def __init__(
        self,
        source: "Pin | Microphone",
        on_beat: "Callable[[], object] | None" = None,
        *,
        gate: float = 0.003,
        background: bool = True,
    ) -> None:
        self.on_beat = callback("on_beat", on_beat)
        self.gate = gate
        self._analyser = _analyser_of(source, background)
        self._finder = Beats()
        self._level = self._loudest = self._loudest_band = 0.0
        self._bands = [0.0] * (len(_EDGES) - 1)
        self._beats = 0
        self._is_polled = False
        self._ticks = counter()
        self._heard_at = self._ticks() - _APART_MS

    @property
    def gate(self) -> float:
        """The loudness below which it hears nothing, from 0 to 1."""
        return self._gate

    @gate.setter
    def gate(self, gate: float) -> None:
        self._gate = number("gate", gate, 0, 1)

    def level(self) -> float:
        """How loud it is, from 0 to 1, where 1 is the loudest of the last few seconds."""
        self._keep_up()
        return self._level

    def __call__(self) -> float:
        return self.level()

    def bands(self) -> "list[float]":
        """Sixteen levels from 0 to 1, from 60 Hz up to 4 kHz. It is the same list each time."""
        self._keep_up()
        return self._bands

    def beats(self) -> int:
        """How many beats it has heard."""
        self._keep_up()
        return self._beats

    def attach(self, player: "Player") -> None:
        self._is_polled = True

    def poll(self) -> None:
        """Hears 16 ms of sound, unless it has only just done so."""
        self._is_polled = True
        self._listen()

    def _keep_up(self) -> None:
        """If nothing polls it, being read will do."""
        if not self._is_polled:
            self._listen()

    def _listen(self) -> None:
        now = self._ticks()
        elapsed = now - self._heard_at & _TICKS
        if elapsed < _APART_MS or not self._analyser.listen():
            return
        self._heard_at = now
        self._follow(self._analyser.powers, self._analyser.loudness, elapsed)
        if self._finder.hear(self._analyser, self._gate, elapsed):
            self._beats += 1
            if self.on_beat:
                self.on_beat()

    def _follow(self, powers: "list[float]", loudness: float, elapsed: int) -> None:
        """Levels rise at once and fall gently, on a scale that the loudest recent sound sets."""
        fall, forget = 0.5 ** (elapsed / _FALL_MS), 0.5 ** (elapsed / _FORGET_MS)
        least = self._gate * _GATES_TO_FULL or 1e-6
        # The gate opens gradually, so that a sound on its edge doesn't flicker.
        opening = max(0, min(1, loudness * _GATES_TO_FULL / least - 1))
        self._loudest = max(loudness, self._loudest * forget, least)
        self._level = _fallen(self._level * fall, opening * loudness / self._loudest)

        heard, lift = [], 1.0
        for band in range(len(self._bands)):
            heard.append(lift * sqrt(sum(powers[_EDGES[band] : _EDGES[band + 1]])))
            lift *= _LIFT
        self._loudest_band = max(max(heard), self._loudest_band * forget, least)
        bands, gain = self._bands, opening / self._loudest_band
        for band, strength in enumerate(heard):
            bands[band] = _fallen(bands[band] * fall, min(1, strength * gain) ** 0.7)


def _fallen(level: float, heard: float) -> float:
    return heard if heard > level or level < 0.002 else level


def _analyser_of(source: "Pin | Microphone", background: bool) -> Analyser:
    if hasattr(source, "record"):
        microphone: "Microphone" = source  # type: ignore[assignment]
    else:
        from ledmotion.controls._microphone import on_pin

        try:
            microphone = on_pin(source, background)
        except TypeError:
            raise TypeError(
                "source must be a pin, such as board.A1, or an audiobusio.PDMIn; not %r" % (source,)
            ) from None
    analyser = Analyser(microphone)
    try:
        analyser.listen()
    except ValueError as error:
        raise ValueError("Sound needs a PDMIn with bit_depth=16 (%s)" % error) from None
    return analyser


guard(Sound, "level bands beats")
