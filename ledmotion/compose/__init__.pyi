from typing import Generic, TypeVar

from ledmotion.compose.along import Along as Along
from ledmotion.compose.blend import Blend as Blend
from ledmotion.compose.dim import Dim as Dim
from ledmotion.compose.keyframes import Keyframes as Keyframes
from ledmotion.compose.layer import Layer as Layer
from ledmotion.compose.mirror import Mirror as Mirror
from ledmotion.compose.ping_pong import PingPong as PingPong
from ledmotion.compose.region import Region as Region
from ledmotion.compose.reverse import Reverse as Reverse
from ledmotion.compose.sequence import Sequence as Sequence
from ledmotion.compose.shift import Shift as Shift
from ledmotion.compose.speed import Speed as Speed
from ledmotion.compose.tile import Tile as Tile
from ledmotion.compose.timeline import Timeline as Timeline
from ledmotion.compose.trails import Trails as Trails

_Value = TypeVar("_Value")

class _Attribute(Generic[_Value]):
    name: str
    def __get__(self, owner: object, cls: object = None) -> _Value: ...
    def __set__(self, owner: object, value: _Value) -> None: ...
