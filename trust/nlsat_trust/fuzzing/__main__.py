"""The command scripts/fuzz."""

import sys
from argparse import ArgumentTypeError, Namespace
from contextlib import closing
from pathlib import Path

from nlsat_common import installing
from nlsat_common.certificates import CHECKER, checker_beside
from nlsat_common.command_line import Parser, count, exit_code_of, seconds
from nlsat_common.errors import ToolError
from nlsat_common.text import counted, printable

from ..parallel import results_in_order
from ..session import SolverLostError
from ..solvers import RejectedError
from .api.binding import modules_beside
from .campaign import Campaign
from .case import Case
from .court import Court
from .mix import API, FAMILIES
from .options import read_table
from .ruling import Event
from .subject import Subject
from .tally import Tally

EXIT_FAILURE = 1
_CASES_BETWEEN_PROGRESS_LINES = 5000


def main(argv: list[str]) -> int:
    # Powers and models have numerals of any length.
    sys.set_int_max_str_digits(0)
    return exit_code_of("fuzz", lambda: _fuzz(_parse(argv)))


def _parse(argv: list[str]) -> Namespace:
    parser = Parser(
        prog="scripts/fuzz",
        description="Compares clause-nlsat with z3 and cvc5 on random formulas. See docs/trust.md.",
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("--cases", metavar="N", type=count, default=1000, help="how many (default: 1000)")
    add("--seed", metavar="S", type=_natural, default=0, help="(default: 0)")
    add("--start", metavar="K", type=_natural, default=0, help="the first case (default: 0)")
    add(
        "--family",
        metavar="NAME",
        action="append",
        choices=FAMILIES,
        help=f"draw only these cases; repeat for each of {', '.join(FAMILIES)} (default: all)",
    )
    add("--binary", metavar="Z3", type=Path, help="test this z3, and do not build")
    add(
        "--out",
        metavar="DIR",
        type=Path,
        default=installing.CHECKOUT / "build/fuzz",
        help="gets a file for each failure (default: build/fuzz)",
    )
    add(
        "--set",
        metavar="KEY=VALUE",
        action="append",
        default=[],
        help="a Z3 setting for every case, such as clause_nlsat.order=static; repeat for each",
    )
    add(
        "--timeout",
        metavar="SECONDS",
        type=seconds,
        default=0.15,
        help="wall time for one solver on one case (default: 0.15)",
    )
    add("--fail-fast", action="store_true", help="stop at the first failure")
    add("-j", "--jobs", metavar="N", type=count, default=1, help="cases at a time (default: 1)")
    return parser.parse_args(argv)


def _natural(text: str) -> int:
    if not text.strip().isdecimal():
        raise ArgumentTypeError(f"'{text}' is not a whole number from 0 up")
    return int(text)


def _fuzz(options: Namespace) -> int:
    binary = (options.binary or installing.our_z3()).absolute()
    table = read_table(binary, options.set)
    families = [name for name in FAMILIES if name in (options.family or FAMILIES)]
    courts = [Court(binary, table, options.timeout) for _ in range(options.jobs)]
    _check_settings(Subject(binary, table.defaults, options.timeout))
    options.out.mkdir(parents=True, exist_ok=True)
    if API in families and not modules_beside(binary):
        print(f"fuzz: {API} cases are skipped: no ../python/z3 beside the binary", file=sys.stderr)
    if table.offers_certificates and not checker_beside(binary):
        print(f"fuzz: certificates are skipped: no {CHECKER} beside the binary", file=sys.stderr)
    tally = Tally()
    try:
        _run(
            Campaign(options.seed, families, table, options.timeout, options.out),
            courts,
            options,
            tally,
        )
    finally:
        # An interrupted campaign has results too.
        if tally.cases:
            print(tally.summary())
    return EXIT_FAILURE if tally.failures else 0


def _check_settings(subject: Subject) -> None:
    """A mistyped setting would otherwise make every case a failure."""
    with closing(subject):
        try:
            subject.load(Case((), {}))
        except (RejectedError, SolverLostError) as error:
            raise ToolError(f"z3 refuses the settings: {error}") from None


def _run(campaign: Campaign, courts: list[Court], options: Namespace, tally: Tally) -> None:
    numbers = range(options.start, options.start + options.cases)
    with closing(results_in_order(campaign.run, courts, numbers)) as outcomes:
        for outcome in outcomes:
            tally.add(outcome.ruling)
            if failure := outcome.ruling.failure:
                path = campaign.save(outcome, failure)
                print(printable(f"{path}: {failure.detail}"), flush=True)
            if outcome.ruling.events[Event.KILLED]:
                print(f"fuzz: case {outcome.number} was killed for overrunning", file=sys.stderr)
            if tally.failures and options.fail_fast:
                return
            if tally.cases % _CASES_BETWEEN_PROGRESS_LINES == 0:
                progress = f"{counted(tally.cases, 'case')}, {counted(tally.failures, 'failure')}"
                print(f"fuzz: {progress}", file=sys.stderr)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
