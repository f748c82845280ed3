"""After `catalogue`: plays everything where no module can load and no buffer fits.

Prints each thing's label, and whatever it imported or failed to allocate in mid-show.
"""

# ruff: noqa: F821
import gc
import sys

from ledmotion import animation
from ledmotion.settings import _setting

ticks = sys.modules["supervisor"] = Ticks()
PIXELS = 800
# Room for an object's table of attributes to grow, but less than a byte for each pixel.
HOLE = 768
ballast = [None] * 1000
# What every case loads at set-up anyway. The rest is forgotten before each.
led.Player(LAYOUTS["Matrix"](led.Strip(Nowhere(), 4)), led.Animation(), on_cycle=print)
BASICS = set(sys.modules) | {"ledmotion.effects", "ledmotion.transitions", "ledmotion.fonts"}
PREPARED = len(_setting._prepared_methods)


def shred():
    """Fills the heap but for small holes."""
    if sys.implementation.name == "cpython":
        return
    gc.collect()
    at = 0
    for size in (20000, HOLE):
        try:
            while size == HOLE or gc.mem_free() > 80000:
                ballast[at] = bytearray(size)
                at += 1
        except MemoryError:
            pass
    for hole in range(at - 2, at - 80, -2):
        ballast[hole] = None


def release():
    for at in range(len(ballast)):
        ballast[at] = None


def check(label, build, layout="Matrix", change=None, chip=None, **options):
    for name in list(sys.modules):
        if name.startswith("ledmotion") and name not in BASICS:
            del sys.modules[name]
            package, _, child = name.rpartition(".")
            if package in BASICS and child in sys.modules[package].__dict__:
                delattr(sys.modules[package], child)
    # Or these would keep every forgotten module, and the heap would fill as the catalogue grows.
    _setting._declared.clear()
    animation.draw_set_ups.clear()
    del _setting._prepared_methods[PREPARED:]
    show = build()
    limit = {"chip": getattr(led.chips, chip), "max_milliamps": 3000} if chip else {}
    target = LAYOUTS[layout](led.Strip(Nowhere(), PIXELS, **limit))
    player = led.Player(target, show, on_cycle=lambda: None, **options)
    loaded = set(sys.modules)
    problem = ""
    shred()
    try:
        for step in range(10):
            if change:
                change(show, step)
            player.update()
            ticks.wait(390)
    except MemoryError as error:
        release()
        problem = str(error)
    release()
    print(label + ":", problem, *[name for name in sys.modules if name not in loaded])


def late(show):
    """Flat and dim at first, which takes short cuts."""
    return led.Sequence((led.effects.Solid(1), 1), (show, 9))


def new_message(text, step):
    text.message = ("plain", "“curly” e\u0301 ☃", "two\nlines", 21.5, b"bytes")[step % 5]


def sign():
    text = led.Text("")
    text.message = "plain"  # The first assignment to any setting loads code.
    return text


def button(show, step):
    show.next()


def buttons():
    return led.Sequence((wheel(), None), (comet(), None), transition="dissolve")


for label in sorted(SHOWS):
    check(label, SHOWS[label])
for label in sorted(LAYOUTS):
    check(label, lambda: late(wheel()), label, gamma=1)
check("gamma", lambda: late(wheel()), gamma=2.8)
check("dither", lambda: late(wheel()), "Strip", dither=True)
for name in ("WS2812B", "SK6812_RGBW_WARM", "WS2815"):
    check(name, lambda: late(wheel()), chip=name)
check("slow", lambda: late(led.effects.Fire(period=60)))
check("messages", sign, change=new_message)
check("colour function", lambda: late(led.effects.Pulse(lambda: (127.5, 0, 0))))
check("buttons in mid-fade", buttons, change=button)
