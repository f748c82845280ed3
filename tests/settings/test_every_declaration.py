"""Walks every setting of every class that ships, so that none can forget to obey."""

import inspect
import warnings

import pytest

import ledmotion
from ledmotion import (
    Animation,
    Frame,
    Layer,
    Sequence,
    effects,
    fonts,
    formula,
    settings,
    transitions,
)
from ledmotion.animation import set_up
from ledmotion_desktop.catalog import class_names, top_level_names

SHAPES = (24, 1), (9, 7)
EARLY, LATE = (0, 130, 410), (450, 700, 1130, 1790, 2900, 5300)
NUMBERS = ("number", "seconds", "whole")
# A change of these carries on from where the animation is, so it equals building only at 0.
PACES = ("period", "speed", "factor", "duration")


def wheel():
    return effects.Rainbow(period=3)


def dot():
    return effects.Comet(0x40FF80, period=1.3)


# For a constructor's arguments that have no default.
NEEDED = {
    "animation": dot,
    "color": lambda: 0xFF8020,
    "message": lambda: "Hello there",
    "level": lambda: 0.5,
    "region": lambda: (2, 5),
}
# For kinds of setting that one class has to itself.
OTHER_VALUES = {
    "animation": [wheel],
    "background": [lambda: 0x000040, wheel],
    "mask": [wheel],
    "message": [lambda: "Bye", lambda: "A much longer message"],
    "font": [lambda: fonts.SMALL],
    "region": [lambda: (1, 3)],
    "pictures": [lambda: ("bb\naa",)],
    "colors": [lambda: {"a": 0x00FF00, "b": 0xFFFFFF}],
    "x": [lambda: 3],
    "y": [lambda: -1],
    "levels": [lambda: [0.2, 1, 0.6]],
    "transition": [lambda: transitions.Wipe(0.4)],
}


def find_classes():
    found = {f"effects.{name}": getattr(effects, name) for name in class_names(effects)}
    found |= {f"transitions.{n}": getattr(transitions, n) for n in class_names(transitions)}
    for name in top_level_names():
        kind = getattr(ledmotion, name)
        if inspect.isclass(kind) and issubclass(kind, Animation):
            if kind.draw is not Animation.draw:
                found[name] = kind
    return found


CLASSES = find_classes()


def every_setting(where=lambda setting: True):
    cases = [
        pytest.param(kind, each, id=f"{name}.{each.name}")
        for name, kind in CLASSES.items()
        for each in settings.of(kind)
        if where(each)
    ]
    return pytest.mark.parametrize("kind, setting", cases)


def build(kind, **options):
    """The object, and an animation that shows it."""
    first = []
    for each in inspect.signature(kind).parameters.values():
        if each.kind is each.VAR_POSITIONAL:
            first = {
                "Sprite": options.pop("pictures", ["ab.\n.a.", "b..\naba"]),
                "Sequence": [(wheel(), 0.9), (dot(), 0.8), (effects.Solid(0x20), 0.7)],
            }.get(kind.__name__) or [wheel(), dot()]
        elif each.default is each.empty and each.kind is not each.VAR_KEYWORD:
            if each.name not in options:
                options[each.name] = NEEDED.get(each.name, lambda: 2)()
    if kind is ledmotion.Sprite:
        options.setdefault("colors", {"a": 0xFF4000, "b": 0x0040FF})
    made = kind(*first, **options)
    if kind is ledmotion.Timeline:
        made.add(dot(), duration=1.5)
    if kind is Layer:
        return made, ledmotion.Blend(wheel(), made, mode="screen")
    if isinstance(made, Animation):
        return made, made
    return made, Sequence((wheel(), 0.4), (effects.Solid(0x203040), 9, made), loop=False)


class Screen:
    def __init__(self, show, shape):
        self.show, self.frame = show, Frame(*shape)
        set_up(show, self.frame)

    def film(self, moments):
        frames = []
        for ms in moments:
            self.frame.clear()
            self.show.draw(self.frame, ms)
            frames.append(bytes(self.frame.buffer))
        return frames


def difference(one, other):
    return max(abs(a - b) for a, b in zip(one, other, strict=True))


