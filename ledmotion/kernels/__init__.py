"""Whole-frame arithmetic, written twice: `plain` in Python, `vector` in place on ulab or NumPy.

Both give the same bytes. Rarer kernels are in pairs of modules, such as `plain.modes` and
`vector.modes`; `kernels.modes` imports the one in use. `_types.pyi` has the types to annotate with.
"""

import sys

from ledmotion import _module
from ledmotion._basics import DESKTOP

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ._types import *  # noqa: F403
    from ._types import Copies, Kernels

try:
    if DESKTOP:
        import numpy
    else:
        from ulab import numpy  # type: ignore[no-redef]
except ImportError:
    numpy = None  # type: ignore[assignment]

# The vector kernels read the high byte of a word as its second byte.
backend = "vector" if numpy and sys.byteorder == "little" else "plain"
_TOPICS = (
    "dither field fold formula glide lookup mask modes native remap reverse"
    " pick rgb565 series spi stencil white widen"
)
_shared: "dict[tuple[str, int, int], Kernels]" = {}
# A board allocates a slice for each `[:]`, and not every one can call `slice`.
ALL: slice = type("", (), {"__getitem__": lambda _, index: index})()[:]
# A channel times a level, up to which it is in its last five counts.
DARK = 5 * 256

# Hidden from type checkers, so that they catch a misspelt topic.
if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _TOPICS.split():
            raise AttributeError(name)
        return _module("ledmotion.kernels.%s.%s" % (backend, name))


def for_size(pixels: int, bpp: int, kind: "type | None" = None) -> "Kernels":
    """The kernels, with their scratch space, for buffers of one size."""
    if TYPE_CHECKING or backend == "plain":
        from .plain import Kernels
    else:
        from .vector import Kernels
    key = (backend, pixels, bpp)
    result = _shared.get(key) or (kind or Kernels)(pixels, bpp)
    # A board has little heap and one thread; a desktop's threads must not share scratch space.
    if not DESKTOP:
        _shared[key] = result
    return result


def release(keep: "Kernels | None" = None) -> None:
    """Lets go of all scratch space but `keep`'s, so that it is freed with its last user."""
    for key in list(_shared):
        if _shared[key] is not keep:
            del _shared[key]


def spare_room() -> object:
    """1 KB to hold during set-up. It is then free to go on in, or to say what didn't fit."""
    return bytearray(384), bytearray(384), bytearray(256)


def too_big(error: MemoryError, width: int, height: int, bpp: int) -> MemoryError:
    """The error for a set-up that ran out of memory. A smaller one gets the scratch space back."""
    _shared.clear()
    if str(error).startswith("no room for "):
        return error  # A part of the set-up has already said so.
    return MemoryError(
        "no room for %d pixels, at %d bytes a frame (%s): use fewer pixels, a simpler show, or the"
        " .mpy bundle" % (width * height, width * height * bpp, error)
    )


def fine(level: float) -> int:
    """A level out of 256, in 65536ths. It is rounded up, so that 255 at a fifth is 51."""
    return -int(level * -256 // 1)


def squared(value: int, steps: int) -> int:
    """A byte after the square law, to be scaled by `steps` 65536ths and rounded down.

    It is rounded up, so that the result is within one count. A level that only halves, any number
    of times, needs no more than 256ths for that; any other needs the true 255ths.
    """
    square = value * value + 255
    return square + (square >> 8 if steps & steps - 1 else 0) >> 8


def faint_until(value: int, top: int) -> int:
    """Up to which level a channel rounds to the nearest, in a colour whose brightest is `top`.

    Dimming rounds up, so that nothing goes dark early. But in the last few counts that would lift
    a faint channel to the brightest: orange would end as olive.
    """
    if value in (0, top) or 2 * value > top + 1:
        return 0
    return min(254, (256 if 3 * value <= top else DARK) // top)


def dimmed(value: int, top: int, level: int) -> int:
    """A channel of such a colour, at `level` out of 255."""
    return value * level + (255 if level > faint_until(value, top) else 127) >> 8


def repeat(view: memoryview, start: int, done: int, stop: int) -> None:
    """Repeats the bytes from `start` to `done` until `stop`, by doubling. Any backend can."""
    while done < stop:
        end = done + done - start
        if end > stop:
            end = stop
        view[done:end] = view[start : start + end - done]
        done = end


def spread(view: memoryview, bpp: int, copies: "Copies") -> None:
    """As `repeat` for the first pixel, in half the time, by keeping its slices in `copies`."""
    if not copies:
        while bpp < len(view):
            target = view[bpp : 2 * bpp]
            copies.append((target, view[: len(target)]))
            bpp *= 2
    for target, source in copies:
        target[ALL] = source
