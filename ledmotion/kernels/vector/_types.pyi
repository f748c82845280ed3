"""The types inside the vector kernels. NumPy's stand for ulab's too."""

from array import array
from typing import Protocol, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ledmotion.kernels import Copies as Copies
from ledmotion.kernels.vector import Kernels as Kernels
from ledmotion.kernels.vector._faint import Faint as Faint
from ledmotion.kernels.vector._false_color import FalseColor as FalseColor
from ledmotion.kernels.vector._steps import Channels as Channels
from ledmotion.kernels.vector.field import Field as Field

# Bytes or words, often as a view of a buffer.
Array: TypeAlias = NDArray[np.unsignedinteger]
# A buffer, and an array over it.
Plane: TypeAlias = tuple[bytearray, Array]
# The wire, and for each channel its place there and the scratch bytes that go to it.
Lanes: TypeAlias = tuple[bytearray, list[tuple[Array, Array]]]
# A palette's colours. A desktop's is a row for each colour. A board's is its words, and any whites.
Table: TypeAlias = Array | tuple[array[int], bytes | None]

class Encoder(Protocol):
    def encode(
        self, kernels: Kernels, source: Plane, level: float, lanes: Lanes, budget: int, /
    ) -> None: ...

Curve: TypeAlias = Encoder | int | None
