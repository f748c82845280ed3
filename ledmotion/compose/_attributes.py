"""Reads an `_Attribute`."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types

# A Sequence's Steering has these.
_READINGS = ("index", "chosen", "transitions")
METHODS = ("next", "previous", "goto")
CALLBACKS = ("on_step", "on_cycle")
# What a subclass assigns to one is kept under its name, after this.
OWN = "_own_"


def read(attribute: "types.Attribute", owner: object) -> object:
    if owner is None:
        return attribute
    name = name_of(attribute, type(owner))
    if hasattr(owner, OWN + name):
        return getattr(owner, OWN + name)
    if name not in _READINGS + METHODS + CALLBACKS:
        raise AttributeError("a %s has no %s" % (type(owner).__name__, name))
    from ._steering import steering_of

    return getattr(steering_of(owner), name)  # type: ignore[arg-type]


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
