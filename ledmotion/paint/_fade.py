"""Fades from each step of a slow `draw` to the next. Only a show that is so slow pays for this."""

from ledmotion._basics import fraction, part_of
from ledmotion.frame import Frame
from ledmotion.settings._setting import declared, state_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types


class Fade:
    """The pictures at the start and the end of one step."""

    def __init__(self, frame: Frame) -> None:
        self._start, self._end = Frame(*frame.shape), Frame(*frame.shape)
        self._start.places = self._end.places = frame.places
        # The step that they belong to, how far into it the first is, and their settings.
        self._step, self._since = -2, 0
        self._settings: "list[object]" = []

    def paint(
        self,
        owner: "types.Owner",
        draw: "types.Draw[types.Owner]",
        frame: Frame,
        ms: int,
        steps: int,
    ) -> None:
        state = state_of(owner)
        within, amount = divmod(part_of(steps << 8, owner.phase(ms)), 256)
        step, period = (state.turn(ms) & 0xFFFF) * steps + within, state.period
        settings = [
            getattr(owner, each.name) for each in declared(type(owner))[0] if each.name != "period"
        ]
        if step != self._step or settings != self._settings:
            period_began = ms - (ms % period + state.shift) % period
            start = period_began + part_of(period, fraction(within, steps)) + 1
            end = period_began + part_of(period, fraction(within + 1, steps)) + 1
            self._since = 0
            if step == self._step + 1 and settings == self._settings:
                self._start, self._end = self._end, self._start
            else:
                if state.shift and step != self._step:
                    # Its pace has changed, so it carries on from the very picture that is showing.
                    start, self._since = ms, amount
                self._start.clear()
                state.seen = start  # so that looking back isn't taken for a new start
                draw(owner, self._start, start)
            self._end.clear()
            draw(owner, self._end, end)
            self._step, self._settings = step, settings
            state.seen = ms  # a change of pace starts from here
        frame.buffer[:] = self._start.buffer
        frame.mix(self._end, (amount - self._since << 8) // (256 - self._since))
