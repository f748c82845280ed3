import interpreters
import pytest
from support import Picture, pixels

from ledmotion import Player, Recorder, Sequence, Strip, paint, settings, transitions
from ledmotion.effects import Solid

OLD, NEW = (200, 0, 0), (0, 0, 200)
NAMES = "crossfade through-black wipe slide dissolve iris blinds flare".split()


def at(transition, ms, *shape, old=None, new=None):
    steps = (old or Solid(OLD), 1), (new or Solid(NEW), 2)
    return pixels(Sequence(*steps, transition=transition), 1000 + ms, *shape)


def sketch(transition, ms, *shape):
    return "".join({OLD: ".", NEW: "#"}.get(pixel, "+") for pixel in at(transition, ms, *shape))


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("shape", [(1, 1, 3), (2, 1, 4), (1, 9, 3), (7, 4, 4), (600, 1, 3)])
def test_each_pixel_goes_from_old_to_new_and_never_back(backend, name, shape):
    frames = [at(name, ms, *shape) for ms in (0, 200, 500, 800, 999, 1000)]
    assert {pixel[:3] for pixel in frames[0]} == {OLD}
    assert {pixel[:3] for pixel in frames[-1]} == {NEW}
    assert sum(pixel[2] for pixel in frames[-2]) > 195 * len(frames[-2])
    for history in zip(*frames, strict=True):
        red, _, blue, *_ = zip(*history, strict=True)
        assert list(red) == sorted(red, reverse=True) and list(blue) == sorted(blue)


@pytest.mark.parametrize(
    ("transition", "ms", "shape", "expected"),
    [
        (transitions.Wipe(), 250, (8,), "##......"),
        (transitions.Wipe(direction="left"), 250, (1, 8), "......##"),
        (transitions.Wipe(direction="down"), 250, (8,), "##......"),
        (transitions.Wipe(direction="up"), 250, (2, 4), "......##"),
        (transitions.Wipe(ease="in"), 500, (8,), "##......"),
        (transitions.Wipe(ease="out-back"), 700, (8,), "########"),
        (transitions.Iris(), 500, (8,), ".++##++."),
        (transitions.Iris(direction="in"), 500, (8,), "#++..++#"),
        (transitions.Blinds(count=2), 400, (8,), "#+..#+.."),
        (transitions.Blinds(count=2, direction="left"), 400, (8,), "..+#..+#"),
    ],
)
def test_directions_and_easings(transition, ms, shape, expected):
    assert sketch(transition, ms, *shape) == expected


def test_half_way_pictures():
    assert at("crossfade", 500, 1) == [(100, 0, 100)]
    assert at("through-black", 500, 1) == [(0, 0, 0)]
    assert at("flare", 500, 1) == [(200, 0, 200)]
    dissolved = sketch("dissolve", 500, 200)
    assert 80 < dissolved.count("#") < 100 > dissolved.count(".") > 80
    assert dissolved != sketch(transitions.Dissolve(seed=1), 500, 200)


@pytest.mark.parametrize(
    ("direction", "expected"),
    [("right", [6, 1, 8, 3]), ("left", [2, 5, 4, 7]), ("down", [7, 8, 1, 2]), ("up", [3, 4, 5, 6])],
)
def test_a_slide_moves_both_pictures(direction, expected):
    old, new = (Picture(v for v in range(n, n + 4) for _ in "rgb") for n in (1, 5))
    drawn = at(transitions.Slide(direction=direction), 500, 2, 2, old=old, new=new)
    assert [pixel[0] for pixel in drawn] == expected


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: transitions.Crossfade(-1), "seconds must be"),
        (lambda: transitions.Slide(direction="in"), "direction must be one of"),
        (lambda: transitions.Iris(direction="left"), "direction must be one of"),
        (lambda: transitions.Blinds(count=0), "count must be"),
        (lambda: transitions.Flare(ease="fast"), "ease must be"),
    ],
)
def test_a_wrong_argument_is_named(build, message):
    with pytest.raises((TypeError, ValueError), match=message):
        build()


OTHER_VALUES = {"seconds": 1.5, "ease": "in", "count": 2, "seed": 7, "direction": "left"}
OPTIONS = [
    (kind, each.name)
    for kind in (getattr(transitions, name.title().replace("-", "")) for name in NAMES)
    for each in settings.of(kind)
]


@pytest.mark.parametrize(("kind", "name"), OPTIONS)
@pytest.mark.parametrize("used_by", ["Sequence", "play"])
def test_an_option_changed_half_way_shows_as_if_built_that_way(kind, name, used_by):
    value = "in" if (kind, name) == (transitions.Iris, "direction") else OTHER_VALUES[name]

    def film(transition):
        player = Player(Strip(recorder := Recorder(), 16), Solid(OLD))
        if used_by == "play":
            player.play(Solid(NEW), transition=transition)
        else:
            player.play(Sequence((Solid(OLD), 2), (Solid(NEW), 2), transition=transition))
        return lambda: player.show_at(0.4 + 2 * (used_by != "play")) or recorder.frames[-1].data

    frame = film(live := kind())
    before = frame()
    setattr(live, name, value)
    assert getattr(live, name) == value
    if name == "seconds":
        assert frame() == before, "a change of pace makes no jump"
    else:
        assert before != frame() == film(kind(**{name: value}))()


def test_a_bad_value_leaves_the_old_one():
    wipe = transitions.Wipe(2, ease="in")
    for name, value in ("ease", "fast"), ("seconds", lambda: 1), ("direction", "in"), ("ms", 5):
        with pytest.raises((TypeError, ValueError, AttributeError), match=name):
            setattr(wipe, name, value)
    assert (wipe.ease, wipe.ms, wipe.direction) == ("in", 2000, "right")


def test_every_ease_that_is_offered_starts_and_ends():
    for name in transitions.Wipe.ease.choices:
        wipe = transitions.Wipe(ease=name)
        assert [wipe.progress(ms, 1000) for ms in (0, 1000)] == pytest.approx([0, 65536], abs=64)


def test_a_transition_of_ones_own():
    made = []

    class Flash(transitions.Transition):
        color = settings.Color(0xFFFFFF)

        @paint.prepared
        def pixel(self, frame):
            made.append(len(frame))
            return self.color

        def cross(self, frame, new, progress):
            frame.fill(self.pixel(frame), progress >> 8)

    flash = Flash(0.5, color=0xFF0000, ease="in")
    Player(Strip(Recorder(), 1), Sequence((Solid(OLD), 1), (Solid(NEW), 1), transition=flash))
    assert made == [1]
    assert at(flash, 250, 1) == [(64, 0, 0)] and at(flash, 500, 1) == [NEW]


@pytest.mark.parametrize("interpreter", interpreters.OTHERS)
def test_every_python_composes_the_same_bytes(interpreter):
    interpreters.assert_same_as_cpython(interpreter, "compose")


def test_a_thousand_switches_leave_the_heap_as_it_was():
    lines = interpreters.run("micropython", interpreters.program("compose_switches"), 400_000)
    early, late = map(int, lines)
    assert late - early < 500
