"""What only a desktop asks of an object with settings: its signature, and copies of it."""

from ledmotion._basics import guard

TYPE_CHECKING = False
if TYPE_CHECKING:
    from inspect import Signature

    from ledmotion.settings._setting import Adjustable


def equip(base: "type[Adjustable]") -> None:
    base.__signature__ = _Signature(base)  # type: ignore[attr-defined]
    base.__copy__ = _copy  # type: ignore[attr-defined]
    guard(base)


class _Signature:
    """Tells `help` and `inspect` the arguments of a class that has no `__init__` of its own."""

    def __init__(self, base: type) -> None:
        self._base = base

    def __get__(self, instance: object, cls: type) -> "Signature | None":
        from inspect import Parameter, Signature

        from ledmotion.settings._setting import declared

        if instance is not None or cls.__init__ is not self._base.__init__:  # type: ignore[misc]
            return None
        return Signature(
            [
                Parameter(
                    each.name,
                    Parameter.KEYWORD_ONLY if at else Parameter.POSITIONAL_OR_KEYWORD,
                    default=None if each.instead_of else each.default,
                )
                for at, each in enumerate(declared(cls)[0])
            ]
        )


def _copy(original: "Adjustable") -> "Adjustable":
    """A copy whose settings and pace are its own."""
    from copy import copy

    from ledmotion.settings._following import follow
    from ledmotion.settings._setting import state_of

    twin = object.__new__(type(original))
    state = copy(state_of(original))
    vars(twin).update(vars(original), _ledmotion=state)
    state.values, state.made, state.reader = dict(state.values), [], None
    if state.is_followed:
        state.is_followed = False
        del vars(twin)["draw"]
        follow(twin)  # type: ignore[arg-type]
    return twin
