"""Runs a subcommand, and turns failures into one line each."""

import sys

from . import arguments
from .commands import EXIT_BAD_INPUT, EXIT_INTERRUPTED, say
from .errors import BenchError


def main(argv: list[str]) -> int:
    try:
        options = arguments.parse(argv)
        exit_code: int = options.action(options)
        return exit_code
    except BenchError as error:
        say(f"error: {error}")
    except OSError as error:
        say(f"error: {error.filename}: {error.strerror}" if error.filename else f"error: {error}")
    except KeyboardInterrupt:
        return EXIT_INTERRUPTED
    return EXIT_BAD_INPUT


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
