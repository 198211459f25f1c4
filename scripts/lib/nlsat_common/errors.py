"""The failure that users see."""


class ToolError(Exception):
    """A fault of the input or the set-up, explained in one line."""
