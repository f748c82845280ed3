"""Works out, from a profile's colour figures, what its white die is worth in R, G and B."""

from ledmotion._basics.cie import kelvin_xy, on_screen, shares, wavelength_xy

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.chips import Chip

SET_UP_ONLY = True


def white_xy(chip: "Chip") -> "tuple[float, float]":
    """The CIE (x, y) of the fourth die."""
    point = chip.white_point
    if point is None:
        raise ValueError(
            'white="accurate" needs the white die\'s colour, and %s has no white_point: use a '
            'profile such as chips.SK6812_RGBW_WARM, or white="simple"' % chip.name
        )
    return kelvin_xy(point) if isinstance(point, (int, float)) else (point[0], point[1])


def _temperature(x: float, y: float) -> "float | None":
    """The kelvin that is nearest to (x, y), by McCamy's formula; None if that is no white."""
    if y > 0.2:
        n = (x - 0.332) / (0.1858 - y)
        kelvin = max(1000, min(((449 * n + 3525) * n + 6823.3) * n + 5520.33, 40000))
        near_x, near_y = kelvin_xy(kelvin)
        if (x - near_x) ** 2 + (y - near_y) ** 2 < 0.02**2:
            return kelvin
    return None


def white_equivalent(chip: "Chip", kelvin: "float | None" = None) -> "tuple[int, int, int]":
    """The R, G and B that a full W stands for, where 256 is one full channel.

    A white die, or one of `kelvin`, stands for `color.kelvin` of its temperature. Any other stands
    for the mix of the colour dies that has its tint. Either way, the light is as bright.
    """
    red, green, blue = chip.wavelengths
    if not red > green > blue:
        raise ValueError("wavelengths must be (red, green, blue), not %r" % (chip.wavelengths,))
    point = kelvin or chip.white_point
    kelvin = point if isinstance(point, (int, float)) else _temperature(*white_xy(chip))
    if kelvin:
        light = [a * b for a, b in zip(on_screen(kelvin_xy(kelvin)), chip.intensities)]
        parts = [each / sum(light) for each in light]
    else:
        parts = shares(white_xy(chip), [wavelength_xy(nm) for nm in chip.wavelengths])
    total = chip.white_strength * sum(chip.intensities)
    r, g, b = [
        min(65535, round(256 * part * total / intensity))
        for part, intensity in zip(parts, chip.intensities)
    ]
    return r, g, b
