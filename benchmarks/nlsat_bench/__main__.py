"""Runs a subcommand."""

import sys

from nlsat_common.command_line import exit_code_of

from . import arguments


def main(argv: list[str]) -> int:
    return exit_code_of("bench", lambda: _run(argv))


def _run(argv: list[str]) -> int:
    options = arguments.parse(argv)
    exit_code: int = options.action(options)
    return exit_code


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
