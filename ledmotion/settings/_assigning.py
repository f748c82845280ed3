"""An assignment to a setting, which either takes full effect or changes nothing."""

from ledmotion.settings._setting import Responsive, Setting, state_of


def assign(setting: Setting, owner: object, value: object) -> None:
    state = state_of(owner)
    before = state.values.copy()
    try:
        setting.store(owner, setting.checked(value))
        names = [
            name
            for name, new in state.values.items()
            if not _same(before.get(name, getattr(type(owner), name).start), new)
        ]
        if names:
            if isinstance(owner, Responsive):
                owner.changed(setting.name)
            _remake(owner, names)
    except BaseException:
        state.values = before
        raise
    setting.take_effect(owner)
    # Every animation takes a `color` and a `period`, but ours use only those that they declare.
    if not setting.order and type(owner).__module__.startswith("ledmotion."):
        from ledmotion._basics.slips import warn

        warn(
            "%s has no %s, so this changes nothing that it draws"
            % (type(owner).__name__, setting.name)
        )


def restore(values: "dict[str, object]", *rivals: Setting) -> None:
    """Both of two settings that replace each other are None, so one gets its default back."""
    first, last = sorted(rivals, key=lambda each: each.order)
    values[last.name] = last.start
    values[first.name] = None if last.start else first.start


def _same(old: object, new: object) -> bool:
    is_plain = type(old) is type(new) and type(new) in (int, float, str, tuple)
    return old is new or is_plain and old == new


def _remake(owner: object, names: "list[str]") -> None:
    """Makes again whatever read one of `names`. If that fails, the old results stay."""
    state = state_of(owner)
    before = state.made
    stale = [entry for entry in before if any([name in entry[3] for name in names])]
    state.made = [entry for entry in before if not any([entry is old for old in stale])]
    try:
        # A method that another calls was made first, so it comes first here too.
        for how, frame, _, _ in stale:
            state.make(owner, how, frame)
    except BaseException:
        state.made = before
        raise
