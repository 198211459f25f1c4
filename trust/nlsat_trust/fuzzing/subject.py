"""Our solver, under test."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from nlsat_common.final_check import failed_check_in

from ..session import Session
from ..sexpr import Sexpr, parse, spell
from ..solvers import Answer, RejectedError, Solver, answer_in, error_in, is_cut_short, milliseconds
from .bounds import Bounds, read_bounds
from .case import PRIORITY, PROOFS, RLIMIT, Case
from .models import constants_in, definitions_in
from .reach import is_our_work
from .ruling import FailedCheckError
from .symbols import is_function


@dataclass(frozen=True)
class Attempt:
    answer: Answer
    output: str
    """With the statistics."""


class Subject(Solver):
    """Unlike a peer, it raises at every error or crash."""

    name = "clause-nlsat"
    grace_seconds = 2.0

    def __init__(self, binary: Path, defaults: Mapping[str, str], timeout: float) -> None:
        command = [str(binary), "-in"]
        super().__init__(command, timeout)
        # Z3 never switches cores off again, and they change preprocessing and rule out proofs.
        self._without_cores, self._with_cores = self._session, Session(command, "")
        self._defaults = {
            "timeout": str(milliseconds(timeout)),
            RLIMIT: "0",
            PROOFS: "false",
            PRIORITY: "lex",
            **defaults,
        }

    def close(self) -> None:
        self._without_cores.close()
        self._with_cores.close()

    def load(self, case: Case) -> None:
        # After a pop, Z3 would number terms by their history, and a failure might not repeat in a
        # fresh process. A reset keeps settings, so each is set again.
        settings = {**self._defaults, **case.settings}
        self._session = self._with_cores if case.names else self._without_cores
        self._run(f"(reset)\n{replace(case, settings=settings).set_up()}")

    def solve(self, case: Case) -> Attempt:
        self.load(case)
        reply = self._run_check(f"{case.check_command}\n(get-info :all-statistics)")
        if case.objectives and is_cut_short(error_in(reply) or "") and not is_our_work(reply):
            # Z3's own optimiser may report a limit as an error.
            return Attempt(Answer.UNKNOWN, reply)
        answer = answer_in(reply)
        if answer is None or error_in(reply):
            raise RejectedError(error_in(reply) or f"no answer in '{reply[:200]}'")
        if answer is Answer.UNKNOWN:
            reason = self._run("(get-info :reason-unknown)")
            if "internal error" in reason:
                raise RejectedError(reason)
        return Attempt(answer, reply)

    def check_again(self) -> Answer | None:
        return answer_in(self._run_check("(check-sat)"))

    def bounds(self) -> list[Bounds]:
        return read_bounds(self._run("(get-objectives)"))

    def core(self) -> set[str]:
        return set(self._run("(get-unsat-core)").strip("()").split())

    def values(self, case: Case) -> list[str]:
        """The constants of the last model, as equations."""
        constants = [each for each in case.symbols if not is_function(each)]
        pairs = parse(self._run(f"(get-value ({' '.join(constants)} true))"))
        return [spell(("=", *pair)) for pair in pairs]

    def constants(self, case: Case) -> dict[str, Sexpr]:
        """As the last model prints them. One that it leaves open may have any value."""
        printed = constants_in(self.model())
        return {each: printed.get(each, "0") for each in case.symbols}

    def definitions(self, case: Case) -> dict[str, str]:
        """The functions of the last model."""
        functions = list(filter(is_function, case.symbols))
        return definitions_in(self.model(), functions) if functions else {}

    def require_proof(self) -> None:
        proof = self._run("(get-proof)")
        if "(proof" not in proof:
            raise RejectedError(f"no proof in '{proof[:200]}'")

    def eliminate(self, case: Case) -> str | None:
        """What clause-qe makes of the case, or None if it gives up."""
        self.load(case)
        reply = self._run_check("(apply clause-qe)")
        if "internal error" in reply or (error_in(reply) and not is_cut_short(reply)):
            raise RejectedError(reply)
        if not reply.startswith("(goals"):
            return None
        goal = parse(reply)[1]
        return spell(("and", "true", *goal[1 : goal.index(":precision")]))

    def _run_check(self, command: str) -> str:
        reply = super()._run_check(command)
        if failed_check := failed_check_in(reply):
            raise FailedCheckError(failed_check)
        return reply
