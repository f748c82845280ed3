"""Readers of the package's own fonts, sprites and maps, from `bytes` or from a file. Private."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.files import _types as types


class Source:
    """Each format starts with four bytes of `magic`, a version byte, and its size in bytes."""

    # The whole content, if it is in the heap.
    data: "bytes | bytearray | None" = None
    _file: "types.BufferedReader | None" = None

    def __init__(
        self, source: "types.SourceLike", kind: str, magic: bytes, newest: int = 1
    ) -> None:
        if isinstance(source, (bytes, bytearray)):
            self.data = source
            self._name = "the %s's data" % kind
            size = len(source)
        else:
            self._path = str(source)
            self._name = "the %s %r" % (kind, self._path)
            size = self._open_at(0).seek(0, 2)
        self.size = size
        self.version = self.number(4, 1) if size > 8 and self.read(0, 4) == magic else 0
        if not 0 < self.version <= newest or self.number(5, 4) != size:
            from ._faults import refuse

            refuse(self, kind, magic, newest)

    def read(self, at: int, count: int) -> "bytes | bytearray":
        if self.data is None:
            data: "bytes | bytearray" = self._open_at(at).read(count)
        else:
            data = self.data[at : at + count]
        if len(data) != count:
            self.fail()
        return data

    def read_into(self, at: int, buffer: bytearray) -> None:
        """Fills `buffer`, and makes no garbage of its size."""
        if self.data is None:
            if self._open_at(at).readinto(buffer) != len(buffer):
                self.fail()
        else:
            buffer[:] = memoryview(self.data)[at : at + len(buffer)]

    def number(self, at: int, size: int) -> int:
        """An unsigned little-endian number. No sound file has one of 2**30 or more."""
        data = self.read(at, size)
        if size == 4 and data[3] > 63:
            self.fail()
        return int.from_bytes(data, "little")

    def close(self) -> None:
        """Lets go of the file until the next read."""
        if self._file:
            self._file.close()
            self._file = None

    __del__ = close

    def fail(
        self, why: str = "is damaged or cut short; copy or convert it again"
    ) -> "types.NoReturn":
        self.close()
        raise ValueError(self._name + " " + why)

    def _open_at(self, at: int) -> "types.BufferedReader":
        if not self._file:
            try:
                self._file = open(self._path, "rb")
            except OSError as error:
                raise type(error)("can't open %s: %s" % (self._name, error))
        self._file.seek(at)
        return self._file


def is_source(value: object) -> "types.TypeIs[types.SourceLike]":
    """Whether `value` is bytes or a path."""
    return isinstance(value, (bytes, bytearray, str)) or hasattr(value, "__fspath__")
