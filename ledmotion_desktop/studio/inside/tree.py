"""The tree of a show, and each of its settings, as the page shows them."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from .literals import is_literal, literal_code

if TYPE_CHECKING:
    from ledmotion import Animation, Palette
    from ledmotion.settings._setting import Setting
    from ledmotion.transitions import Transition

Part: TypeAlias = "Animation | Transition"

_MOST_NODES = 300
_GRADIENT_STEPS = 16
_LONGEST_LABEL = 60
_CONTROLS = {
    **dict.fromkeys(("number", "whole", "seconds"), "slider"),
    **{kind: kind for kind in ("color", "palette", "flag", "choice", "text", "formula")},
    # A part has its own place in the tree; and the page may name no file.
    **dict.fromkeys(("animation", "font", "pictures"), "fixed"),
}


class Node(NamedTuple):
    """A part of a show, and its place in its parent's `parts()` or `transitions`."""

    part: Part
    parent: "Node | None"
    position: int
    is_transition: bool = False

    @property
    def depth(self) -> int:
        return 0 if self.parent is None else self.parent.depth + 1


def walk(shows: "Sequence[Animation]") -> list[Node]:
    """Every animation in `shows`, each before its parts and then its transitions."""
    nodes: list[Node] = []
    waiting = [Node(show, None, at) for at, show in enumerate(shows)][::-1]
    while waiting and len(nodes) < _MOST_NODES:
        node = waiting.pop()
        nodes.append(node)
        waiting += _children(node)[::-1]
    return nodes


def _children(node: Node) -> list[Node]:
    import ledmotion
    from ledmotion.animation import Animation
    from ledmotion.animation._asking import parts

    if not isinstance(node.part, Animation):
        return []
    children = [Node(part, node, at) for at, part in enumerate(parts(node.part))]
    # A user's subclass may have a use of its own for the name.
    if isinstance(node.part, ledmotion.Sequence) and isinstance(node.part.transitions, tuple):
        for at, each in enumerate(node.part.transitions):
            # Steps may share one, and it is listed once.
            is_listed = any(each is child.part for child in children)
            if isinstance(each, ledmotion.transitions.Transition) and not is_listed:
                children.append(Node(each, node, at, is_transition=True))
    return children


def control_of(setting: "Setting") -> str:
    """What the page offers for a setting. Any other kind is typed as a Python value."""
    return _CONTROLS.get(setting.kind, "literal")


def describe_setting(setting: "Setting", value: object) -> dict[str, object]:
    if setting.kind == "seconds" and isinstance(value, float) and setting.default is None:
        value = value or None
    choices = getattr(setting, "choices", ())
    return {
        "name": setting.name,
        "kind": setting.kind,
        "control": control_of(setting),
        "low": _limit(getattr(setting, "low", None)),
        "high": _limit(getattr(setting, "high", None)),
        "choices": [_label(choice) for choice in choices],
        "chosen": choices.index(value) if value in choices else -1,
        "optional": setting.allows_none() and not setting.instead_of,
        "rival": setting.instead_of,
        **_describe_value(setting, value),
    }


def _limit(limit: object) -> object:
    return limit if is_literal(limit) else None


def _describe_value(setting: "Setting", value: object) -> dict[str, object]:
    """`code` if the page can edit the value as it is, and otherwise `about`, which names it."""
    from ledmotion import Palette, palettes

    if isinstance(value, Palette):
        names = [name for name in palettes.names() if getattr(palettes, name) is value]
        code = names[0] if names else literal_code(value.swatches, as_colors=True)
        return {"code": code, "colors": gradient(value)}
    if not is_literal(value):
        return {"about": _label(value)}
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e9:
        value = int(value)
    code = literal_code(value, as_colors=setting.kind in ("color", "colors"))
    if setting.kind == "color" and isinstance(value, tuple) and len(value) == 4:
        return {"code": code, "colors": [_css(value)]}
    return {"code": code, "value": value if isinstance(value, int | float | str) else None}


def _label(value: object) -> str:
    if isinstance(value, str) or is_literal(value):
        return str(value)[:_LONGEST_LABEL]
    name = getattr(value, "__name__", type(value).__name__)
    return "a function" if name == "<lambda>" else str(name)[:_LONGEST_LABEL]


def gradient(palette: "Palette") -> list[str]:
    """Evenly spaced colours of a palette, for CSS."""
    return [_css(palette.at(step / _GRADIENT_STEPS)) for step in range(_GRADIENT_STEPS + 1)]


def _css(color: Sequence[int]) -> str:
    return "#" + bytes(min(255, part + color[3]) for part in color[:3]).hex()
