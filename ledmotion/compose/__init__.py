"""Animations that are made of other animations."""

from ledmotion import _find


def __getattr__(name: str) -> "object":
    return _find(__name__, name)


class _Attribute:
    """A name that is no setting, but must obey or refuse an assignment, on a board too.

    Few programs use one, so all that it does is in `_attributes` and `_assigning`.
    """

    name = ""

    def __get__(self, owner: object, cls: object = None) -> object:
        from ._attributes import read

        return read(self, owner)

    def __set__(self, owner: object, value: object) -> None:
        from ._assigning import assign

        assign(self, owner, value)

    def __delete__(self, owner: object) -> None:
        from ._assigning import delete

        delete(self, owner)

    def __call__(self, *given: object) -> object:
        from ._attributes import call

        return call(self, *given)
