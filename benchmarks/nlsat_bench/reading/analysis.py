"""The figures that summaries and plots share."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from statistics import fmean

from nlsat_common.certificates import Verdict

from .. import checks, optima
from ..results import Answer, ProblemRecord, Race, Run

VIRTUAL_BEST = "virtual best"
INTERVAL = "interval"


@dataclass(frozen=True)
class Metric:
    name: str
    attribute: str
    # Added before taking logarithms, so that zeros count and start-up noise does not dominate.
    shift: float

    def of(self, run: Run) -> float | None:
        value: float | None = getattr(run, self.attribute)
        return value

    def geometric_mean(self, values: Iterable[float]) -> float:
        return max(math.exp(fmean(math.log(v + self.shift) for v in values)) - self.shift, 0)

    def ratio(self, pairs: Sequence[tuple[Run, Run]]) -> float | None:
        """The geometric mean of second over first, where both report this metric."""
        logarithms = []
        for first, second in pairs:
            base, value = self.of(first), self.of(second)
            if base is not None and value is not None:
                logarithms.append(math.log((value + self.shift) / (base + self.shift)))
        return math.exp(fmean(logarithms)) if logarithms else None


TIME = Metric("time", "cpu_s", shift=0.01)
CONFLICTS = Metric("conflicts", "conflicts", shift=1)
STAGES = Metric("stages", "stages", shift=1)
METRICS = (TIME, CONFLICTS, STAGES)


@dataclass(frozen=True)
class Contradiction:
    file: str
    # Who says so: the header, the status table or entrants.
    sat: list[str]
    unsat: list[str]
    # Counted from 1, in a whole script.
    check: int | None = None

    @property
    def place(self) -> str:
        return f"{self.file}, check {self.check}" if self.check else self.file


def contradictions(race: Race) -> list[Contradiction]:
    found: list[Contradiction] = []
    names = race.entrant_names
    for problem in race.problems:
        runs = [race.runs.get((problem.name, name)) for name in names]
        if race.whole_scripts:
            found += _contradicted_checks(problem, [run for run in runs if run])
            continue
        answers = [(run.entrant, run.answer) for run in runs if run and run.answer.solves]
        claims = [("its header", problem.header_status), ("status table", problem.table_status)]
        sat = [source for source, claim in [*claims, *answers] if claim == Answer.SAT]
        unsat = [source for source, claim in [*claims, *answers] if claim == Answer.UNSAT]
        if answers and sat and unsat:
            found.append(Contradiction(problem.name, sat, unsat))
    return found


def _contradicted_checks(problem: ProblemRecord, runs: Sequence[Run]) -> Iterator[Contradiction]:
    claims = [("its status", problem.check_statuses), *((run.entrant, run.checks) for run in runs)]
    for index in checks.clashes(*(letters for _, letters in claims)):
        sat, unsat = (
            [source for source, letters in claims if letters.startswith(letter, index)]
            for letter in (checks.SAT, checks.UNSAT)
        )
        yield Contradiction(problem.name, sat, unsat, index + 1)


def differing_optima(race: Race) -> list[tuple[Run, Run]]:
    found = []
    for problem in race.problems:
        runs = filter(None, (race.runs.get((problem.name, name)) for name in race.entrant_names))
        found += [pair for pair in combinations(runs, 2) if differ_in_optima(*pair)]
    return found


def differ_in_optima(first: Run, second: Run) -> bool:
    both_sat = first.answer is second.answer is Answer.SAT
    return both_sat and optima.differ(first.optima, second.optima)


def result_of(run: Run) -> str:
    """The answer, or INTERVAL for a sat that leaves an optimum open."""
    is_open = run.answer is Answer.SAT and any(map(optima.is_interval, run.optima))
    return INTERVAL if is_open else run.answer


def is_solved(run: Run, problem: ProblemRecord) -> bool:
    """An answer against the known status earns nothing.

    Nor does one with a rejected certificate, or with an interval for an optimum.
    """
    if run.certificate is Verdict.REJECTED or result_of(run) == INTERVAL:
        return False
    is_wrong = bool(checks.clashes(run.checks, problem.check_statuses))
    return run.answer.solves and problem.expected in (None, run.answer) and not is_wrong


def checks_answered(run: Run, problem: ProblemRecord) -> int:
    """Here too, an answer against the known status earns nothing."""
    return checks.answered(run.checks) - len(checks.clashes(run.checks, problem.check_statuses))


class Standings:
    """Who solved what, among the files that every entrant has run."""

    def __init__(self, race: Race) -> None:
        self.race = race
        self.entrants = race.entrant_names
        self.files: list[str] = []
        self.families: dict[str, list[str]] = defaultdict(list)
        # The solving runs by entrant, the virtual best included, and then by file.
        self.solved: dict[str, dict[str, Run]] = defaultdict(dict)
        for problem in race.problems:
            if all((problem.name, entrant) in race.runs for entrant in self.entrants):
                self._add(problem)
        self.families = dict(sorted(self.families.items(), key=lambda item: item[0].lower()))

    def _add(self, problem: ProblemRecord) -> None:
        self.files.append(problem.name)
        self.families[problem.family].append(problem.name)
        runs = [self.race.runs[problem.name, entrant] for entrant in self.entrants]
        solving = [run for run in runs if is_solved(run, problem)]
        for run in solving:
            self.solved[run.entrant][problem.name] = run
        if solving:
            self.solved[VIRTUAL_BEST][problem.name] = min(solving, key=lambda run: run.cpu_s)

    @property
    def with_virtual_best(self) -> list[str]:
        return [*self.entrants, VIRTUAL_BEST] if len(self.entrants) > 1 else self.entrants

    @property
    def groups(self) -> list[tuple[str, list[str]]]:
        """Each family's files, and then all files."""
        return [*self.families.items(), ("Total", self.files)]

    def solving_runs(self, entrant: str, files: Iterable[str]) -> list[Run]:
        solved = self.solved[entrant]
        return [solved[file] for file in files if file in solved]

    def solved_by_all(self, entrants: Sequence[str], files: Iterable[str]) -> list[str]:
        return [file for file in files if all(file in self.solved[name] for name in entrants)]

    def solved_only_by(self, entrant: str) -> list[str]:
        others = [self.solved[name] for name in self.entrants if name != entrant]
        return [file for file in self.solved[entrant] if not any(file in each for each in others)]

    def par2(self, entrant: str, files: Sequence[str]) -> float:
        runs = self.solving_runs(entrant, files)
        penalty = 2 * self.race.limits.cpu_s * (len(files) - len(runs))
        return sum(run.cpu_s for run in runs) + penalty

    def cactus(self, entrant: str) -> list[float]:
        return sorted(run.cpu_s for run in self.solved[entrant].values())
