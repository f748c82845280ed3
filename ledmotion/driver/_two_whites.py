"""Shares a pixel's white between a warm die, W, and a cool one, C."""

from ledmotion.chips._dies import white_equivalent

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.chips import Chip
    from ledmotion.kernels.plain.white import White


class TwoWhites:
    """Fills `levels`, which has five dies in `order`, from `wire`, which lacks the C.

    A W in `wire` is mixed to the chip's `white_point`. If `is_accurate`, each colour also gives up
    its white, to the mix that has its temperature; otherwise `one_white` runs first.
    """

    def __init__(
        self,
        chip: "Chip",
        order: str,
        wire: bytearray,
        one_white: "White | TwoWhites | None",
        is_accurate: bool,
    ) -> None:
        self._wire = wire
        self.levels = bytearray(len(wire) // 4 * 5)
        self._sources = [order.replace("C", "").index(name) for name in "RGBW"]
        self._places = [order.index(name) for name in "RGBWC"]
        # One pixel's R, G, B, W and C.
        self._dies = [0] * 5
        self._one_white = None if is_accurate else one_white
        self._is_accurate = is_accurate
        low, high = chip.whites or (0, 0)
        self._warm, self._cool = warm, cool = (
            white_equivalent(chip, low),
            white_equivalent(chip, high),
        )
        # A kelvin between the two is greener than their mix, which stands for it all the same.
        red, green, blue = white_equivalent(chip, 2 * low * high / (low + high))
        part = self._coolness(red, blue)
        mix_r, mix_g = [warm[c] + ((cool[c] - warm[c]) * part >> 8) for c in (0, 1)]
        self._greener = (
            (green * mix_r // (red or 1) - mix_g) * 65536 // (part * (256 - part) or 65536)
        )
        red, _, blue = white_equivalent(chip)
        self._usual = self._coolness(red, blue)

    def _coolness(self, red: int, blue: int) -> int:
        """How many 256ths of the mix must be C, for it to have this much blue to its red."""
        warm = red * self._cool[2] - blue * self._cool[0]
        cool = blue * self._warm[0] - red * self._warm[2]
        return 0 if cool <= 0 else 256 if warm <= 0 else cool * 256 // (warm + cool)

    def _share(self, r: int, g: int, b: int, w: int) -> None:
        """Fills `_dies` for one pixel."""
        cool = w * self._usual + 128 >> 8
        if self._is_accurate and r and g and b:
            part = self._coolness(r, b)
            warm_r, warm_g, warm_b = self._warm
            cool_r, cool_g, cool_b = self._cool
            # What a full mix is worth, as in `white_equivalent`.
            mix_r = warm_r + ((cool_r - warm_r) * part >> 8) or 1
            mix_g = (
                warm_g + ((cool_g - warm_g + (self._greener * (256 - part) >> 8)) * part >> 8) or 1
            )
            mix_b = warm_b + ((cool_b - warm_b) * part >> 8) or 1
            # Each colour was rounded down, so it may be up to a count short.
            take = min(
                255 - w, (r << 8 | 255) // mix_r, (g << 8 | 255) // mix_g, (b << 8 | 255) // mix_b
            )
            r -= take * mix_r >> 8
            g -= take * mix_g >> 8
            b -= take * mix_b >> 8
            w += take
            cool += take * part + 128 >> 8
        dies = self._dies
        dies[0], dies[1] = r, g
        dies[2], dies[3] = b, w - cool
        dies[4] = cool

    def extract(self) -> None:
        if self._one_white:
            self._one_white.extract()
        wire, levels, dies = self._wire, self.levels, self._dies
        r, g, b, w = self._sources
        to_r, to_g, to_b, to_w, to_c = self._places
        red = green = blue = white = -1
        to = 0
        for at in range(0, len(wire), 4):
            # A run of one colour, as a lamp shows, is worked out once.
            if (
                wire[at + r] != red
                or wire[at + g] != green
                or wire[at + b] != blue
                or wire[at + w] != white
            ):
                # In twos, because a board makes a tuple to assign more at once.
                red, green = wire[at + r], wire[at + g]
                blue, white = wire[at + b], wire[at + w]
                self._share(red, green, blue, white)
            levels[to + to_r] = dies[0]
            levels[to + to_g] = dies[1]
            levels[to + to_b] = dies[2]
            levels[to + to_w] = dies[3]
            levels[to + to_c] = dies[4]
            to += 5
