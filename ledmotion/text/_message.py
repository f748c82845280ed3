"""A message and its font: what they may be, and the glyphs that they come to."""

from ledmotion._basics import Changing, changes
from ledmotion.animation import Effect
from ledmotion.files._source import is_source
from ledmotion.paint._ink import AsGiven
from ledmotion.settings import Setting
from ledmotion.text._ribbon import Ribbon

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.text._types import Face, FontLike, MessageLike


class Message(AsGiven):
    """A string, a number, UTF-8 bytes, or a source of them."""

    kind = "text"

    def checked(self, value: "MessageLike") -> "MessageLike":
        if not changes(value):
            _as_text(value)
        return value

    def take_effect(self, owner: object) -> None:
        # The same bytearray, or other object, may have different words in it than last time.
        if isinstance(owner, Effect) and not isinstance(self.given(owner), (str, int, float)):
            owner.changed(self.name)


class Font(Setting):
    """A font's path or bytes, a font of CircuitPython's, or None for `fonts.REGULAR`."""

    kind = "font"

    def checked(self, value: "FontLike") -> "FontLike":
        if not (value is None or is_source(value) or hasattr(value, "get_glyph")):
            raise TypeError(
                "font must be fonts.REGULAR, fonts.SMALL, a font file's path or bytes, "
                "or a font from adafruit_bitmap_font, not %r" % (value,)
            )
        return value


class Script:
    """A message, set in a font. It reuses what it can of the script that came `before`."""

    ribbon: Ribbon
    # The words in the ribbon, or None until there is one.
    text: "str | None" = None

    def __init__(self, message: "MessageLike", font: "FontLike", before: "Script | None") -> None:
        self.message, self.font, self.is_changing = message, font, changes(message)
        if before and before.font is font:
            self.face: "Face" = before.face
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


def _open(font: "FontLike") -> "Face":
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
            raise ValueError("message's bytes must be UTF-8, not %r" % value[:40])
    if changes(value):
        raise TypeError("message's function must return text, not %r" % (value,))
    if value is None or isinstance(value, (list, tuple, dict, set)):
        raise TypeError(
            "message must be a string, a number or a function that returns one, not %r" % (value,)
        )
    return str(value)
