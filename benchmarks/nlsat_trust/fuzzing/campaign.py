"""Takes one case from its number to its shrunk failure."""

from dataclasses import dataclass
from pathlib import Path
from random import Random

from nlsat_bench.text import printable

from .case import Case
from .generating.formulas import draw_assertions
from .options import OptionTable
from .referee import Failure, Fault, Referee, Ruling
from .shrinking import shrink


@dataclass(frozen=True)
class Outcome:
    number: int
    case: Case
    ruling: Ruling


@dataclass(frozen=True)
class Campaign:
    seed: int
    table: OptionTable
    folder: Path

    def case(self, number: int) -> Case:
        # Two streams, so that a new option changes no formula.
        assertions = draw_assertions(Random(f"formula {self.seed} {number}"))
        return Case(assertions, self.table.draw(Random(f"settings {self.seed} {number}")))

    def run(self, referee: Referee, number: int) -> Outcome:
        case = self.case(number)
        ruling = referee.judge(case)
        if ruling.failure is None or ruling.failure.fault is Fault.PEER:
            return Outcome(number, case, ruling)
        fault = ruling.failure.fault

        def still_fails(smaller: Case) -> bool:
            failure = referee.judge(smaller).failure
            if failure is None or failure.fault is not fault:
                return False
            ruling.failure = failure
            return True

        return Outcome(number, shrink(case, self.table.pinned, still_fails), ruling)

    def save(self, outcome: Outcome, failure: Failure) -> Path:
        """As a script that shows the failure in our z3."""
        case = outcome.case
        lines = [
            f"; From scripts/fuzz --seed {self.seed} --start {outcome.number} --cases 1",
            f"; {failure.fault}: {printable(failure.detail)}",
            case.set_up(),
            case.check_command,
        ]
        if failure.fault is Fault.BAD_MODEL:
            lines += ["(get-model)", f"(eval {case.conjunction} :completion true)"]
        elif failure.fault is Fault.BAD_CORE:
            lines.append("(get-unsat-core)")
        elif failure.fault is Fault.BAD_ELIMINATION:
            lines.append("(apply clause-qe)")
        elif failure.fault is Fault.ERROR:
            lines.append("(get-info :reason-unknown)")
        path = self.folder / f"{failure.fault}-{self.seed}-{outcome.number}.smt2"
        path.write_text("\n".join(lines) + "\n", encoding="utf-8")
        return path
