"""What reading or assigning an `_Attribute` does. A user's subclass may take any of the names."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types

# A Sequence's Steering has these.
_READINGS = ("index", "chosen", "transitions")
_METHODS = ("next", "previous", "goto")
_CALLBACKS = ("on_step", "on_cycle")


def read(attribute: "types.Attribute", owner: object) -> object:
    if owner is None:
        return attribute
    name = _name(attribute, type(owner))
    if hasattr(owner, "_own_" + name):
        return getattr(owner, "_own_" + name)
    if name not in _READINGS + _METHODS + _CALLBACKS:
        raise AttributeError("a %s has no %s" % (type(owner).__name__, name))
    from ._steering import steering_of

    return getattr(steering_of(owner), name)  # type: ignore[arg-type]


def assign(attribute: "types.Attribute", owner: object, value: object) -> None:
    name = _name(attribute, type(owner))
    if name in _METHODS or not _is_ours(owner):
        setattr(owner, "_own_" + name, value)
    elif name in _CALLBACKS:
        from ._steering import steering_of

        steering_of(owner).listen(name, value)  # type: ignore[arg-type]
    else:
        way_out = "use goto()" if name in ("index", "chosen") else "make a new one"
        raise AttributeError(
            "a %s's %s can't be changed; %s" % (type(owner).__name__, name, way_out)
        )


def refuse(owner: object, name: str) -> None:
    """For `color` and `period`, which every animation takes, but a composition can't use."""
    if _is_ours(owner):
        raise AttributeError(
            "a %s has no %s; set it on one of its parts()" % (type(owner).__name__, name)
        )


def _is_ours(owner: object) -> bool:
    return type(owner).__module__.startswith("ledmotion.")


def _name(attribute: "types.Attribute", cls: type) -> str:
    """A board tells no attribute its name, so this looks for it, once."""
    if not attribute.name:
        for name in dir(cls):
            if getattr(cls, name, None) is attribute:
                attribute.name = name
        # A subclass that overrides it still reaches it by `super()`.
        for base in getattr(cls, "__bases__", ()):
            _name(attribute, base)
    return attribute.name
