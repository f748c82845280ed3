"""Says what is wrong with the start of a file."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import NoReturn

    from ledmotion.files import Source


def refuse(source: "Source", kind: str, magic: bytes, newest: int) -> "NoReturn":
    size = source.size
    if size < 5 or source.read(0, 4) != magic:
        source.fail("is not a ledmotion %s; make one with `ledmotion convert`" % kind)
    version = source.number(4, 1)
    if version > newest:
        source.fail(
            "has format version %d, and this ledmotion reads %d; update it" % (version, newest)
        )
    stated = source.number(5, 4)
    if size < stated:
        source.fail("is cut short at %d of %d bytes; copy it again" % (size, stated))
    source.fail()
