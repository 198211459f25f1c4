"""What the command lines of all tools share."""

import argparse
import math
import sys
from collections.abc import Callable
from typing import NoReturn

from .errors import ToolError
from .text import printable

EXIT_BAD_INPUT = 2
EXIT_INTERRUPTED = 130


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise ToolError(f"{message}; see {self.prog} --help")


def exit_code_of(tool: str, action: Callable[[], int]) -> int:
    """Runs the action, and turns a fault of the input or the set-up into one line."""
    try:
        return action()
    except ToolError as error:
        reason = str(error)
    except OSError as error:
        reason = f"{error.filename}: {error.strerror}" if error.filename else str(error)
    except KeyboardInterrupt:
        return EXIT_INTERRUPTED
    print(f"{tool}: error: {printable(reason)}", file=sys.stderr)
    return EXIT_BAD_INPUT


def seconds(text: str) -> float:
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not 0 < value < 1e9:
        raise argparse.ArgumentTypeError(f"'{text}' is not a positive number of seconds")
    return value


def count(text: str) -> int:
    if not text.strip().isdecimal() or int(text) == 0:
        raise argparse.ArgumentTypeError(f"'{text}' is not a positive whole number")
    return int(text)
