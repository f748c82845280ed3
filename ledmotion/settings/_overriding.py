"""A subclass that gives the name of an inherited setting a new meaning, or a new default."""

from ledmotion.settings._setting import Setting

SET_UP_ONLY = True


def override(
    cls: type,
    name: str,
    member: object,
    settings: "list[Setting]",
    presets: "list[tuple[str, object]]",
) -> None:
    """Brings `settings` and `presets` up to date with `member`, which `cls` calls `name`."""
    at = [each.name for each in settings].index(name)
    inherited = settings[at]
    presets[:] = [preset for preset in presets if preset[0] != name]
    if isinstance(member, Setting):
        member.instead_of = member.instead_of or inherited.instead_of
        settings[at] = member
        if member.instead_of and member.start is not None:
            presets.append((name, member.start))  # which puts its partner's default aside
    elif callable(member) or isinstance(member, property):
        del settings[at]
    else:
        settings[at] = _with_default(inherited, member)
        presets.append((name, settings[at].start))
        setattr(cls, name, settings[at])


def _with_default(setting: Setting, default: object) -> Setting:
    twin = object.__new__(type(setting))
    for name, value in setting.__dict__.items():
        setattr(twin, name, value)
    twin.default, twin.start = default, setting.checked(default)
    return twin
