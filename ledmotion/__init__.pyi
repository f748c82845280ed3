from ledmotion import chips as chips
from ledmotion import color as color
from ledmotion import controls as controls
from ledmotion import easing as easing
from ledmotion import effects as effects
from ledmotion import fonts as fonts
from ledmotion import formula as formula
from ledmotion import outputs as outputs
from ledmotion import paint as paint
from ledmotion import palettes as palettes
from ledmotion import settings as settings
from ledmotion import transitions as transitions
from ledmotion import types as types
from ledmotion._basics import color_at as color_at
from ledmotion.animation import Animation as Animation
from ledmotion.animation import Effect as Effect
from ledmotion.compose import Along as Along
from ledmotion.compose import Blend as Blend
from ledmotion.compose import Dim as Dim
from ledmotion.compose import Keyframes as Keyframes
from ledmotion.compose import Layer as Layer
from ledmotion.compose import Mirror as Mirror
from ledmotion.compose import PingPong as PingPong
from ledmotion.compose import Region as Region
from ledmotion.compose import Reverse as Reverse
from ledmotion.compose import Sequence as Sequence
from ledmotion.compose import Shift as Shift
from ledmotion.compose import Speed as Speed
from ledmotion.compose import Tile as Tile
from ledmotion.compose import Timeline as Timeline
from ledmotion.compose import Trails as Trails
from ledmotion.driver import Target as Target
from ledmotion.driver import Tone as Tone
from ledmotion.driver.strip import Strip as Strip
from ledmotion.easing import wave8 as wave8
from ledmotion.formula import Formula as Formula
from ledmotion.formula import Pattern as Pattern
from ledmotion.frame import Frame as Frame
from ledmotion.layout import Chain as Chain
from ledmotion.layout import Grouped as Grouped
from ledmotion.layout import Map as Map
from ledmotion.layout import Matrix as Matrix
from ledmotion.layout import Panel as Panel
from ledmotion.layout import Points as Points
from ledmotion.layout import Ring as Ring
from ledmotion.layout import Segment as Segment
from ledmotion.outputs import Recorder as Recorder
from ledmotion.palettes import Palette as Palette
from ledmotion.playback import Player as Player
from ledmotion.playback.zones import Zones as Zones
from ledmotion.sprites.sprite import Sprite as Sprite
from ledmotion.text import Text as Text

__version__: str
__repo__: str

def _module(path: str) -> object: ...
def _find(package: str, name: str) -> object: ...
