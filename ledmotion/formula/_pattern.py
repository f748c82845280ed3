"""Animations that are formulas."""

from ledmotion import paint, palettes, settings
from ledmotion._basics import Changing, changes
from ledmotion.animation import Effect, period_ms
from ledmotion.formula._clock import Clock
from ledmotion.formula._program import Program
from ledmotion.formula._setting import FormulaSetting
from ledmotion.formula._tree import WHOLE, as_formula, is_number, reading, x
from ledmotion.kernels import ALL
from ledmotion.paint import prepared
from ledmotion.settings._setting import state_of

TYPE_CHECKING: bool = False  # The annotation keeps editors from skipping Pattern's __init__.
if TYPE_CHECKING:
    from ledmotion.formula._program import Output
    from ledmotion.formula._tree import Formula, Operand
    from ledmotion.frame import Frame
    from ledmotion.types import Color, ColorLike, Level, PaletteLike


class FormulaEffect(Effect):
    """An effect that is a formula. Declare its settings, with a `period`, and write `formulas`."""

    _clock: "Clock | None" = None
    _periods_in_loop = 0

    def formulas(self, frame: "Frame") -> "tuple[Operand | None, Operand]":
        """Gives `position, level`, as for a Pattern. It runs again when a setting is assigned.

        A number setting that was given a function or Keyframes reads as a formula here.
        """
        raise NotImplementedError("%s needs a formulas(self, frame) method" % type(self).__name__)

    @property
    def periods_in_loop(self) -> int:
        return self._periods_in_loop

    def loop_ms(self, frame: "Frame") -> int:
        self._picture(frame)
        return super().loop_ms(frame)

    def draw(self, frame: "Frame", ms: int) -> None:
        picture = self._picture(frame)
        if self._clock is None:
            self._clock = Clock()
        picture.program.run(self._clock.read(self, ms), ms, period_ms(self))
        picture.paint(frame, self.color)

    @prepared
    def _picture(self, frame: "Frame") -> "_Picture":
        state = state_of(self)
        read = state.reader
        assert read is not None

        def read_as_operand(setting: "settings.Setting[object, object]") -> object:
            if isinstance(setting, settings.Number) and changes(setting.given(self)):
                state.note([setting.name])
                return _follow(self, setting)
            return read(setting)

        state.reader = read_as_operand  # type: ignore[assignment]
        try:
            result = self.formulas(frame)
        finally:
            state.reader = read
        if not (isinstance(result, tuple) and len(result) == 2):
            raise TypeError("formulas() must return position, level; either may be a number")
        position, level = result[0], as_formula(result[1], "level")
        if position is not None:
            position = as_formula(position, "position")
        picture = _Picture(frame, position, level, getattr(self, "palette", None), period_ms(self))
        picture.program.compile()
        picture.make_canvas(frame)
        self._periods_in_loop = picture.program.periods_in_loop
        return picture


class Pattern(FormulaEffect):
    """`position` picks from the palette, and `level` dims. Both are clamped to 0 to 1."""

    position = FormulaSetting(None)
    level = FormulaSetting(1)
    color = settings.Color()
    palette = settings.Palette(instead_of="color")
    period = settings.Seconds(5)

    if TYPE_CHECKING:

        def __init__(
            self,
            position: "Operand | None" = None,
            *,
            level: "Operand" = 1,
            color: "ColorLike | None" = None,
            palette: "PaletteLike | None" = None,
            period: "Level" = 5,
        ) -> None: ...

    def formulas(self, frame: "Frame") -> "tuple[Operand | None, Operand]":
        return self.position, self.level  # type: ignore[return-value]


class _Picture:
    """A program, and the canvas that it fills. A colour can come or go with no need of another."""

    def __init__(
        self,
        frame: "Frame",
        position: "Formula | None",
        level: "Formula",
        palette: "palettes.Palette | None",
        period: int,
    ) -> None:
        self._is_white = position is None and palette is None
        self._palette = None if self._is_white else palette or palettes.RAINBOW
        self._levels, self._dims = bytearray(len(frame)), None
        if self._is_white:
            outputs: "list[Output]" = [(level, self._levels, True)]
        else:
            outputs = [(x if position is None else position, self._levels, False)]
            if not (is_number(level) and level.constant >= WHOLE):
                self._dims = bytearray(len(frame))
                outputs.append((level, self._dims, True))
        self.program = Program(frame, outputs, period)

    def make_canvas(self, frame: "Frame") -> None:
        """This waits until the program is compiled, for which a board needs all its room."""
        self._canvas = paint.Canvas(frame, self._palette)
        self._dim = paint.Field(self._dims) if self._dims else None

    def paint(self, frame: "Frame", color: "Color | None") -> None:
        if color is None and self._is_white:
            color = (255, 255, 255, 0)
        self._canvas.levels.values[ALL] = self._levels
        self._canvas.paint(frame, color, self._dim)


def _follow(owner: Effect, setting: "settings.Number[float]") -> "Formula":
    """A setting's function or Keyframes, held to the setting's range."""
    source = setting.given(owner)
    if isinstance(source, Changing):
        return reading(source)
    expected = setting.low, min(setting.high, max(setting.low, 0) + 16)
    return reading(lambda: setting.at(owner, 0), expected)
