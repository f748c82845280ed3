"""After `catalogue`: sets up one show four times, and is short of heap the second time."""

# ruff: noqa: F821
import sys

WATCHED = "chips._figures", "chips._catalog", "compose._steps", "driver._white"

for room, name in ((None, "WARM"), (60000, "WARM"), (None, "WARM"), (None, "COOL")):
    output = Digest()
    strip = led.Strip(output, 24, chip=getattr(led.chips, "SK6812_RGBW_" + name))
    target, show = LAYOUTS["Matrix"](strip), SHOWS["Wipe transition"]()
    ballast = room and squeeze(room)
    player = led.Player(target, show)
    ballast = None
    for step in range(8):
        player.show_at(step * 0.4)
    print(output.total, sum(["ledmotion." + each in sys.modules for each in WATCHED]))
