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
    if isinstance(owner, super):
        from ._steering import read_by_super

        return read_by_super(attribute, owner)  # type: ignore[arg-type]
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


def call(attribute: "types.Attribute", owner: object = None, *given: object) -> object:
    """`Sequence.next(self)`. MicroPython's `super().next()` comes here too, but with no owner."""
    if not _has_ours(type(owner)):
        raise TypeError(
            "here, super() can't reach a Sequence's next, previous or goto; "
            "write it like this: Sequence.next(self)"
        )
    return read(attribute, owner)(*given)  # type: ignore[operator]


def _base_with(name: str, cls: type) -> "type | None":
    """A mixin that has `name`, and comes after ours among the bases of `cls`."""
    is_after_ours = False
    for base in getattr(cls, "__bases__", ()):
        if _has_ours(base):
            is_after_ours, found = True, _base_with(name, base)
            if found:
                return found
        elif is_after_ours and hasattr(base, name):
            return base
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
