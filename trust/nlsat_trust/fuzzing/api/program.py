"""Writes a sequence as Python, and works out what each of its checks asks."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from ..case import RLIMIT, Assertion, Case, has_lone_engine
from ..symbols import declarations, symbols_in
from .calls import Call, CallSequence, Method

_LIMITS = (RLIMIT, "timeout")


@dataclass(frozen=True)
class Question:
    case: Case
    """An assumption has its own text for a name."""
    may_be_stopped: bool
    needs_minimal_core: bool


@dataclass
class _Shadow:
    """What a solver ought to hold."""

    name: str
    is_copy: bool = False
    scopes: list[list[Assertion]] = field(default_factory=lambda: [[]])
    has_propagator: bool = False
    was_checked: bool = False
    is_limited: bool = False
    minimizes: bool | None = None
    """None leaves it to the global parameter."""

    @property
    def assertions(self) -> list[Assertion]:
        return [each for scope in self.scopes for each in scope]

    @property
    def takes_propagator(self) -> bool:
        """There is room for one. A pop ends its watch, and after a check Z3 may ignore it."""
        return len(self.scopes) == 1 and not self.has_propagator and not self.was_checked


class Program:
    """Its lines use the names that driver.py defines. A call that cannot be made is left out."""

    def __init__(self, sequence: CallSequence) -> None:
        self.questions: list[Question] = []
        self._sequence = sequence
        self._solvers = [_Shadow("s0")]
        self._minimizes_globally = False
        self._lines: list[str] = []
        for position, call in enumerate(sequence.calls):
            self._add(call, self._solvers[-1 - call.age % len(self._solvers)], f"t{position}")

    def source(self, settings: Mapping[str, str]) -> str:
        calls, logic = self._sequence.calls, self._sequence.logic
        symbols = symbols_in(" ".join(formula for call in calls for formula in call.formulas))
        maker = f"SolverFor({logic!r}, " if logic else "Solver("
        opening = [
            f"driver = Driver({''.join(declarations(symbols))!r}, {dict(settings)!r})",
            f"s0 = z3.{maker}ctx=z3.Context())",
        ]
        return "\n".join(opening + self._lines)

    def _add(self, call: Call, solver: _Shadow, tracker: str) -> None:
        write, name = self._lines.append, solver.name
        match call.method, call.formulas:
            case Method.ASSERT, (formula,):
                solver.scopes[-1].append(Assertion(formula))
                write(f"{name}.add(driver.parse({name}, {formula!r}))")
            case Method.TRACK, (formula,):
                solver.scopes[-1].append(Assertion(formula, tracker))
                write(f"{name}.assert_and_track(driver.parse({name}, {formula!r}), {tracker!r})")
            case Method.PUSH, _:
                solver.scopes.append([])
                write(f"{name}.push()")
            case Method.POP, _ if len(solver.scopes) > 1:
                solver.scopes.pop()
                write(f"{name}.pop()")
            case Method.CHECK | Method.INTERRUPTED_CHECK, _:
                self._check(call, solver)
            case Method.COPY | Method.TRANSLATE, _:
                self._copy(call, solver)
            case Method.RESET, _:
                solver.scopes, solver.has_propagator, solver.was_checked = [[]], False, False
                # A copy's parameters live only in the state that a reset drops.
                solver.minimizes = False if solver.is_copy else solver.minimizes
                write(f"{name}.reset()")
            case Method.INTERRUPT, _:
                write(f"{name}.interrupt()")
            case Method.SET, _:
                key, value = call.setting
                solver.is_limited |= key in _LIMITS
                solver.minimizes = bool(value) if key.endswith("minimize") else solver.minimizes
                write(f"{name}.set{call.setting!r}")
            case Method.SET_GLOBALLY, _:
                self._minimizes_globally |= call.setting[0].endswith("minimize")
                write(f"z3.set_param{call.setting!r}")
            case Method.FORBID, (switch,) if solver.takes_propagator:
                solver.has_propagator = True
                solver.scopes[0].append(Assertion(f"(not {switch})"))
                write(f"Veto({name}).add(driver.parse({name}, {switch!r}))")

    def _copy(self, call: Call, solver: _Shadow) -> None:
        """A copy has the assertions of all scopes, and no scope to pop."""
        name = f"s{len(self._solvers)}"
        self._solvers.append(replace(solver, name=name, is_copy=True, scopes=[solver.assertions]))
        context = f"{solver.name}.ctx" if call.method is Method.COPY else "z3.Context()"
        self._lines.append(f"{name} = {solver.name}.translate({context})")

    def _check(self, call: Call, solver: _Shadow) -> None:
        solver.was_checked = True
        assumptions = list(dict.fromkeys(call.formulas))
        assertions = (*solver.assertions, *(Assertion(each, each) for each in assumptions))
        settings = self._sequence.settings
        case = Case(assertions, settings)
        is_interrupted = call.method is Method.INTERRUPTED_CHECK
        may_be_stopped = is_interrupted or solver.is_limited or RLIMIT in settings
        minimizes = self._minimizes_globally if solver.minimizes is None else solver.minimizes
        # Z3 keeps a name if the check without it is undecided.
        may_give_up = may_be_stopped or solver.has_propagator or has_lone_engine(settings)
        self.questions.append(Question(case, may_be_stopped, minimizes and not may_give_up))
        arguments = f"{solver.name}, {assumptions!r}, holding={case.conjunction!r}"
        self._lines.append(f"driver.check({arguments}{', interrupts=True' * is_interrupted})")
