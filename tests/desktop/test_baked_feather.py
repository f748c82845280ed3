import baked
import interpreters


def test_the_drive_puts_the_real_shows_bytes_on_its_pin():
    interpreters.need_feather()
    found = baked.compare()
    assert len(found.real) == 13
    assert found.baked[:26] == found.real * 2


def test_the_boards_own_pixel_and_software_spi_play_within_the_budgets():
    interpreters.need_feather()
    played, size, heap = baked.bake_and_play(baked.RICHEST)
    # Once in each pass. The firmware blinks this pixel too, before and after.
    assert [frame["data"] for frame in played.frames if frame["gpio"] == 16].count("201030") == 3
    assert size < 5000 and heap <= 4096
