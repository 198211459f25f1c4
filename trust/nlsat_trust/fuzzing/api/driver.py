"""Makes calls to z3py, and prints a line for each answer, evaluated model and blocking clause.

A saved sequence begins with this text, so it imports nothing of the fuzzer.
"""

import json
import re
import threading
import time
from contextlib import suppress
from typing import Any

import z3

_SYMBOL = re.compile(r"(?<!#)\b[A-Za-z]\d+\b")
_NUMBER_OR_BOOLEAN = re.compile(r"(?<!#)\b[xnb]\d+\b")
# What is too hard tends to stay on the stack, and would cost the timeout in every later check.
_MOST_TIMEOUTS = 2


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
    """Holds no term unless it is told to, so Z3 can free what a solver lets go of."""

    def __init__(self, declarations: dict[str, str], settings: dict[str, str]) -> None:
        """Declarations go by symbol, or under "sorts". Each is made when first needed."""
        self._declarations = declarations
        self._settings = settings
        self._parsers: dict[Any, tuple[Any, set[str]]] = {}
        self._kept: list[Any] = []
        self._blocks: dict[str, str] = {}
        self._checks = 0
        self._timeouts = 0
        self._last_model: Any = None
        # By the check's number: the model or else the solver, and what must hold in it.
        self._held: dict[int, tuple[Any, str]] = {}
        self._late: dict[int, tuple[Any, str]] = {}
        z3.reset_params()
        for key, value in settings.items():
            z3.set_param(key, value)

    def parse(self, owner: Any, formula: str) -> Any:
        """In the context of the solver or model `owner`."""
        if owner.ctx not in self._parsers:
            self._parsers[owner.ctx] = z3.ParserContext(owner.ctx), set()
            if sorts := self._declarations["sorts"]:
                self._parsers[owner.ctx][0].from_string(sorts)
        parser, declared = self._parsers[owner.ctx]
        symbols = sorted(set(_SYMBOL.findall(formula)) - declared)
        declared.update(symbols)
        opening = "".join(self._declarations[each] for each in symbols)
        parsed = parser.from_string(f"{opening}(assert {formula})")
        # Indexing would ask Z3 for the term's kind and sort, which takes longer than parsing.
        return z3.BoolRef(z3.Z3_ast_vector_get(owner.ctx.ref(), parsed.vector, 0), owner.ctx)

    def keep(self, solver: Any, formula: str) -> None:
        self._kept.append(self.parse(solver, formula))

    def forget(self) -> None:
        self._parsers.clear()
        self._kept.clear()
        self._last_model = None

    def block(self, solver: Any, constants: list[str], name: str) -> None:
        """Later formulas to hold may refer to this assertion as {name}."""
        model, self._blocks[name] = self._last_model, "true"
        if model is not None and model.ctx is solver.ctx:
            values = self._values(model, constants)
            solver.add(z3.Or([term != value for term, value in values]))
            self._blocks[name] = f"(not (and true {' '.join(_equations(values))}))"
            _print(block=name, formula=self._blocks[name])

    def check(
        self,
        solver: Any,
        assumed: list[str],
        holding: str,
        interrupts: bool = False,
        limit: tuple[str, int] | None = None,
        reading: str = "at once",
    ) -> None:
        """A model has to satisfy the formula `holding`."""
        self._checks += 1
        self._late.clear()
        self._last_model = None
        if self._timeouts >= _MOST_TIMEOUTS:
            _print(check=self._checks, answer="unknown", reason="skipped")
            return
        terms = {text: self.parse(solver, text) for text in assumed}
        if limit:
            solver.set(*limit)
        report = _report(solver, terms, _interrupted_check if interrupts else z3.Solver.check)
        _print(check=self._checks, **report)
        self._timeouts += 1000 * report["seconds"] >= int(self._settings["timeout"])
        if report["answer"] == "sat":
            holding = holding.format_map(self._blocks)
            if reading == "at once":
                self._last_model = solver.model()
                self._evaluate(self._checks, self._last_model, holding)
            elif reading == "held":
                self._held[self._checks] = solver.model(), holding
            # After a pop, Z3's own solver makes up a model from what it has left.
            elif report["statistics"]:
                self._late[self._checks] = solver, holding
        if limit:
            solver.set(limit[0], int(self._settings.get(limit[0], 0)))

    def read(self) -> None:
        for number, (solver, holding) in self._late.items():
            # A solver may withdraw its model when its assertions change.
            with suppress(z3.Z3Exception):
                self._held[number] = solver.model(), holding
        for number, (model, holding) in self._held.items():
            self._evaluate(number, model, holding)
            _print(check=number, is_read_later=True)
        self._late.clear()
        self._held.clear()

    def _evaluate(self, number: int, model: Any, holding: str) -> None:
        value = model.eval(self.parse(model, holding), model_completion=True)
        if truth := z3.Z3_get_bool_value(model.ctx.ref(), value.ast):
            _print(check=number, model_holds=truth == z3.Z3_L_TRUE)
        else:
            constants = sorted(set(_NUMBER_OR_BOOLEAN.findall(holding)))
            _print(check=number, values=_equations(self._values(model, constants)))

    def _values(self, model: Any, constants: list[str]) -> list[tuple[Any, Any]]:
        terms = [self.parse(model, f"(= {each} {each})").arg(0) for each in constants]
        return [(term, model.eval(term, model_completion=True)) for term in terms]


def _report(solver: Any, assumptions: dict[str, Any], check: Any) -> dict[str, Any]:
    started_at = time.monotonic()
    report: dict[str, Any] = {"answer": str(check(solver, *assumptions.values()))}
    counters = str(solver.statistics()).strip("()").split("\n")
    if report["answer"] == "unsat":
        texts = {term.get_id(): text for text, term in assumptions.items()}
        report["core"] = [texts.get(each.get_id()) or each.sexpr() for each in solver.unsat_core()]
    report["seconds"] = round(time.monotonic() - started_at, 4)
    if report["answer"] == "unknown":
        report["reason"] = solver.reason_unknown()
    ours = "".join(line for line in counters if ":clause-nlsat-" in line)
    return report | {"statistics": " ".join(ours.split())}


def _equations(values: list[tuple[Any, Any]]) -> list[str]:
    return [" ".join(f"(= {term.sexpr()} {value.sexpr()})".split()) for term, value in values]


def _print(**fields: Any) -> None:
    print(json.dumps(fields), flush=True)


def _interrupted_check(solver: Any, *assumptions: Any) -> Any:
    # Most checks take a millisecond or two.
    timer = threading.Timer(0.0005, solver.interrupt)
    timer.start()
    try:
        return solver.check(*assumptions)
    finally:
        timer.join()
