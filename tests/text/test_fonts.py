import struct
import subprocess
import sys
import unicodedata
from pathlib import Path

import interpreters
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import pixels

from ledmotion import Text, fonts
from ledmotion_desktop.convert.font_art import compile_art, read_art
from ledmotion_desktop.convert.font_file import Glyph, pack_font

ROOT = Path(__file__).parents[2]


def picture(message, font=None, width=24, height=8):
    dots = pixels(Text(message, font=font, speed=0, valign="top"), 0, width, height)
    marks = "".join("#" if dot[0] else "." for dot in dots)
    return tuple(marks[at : at + width] for at in range(0, len(marks), width))


@pytest.mark.parametrize("name", ["regular", "small"])
def test_the_compiled_fonts_are_up_to_date(name):
    compiled = (ROOT / f"ledmotion/fonts/_{name}.py").read_text()
    assert compiled == compile_art(ROOT / f"fonts/{name}.txt"), "see fonts/README.md"


def test_a_font_is_loaded_only_when_used():
    code = "import sys; from ledmotion import Text, fonts; Text('a', font=fonts.SMALL); "
    code += "print([name for name in sys.modules if '.fonts.' in name])"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).split() == [
        "['ledmotion.fonts._small']"
    ]


@pytest.mark.parametrize(
    "font, characters",
    [
        (fonts.REGULAR, [*map(chr, [*range(32, 127), *range(161, 173), *range(174, 256)])]),
        (fonts.REGULAR, "€←↑→↓♥★♪✓"),
        (fonts.SMALL, [chr(code) for code in range(32, 127) if not chr(code).islower()]),
    ],
    ids=["latin-1", "symbols", "small"],
)
def test_no_character_is_missing_or_looks_like_another(font, characters):
    seen = {}
    for c in [*characters, "中"]:
        assert seen.setdefault(picture(c, font), c) == c


def test_the_small_font_is_three_by_five_and_digits_are_all_as_wide():
    glyphs, height = read_art((ROOT / "fonts/small.txt").read_text("utf-8"))
    assert (max(glyph.width for glyph in glyphs.values()), height) == (3, 5)
    for font in (fonts.REGULAR, fonts.SMALL):
        assert len({Text(digit, font=font).width for digit in range(10)}) == 1


def test_a_letter_and_its_combining_accent_are_one():
    for c in map(chr, range(0xC0, 0x180)):
        assert picture(unicodedata.normalize("NFD", c)) == picture(c), c


@pytest.mark.parametrize(
    "message, same",
    [
        ("\ufeffa\u200db\xadc\0", "abc"),
        ("❤\ufe0f", "♥"),
        ("a\tb\xa0c", "a b c"),
        ("“it’s”", '"it\'s"'),
        ("Łódź", "Lódz"),
        ("x\u0323", "x"),
        ("😀", "\ufffd"),
    ],
)
def test_what_a_font_lacks_is_respelled(message, same):
    assert picture(message) == picture(same)


def test_a_font_with_no_fallback_shows_a_box_and_overstrikes_accents():
    font = pack_font({"x": Glyph([[0], [0], [1]], 2), "\u0301": Glyph([[1], [0], [0]], 2)}, 3)
    assert picture("x\u0301 ?", font, 8, 3) == ("#...###.", "....#.#.", "#...###.")


def test_version_1_is_laid_out_as_documented():
    data = struct.pack("<4sBIHBBI", b"LMFN", 1, 31, 9, 0, 1, 1) + b"\x00\xf6\x01\x18\0\0\0"
    data += bytes([3, 0, 2, 0b11, 0, 0, 1])
    rows = [[1, 0]] * 2 + [[0, 0]] * 6 + [[0, 1]]
    assert pack_font({"😀": Glyph(rows, 3)}, 9) == data
    assert picture("😀", data, 2, 9) == ("#.", "#.", *[".."] * 6, ".#")


@settings(max_examples=20)
@given(st.randoms(use_true_random=True), st.integers(1, 40), st.sampled_from([4, 4, 4, 300]))
def test_any_font_scrolls_as_it_was_written(random, height, widest):
    glyphs = {}
    for code in random.sample(range(0x10000, 0x110000), 6):
        width = random.randint(1, widest)
        rows = [[1] + [random.getrandbits(1) for _ in range(width - 1)] for _ in range(height)]
        glyphs[chr(code)] = Glyph(rows, random.randint(3, widest), random.randint(-3, 3))
    message = "".join(random.choices(list(glyphs), k=20))
    dots, pen = set(), max(0, -glyphs[message[0]].left)
    for glyph in map(glyphs.get, message):
        for y, row in enumerate(glyph.rows):
            dots |= {(pen + glyph.left + x, y) for x, on in enumerate(row) if on}
        pen += glyph.advance
    text = Text(message, font=pack_font(glyphs, height), speed=1000)
    for ms in range(6, min(text.width, 90), 3):
        expected = [(x + ms - 6, y) in dots for y in range(height) for x in range(6)]
        assert [dot[0] > 0 for dot in pixels(text, ms, 6, height)] == expected


