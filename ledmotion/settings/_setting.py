"""How a declaration becomes an argument, a check and a live attribute."""

from ledmotion._basics import DESKTOP, changes, guard
from ledmotion.settings._state import State

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ledmotion.frame import Frame
    from ledmotion.settings import _types as types

_declared: "dict[type, types.Declared]" = {}
_prepared_methods: "list[object]" = []


class Setting:
    """One option of a class. A kind of setting overrides `checked`, and perhaps `sample`."""

    kind = ""
    name = "a setting's default"
    # Whether a function or Keyframes is read for each frame.
    can_change = False
    # The name of a setting that is None while this one is in use, and the other way round.
    instead_of: "str | None" = None
    # Settings are listed in the order in which they were made; one at 0 is not listed.
    order = 0

    def __init__(self, default: object) -> None:
        self.default = default
        self.start = None if default is None else self.checked(default)
        Setting.order = self.order = Setting.order + 1

    def allows_none(self) -> bool:
        """None stands for "choose for me", or for "use the other one"."""
        return self.default is None or self.instead_of is not None

    def checked(self, value: "Any") -> object:
        """`value` in the form in which it is kept, or an error that says what is allowed."""
        return value

    def checked_at_first(self, value: object) -> object:
        """As `checked`, for a constructor's argument."""
        return self.checked(value)

    def sample(self, source: "Any", ms: int) -> object:
        """What a function or Keyframes gives at this moment."""
        return source

    def given(self, owner: object) -> "Any":
        """The value as it was set, even if that is a function and `owner` is being drawn."""
        values = state_of(owner).values
        return values.get(self.name, self.start)

    def at(self, owner: object, ms: int) -> "Any":
        """The value at this moment."""
        value = self.given(owner)
        return self.sample(value, ms) if self.can_change and changes(value) else value

    def __get__(self, owner: "Any", _: object = None) -> "Any":
        # As `given`, but with no calls: each frame reads many settings.
        try:
            state = owner._ledmotion  # noqa: SLF001 - the one name that settings take
            reader = state.reader
        except AttributeError:
            return self if owner is None else self.given(owner)
        return state.values.get(self.name, self.start) if reader is None else reader(self)

    def __set__(self, owner: object, value: object) -> None:
        from ._assigning import assign

        assign(self, owner, value)

    def store(self, owner: object, value: object) -> None:
        """Keeps a checked value. Of two settings that replace each other, one stays in use."""
        if self.can_change and changes(value) and not hasattr(owner, "draw"):
            raise TypeError("a %s's %s can't be a function" % (type(owner).__name__, self.name))
        values = state_of(owner).values
        values[self.name] = value
        other = self.instead_of and getattr(type(owner), self.instead_of)
        # A subclass may have taken the other's name.
        if isinstance(other, Setting):
            if value is not None:
                values[other.name] = None
            elif other.given(owner) is None:
                first, last = (other, self) if self.order > other.order else (self, other)
                values[last.name] = last.start
                values[first.name] = None if last.start else first.start

    def take_effect(self, owner: "Any") -> None:
        """Starts to use the stored value. A change that fails never gets this far."""
        if self.can_change and changes(self.given(owner)):
            from ._following import follow

            follow(owner)


class Adjustable:
    """Takes its settings as the constructor's arguments. The first may go without its name."""

    _ledmotion: "State | None" = None

    def __init__(self, *first: "Any", **named: "Any") -> None:
        settings = declared(type(self))[0]
        if not settings:
            super().__init__(*first, **named)
            return
        if len(first) == 1 and settings[0].name not in named:
            named[settings[0].name] = first[0]
            first = ()
        given = [each for each in settings if each.name in named]
        rivals = [each for each in given if named.get(each.instead_of or "") is not None]
        if first or len(given) < len(named) or len(rivals) > 1:
            from ._mistakes import check_arguments

            check_arguments(type(self), settings, first, named)
        for each in given:
            each.store(self, each.checked_at_first(named[each.name]))
        for each in given:
            if isinstance(self, Responsive):
                self.changed(each.name)
            each.take_effect(self)


class Responsive:
    """Hears of each change to a setting."""

    def changed(self, name: str) -> None:
        """Called once `name` has its new value. Raise an error, and the old value comes back."""


def declared(cls: type) -> "types.Declared":
    """What `cls` and its bases declare. A board tells no attribute its name, so this does."""
    result = _declared.get(cls)
    if result is None:
        settings: "list[Setting]" = []
        presets: "list[tuple[str, object]]" = []
        methods: "list[str]" = []
        # A small build shows no bases, so there a class seems to declare all that it inherits.
        bases = getattr(cls, "__bases__", ())
        for base in bases:
            if base is not object:
                theirs = declared(base)
                names = [each.name for each in settings]
                settings += [each for each in theirs[0] if each.name not in names]
                presets += theirs[1]
                methods += theirs[2]
        inherited = [each.name for each in settings]
        own = []
        for name in list(cls.__dict__) if bases else dir(cls):
            value = cls.__dict__[name] if bases else getattr(cls, name)
            if isinstance(value, Setting):
                value.name = name
            if name in inherited:
                from ._overriding import override

                override(cls, name, value, settings, presets)
            elif isinstance(value, Setting) and value.order:
                own.append(value)
            elif callable(value) and value in _prepared_methods:
                methods.append(name)
        settings += sorted(own, key=lambda each: each.order)
        for each in own:
            if each.instead_of:
                getattr(cls, each.instead_of).instead_of = each.name
        result = _declared[cls] = tuple(settings), tuple(presets), tuple(methods)
    return result


def state_of(owner: "Any") -> State:
    """The state of `owner`, which is made on first use: a subclass may never call `__init__`."""
    state = getattr(owner, "_ledmotion", None)
    if state is None:
        settings, presets, _ = declared(type(owner))
        state = owner._ledmotion = State()  # noqa: SLF001 - the one name that settings take
        for name, value in presets:
            setattr(owner, name, value)
        period = getattr(type(owner), "period", None)
        if isinstance(period, Setting) and period.kind == "seconds":
            period.take_effect(owner)
        else:
            state.has_plain_period = True
    return state


def prepared(
    make: "types.Maker[types.Owner, types.Result]",
) -> "types.Maker[types.Owner, types.Result]":
    """Marks a method that makes buffers for a frame. It runs once for each shape, before playing.

    Calling it gives what it made. It runs again when a setting that it read is changed.
    """

    def method(self: "types.Owner", frame: "Frame") -> "types.Result":
        state = getattr(self, "_ledmotion", None) or state_of(self)  # spares each frame a call
        for how, other, result, reads in state.made:
            if how is make and (other is frame or other.is_like(frame)):
                if state.reader is not None:
                    state.note(reads)
                return result
        return state.make(self, make, frame)

    _prepared_methods.append(method)
    return method


if DESKTOP:
    from ._desktop import equip

    equip(Adjustable)
    guard(Adjustable)
