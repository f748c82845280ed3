"""What the phone's page reads and writes."""

from ledmotion import palettes, settings
from ledmotion.animation._asking import parts
from ledmotion.compose.sequence import Sequence
from ledmotion.controls._change import Change, flag, is_steerable, level
from ledmotion.controls._tree import Field, animations_in

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.controls._tree import Plain
    from ledmotion.playback import Player

# Kept, because a board is slow to list them.
PALETTES = palettes.names()


def outline(player: "Player") -> "dict[str, object]":
    """The Player and its animations. Settings are asked for apart, to keep each reply small."""
    found = animations_in(player.animation)
    places = {id(animation): place for place, (_, animation) in enumerate(found)}
    return {
        "on": player.on,
        "brightness": player.brightness,
        "palettes": PALETTES,
        "animations": [
            {
                "path": path,
                "parts": [places[id(part)] for part in parts(animation)],
                "step": animation.index if isinstance(animation, Sequence) else None,
            }
            for path, animation in found
        ],
    }


def settings_of(player: "Player", place: int) -> "list[dict[str, object]] | None":
    """The settings of the animation at this place in the outline, if there is one."""
    found = animations_in(player.animation)
    return [_described(field) for field in _fields(*found[place])] if place < len(found) else None


def ask(change: Change, asked: "dict[str, Plain]") -> None:
    """Each key is "on", "brightness", the path of a Sequence, or the path of a setting."""
    animations = dict(animations_in(change.player.animation))
    for key, value in asked.items():
        animation = animations.get(key)
        if key == "on":
            change.on = flag(key, value)
        elif key == "brightness":
            change.brightness = level(key, value)
        elif isinstance(animation, Sequence):
            change.choose(animation, value)
        else:
            path = key.rsplit("/", 1)[0]
            fields = _fields(path, animations[path]) if path in animations else []
            fields = [field for field in fields if field.path == key]
            if not fields:
                raise ValueError("the show has no setting %r" % key)
            change.write(fields[0], value)


def _fields(path: str, animation: "Animation") -> "list[Field]":
    return [
        Field(path + "/" + setting.name, animation, setting)
        for setting in settings.of(animation)
        if setting.kind != "animation"
    ]


def _described(field: Field) -> "dict[str, object]":
    """One that the program sets, such as a function, has no "value"."""
    setting = field.setting
    about: "dict[str, object]" = {"path": field.path, "kind": setting.kind}
    if not is_steerable(field):
        return about
    about["value"] = field.read()
    if setting.allows_none():
        about["optional"] = True
    if setting.kind in ("number", "whole", "seconds"):
        # JSON has no infinity.
        about["low"] = max(getattr(setting, "low", 0), -1e30)
        about["high"] = min(getattr(setting, "high", 1), 1e30)
    elif isinstance(setting, settings.Choice):
        about["choices"] = [
            [each, str(each)]
            if each is None or isinstance(each, (bool, int, float, str))
            else [[index], getattr(each, "__name__", None) or str(each)]
            for index, each in enumerate(setting.choices)
        ]
    return about
