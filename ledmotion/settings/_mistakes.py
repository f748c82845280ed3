"""The words for mistakes with settings. Loaded only when there are some."""

from ledmotion._basics.slips import nearest

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.settings._setting import Setting


def cannot_follow(owner: object, name: str) -> TypeError:
    if not hasattr(owner, "draw"):
        return TypeError("a %s's %s can't be a function" % (type(owner).__name__, name))
    return TypeError(
        "%s's %s can't be a function or Keyframes, because each change rebuilds it;"
        " assign a new value when you want one" % (type(owner).__name__, name)
    )


def check_arguments(
    cls: type,
    settings: "tuple[Setting, ...]",
    first: "tuple[object, ...]",
    named: "dict[str, object]",
) -> None:
    """Raises an error if a constructor's arguments don't fit `settings`."""
    names = [each.name for each in settings]
    if not first and all([name in names for name in named]):
        for each in settings:
            value = named.get(each.name)
            if value is not None and named.get(each.instead_of or "") is not None:
                raise ValueError(
                    "give a %s or a %s, not both; %s is %r"
                    % (each.name, each.instead_of, each.name, value)
                )
        return
    if len(first) > 1:
        fault = "takes 1 positional argument but %d were given" % len(first)
        way_out = "only %s may go without its name" % names[0]
    elif first:
        fault, way_out = "got multiple values for argument %r" % names[0], "give it once"
    else:
        unknown = [name for name in named if name not in names][0]
        close = nearest(unknown, names)
        fault = "got an unexpected keyword argument %r" % unknown
        way_out = "did you mean %s?" % close if close else "it takes " + ", ".join(names)
    raise TypeError("%s() %s; %s" % (cls.__name__, fault, way_out))
