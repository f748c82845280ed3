"""How a declaration becomes an argument, a check and a live attribute."""

import gc

from ledmotion._basics import DESKTOP, changes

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

    def __init__(self, default: object = None, instead_of: "str | None" = None) -> None:
        self.default = default
        if instead_of:
            self.instead_of = instead_of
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
        return state_of(owner).values.get(self.name, self.start)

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
            from ._mistakes import cannot_follow

            raise cannot_follow(owner, self.name)
        values = state_of(owner).values
        values[self.name] = value
        other = self.instead_of and getattr(type(owner), self.instead_of)
        # A subclass may have taken the other's name.
        if isinstance(other, Setting):
            if value is not None:
                values[other.name] = None
            elif other.given(owner) is None:
                from ._assigning import restore

                restore(values, self, other)

    def take_effect(self, owner: "Any") -> None:
        """Starts to use the stored value. A change that fails never gets this far."""
        if self.can_change and changes(self.given(owner)):
            from ._following import follow

            follow(owner, self)


class Adjustable:
    """Takes its settings as the constructor's arguments. The first may go without its name."""

    _ledmotion: "State | None" = None

    def __init__(self, *first: "Any", **named: "Any") -> None:
        settings = declared(type(self))[0]
        if not settings:
            return super().__init__(*first, **named)
        if len(first) == 1 and settings[0].name not in named:
            named[settings[0].name] = first[0]
            first = ()
        given, rivals = [], 0
        for each in settings:
            if each.name in named:
                given.append(each)
                rivals += named.get(each.instead_of or "") is not None
        if first or len(given) < len(named) or rivals > 1:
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


class State:
    """An object's values, its pace, and what it has prepared.

    It is kept in one attribute of its owner, so that a user's class can use every other name.
    """

    # While it is set, it answers for the settings: it samples their functions, or notes the reads.
    reader: "types.Callable[[Setting], object] | None" = None
    # A cycle's milliseconds, how far the cycles are shifted, and the last moment that was drawn.
    period = shift = seen = 0
    # What changes of period have added: whole turns, and a part of a cycle too small for `shift`.
    lead = rest = 0
    # Whether `period` is a plain attribute, which must be looked at again for each frame.
    has_plain_period = False
    # Whether its owner's `draw` samples the settings that are functions or keyframes.
    is_followed = False
    _reads: "list[str] | None" = None

    def __init__(self) -> None:
        self.values: "dict[str, object]" = {}
        self.made: "list[types.Entry]" = []

    def turn(self, ms: int) -> int:
        """The cycles finished by `ms`, below 2**24."""
        period = self.period
        carried = (ms % period + self.shift) // period
        return (ms // period & 0xFFFFFF) + carried + self.lead & 0xFFFFFF

    def go_back(self, ms: int) -> None:
        """Back in its first second, as in a Sequence's next lap, it forgets its changes of pace."""
        if 0 <= ms < 1000:
            self.seen = self.shift = self.lead = self.rest = 0

    def pace(self, period: int) -> None:
        """Carries on at a new period, from the point of the cycle that was last drawn."""
        if not (self.period and period and (self.seen or self.shift)):
            self.period, self.shift = period, 0
        elif period != self.period:
            from ._pace import carry_on

            carry_on(self, period)

    def make(
        self, owner: "types.Owner", how: "types.Maker[types.Owner, types.Result]", frame: "Frame"
    ) -> "types.Result":
        """Runs `how`, and keeps its result with the names of the settings that it read."""
        reads: "list[str]" = []

        def read(setting: Setting) -> object:
            self.note([setting.name])
            value = setting.given(owner)
            if setting.can_change and changes(value):
                from ._mistakes import cannot_follow

                raise cannot_follow(owner, setting.name)
            return value

        before = self.reader, self._reads
        self.reader, self._reads = read, reads
        try:
            result = how(owner, frame)
        finally:
            self.reader, self._reads = before
        self.note(reads)
        made = []
        for each in self.made:
            if not (each[0] is how and each[1].is_like(frame)):
                made.append(each)
        self.made = made + [(how, frame, result, reads)]
        return result

    def note(self, names: "list[str]") -> None:
        """Says that whatever is being made depends on these settings."""
        if self._reads is not None:
            for name in names:
                if name not in self._reads:
                    self._reads.append(name)


def declared(cls: type) -> "types.Declared":
    """What `cls` and its bases declare. A board tells no attribute its name, so this does."""
    if cls not in _declared:
        settings: "list[Setting]" = []
        presets: "list[tuple[str, object]]" = []
        methods: "list[str]" = []
        inherited, own = [], []
        # A small build shows no bases, so there a class seems to declare all that it inherits.
        bases = getattr(cls, "__bases__", ())
        for base in bases:
            if base is not object:
                theirs = declared(base)
                for each in theirs[0]:
                    if each.name not in inherited:
                        inherited.append(each.name)
                        settings.append(each)
                presets += theirs[1]
                methods += theirs[2]
        for name in list(cls.__dict__) if bases else dir(cls):
            value = cls.__dict__[name] if bases else getattr(cls, name)
            if isinstance(value, Setting):
                value.name = name
            if name in inherited:
                from ._overriding import override

                override(cls, name, value, settings, presets)
            elif isinstance(value, Setting) and value.order:
                own.append((value.order, value))
            elif callable(value) and value in _prepared_methods:
                methods.append(name)
        for _, each in sorted(own):
            settings.append(each)
            if each.instead_of:
                getattr(cls, each.instead_of).instead_of = each.name
        _declared[cls] = tuple(settings), tuple(presets), tuple(methods)
    return _declared[cls]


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
        if not DESKTOP:
            gc.collect()  # or what it makes would land among garbage, and split the heap
        return state.make(self, make, frame)

    _prepared_methods.append(method)
    return method


if DESKTOP:
    from ._desktop import equip

    equip(Adjustable)
