"""Keeps a board's heap usable while a formula is compiled, and gives it back afterwards."""

import gc
import sys

from ledmotion._basics import DESKTOP

# With this many bytes free, quick compiling is worth more than the compiler's heap.
_PLENTY = 150000


def tidy() -> None:
    """Compiling makes much garbage. Left to pile up, it splits a board's heap into useless gaps."""
    if not DESKTOP:
        gc.collect()


def forget(name: str) -> None:
    """Unloads a module or a package, if heap is short. The next import reads it again."""
    tidy()
    if DESKTOP or name not in sys.modules or gc.mem_free() > _PLENTY:  # type: ignore[attr-defined]
        return
    for loaded in list(sys.modules):
        if (loaded + ".").startswith(name + "."):
            del sys.modules[loaded]
    parent, child = name.rsplit(".", 1)
    setattr(sys.modules[parent], child, None)  # small builds have no delattr
    tidy()
