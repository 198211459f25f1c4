"""Makes calls to z3py, and prints a line for each check.

A saved sequence begins with this text, so it imports nothing of the fuzzer.
"""

import json
import threading
import time
from typing import Any

import z3


class Veto(z3.UserPropagateBase):  # type: ignore[misc]
    """Keeps false what is added to it."""

    def __init__(self, solver: Any, context: Any = None) -> None:
        super().__init__(solver, context)
        self.add_fixed(lambda term, value: z3.is_true(value) and self.conflict([term]))

    def push(self) -> None:
        pass

    def pop(self, scopes: int) -> None:
        pass

    def fresh(self, context: Any) -> "Veto":
        return Veto(None, context)


class Driver:
    def __init__(self, declarations: str, settings: dict[str, str]) -> None:
        self._declarations = declarations
        z3.reset_params()
        for key, value in settings.items():
            z3.set_param(key, value)

    def parse(self, solver: Any, formula: str) -> Any:
        return z3.parse_smt2_string(f"{self._declarations}(assert {formula})", ctx=solver.ctx)[0]

    def check(
        self, solver: Any, assumed: list[str], holding: str, interrupts: bool = False
    ) -> None:
        """A model has to satisfy the formula `holding`."""
        terms = {text: self.parse(solver, text) for text in assumed}
        started_at = time.monotonic()
        answer = (_interrupted_check if interrupts else z3.Solver.check)(solver, *terms.values())
        report: dict[str, Any] = {"answer": str(answer)}
        counters = str(solver.statistics()).strip("()").split("\n")
        if answer == z3.unsat:
            texts = {term.get_id(): text for text, term in terms.items()}
            core = solver.unsat_core()
            report["core"] = [texts.get(each.get_id()) or each.sexpr() for each in core]
        report["seconds"] = round(time.monotonic() - started_at, 4)
        if answer == z3.sat:
            value = solver.model().eval(self.parse(solver, holding), model_completion=True)
            report["model_holds"] = z3.is_true(value) or (False if z3.is_false(value) else None)
        if answer == z3.unknown:
            report["reason"] = solver.reason_unknown()
        ours = "".join(line for line in counters if ":clause-nlsat-" in line)
        print(json.dumps(report | {"statistics": " ".join(ours.split())}), flush=True)


def _interrupted_check(solver: Any, *assumptions: Any) -> Any:
    # Most checks take a millisecond or two.
    timer = threading.Timer(0.0005, solver.interrupt)
    timer.start()
    try:
        return solver.check(*assumptions)
    finally:
        timer.join()
