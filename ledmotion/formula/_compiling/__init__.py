"""What only set-up needs. A board with little heap forgets it all once a formula is compiled."""

from ledmotion._basics.heap import tidy


def load_largest_first() -> None:
    """To read a `.py` file takes four times its size, so these go in while there is most room."""
    import ledmotion.formula._compiling.steps.writer

    tidy()
    import ledmotion.formula._compiling.steps.compiler

    tidy()
    import ledmotion.formula._compiling.survey

    tidy()
    import ledmotion.formula._compiling.linking  # noqa: F401

    tidy()
