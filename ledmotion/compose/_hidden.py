"""Tells of a Blend in which one layer hides the rest."""

from ledmotion._basics.slips import warn


def warn_of_hidden_layers(number: int, animation: object) -> None:
    warn(
        "layer %d of this Blend, %s, hides all that is under it, even where it is black;"
        ' write Blend(..., mode="over") to make its black clear, or mode="add"'
        % (number, type(animation).__name__)
    )
