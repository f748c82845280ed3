"""The names that the readers need for their annotations alone. No board loads this."""

from io import BufferedReader as BufferedReader
from os import PathLike
from typing import NoReturn as NoReturn
from typing import TypeAlias

from typing_extensions import TypeIs as TypeIs

SourceLike: TypeAlias = str | bytes | bytearray | PathLike[str]
Glyph: TypeAlias = tuple[int, int, int, bytes | bytearray]
