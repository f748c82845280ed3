"""The audio outputs and `audiomixer`. They are silent, but play for as long as a sound lasts."""

import math
from types import ModuleType

from ..events import NS_PER_SECOND
from .clock import Clock
from .inputs import Inputs
from .microphones import PDMIn
from .modules import make_module
from .pins import Pin, PinUser, Releasable
from .samples import MP3Decoder, RawSample, Sample, WaveFile


class _Playing:
    """Keeps the time of one sample."""

    clock: Clock
    loop = False
    _is_stopped = True
    _started_ns = _length_ns = 0.0

    def play(self, sample: Sample, *, loop: bool = False) -> None:
        """Start a sample, in place of any other."""
        if not isinstance(sample, Sample):
            raise TypeError(f"play() takes a sample, such as a WaveFile, not {sample!r}")
        self.loop, self._is_stopped = loop, False
        self._started_ns = self.clock.poll()
        self._length_ns = sample.length * NS_PER_SECOND / sample.sample_rate

    def stop(self) -> None:
        """Fall silent."""
        self._is_stopped = True

    @property
    def playing(self) -> bool:
        """Whether there is more to play."""
        is_due = self.clock.poll() - self._started_ns < self._length_ns
        return not self._is_stopped and (self.loop or is_due)


class _Output(_Playing, Releasable):
    inputs: Inputs

    def __init__(self, *pins: Pin | None) -> None:
        self._pins = [PinUser(pin) for pin in pins if pin is not None]
        self._paused_ns: int | None = None
        self.inputs.use(f"sound on {self._pins[0].claimed_pin().name}")

    def deinit(self) -> None:
        """Release the pins."""
        for pin in self._pins:
            pin.deinit()

    def play(self, sample: Sample, *, loop: bool = False) -> None:
        self._pins[0].claimed_pin()
        self._paused_ns = None
        super().play(sample, loop=loop)

    def stop(self) -> None:
        self._paused_ns = None
        super().stop()

    @property
    def playing(self) -> bool:
        return super().playing or self.paused

    @property
    def paused(self) -> bool:
        """Whether it waits for `resume`."""
        return self._paused_ns is not None

    def pause(self) -> None:
        """Keep the place."""
        if not self.playing:
            raise RuntimeError("nothing is playing")
        if not self.paused:
            self._paused_ns = self.clock.ns

    def resume(self) -> None:
        """Carry on from the place."""
        if self._paused_ns is not None:
            self._started_ns += self.clock.ns - self._paused_ns
            self._paused_ns = None


class AudioOut(_Output):
    """A DAC or PWM output."""

    def __init__(
        self, left_channel: Pin, *, right_channel: Pin | None = None, quiescent_value: int = 0x8000
    ) -> None:
        super().__init__(left_channel, right_channel)


class I2SOut(_Output):
    """An I2S amplifier."""

    def __init__(
        self,
        bit_clock: Pin,
        word_select: Pin,
        data: Pin,
        *,
        main_clock: Pin | None = None,
        left_justified: bool = False,
        external_clock: bool = False,
    ) -> None:
        super().__init__(bit_clock, word_select, data, main_clock)


class MixerVoice(_Playing):
    """One of a Mixer's voices."""

    level, panning = 1.0, 0.0

    def __init__(self, mixer: "Mixer") -> None:
        self._mixer = mixer

    def play(self, sample: Sample, *, loop: bool = False) -> None:
        for name in "sample_rate", "channel_count", "bits_per_sample", "is_signed":
            wanted = getattr(self._mixer, name)
            if (found := getattr(sample, name, wanted)) != wanted:
                what = name.replace("is_signed", "samples_signed")
                raise ValueError(f"the sample's {what} is {found}, and the Mixer's is {wanted}")
        super().play(sample, loop=loop)

    def end(self) -> None:
        """Stop when this time round is over."""
        if self.loop and 0 < self._length_ns < math.inf:
            self._started_ns = self.clock.ns - (self.clock.ns - self._started_ns) % self._length_ns
        self.loop = False


class Mixer(Sample):
    """Several samples at once. As a sample itself, it never ends."""

    length = math.inf

    def __init__(
        self,
        voice_count: int = 2,
        buffer_size: int = 1024,
        channel_count: int = 2,
        bits_per_sample: int = 16,
        samples_signed: bool = True,
        sample_rate: int = 8000,
    ) -> None:
        self.sample_rate, self.channel_count = sample_rate, channel_count
        self.bits_per_sample, self.is_signed = bits_per_sample, samples_signed
        self.voice = tuple(MixerVoice(self) for _ in range(voice_count))

    @property
    def playing(self) -> bool:
        """Whether any voice is."""
        return any(voice.playing for voice in self.voice)

    def play(self, sample: Sample, *, voice: int = 0, loop: bool = False) -> "Mixer":
        """Start a sample on one voice."""
        self.voice[voice].play(sample, loop=loop)
        return self

    def stop_voice(self, voice: int = 0) -> None:
        """Silence one voice."""
        self.voice[voice].stop()


def audio_modules(inputs: Inputs) -> list[ModuleType]:
    """`audiobusio` and the other modules whose names start with "audio"."""
    _Playing.clock = inputs.clock
    _Output.inputs = PDMIn.inputs = inputs
    return [
        make_module("audiobusio", I2SOut=I2SOut, PDMIn=PDMIn),
        make_module("audiocore", RawSample=RawSample, WaveFile=WaveFile),
        make_module("audioio", AudioOut=AudioOut),
        make_module("audiomixer", Mixer=Mixer, MixerVoice=MixerVoice),
        make_module("audiomp3", MP3Decoder=MP3Decoder),
        make_module("audiopwmio", PWMAudioOut=AudioOut),
    ]
