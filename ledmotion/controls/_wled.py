"""The part of WLED's JSON API that Home Assistant uses: one segment, whose effects are steps."""

import math
from binascii import crc32

from ledmotion import settings
from ledmotion._basics import clock, rgbw
from ledmotion.animation._asking import parts
from ledmotion.compose.sequence import Sequence
from ledmotion.controls._change import Change, flag, is_steerable, whole
from ledmotion.controls._remote import PALETTES
from ledmotion.controls._tree import Field, animations_in

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.animation import Animation
    from ledmotion.controls._tree import Plain
    from ledmotion.playback import Player

# Speeds 0 to 255 are periods from 25.6 s to about 0.1 s: each 32 more is twice as fast.
_SLOWEST = 25.6
_DOUBLING = 32
# The segment's keys that stand for a setting, and what to call one that is missing.
_SETTINGS = {"col": "colour", "pal": "palette", "sx": "period", "ix": "number to set"}


def document(path: str, player: "Player", name: str) -> object:
    """What WLED gives for `path`, or None."""
    if path in ("/json", "/json/si"):
        whole: "dict[str, object]" = {"state": state(player), "info": _info(player, name)}
        if path == "/json":
            whole["effects"], whole["palettes"] = _effects(player), _palettes()
        return whole
    if path == "/json/state":
        return state(player)
    if path == "/json/info":
        return _info(player, name)
    if path in ("/json/eff", "/json/effects"):
        return _effects(player)
    if path in ("/json/pal", "/json/palettes"):
        return _palettes()
    if path == "/json/fxdata":
        return ["" for _ in _effects(player)]
    return {"0": {}} if path == "/presets.json" else None


def state(player: "Player") -> "dict[str, object]":
    sequence, steps = _steps(player)
    index = sequence.index if sequence else 0
    segment: "dict[str, object]" = {"id": 0, "on": player.on, "bri": 255, "fx": index}
    fields = _playing(steps[index])
    for key in _SETTINGS:
        segment[key] = _read(key, _field_for(key, fields))
    return {
        "on": player.on,
        "bri": max(1, round(player.brightness * 255)),
        "seg": [segment],
        "nl": {"on": False},
        "udpn": {"send": False, "recv": False},
        "lor": 0,
    }


def ask(change: Change, asked: "dict[str, Plain]") -> None:
    _check_keys(asked, "on bri seg tt transition v")
    segments = asked.get("seg", [])
    for segment in segments if isinstance(segments, list) else [segments]:
        if not isinstance(segment, dict):
            raise TypeError("seg must hold objects, not %r" % (segment,))
        _ask_segment(change, segment)
    _ask_light(change, asked)


def _check_keys(asked: "dict[str, Plain]", known: str) -> None:
    for key in asked:
        if key not in known.split():
            raise ValueError("%r isn't supported here; these are: %s" % (key, known))


def _ask_light(change: Change, asked: "dict[str, Plain]") -> None:
    if "on" in asked:
        change.on = not change.player.on if asked["on"] == "t" else flag("on", asked["on"])
    if "bri" in asked:
        brightness = whole("bri", asked["bri"], 255)
        if brightness:
            change.brightness = brightness / 255
        else:
            change.on = False


def _ask_segment(change: Change, asked: "dict[str, Plain]") -> None:
    _check_keys(asked, "id on bri fx col pal sx ix")
    if asked.get("id", 0) != 0:
        raise ValueError("there is only segment 0, not %r" % (asked["id"],))
    # Home Assistant holds the segment at 255, and dims the whole.
    _ask_light(change, {key: value for key, value in asked.items() if (key, value) != ("bri", 255)})
    sequence, steps = _steps(change.player)
    index = sequence.index if sequence else 0
    if "fx" in asked:
        index = whole("fx", asked["fx"], len(steps) - 1)
        if sequence:
            change.choose(sequence, index)
    fields = _playing(steps[index])
    for key in _SETTINGS:
        field = _field_for(key, fields)
        # A saved scene sends back all that it read, even what this step lacks.
        if key in asked and asked[key] != _read(key, field):
            if not field:
                raise ValueError("%s has no %s" % (type(steps[index]).__name__, _SETTINGS[key]))
            change.write(field, _plain(key, field, asked[key]))


