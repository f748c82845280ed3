"""Reads an `_Attribute`."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types

# A Sequence's Steering has these.
_READINGS = ("index", "chosen", "transitions")
METHODS = ("next", "previous", "goto")
CALLBACKS = ("on_step", "on_cycle")
# What a subclass assigns to them is kept in a dict of this name.
OWN = "_own_attributes"


def read(attribute: "types.Attribute", owner: object) -> object:
    if owner is None:
        return attribute
    name = name_of(attribute, type(owner))
    own = getattr(owner, OWN, None)
    if own and name in own:
        return own[name]
    if not is_ours(owner):
        # A user's subclass may have the name from its `__dict__`, or from another base.
        own = getattr(owner, "__dict__", {})
        if name in own:
            return own[name]
        base = _base_with(name, type(owner))
        if base:
            member = getattr(base, name)
            is_method = isinstance(member, type(read))
            return (lambda *args, **named: member(owner, *args, **named)) if is_method else member
    if not (name in _READINGS + METHODS or name in CALLBACKS and is_ours(owner)):
        raise AttributeError("a %s has no %s" % (type(owner).__name__, name))
    from ._steering import steering_of

    return getattr(steering_of(owner), name)  # type: ignore[arg-type]


def _base_with(name: str, cls: type) -> "type | None":
    """A mixin among the bases of `cls` that has `name`."""
    for base in getattr(cls, "__bases__", ()):
        found = _base_with(name, base) if _has_ours(base) else hasattr(base, name) and base
        if found:
            return found
    return None


def _has_ours(cls: type) -> bool:
    bases = getattr(cls, "__bases__", ())
    return getattr(cls, "__module__", "").startswith("ledmotion.") or any(map(_has_ours, bases))


def is_ours(owner: object) -> bool:
    return type(owner).__module__.startswith("ledmotion.")


def name_of(attribute: "types.Attribute", cls: type) -> str:
    """A board tells no attribute its name, so this looks for it, once."""
    if not attribute.name:
        for name in dir(cls):
            if getattr(cls, name, None) is attribute:
                attribute.name = name
        # A subclass that overrides it still reaches it by `super()`.
        for base in getattr(cls, "__bases__", ()):
            name_of(attribute, base)
    return attribute.name
