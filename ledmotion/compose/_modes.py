"""The ways to lay one picture on another."""

from ledmotion import kernels

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types

MODES = (
    "normal", "add", "subtract", "multiply", "screen", "overlay", "lighten", "darken", "difference",
    "over",
)  # fmt: skip


def combiner(mode: "str | None") -> "types.Combiner | None":
    """The kernel for `mode`; None for "normal", which needs none."""
    return None if mode is None or mode == "normal" else getattr(kernels.modes, mode)
