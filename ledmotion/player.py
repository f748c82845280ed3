"""Keeps `from ledmotion.player import Player` working."""

from ledmotion.playback import Player as Player