def _read(key: str, field: "Field | None") -> object:
    """A setting in WLED's terms; or a stand-in, if it has no plain value."""
    value = field and field.given()
    if not field or value is None or not is_steerable(field):
        return {"col": [[255, 255, 255]], "pal": 0}.get(key, 128)
    if key == "col":
        return [list(rgbw(value)[:3])]
    if key == "pal":
        name = field.read()
        return PALETTES.index(name) + 1 if isinstance(name, str) and name in PALETTES else 0
    assert isinstance(value, (int, float))
    if key == "sx":
        level = _DOUBLING * math.log(_SLOWEST / (value or _SLOWEST)) / math.log(2)
    else:
        low, high = _range(field)
        level = 255 * (value - low) / (high - low)
    return min(255, max(0, round(level)))


def _plain(key: str, field: Field, value: "Plain") -> "Plain":
    """A value in WLED's terms, as plain data for its setting."""
    if key == "col":
        if not (isinstance(value, list) and value and isinstance(value[0], (list, str))):
            raise ValueError("col must be like [[255, 0, 0]], not %r" % (value,))
        return "#" + value[0] if isinstance(value[0], str) else value[0]
    if key == "pal":
        place = whole(key, value, len(PALETTES))
        return PALETTES[place - 1] if place else None
    value = whole(key, value, 255)
    low, high = _range(field)
    level = _SLOWEST / 2 ** (value / _DOUBLING) if key == "sx" else low + (high - low) * value / 255
    level = min(high, max(low, level))
    return round(level) if field.setting.kind == "whole" else level


def _range(field: Field) -> "tuple[float, float]":
    setting = field.setting
    return (setting.low, setting.high) if isinstance(setting, settings.Number) else (0, 0)


def _field_for(key: str, fields: "list[Field]") -> "Field | None":
    """The first setting that suits `key`. Intensity needs a range that a slider can cover."""
    for field in fields:
        kind, (low, high) = field.setting.kind, _range(field)
        if (
            (key, kind) in (("col", "color"), ("pal", "palette"))
            or (key, kind, field.setting.name) == ("sx", "seconds", "period")
            or (key == "ix" and kind in ("number", "whole") and 0 < high - low <= 255)
        ):
            return field
    return None


def _playing(animation: "Animation") -> "list[Field]":
    """The settings of `animation`, and of those of its parts that are playing."""
    fields = [Field(setting.name, animation, setting) for setting in settings.of(animation)]
    inner = parts(animation)
    for part in [inner[animation.index]] if isinstance(animation, Sequence) else inner:
        fields += _playing(part)
    return fields


def _steps(player: "Player") -> "tuple[Sequence | None, list[Animation]]":
    """The first Sequence and its steps. A show with none is its own only step."""
    show = player.animation
    for _, animation in [("", show)] if isinstance(show, Sequence) else animations_in(show):
        if isinstance(animation, Sequence):
            return animation, list(animation.parts())
    return None, [show]


def _effects(player: "Player") -> "list[str]":
    """Clients choose by name, so the second Solid is "Solid 2"."""
    kinds = [type(step).__name__ for step in _steps(player)[1]]
    return [
        "%s %d" % (kind, kinds[: index + 1].count(kind)) if kind in kinds[:index] else kind
        for index, kind in enumerate(kinds)
    ]


def _palettes() -> "list[str]":
    return ["Default"] + [name[0] + name[1:].lower() for name in PALETTES]


def _info(player: "Player", name: str) -> "dict[str, object]":
    return {
        "ver": "0.14.0",  # the oldest that Home Assistant takes
        "name": name,
        "brand": "ledmotion",
        "product": "ledmotion",
        "arch": "circuitpython",
        # Home Assistant tells devices apart by this. A pool doesn't know the radio's own.
        "mac": "024c%04x%04x" % divmod(crc32(name.encode()), 0x10000),
        "leds": {"lc": 1, "seglc": [1], "maxseg": 1},
        "fxcount": len(_steps(player)[1]),
        "palcount": len(PALETTES) + 1,
        "uptime": int(clock.coarse()),
        "fs": {"pmt": 0},
        "ws": -1,  # no WebSocket, so clients poll
    }