def test_a_large_font_stays_on_the_drive(tmp_path):
    codes = range(0x4E00, 0x4E00 + 12000)
    glyphs = {chr(c): Glyph([[c >> y & 1] * 2 for y in range(16)], 3) for c in codes}
    path = tmp_path / "large.lmf"
    path.write_bytes(pack_font(glyphs, 16))
    code = f"""from ledmotion import Frame, Text
frame = Frame(2, 16)
Text("\\u6587", font={str(path)!r}, speed=0).draw(frame, 0)
print(sum([1 << y for y in range(16) if frame[0, y][0]]))"""
    assert path.stat().st_size > 150_000
    assert interpreters.run("micropython", code, 150_000) == [str(0x6587)]


@pytest.mark.parametrize(
    "data, words",
    [
        (b"", "not a ledmotion font"),
        (b"STARTFONT 2.1\n", "not a ledmotion font"),
        (b"LMFN\x02" + fonts.SMALL[5:], "version 2"),
        (fonts.SMALL[:-1], "cut short"),
        (fonts.SMALL[:7], "cut short"),
        (fonts.SMALL + b"\0", "damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_named_with_the_cause(tmp_path, data, words):
    (tmp_path / "bad.lmf").write_bytes(data)
    with pytest.raises(ValueError, match=f"bad.lmf.*{words}"):
        Text("a", font=tmp_path / "bad.lmf")


@given(st.randoms(use_true_random=True))
def test_any_damage_ends_in_a_picture_or_in_our_error(random):
    sound = pack_font({c: Glyph([[1, 0], [1, 1]], 3) for c in "ab "}, 2)
    for _ in range(20):
        data = bytearray(sound)
        for _ in range(random.randint(1, 3)):
            data[random.randrange(len(data))] = random.choice([0, 1, 255, random.randrange(256)])
        try:
            assert len(picture("ab\n?", data)) == 8
        except ValueError as error:
            assert str(error).startswith("the font's data")


@pytest.mark.parametrize("art", ["A B\n# #\n#", "A\n#\n##", "A\nx", "A A\n# #", "A\n#\n\nB\n#\n#"])
def test_bad_art_names_its_place(art):
    with pytest.raises(ValueError, match="at line"):
        read_art(art)


@given(st.randoms(use_true_random=True))
def test_any_art_reads_back_as_drawn_and_any_damage_names_its_place(random):
    height = random.randint(1, 5)
    drawn = {
        c: ["".join(random.choices("#.", k=width)) for _ in range(height)]
        for c, width in zip("a#é", random.choices(range(1, 6), k=3), strict=True)
    }
    art = "// A note\na U+0023 é\n" + "\n".join(map(" ".join, zip(*drawn.values(), strict=True)))
    glyphs, found = read_art(art)
    marks = {c: ["".join(".#"[on] for on in row) for row in g.rows] for c, g in glyphs.items()}
    assert (marks, found) == (drawn, height)
    at = random.randrange(len(art))
    try:
        pack_font(*read_art(art[:at] + random.choice(["", *"\n #xa"]) + art[at + 1 :]))
    except ValueError as error:
        assert "at line" in str(error)


BDF = """STARTFONT 2.1
FONT test
SIZE 5 75 75
FONTBOUNDINGBOX 3 5 0 -1
STARTPROPERTIES 2
FONT_ASCENT 4
FONT_DESCENT 1
ENDPROPERTIES
CHARS 2
STARTCHAR L
ENCODING 76
DWIDTH 4 0
BBX 3 4 0 0
BITMAP
80
80
80
E0
ENDCHAR
STARTCHAR comma
ENCODING 44
DWIDTH 4 0
BBX 2 2 1 -1
BITMAP
40
80
ENDCHAR
ENDFONT
"""


def test_a_font_from_adafruit_bitmap_font_is_drawn_on_its_baseline(tmp_path):
    path = tmp_path / "test.bdf"
    path.write_text(BDF)
    # In a process of its own: Blinka's displayio starts a thread that would move the tests' clock.
    code = f"""from adafruit_bitmap_font import bitmap_font
from ledmotion import Frame, Text
frame = Frame(11, 5)
Text("L,?", font=bitmap_font.load_font({str(path)!r}), speed=0).draw(frame, 0)
for y in range(5):
    print("".join("#" if frame[x, y][0] else "." for x in range(11)))"""
    expected = ["#.......###", "#.......#.#", "#.......#.#", "###...#.#.#", ".....#..###"]
    assert interpreters.run("cpython", code) == expected
