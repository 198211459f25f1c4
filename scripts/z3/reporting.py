"""Progress messages and the error that ends a build."""

import sys


class BuildError(Exception):
    """A failure whose message tells the user all there is to know."""


def say(message: str) -> None:
    print(f"clause-nlsat: {message}", file=sys.stderr, flush=True)
