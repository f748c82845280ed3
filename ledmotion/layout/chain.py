"""Several strips as one."""

from array import array

from ledmotion import kernels
from ledmotion.layout._layout import Layout, part

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.layout import _types as types


class Chain(Layout):
    """Strips and layouts, end to end. Each strip keeps its own chip, brightness and limit."""

    # Whether a preview draws its parts as one line.
    is_one_line = True

    def __init__(self, *targets: "types.TargetLike | types.Sequence[types.TargetLike]") -> None:
        listed = (
            targets[0] if len(targets) == 1 and isinstance(targets[0], (list, tuple)) else targets
        )
        if not listed:
            raise ValueError("Chain needs at least one strip or layout, as in Chain(left, right)")
        self.parts = [part(target) for target in listed]  # type: ignore[arg-type]
        self.width = sum([len(each) for each in self.parts])
        self.stages: "list[types.Stage]" = []
        shared = []
        for each in self.parts:
            for stage in each.stages:
                if stage not in self.stages:
                    self.stages.append(stage)
                elif stage not in shared:
                    shared.append(stage)
        # Finds an overlap now, rather than when it plays.
        room = None
        try:
            room = kernels.spare_room()
            for stage in shared:
                self.sources(stage)
        except MemoryError as error:
            del room
            raise self._too_big(error)

    def sources(self, stage: "types.Stage") -> "array[int]":
        sources = array("i", b"\xff" * (4 * len(stage)))
        offset = 0
        for each in self.parts:
            if stage in each.stages:
                led = 0
                for pixel in each.sources(stage):
                    if pixel >= 0:
                        if sources[led] >= 0:
                            raise ValueError(
                                "two targets both have LED %d of one strip; give it to only one"
                                % led
                            )
                        sources[led] = offset + pixel
                    led += 1
            offset += len(each)
        return sources
