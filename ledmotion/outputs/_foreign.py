"""Lets any object with a `write` method serve as an output."""

from ledmotion.outputs import Output

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.outputs._types import DigitalInOut, Writer


class ForeignOutput(Output):
    """Passes on `write`, `deinit` and `pin` alone: its other names may mean anything."""

    def __init__(self, writer: "Writer") -> None:
        self._writer = writer

    @property
    def pin(self) -> "DigitalInOut | None":  # type: ignore[override]
        return getattr(self._writer, "pin", None)

    def write(self, buffer: bytearray) -> None:
        self._writer.write(buffer)

    def deinit(self) -> None:
        if hasattr(self._writer, "deinit"):
            self._writer.deinit()
