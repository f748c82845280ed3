"""Copies pixels into the order of their LEDs, with ulab or NumPy. See `plain.remap`."""

from ledmotion.kernels import ALL

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import MutableSequence

    from ledmotion.frame import Frame


class Remap:
    def __init__(self, source: bytearray, frame: "Frame", sources: "MutableSequence[int]") -> None:
        from ._remap_plan import Plan

        # Only its results are kept, so that a board can unload its code.
        plan = Plan(source, frame, sources)
        self._straight, self._views, self._gather = plan.straight, plan.views, plan.gather
        self._shared, self._others = plan.shared, plan.others

    def copy(self) -> None:
        if self._shared:
            ours, keep = self._shared
            ours *= keep
        for into, pixels in self._straight:
            into[ALL] = pixels
        for target, source in self._views:
            target += source
        if self._gather:
            self._gather.add()
