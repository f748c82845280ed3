"""Gives a board back the heap of code that has done its work."""

import gc
import sys

from ledmotion._basics import DESKTOP

SET_UP_ONLY = True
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
    _disown(name)
    tidy()


def forget_set_up() -> None:
    """Unloads each module that says `SET_UP_ONLY = True`.

    Such a module keeps no state, and is only imported as `from module import name`. Its heap is
    freed unless someone still holds one of its names. Whoever needs it later reads it again.
    """
    for name, module in list(sys.modules.items()):
        # A package would go looking for a file of that name.
        if name.startswith("ledmotion.") and not hasattr(module, "__path__"):
            if hasattr(module, "SET_UP_ONLY"):
                del sys.modules[name]
                _disown(name)


def _disown(name: str) -> None:
    parent, child = name.rsplit(".", 1)
    setattr(sys.modules[parent], child, None)  # small builds have no delattr
