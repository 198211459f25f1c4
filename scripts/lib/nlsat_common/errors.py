"""The failure that users see."""


class BenchError(Exception):
    """A fault of the input or the set-up, explained in one line."""
