"""Carries one layout's frames to several strips."""

from ledmotion.outputs import Output

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ledmotion.layout import _types as types
    from ledmotion.layout._stage import Feed


class Feeds:
    """Takes the calls of a `Feed`, and passes them to one for each strip."""

    def __init__(self, feeds: "list[Feed]") -> None:
        self._feeds = feeds

    def send(self, layout: "types.Layout", frame: "types.Frame", tone: "types.Tone") -> None:
        # An output that can wait does so, and then all show their parts together.
        outputs = []
        for stage in layout.stages:
            output = getattr(stage.strip, "output", None)
            if isinstance(output, Output) and output not in outputs:
                output.hold()
                outputs.append(output)
        failure = None
        for feed in self._feeds:
            # The other strips must still get their frame: it may be the dark one after an error.
            try:
                feed.send(layout, frame, tone)
            except Exception as error:
                failure = failure or error
        for output in outputs:
            output.commit()
        if failure:
            raise failure

    def close(self) -> None:
        for feed in self._feeds:
            feed.close()
