"""`ledmotion bake`: a show as frames in a file, for a board too small for the library."""

# How a baked program starts.
SIGNATURE = "# Written by `ledmotion bake`"
