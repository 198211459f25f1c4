"""Writes a failure as a script that shows it without the fuzzer."""

from collections.abc import Sequence
from pathlib import Path

from nlsat_common.certificates import CHECKER, PROOF_OPTION

from .api.binding import source_of
from .api.calls import CallSequence
from .case import Case, Rerun
from .certifying import CERTIFICATE
from .mix import Trial
from .pairs import Pair
from .ruling import Fault
from .valuation import UNSPECIFIED

_DRIVER = Path(__file__).parent / "api/driver.py"
_FAULTS_OF_EITHER_RUN = (Fault.CONTRADICTION, Fault.CRASH, Fault.ERROR, Fault.FAILED_CHECK)


def reproducer(trial: Trial, fault: Fault, notes: Sequence[str], timeout: float) -> tuple[str, str]:
    """The file's suffix and its text, which begins with the notes."""
    if isinstance(trial, CallSequence):
        body = [_DRIVER.read_text(encoding="utf-8"), "", source_of(trial, timeout)]
        return ".py", "\n".join([*(f"# {note}" for note in notes), *body, ""])
    if fault is Fault.BAD_CERTIFICATE:
        commands = f"z3 {PROOF_OPTION}={CERTIFICATE} FILE && {CHECKER} FILE {CERTIFICATE}"
        notes = [*notes, f"To see it: {commands}"]
    cases = _cases(trial, fault)
    script = "\n(reset)\n".join("\n".join(_commands(case, fault)) for case in cases)
    return ".smt2", "\n".join([*(f"; {note}" for note in notes), script, ""])


def _cases(trial: Case | Pair, fault: Fault) -> Sequence[Case]:
    if isinstance(trial, Pair):
        return trial.halves
    if Rerun.FULL_ELIMINATION in trial.reruns and fault in _FAULTS_OF_EITHER_RUN:
        return trial, trial.by_full_elimination()
    return (trial,)


def _commands(case: Case, fault: Fault) -> list[str]:
    lines = [case.set_up(), case.check_command]
    if case.objectives:
        lines.append("(get-objectives)")
    if fault is Fault.WRONG_UNSAT and case.planted_terms:
        for name, term in case.planted_terms.items():
            if name in (*case.symbols, UNSPECIFIED):
                lines.append(f"; planted: {name} = {term}")
    elif fault is Fault.WRONG_UNSAT and case.planted and case.holds_at_planted_point():
        symbols = {*case.symbols, "/", "div", "mod"}
        for (head, arguments), value in case.planted.items():
            if head in symbols:
                lines.append(f"; planted: {' '.join(map(str, (head, *arguments)))} = {value}")
    elif fault in (Fault.BAD_MODEL, Fault.BAD_OPTIMUM):
        terms = (case.conjunction, *(each.term for each in case.objectives))
        model = ["(get-model)", *(f"(eval {term} :completion true)" for term in terms)]
        further_models = 0 if case.is_lexicographic else len(case.objectives) - 1
        lines += [*model, *[case.check_command, *model] * further_models]
    elif fault is Fault.FAILED_CHECK:
        lines.append("(get-info :all-statistics)")
    elif fault is Fault.BAD_CORE:
        lines.append("(get-unsat-core)")
    elif fault is Fault.BAD_ELIMINATION:
        lines.append("(apply clause-qe)")
    elif fault is Fault.ERROR:
        lines.append("(get-info :reason-unknown)")
        if case.wants_proof:
            lines.append("(get-proof)")
    return lines
