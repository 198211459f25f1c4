"""Compares two races: the files won and lost, and the ratios on the rest."""

from collections import defaultdict
from dataclasses import dataclass

from nlsat_common.errors import ToolError
from nlsat_common.text import counted

from .. import checks, optima
from ..results import Answer, ProblemRecord, Race, Run
from .analysis import METRICS, differ_in_optima, is_solved
from .tables import Table, number


@dataclass(frozen=True)
class _Rematch:
    problem: ProblemRecord
    old: Run
    new: Run
    solved_before: bool
    solved_now: bool

    @property
    def is_won(self) -> bool:
        return self.solved_now and not self.solved_before

    @property
    def is_lost(self) -> bool:
        return self.solved_before and not self.solved_now

    @property
    def differs_in_checks_answered(self) -> bool:
        return checks.answered(self.old.checks) != checks.answered(self.new.checks)

    @property
    def is_contradiction(self) -> bool:
        if self.problem.check_statuses:
            return bool(checks.clashes(self.old.checks, self.new.checks))
        is_opposite = {self.old.answer, self.new.answer} == {Answer.SAT, Answer.UNSAT}
        return is_opposite or differ_in_optima(self.old, self.new)


def compare(old: Race, new: Race) -> list[Table]:
    """A table of contradictions, if there are any, comes first and is an alarm."""
    if old.whole_scripts != new.whole_scripts:
        raise ToolError("only one of the two races was run with --whole-scripts")
    if old.objectives != new.objectives:
        raise ToolError("only one of the two races was run with --objectives")
    alarms, tables = [], []
    files = _same_files(old, new)
    for old_name, new_name in _same_entrants(old, new):
        title = new_name if old_name == new_name else f"{old_name} to {new_name}"
        rematches = []
        for before, now in files:
            first, second = (
                old.runs.get((before.name, old_name)),
                new.runs.get((now.name, new_name)),
            )
            if first and second:
                solved = is_solved(first, before), is_solved(second, now)
                rematches.append(_Rematch(now, first, second, *solved))
        if not rematches:
            continue
        alarms.append(
            _listing(f"{title}: contradictions", [r for r in rematches if r.is_contradiction])
        )
        tables.append(_listing(f"{title}: won", [each for each in rematches if each.is_won]))
        tables.append(_listing(f"{title}: lost", [each for each in rematches if each.is_lost]))
        moved = [each for each in rematches if each.differs_in_checks_answered]
        tables.append(_listing(f"{title}: more or fewer checks answered", moved))
        tables.append(_by_family(title, rematches))
    if not tables:
        raise ToolError("the two races have no file in common")
    for alarm in alarms:
        alarm.is_alarm = True
    return [table for table in alarms + tables if table.rows]


def caveats(old: Race, new: Race) -> list[str]:
    found = []
    if old.limits != new.limits:
        found.append(f"the limits differ: {old.limits}, against {new.limits}")
    if set(old.machines.values()) != set(new.machines.values()):
        found.append("the races ran on different kinds of machine")
    if len(_same_files(old, new)) < max(len(old.problems), len(new.problems)):
        found.append("only the files that both races share are compared")
    return found


def _same_entrants(old: Race, new: Race) -> list[tuple[str, str]]:
    shared = [(name, name) for name in new.entrant_names if name in old.entrant_names]
    return shared or [(old.entrant_names[0], new.entrant_names[0])]


def _same_files(old: Race, new: Race) -> list[tuple[ProblemRecord, ProblemRecord]]:
    """Matches by content, since a file's name depends on what else was in its race."""
    by_content = defaultdict(list)
    for problem in old.problems:
        by_content[problem.sha256].append(problem)
    pairs = []
    for problem in new.problems:
        if copies := by_content[problem.sha256]:
            namesakes = [copy for copy in copies if copy.name == problem.name]
            pairs.append(((namesakes or copies)[0], problem))
    return pairs


def _listing(title: str, rematches: list[_Rematch]) -> Table:
    rows = [[each.problem.name, _result(each.old), _result(each.new)] for each in rematches]
    return Table(title, ["File", "Old", "New"], rows, text_columns=3)


def _result(run: Run) -> str:
    if run.checks:
        return f"{counted(checks.answered(run.checks), 'check')} in {number(run.cpu_s)} s"
    if run.answer is Answer.SAT and run.optima:
        return f"sat with {optima.listed(run.optima)} in {number(run.cpu_s)} s"
    return f"{run.answer} in {number(run.cpu_s)} s" if run.answer.solves else run.answer


def _by_family(title: str, rematches: list[_Rematch]) -> Table:
    families = defaultdict(list)
    for rematch in rematches:
        families[rematch.problem.family].append(rematch)
    header = ["Family", "Files", "Old", "New", "Won", "Lost"]
    header += [f"{metric.name.capitalize()} ratio" for metric in METRICS]
    note = "Solved files, and geometric means of new over old on the files that both solve."
    table = Table(title, header, [], note, has_total=True)
    for family, group in [*sorted(families.items()), ("Total", rematches)]:
        counts = [
            len(group),
            sum(each.solved_before for each in group),
            sum(each.solved_now for each in group),
            sum(each.is_won for each in group),
            sum(each.is_lost for each in group),
        ]
        pairs = [(each.old, each.new) for each in group if each.solved_before and each.solved_now]
        ratios = [number(metric.ratio(pairs)) for metric in METRICS]
        table.rows.append([family, *map(str, counts), *ratios])
    return table
