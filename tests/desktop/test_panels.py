"""Panels on the virtual board."""

import pytest

PRELUDE = """\
import board, displayio, framebufferio, rgbmatrix
from ledmotion import Animation, Panel, Player

class Corner(Animation):
    def draw(self, frame, ms):
        frame[0, 0], frame[1, 0] = 0xFF0000, 0x0000FF
        frame[0, 1] = 0x00B400

def hub75(depth=6):
    return rgbmatrix.RGBMatrix(
        width=8, bit_depth=depth, addr_pins=[board.A0],
        rgb_pins=[board.D6, board.D5, board.D9, board.D11, board.D10, board.D12],
        clock_pin=board.D13, latch_pin=board.D0, output_enable_pin=board.D1,
    )

def is31(name, **options):
    from adafruit_is31fl3741.adafruit_ledglasses import LED_Glasses
    from adafruit_is31fl3741.adafruit_rgbmatrixqt import Adafruit_RGBMatrixQT
    return locals()[name](board.I2C(), **options)
"""


def picture(result):
    """The colours of the last frame, by their place in the preview."""
    (layout,) = result.header["layouts"]
    (sources,) = layout["strips"].values()
    data = bytes.fromhex(result.frames[-1]["data"])
    colors = {pixel: tuple(data[3 * led : 3 * led + 3]) for led, pixel in enumerate(sources)}
    lit = {divmod(at, layout["width"])[::-1]: color for at, color in colors.items() if any(color)}
    return (layout["width"], layout["height"]), lit


@pytest.mark.parametrize(
    "surface, rotation, size",
    [
        ("hub75()", 0, (8, 4)),
        ("hub75()", 90, (4, 8)),
        ("displayio.Bitmap(5, 3, 65535)", 270, (3, 5)),
        ("is31('Adafruit_RGBMatrixQT', allocate=1)", 90, (9, 13)),
        ("is31('Adafruit_RGBMatrixQT')", 180, (13, 9)),
    ],
)
def test_the_picture_is_upright_and_in_its_colors(run, surface, rotation, size):
    source = f"Player(Panel({surface}, rotation={rotation}), Corner()).run()"
    found_size, lit = picture(run(source, prelude=PRELUDE, seconds=0.5))
    assert lit.pop((0, 1)) == pytest.approx((0, 127, 0), abs=3)
    assert (found_size, lit) == (size, {(0, 0): (255, 0, 0), (1, 0): (0, 0, 255)})


def test_adafruits_driver_reads_back_what_a_panel_drew(run):
    source = """
        matrix = is31("LED_Glasses", allocate=1)
        matrix.global_current = 20
        Player(Panel(matrix, rotation=180), Corner()).show_at(0)
        print(hex(matrix.pixel(16, 4)), matrix.global_current, matrix.enable)
    """
    assert run(source, prelude=PRELUDE).stdout == "0xff 20 True\n"


def test_a_shallow_matrix_shows_only_its_top_bits(run):
    source = "Player(Panel(hub75(1), brightness=0.8), Corner()).show_at(0)"
    assert picture(run(source, prelude=PRELUDE))[1] == {(0, 0): (255, 0, 0), (1, 0): (0, 0, 255)}


def test_a_bitmap_among_layers_is_shown_alone(run):
    source = """
        display = framebufferio.FramebufferDisplay(hub75())
        bitmap = displayio.Bitmap(display.width, display.height, 65535)
        shader = displayio.ColorConverter(input_colorspace=displayio.Colorspace.RGB565)
        display.root_group = displayio.Group()
        display.root_group.append(displayio.TileGrid(bitmap, pixel_shader=shader))
        Player(Panel(bitmap), Corner()).show_at(0)
        print(hex(bitmap[0, 0]))
    """
    result = run(source, prelude=PRELUDE)
    assert picture(result)[0] == (8, 4)
    assert (result.stdout, result.stderr.count("no other displayio layer")) == ("0xf800\n", 1)


@pytest.mark.parametrize(
    "source, words",
    [
        ("Panel(displayio.Bitmap(8, 8, 256))", "this Bitmap has 8"),
        ("Panel(framebufferio.FramebufferDisplay(hub75()))", "not FramebufferDisplay; pass its"),
        ("hub75(), hub75()", "release_displays"),
        ("p = Player(Panel(hub75()), Corner()); displayio.release_displays(); p.run()", "deinit"),
    ],
)
def test_a_mistake_is_named(run, source, words):
    result = run(source, prelude=PRELUDE)
    assert result.status == 1
    assert words in result.stderr


def test_check_gives_no_strips_figures_for_a_panel(command, write_program):
    write_program("Player(Panel(hub75()), Corner()).show_at(0)", PRELUDE)
    result = command("check", "code.py")
    assert (result.status, result.stdout) == (1, "")
    assert "plays on a panel" in result.stderr


@pytest.mark.parametrize(
    "surface", ["hub75()", "displayio.Bitmap(8, 4, 65535)", "is31('Adafruit_RGBMatrixQT')"]
)
def test_a_surface_without_its_panel_is_refused_at_set_up(run, surface):
    source = f"""
        from ledmotion import Matrix
        surface = {surface}
        for make in lambda: Player(surface, Corner()), lambda: Matrix(surface, 8, 4):
            try:
                make()
            except TypeError as error:
                print(error)
    """
    first, second = run(source, prelude=PRELUDE).stdout.splitlines()[:2]
    assert first == second and "Player(Panel(surface), show)" in first and len(first) < 120


def test_a_bare_is31fl3741_is_told_to_use_its_boards_class(run):
    source = "from adafruit_is31fl3741 import IS31FL3741\nPanel(IS31FL3741(board.I2C()))"
    assert "such as Adafruit_RGBMatrixQT" in run(source, prelude=PRELUDE).stderr
