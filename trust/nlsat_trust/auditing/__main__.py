"""The command scripts/audit."""

import hashlib
import sys
from argparse import Namespace
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path

from nlsat_common.command_line import Parser, count, exit_code_of, seconds
from nlsat_common.errors import ToolError
from nlsat_common.text import counted, printable

from ..parallel import results_in_order
from ..solvers import PEERS
from .auditor import Auditor, Finding, Status
from .records import Record, open_audit, read_records

EXIT_REFUTED = 1


@dataclass
class _Tally:
    problems: int = 0
    repeats: int = 0
    statuses: Counter[Status] = field(default_factory=Counter)

    def summary(self) -> str:
        shown = (Status.CONFIRMED, Status.UNDECIDED, Status.REFUTED)
        return (
            f"{counted(self.problems, 'problem')}, "
            f"{counted(self.statuses.total(), 'distinct lemma')}, "
            f"{counted(self.repeats, 'repeat')} skipped\n"
        ) + ", ".join(f"{self.statuses[status]:,} {status}" for status in shown)


def main(argv: list[str]) -> int:
    return exit_code_of("audit", lambda: _audit(_parse(argv)))


def _parse(argv: list[str]) -> Namespace:
    parser = Parser(
        prog="scripts/audit",
        description="Has other solvers confirm lemmas of clause-nlsat. See docs/trust.md.",
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("files", metavar="FILE", nargs="+", type=Path, help="written by clause_nlsat.audit=FILE")
    add(
        "--solver",
        action="append",
        choices=[peer.name for peer in PEERS],
        help="repeat to pass undecided lemmas on (default: z3, then cvc5)",
    )
    add(
        "--timeout",
        metavar="SECONDS",
        type=seconds,
        default=10.0,
        help="wall time for one solver on one lemma (default: 10)",
    )
    add("-j", "--jobs", metavar="N", type=count, default=1, help="lemmas at a time (default: 1)")
    return parser.parse_intermixed_args(argv)


def _audit(options: Namespace) -> int:
    for path in options.files:
        # Refuses a wrong file before the long work. A pipe can be read only once.
        if not path.is_fifo():
            open_audit(path).close()
    peers = {peer.name: peer for peer in PEERS}
    auditors = [
        Auditor([peers[name](options.timeout) for name in options.solver or peers])
        for _ in range(options.jobs)
    ]
    tally = _Tally()
    lemmas = _distinct_lemmas(options.files, tally)
    with closing(results_in_order(Auditor.check, auditors, lemmas)) as findings:
        for finding in findings:
            tally.statuses[finding.status] += 1
            if finding.status is not Status.CONFIRMED:
                _show(finding)
    print(tally.summary())
    if tally.statuses[Status.REFUTED]:
        return EXIT_REFUTED
    if unreadable := tally.statuses[Status.UNREADABLE]:
        raise ToolError(f"{counted(unreadable, 'lemma')} could not be read")
    return 0


def _distinct_lemmas(paths: list[Path], tally: _Tally) -> Iterator[Record]:
    seen: set[bytes] = set()
    for path in paths:
        for record in read_records(path):
            digest = hashlib.sha256("\n".join(record.commands).encode()).digest()
            if not record.is_complete:
                print(printable(f"{record.place}: the last record is cut short, and not counted"))
            elif not record.is_lemma:
                tally.problems += 1
            elif digest in seen:
                tally.repeats += 1
            else:
                seen.add(digest)
                yield record


def _show(finding: Finding) -> None:
    parts = (finding.place, finding.status, finding.detail)
    print(printable(": ".join(filter(None, parts))), flush=True)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
