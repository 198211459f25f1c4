"""Writes a sequence as Python, and works out what each of its checks asks."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from ..case import RLIMIT, Assertion, Case, has_lone_engine
from ..symbols import declaration, shared_declarations, symbols_in
from .calls import SIMPLE_SOLVER, STOCK_TACTIC, Call, CallSequence, Method, Reading

_LIMITS = (RLIMIT, "timeout")
# A solver that is made from a tactic refuses the parameters of Z3's own.
_TACTIC_PARAMETERS = (*_LIMITS, "unsat_core")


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

    def __init__(self, sequence: CallSequence, blocks: Mapping[str, str] | None = None) -> None:
        """Only a run tells the blocking clauses. Without `blocks`, each has a placeholder."""
        self.questions: list[Question] = []
        self._sequence = sequence
        self._blocks = blocks
        self._has_had_lone_engine = has_lone_engine(sequence.settings)
        self._solvers = [_Shadow("s0")]
        self._minimizes_globally = False
        self._lines: list[str] = []
        for position, call in enumerate(sequence.calls):
            self._add(call, self._solvers[-1 - call.age % len(self._solvers)], f"t{position}")

    def source(self, settings: Mapping[str, str]) -> str:
        calls, kind = self._sequence.calls, self._sequence.kind
        text = " ".join(formula for call in calls for formula in call.formulas)
        declarations = {each: declaration(each) for each in symbols_in(text)}
        declarations["sorts"] = "".join(shared_declarations(text))
        lines = [f"driver = Driver({declarations!r}, {dict(settings)!r})"]
        if self._sequence.is_on_tactic:
            lines.append(f"s0 = z3.Tactic({kind!r}, z3.Context()).solver()")
            lines.append("s0.set('unsat_core', True)")
        elif kind == SIMPLE_SOLVER:
            lines.append("s0 = z3.SimpleSolver(ctx=z3.Context())")
        else:
            maker = f"SolverFor({kind!r}, " if kind else "Solver("
            lines.append(f"s0 = z3.{maker}ctx=z3.Context())")
        return "\n".join(lines + self._lines)

    def _add(self, call: Call, solver: _Shadow, tracker: str) -> None:
        write, name = self._lines.append, solver.name
        is_on_tactic = self._sequence.is_on_tactic
        match call.method, call.formulas:
            case Method.ASSERT, (formula,):
                solver.scopes[-1].append(Assertion(formula))
                write(f"{name}.add(driver.parse({name}, {formula!r}))")
            case Method.TRACK, (formula,):
                solver.scopes[-1].append(Assertion(formula, tracker))
                write(f"{name}.assert_and_track(driver.parse({name}, {formula!r}), {tracker!r})")
            case Method.BLOCK, (_, *_):
                self._block(call, solver, f"block_{tracker}")
            case Method.PUSH, _:
                solver.scopes.append([])
                write(f"{name}.push()")
            case Method.POP, _ if len(solver.scopes) > 1:
                levels = min(call.levels, len(solver.scopes) - 1)
                del solver.scopes[-levels:]
                write(f"{name}.pop({levels})")
            case Method.CHECK | Method.INTERRUPTED_CHECK, _:
                self._check(call, solver)
            case Method.READ, _:
                write("driver.read()")
            case Method.KEEP, (formula,):
                write(f"driver.keep({name}, {formula!r})")
            case Method.FORGET, _:
                write("driver.forget()")
            case Method.COPY | Method.TRANSLATE, _:
                self._copy(call, solver)
            case Method.RESET, _:
                solver.scopes, solver.has_propagator, solver.was_checked = [[]], False, False
                # A copy's parameters live only in the state that a reset drops.
                solver.minimizes = False if solver.is_copy else solver.minimizes
                write(f"{name}.reset()")
                if is_on_tactic and solver.is_copy:
                    write(f"{name}.set('unsat_core', True)")
            case Method.INTERRUPT, _:
                write(f"{name}.interrupt()")
            case Method.SET, _ if not is_on_tactic or call.setting[0] in _TACTIC_PARAMETERS:
                key, value = call.setting
                solver.is_limited |= key in _LIMITS
                solver.minimizes = bool(value) if key.endswith("minimize") else solver.minimizes
                write(f"{name}.set{call.setting!r}")
            case Method.SET_GLOBALLY, _:
                self._minimizes_globally |= call.setting[0].endswith("minimize")
                write(f"z3.set_param{call.setting!r}")
            case Method.SET_OPTION, _ if call.setting[0]:
                key, value = call.setting
                self._has_had_lone_engine |= has_lone_engine({key: str(value)})
                # Z3's own solvers take our options only as global parameters.
                setter = f"{name}.set" if self._sequence.is_on_our_tactic else "z3.set_param"
                write(f"{setter}{call.setting!r}")
            case Method.FORBID, (switch,) if solver.takes_propagator and not is_on_tactic:
                solver.has_propagator = True
                solver.scopes[0].append(Assertion(f"(not {switch})"))
                write(f"Veto({name}).add(driver.parse({name}, {switch!r}))")

    def _block(self, call: Call, solver: _Shadow, name: str) -> None:
        formula = f"{{{name}}}" if self._blocks is None else self._blocks.get(name, "true")
        solver.scopes[-1].append(Assertion(formula))
        self._lines.append(f"driver.block({solver.name}, {list(call.formulas)!r}, {name!r})")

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
        has_limit = bool(call.setting[0])
        is_interrupted = call.method is Method.INTERRUPTED_CHECK
        may_be_stopped = is_interrupted or has_limit or solver.is_limited or RLIMIT in settings
        minimizes = self._minimizes_globally if solver.minimizes is None else solver.minimizes
        # Z3 minimises in its solver, which its tactic does not go through.
        minimizes &= self._sequence.kind != STOCK_TACTIC
        # Z3 keeps a name if the check without it is undecided.
        may_give_up = may_be_stopped or solver.has_propagator or self._has_had_lone_engine
        self.questions.append(Question(case, may_be_stopped, minimizes and not may_give_up))
        arguments = f"{solver.name}, {assumptions!r}, holding={case.conjunction!r}"
        arguments += ", interrupts=True" * is_interrupted + f", limit={call.setting!r}" * has_limit
        if call.reading is not Reading.AT_ONCE:
            arguments += f", reading={call.reading.value!r}"
        self._lines.append(f"driver.check({arguments})")
