"""The command line."""

import argparse
import re
from collections.abc import Callable
from pathlib import Path

from nlsat_common.command_line import Parser, count, seconds

from . import commands
from .generating.families import FAMILIES

_ENTRANT_HELP = """\
An ENTRANT is one argument of the form '[NAME:] SOLVER [KEY=VALUE...]':

  clause-nlsat   our tactic       These three take any Z3 setting, and
  qfnra-nlsat    stock nlsat      binary=PATH to run in another z3. In our z3,
  z3             stock z3         verify=true has each answer's certificate checked.
  cvc5           takes cvc5's options
  command WORDS  any command line; {} stands for the file, which otherwise comes last

Examples: -e 'vsids: clause-nlsat clause_nlsat.order=vsids model_validate=true'
          -e 'old: clause-nlsat binary=../old/build/bin/z3'
          -e 'verified: clause-nlsat verify=true'
          -e 'yices: command yices-smt2 {}'
"""


def parse(arguments: list[str]) -> argparse.Namespace:
    parser = Parser(
        prog="scripts/bench",
        description="Races solvers on SMT-LIB files. The manual is docs/benchmarks.md.",
        epilog="'scripts/bench dask ...' runs Dask's own command, to start a cluster.",
        allow_abbrev=False,
    )
    subparsers = parser.add_subparsers(required=True, metavar="COMMAND", dest="name")

    def add(action: Callable[[argparse.Namespace], int], purpose: str) -> Parser:
        subparser = subparsers.add_parser(
            action.__name__,
            help=purpose,
            description=purpose,
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        subparser.set_defaults(action=action)
        return subparser

    _define_run(add(commands.run, "race solvers, or resume a race"))
    _define_ablate(add(commands.ablate, "race the variants of literal choice and variable order"))
    _define_compare(add(commands.compare, "show the files won and lost between two races"))
    _define_generate(add(commands.generate, "write problems with known answers"))
    _define_eliminate(add(commands.eliminate, "race tools for quantifier elimination"))
    report = add(commands.report, "write the report of a results folder again")
    report.add_argument("folder", metavar="DIR", type=Path)

    if arguments and arguments[0] in subparsers.choices:
        # Only a parser without subcommands lets paths and options mix.
        return subparsers.choices[arguments[0]].parse_intermixed_args(arguments[1:])
    return parser.parse_args(arguments)


def _define_run(parser: Parser) -> None:
    _define_race(parser)
    parser.epilog = _ENTRANT_HELP
    parser.add_argument(
        "-e",
        "--entrant",
        action="append",
        help="a solver to race; repeat for each (default: clause-nlsat and qfnra-nlsat)",
    )
    parser.add_argument(
        "--whole-scripts",
        action="store_true",
        help="race all checks of each file, not just the first; z3 is then the default rival",
    )
    parser.add_argument(
        "--objectives",
        action="store_true",
        help="optimise each file's objectives and compare the optima; z3 is then the default rival",
    )


def _define_ablate(parser: Parser) -> None:
    _define_race(parser)
    parser.set_defaults(whole_scripts=False, objectives=False)
    parser.add_argument(
        "--set",
        metavar="KEY=VALUE",
        action="append",
        default=[],
        help="a Z3 setting for every variant; repeat for each",
    )


def _define_race(parser: Parser) -> None:
    add = parser.add_argument
    add(
        "paths",
        metavar="PATH",
        nargs="*",
        type=Path,
        help="a file, a folder, or a .txt or .list file naming some (default: generated problems)",
    )
    add("--out", metavar="DIR", type=Path, required=True, help="the results folder")
    add(
        "--timeout",
        metavar="SECONDS",
        type=seconds,
        help="CPU time for a run (default: 10, or 2 without a PATH)",
    )
    add(
        "--wall-timeout",
        metavar="SECONDS",
        type=seconds,
        help="wall time for a run (default: five times the CPU time, plus 5)",
    )
    add(
        "--checker-timeout",
        metavar="SECONDS",
        type=seconds,
        help="CPU time for checking a certificate, under verify=true (default: 120)",
    )
    add("--memory", metavar="MB", type=count, default=8192, help="for a run (default: 8192)")
    add("--status", metavar="TABLE", type=Path, help="known answers: columns file and status")
    add("--binary", metavar="Z3", type=Path, help="run clause-nlsat in this z3, and do not build")
    where = parser.add_mutually_exclusive_group().add_argument
    where("-j", "--jobs", metavar="N", type=count, default=1, help="runs at a time (default: 1)")
    where("--scheduler", metavar="ADDRESS", help="send the runs to this Dask scheduler")


def _define_compare(parser: Parser) -> None:
    parser.add_argument("old", metavar="OLD", type=Path, help="a results folder")
    parser.add_argument("new", metavar="NEW", type=Path, help="a results folder")


def _define_generate(parser: Parser) -> None:
    add = parser.add_argument
    add("families", metavar="FAMILY", nargs="*", help=f"{', '.join(FAMILIES)} (default: all)")
    add("--out", metavar="DIR", type=Path, required=True, help="gets a folder for each family")
    add("--sizes", type=_sizes, default=[], help="such as 2-5,10 (default: a few small ones)")
    add("--seed", metavar="N", type=int, default=0, help="(default: 0)")


def _define_eliminate(parser: Parser) -> None:
    add = parser.add_argument
    add("problems", metavar="PROBLEM", nargs="*", help="a row of the table (default: all)")
    add("--timeout", metavar="SECONDS", type=seconds, default=10, help="wall time (default: 10)")
    add("--binary", metavar="Z3", type=Path, help="run clause-qe in this z3, and do not build")


def _sizes(text: str) -> list[int]:
    sizes: list[int] = []
    for part in text.split(","):
        ends = re.fullmatch(r"\s*(\d+)(?:-(\d+))?\s*", part)
        span = range(count(ends[1]), count(ends[2] or ends[1]) + 1) if ends else None
        if not span:
            raise argparse.ArgumentTypeError(f"'{part}' is not a size or a range such as 2-5")
        sizes += span
    return sizes
