"""A message and its font: what they may be, and the glyphs that they come to."""

from ledmotion._basics import Changing, changes
from ledmotion.animation import Effect
from ledmotion.files import is_source
from ledmotion.paint._ink import AsGiven
from ledmotion.settings import Setting
from ledmotion.text._ribbon import Ribbon

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.text import _types as types


class Message(AsGiven):
    """A string, a number, UTF-8 bytes, or a source of them."""

    kind = "text"

    def checked(self, value: object) -> object:
        # Words that are assigned once will be again. Numbers need neither lines nor respelling.
        if value is not self.default and not isinstance(value, (int, float)):
            _load_for_any_words()
        return self.checked_at_first(value)

    def checked_at_first(self, value: object) -> object:
        if changes(value):
            _load_for_any_words()
        else:
            _as_text(value)
        return value

    def take_effect(self, owner: object) -> None:
        # The same bytearray, or other object, may have different words in it than last time.
        if isinstance(owner, Effect) and not isinstance(self.given(owner), (str, int, float)):
            owner.changed(self.name)


class Font(Setting):
    """A font's path or bytes, a font of CircuitPython's, or None for `fonts.REGULAR`."""

    kind = "font"

    def checked(self, value: "types.FontLike") -> "types.FontLike":
        if not (value is None or is_source(value) or hasattr(value, "get_glyph")):
            from ._mistakes import wrong_font

            raise wrong_font(value)
        return value


class Script:
    """A message, set in a font. It reuses what it can of the script that came `before`."""

    ribbon: Ribbon
    # The words in the ribbon, or None until there is one.
    text: "str | None" = None

    def __init__(
        self, message: "types.MessageLike", font: "types.FontLike", before: "Script | None"
    ) -> None:
        self.message, self.font, self.is_changing = message, font, changes(message)
        if before and before.font is font:
            self.face: "types.Face" = before.face
            if before.text is not None:
                self.ribbon, self.text = before.ribbon, before.text
        else:
            self.face = _open(font)
        # A function may read a sensor that isn't ready yet, so it is not called here.
        if not self.is_changing:
            self.read(0)

    def read(self, ms: int) -> None:
        """Brings the ribbon up to date with what the message says at this moment."""
        value = self.message
        if callable(value):
            value = value()
        elif isinstance(value, Changing):
            value = value.number_at(ms)
        text = value if isinstance(value, str) else _as_text(value)
        if text != self.text:
            self.ribbon = Ribbon(text, self.face)
            self.text = text


def _load_for_any_words() -> None:
    """A later message may need these, and the middle of a show is no time to find the memory."""
    import ledmotion.text._lines
    import ledmotion.text._spelling  # noqa: F401


def _open(font: "types.FontLike") -> "types.Face":
    if font is None:
        from ledmotion.fonts._regular import FONT

        font = FONT
    if is_source(font):
        from ledmotion.files._font import Font as OwnFont

        return OwnFont(font)
    from ledmotion.text._fontio import Font as AdaptedFont

    return AdaptedFont(font)


def _as_text(value: object) -> str:
    """What `print` would show, except where that is sure to be a mistake."""
    if isinstance(value, (bytes, bytearray)):
        try:
            return str(value, "utf-8")
        except UnicodeError:
            pass
    elif not (value is None or changes(value) or isinstance(value, (list, tuple, dict, set))):
        return str(value)
    from ._mistakes import wrong_message

    raise wrong_message(value)
