"""Names everything in a show that can be steered, and turns its values to and from plain data.

Plain data is what JSON holds. A colour is "#rrggbb" or [r, g, b, w]; a palette is a built-in one's
name or a list of colours; a choice that isn't plain itself is its number, in a list.
"""

from ledmotion import settings
from ledmotion._basics import changes, rgbw
from ledmotion.animation import Animation
from ledmotion.animation._asking import parts

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import TypeAlias

    from ledmotion.palettes import Palette
    from ledmotion.settings._setting import Setting
    from ledmotion.types import RGBW

    Plain: TypeAlias = bool | int | float | str | Sequence["Plain"] | dict[str, "Plain"] | None


def animations_in(show: "Animation") -> "list[tuple[str, Animation]]":
    """`show` and all that it plays, once each, by paths such as "Sequence/1.Comet"."""
    found: "list[tuple[str, Animation]]" = []

    def visit(path: str, animation: "Animation") -> None:
        if not any([animation is known for _, known in found]):
            path += type(animation).__name__
            found.append((path, animation))
            for index, part in enumerate(parts(animation)):
                visit("%s/%d." % (path, index), part)

    visit("", show)
    return found


def fields_in(show: "Animation") -> "list[Field]":
    """Every declared setting in `show`, by paths such as "Sequence/1.Comet/color"."""
    return [
        Field(path + "/" + setting.name, animation, setting)
        for path, animation in animations_in(show)
        for setting in settings.of(animation)
        if setting.kind != "animation"
    ]


class Field:
    """One setting of one animation."""

    def __init__(self, path: str, owner: "Animation", setting: "Setting") -> None:
        self.path, self.owner, self.setting = path, owner, setting

    def given(self) -> object:
        """The value as it was set. This is quick, so use it to look for changes."""
        return self.setting.given(self.owner)

    def read(self) -> "Plain":
        """The value as plain data. ValueError means that it has no such form, as a function."""
        setting = self.setting
        value = setting.given(self.owner)
        if value is None:
            return None
        if isinstance(setting, settings.Choice) and not _is_simple(value):
            return [setting.choices.index(value)]
        if not (changes(value) or isinstance(value, Animation)):
            if setting.kind == "color":
                return _plain_color(rgbw(value))
            if setting.kind == "palette":
                return _plain_palette(value)
            if _is_simple(value):
                return value
        raise ValueError("%s isn't a plain value" % self.path)

    def write(self, data: "Plain") -> None:
        """Assigns plain data; or raises an error that names the cause, and changes nothing."""
        setting = self.setting
        value: object = data
        if setting.kind == "palette" and isinstance(data, str):
            value = _named_palette(data)
        elif isinstance(setting, settings.Choice) and isinstance(data, list):
            for index, each in enumerate(setting.choices):
                if data == [index]:
                    value = each
        elif setting.kind not in ("color", "palette") and not _is_simple(data):
            raise TypeError("%s must be a single value, not %r" % (setting.name, data))
        setattr(self.owner, setting.name, value)


def _is_simple(value: object) -> bool:
    return value is None or isinstance(value, (bool, int, float, str))


def _plain_color(color: "RGBW") -> "Plain":
    return list(color) if color[3] else "#%02x%02x%02x" % color[:3]


def _plain_palette(palette: "Palette") -> "Plain":
    from ledmotion import palettes

    for name, built_in in palettes.__dict__.items():
        if built_in is palette:
            return name

    def samples(each: "Palette") -> "list[RGBW]":
        return [each.color(place << 12) for place in range(17)]

    # Uneven stops come back as 17 even ones.
    colors, swatches = samples(palette), palette.swatches
    for shorter in (swatches, swatches + swatches[:1]):
        if samples(palettes.Palette(shorter)) == colors:
            return [_plain_color(color) for color in shorter]
    return [_plain_color(color) for color in colors]


def _named_palette(name: str) -> object:
    from ledmotion import palettes

    palette = getattr(palettes, name, None) if name.isupper() else None
    if not isinstance(palette, palettes.Palette):
        raise ValueError("there is no built-in palette called %r" % name)
    return palette
