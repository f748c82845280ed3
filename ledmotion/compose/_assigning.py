"""Obeys or refuses an assignment to a name that is no setting of a composition."""

from ledmotion.compose._attributes import CALLBACKS, METHODS, OWN, is_ours, name_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import _types as types


def assign(attribute: "types.Attribute", owner: object, value: object) -> None:
    name = name_of(attribute, type(owner))
    # A user's subclass may take any of the names for itself.
    if name in METHODS or not is_ours(owner):
        _own(owner)[name] = value
    elif name in CALLBACKS:
        from ._callbacks import callback
        from ._steering import steering_of

        function = None if value is None else callback(name, value)
        setattr(steering_of(owner).playlist, name, function)  # type: ignore[arg-type]
    else:
        way_out = "use goto()" if name in ("index", "chosen") else "make a new one"
        raise AttributeError(
            "a %s's %s can't be changed; %s" % (type(owner).__name__, name, way_out)
        )


def refuse(owner: object, name: str) -> None:
    """For `color` and `period`, which every animation takes, but ours can't use."""
    if is_ours(owner):
        raise AttributeError(
            "a %s has no %s; set it on one of its parts()" % (type(owner).__name__, name)
        )


def delete(attribute: "types.Attribute", owner: object) -> None:
    name, own = name_of(attribute, type(owner)), _own(owner)
    if name not in own:
        raise AttributeError(name)
    del own[name]


def _own(owner: object) -> "dict[str, object]":
    """A new dict of them each time, because a copy of `owner` may share the last."""
    own = dict(getattr(owner, OWN, {}))
    setattr(owner, OWN, own)
    return own