def values(setting):
    """Functions that each make a value that the setting allows."""
    if setting.kind in NUMBERS:
        tries = (3, 7, 1) if setting.kind == "whole" else (0.25, 0.75, 3, 7, 30, 100)
        plain = [v for v in tries if setting.low <= v <= setting.high and v != setting.default][:2]
    elif setting.kind == "choice":
        plain = [each for each in setting.choices if each != setting.default][:4]
    else:
        plain = {
            "flag": [not setting.default],
            "color": [(0, 200, 255, 0)],
            "palette": [ledmotion.Palette([0xFF0000, 0x00FF80, 0x2000FF])],
        }.get(setting.kind, [])
    found = [lambda value=value: value for value in plain] + OTHER_VALUES.get(setting.name, [])
    if setting.kind == "formula":
        found.append(lambda: formula.triangle(2 * formula.x - formula.t))
    assert found, f"add values for {setting.name} to OTHER_VALUES"
    return found


@pytest.fixture(autouse=True)
def likely_slips_are_allowed():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        yield


@pytest.mark.parametrize("kind", CLASSES.values(), ids=CLASSES)
def test_every_argument_is_a_declared_setting(kind):
    named = {
        each.name
        for each in inspect.signature(kind).parameters.values()
        if each.kind in (each.POSITIONAL_OR_KEYWORD, each.KEYWORD_ONLY)
    }
    declared = {each.name for each in settings.of(kind)}
    if kind in (Sequence, ledmotion.Timeline):
        # Their options are fixed, and must say so.
        made = Sequence(wheel()) if kind is Sequence else kind()
        for name in named:
            with pytest.raises(AttributeError, match="can't be changed"):
                setattr(made, name, 1)
    else:
        assert named <= declared


@every_setting()
def test_assigning_while_it_plays_equals_building_it_that_way(kind, setting):
    # A PingPong's animation sets its pace, and Trails lets the old picture fade away.
    is_pace = setting.name in PACES or setting is transitions.Transition.seconds
    early = EARLY[:1] if is_pace or kind is ledmotion.PingPong else EARLY
    fading = 3 if kind is ledmotion.Trails else 0
    for make in values(setting):
        for shape in SHAPES:
            built, show = build(kind, **{setting.name: make()})
            expected = Screen(show, shape).film(early + LATE)[len(early) :]
            changed, show = build(kind)
            screen, value = Screen(show, shape), make()
            screen.film(early)
            setattr(changed, setting.name, value)
            assert getattr(changed, setting.name) in (value, getattr(built, setting.name))
            assert screen.film(LATE)[fading:] == expected[fading:], (value, shape)


@every_setting(lambda setting: setting.kind in (*NUMBERS, "color"))
def test_a_function_plays_as_its_value_does_or_is_refused_at_once(kind, setting):
    make = values(setting)[0]
    plain, followed = pair = build(kind), build(kind)
    screens = [Screen(show, SHAPES[1]) for _, show in pair]
    for screen in screens:
        screen.film([0])
    setattr(plain[0], setting.name, make())
    try:
        setattr(followed[0], setting.name, make)
    except TypeError as refusal:
        assert setting.name in str(refusal)
    else:
        assert screens[1].film(LATE) == screens[0].film(LATE)


@pytest.mark.parametrize("kind", CLASSES.values(), ids=CLASSES)
def test_a_name_that_it_does_not_declare_is_never_ignored_in_silence(kind):
    made, _ = build(kind)
    warnings.simplefilter("error")
    for name in sorted({"color", "period", "sped"} - {each.name for each in settings.of(kind)}):
        with pytest.raises((UserWarning, AttributeError), match=name):
            setattr(made, name, 2)


@every_setting()
def test_a_bad_value_is_named_and_the_old_one_plays_on(kind, setting):
    wrong = [{"wrong"}]
    if setting.kind in NUMBERS:
        wrong += [setting.low - 1, setting.high * 2 + 1, float("nan"), "3"]
    (made, show), (_, untouched) = build(kind), build(kind)
    screen, before = Screen(show, SHAPES[0]), getattr(made, setting.name)
    screen.film(EARLY)
    for value in wrong:
        with pytest.raises((TypeError, ValueError), match=setting.name.removesuffix("s")):
            setattr(made, setting.name, value)
        assert getattr(made, setting.name) == before
    assert screen.film(LATE) == Screen(untouched, SHAPES[0]).film(EARLY + LATE)[len(EARLY) :]


@every_setting(lambda setting: setting.name in PACES)
@pytest.mark.parametrize("ms", [1370, 100130])
def test_a_change_of_pace_never_jumps(kind, setting, ms):
    for shape in SHAPES:
        made, show = build(kind, **{setting.name: 3})
        screen = Screen(show, shape)
        earlier, before = screen.film([ms - 16, ms])
        for pace in 7, 2, 3:
            setattr(made, setting.name, pace)
            # A slow pace shows the places between a fast one's steps.
            allowed = 12 + difference(earlier, before)
            assert difference(screen.film([ms])[0], before) <= allowed, (pace, shape)
