"""What to say about something that is no palette. Only a program with one loads this."""


def not_a_palette(value: object, name: str) -> TypeError:
    return TypeError(
        "%s must be a Palette, such as palettes.OCEAN, or a list of colours, not %r" % (name, value)
    )


def not_colors(value: object) -> ValueError:
    if isinstance(value, tuple) and value:
        return ValueError(
            "a palette needs a list of colours, but %r is one colour; put it in [ ]" % (value,)
        )
    return ValueError("a palette needs a list of colours or {position: colour}, not %r" % (value,))


def not_built_in(name: str, names: "list[str]") -> AttributeError:
    return AttributeError("there is no palette %s; there are %s" % (name, ", ".join(names)))
