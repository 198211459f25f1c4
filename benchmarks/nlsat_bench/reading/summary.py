"""The tables that describe a race."""

from collections import Counter
from collections.abc import Sequence

from nlsat_common.text import counted

from .. import optima
from ..results import Answer, Race
from . import certificates
from .analysis import (
    INTERVAL,
    METRICS,
    VIRTUAL_BEST,
    Metric,
    Standings,
    checks_answered,
    contradictions,
    differing_optima,
    result_of,
)
from .tables import Table, number

_UNSOLVED = (Answer.TIMEOUT, Answer.MEMOUT, Answer.UNKNOWN, Answer.ERROR, Answer.CRASH)


def headline(standings: Standings) -> str:
    race = standings.race
    text = f"{counted(len(race.problems), 'file')}, {counted(len(race.entrants), 'entrant')}."
    text += f" Limits for each run: {race.limits}."
    if race.whole_scripts:
        text += " A file is solved if all its checks are answered, and has the last one's answer."
    if race.objectives:
        text += " A file is solved with unsat, or with sat and no interval among its optima."
    if len(race.runs) < race.planned_runs:
        text += f" Unfinished: the figures cover the {len(standings.files):,} that all have run."
    return text + certificates.headline(standings)


def troubles(race: Race) -> list[Table]:
    """Those of the tables of contradictions, optima, rejections and failures that have rows."""
    wrong = Table(
        "Contradictions",
        ["File", "Says sat", "Says unsat"],
        [[each.place, ", ".join(each.sat), ", ".join(each.unsat)] for each in contradictions(race)],
        text_columns=3,
        is_alarm=True,
    )
    failed = [run for run in race.runs.values() if run.answer in (Answer.ERROR, Answer.CRASH)]
    failures = Table(
        "Errors and crashes",
        ["File", "Entrant", "Result", "Message"],
        sorted([run.file, run.entrant, run.answer, run.message] for run in failed),
        text_columns=4,
        is_alarm=True,
    )
    tables = (wrong, _differing_optima(race), certificates.rejections(race), failures)
    return [table for table in tables if table.rows]


def _differing_optima(race: Race) -> Table:
    rows = [
        [
            one.file,
            one.entrant,
            optima.listed(one.optima),
            other.entrant,
            optima.listed(other.optima),
        ]
        for one, other in differing_optima(race)
    ]
    header = ["File", "Entrant", "Its optima", "Other entrant", "Its optima"]
    return Table("Different optima", header, rows, text_columns=5, is_alarm=True)


def totals(standings: Standings) -> Table:
    unsolved = (INTERVAL, *_UNSOLVED) if standings.race.objectives else _UNSOLVED
    header = ["Entrant", "Solved", "sat", "unsat", "Unique", "PAR-2", *unsolved]
    note = "PAR-2 is the total CPU time in seconds, with twice the limit for each unsolved file."
    table = Table("Totals", header, [], note)
    for entrant in standings.with_virtual_best:
        solved = Counter(run.answer for run in standings.solved[entrant].values())
        row = [entrant, *map(str, (solved.total(), solved[Answer.SAT], solved[Answer.UNSAT]))]
        par2 = number(standings.par2(entrant, standings.files))
        if entrant == VIRTUAL_BEST:
            row += ["", par2, *[""] * len(unsolved)]
        else:
            runs = (standings.race.runs[file, entrant] for file in standings.files)
            results = Counter(map(result_of, runs))
            row += [str(len(standings.solved_only_by(entrant))), par2]
            row += [str(results[result]) for result in unsolved]
        table.rows.append(row)
    return table


def solved_by_family(title: str, standings: Standings, entrants: Sequence[str]) -> Table:
    note = "Solved files (sat + unsat)."
    table = Table(title, ["Family", "Files", *entrants], [], note, has_total=True)
    for family, files in standings.groups:
        row = [family, str(len(files))]
        scores: list[float | None] = []
        for entrant in entrants:
            runs = standings.solving_runs(entrant, files)
            sat = sum(run.answer is Answer.SAT for run in runs)
            row.append(f"{len(runs)} ({sat} + {len(runs) - sat})")
            scores.append(None if entrant == VIRTUAL_BEST else -len(runs))
        _add_row(table, row, scores)
    return table


def checks_by_family(standings: Standings) -> Table:
    table = _checks("Checks answered", "Family", standings, standings.groups)
    table.has_total = True
    return table


def checks_by_file(standings: Standings) -> Table:
    return _checks(
        "Checks by file", "File", standings, [(file, [file]) for file in standings.files]
    )


def _checks(
    title: str, heading: str, standings: Standings, groups: Sequence[tuple[str, list[str]]]
) -> Table:
    race, entrants = standings.race, standings.entrants
    problems = {problem.name: problem for problem in race.problems}
    note = "Checks answered with sat or unsat within the limits, and the CPU time of the runs."
    table = Table(title, [heading, "Checks", *entrants], [], note)
    for label, files in groups:
        row = [label, f"{sum(len(problems[file].check_statuses) for file in files):,}"]
        scores = []
        for entrant in entrants:
            runs = [race.runs[file, entrant] for file in files]
            answered = sum(checks_answered(run, problems[run.file]) for run in runs)
            seconds = sum(min(run.cpu_s, race.limits.cpu_s) for run in runs)
            row.append(f"{answered:,} in {number(seconds)} s")
            scores.append(-answered)
        _add_row(table, row, scores)
    return table


def par2_by_family(standings: Standings) -> Table:
    entrants = standings.with_virtual_best
    table = Table("PAR-2 by family", ["Family", "Files", *entrants], [], has_total=True)
    for family, files in standings.groups:
        scores = [standings.par2(entrant, files) for entrant in entrants]
        row = [family, str(len(files)), *map(number, scores)]
        _add_row(table, row, scores[: len(standings.entrants)])
    return table


def means_by_family(
    title: str, standings: Standings, entrants: Sequence[str], metric: Metric
) -> Table:
    note = f"Geometric means of {metric.name} on the files that all of these solve."
    table = Table(title, ["Family", "Files", *entrants], [], note, has_total=True)
    for family, files in standings.groups:
        common = standings.solved_by_all(entrants, files)
        means = []
        for entrant in entrants:
            values = map(metric.of, standings.solving_runs(entrant, common))
            reported = [value for value in values if value is not None]
            means.append(metric.geometric_mean(reported) if reported else None)
        _add_row(table, [family, str(len(common)), *map(number, means)], means)
    return table


def against_first(standings: Standings) -> Table:
    first, *others = standings.entrants
    header = ["Entrant", "Both solve", "Only it", f"Only {first}"]
    header += [f"{metric.name.capitalize()} ratio" for metric in METRICS]
    note = f"Geometric means on the files that both solve. Above 1, it needs more than {first}."
    table = Table(f"Against {first}", header, [], note)
    for other in others:
        base, rival = standings.solved[first], standings.solved[other]
        pairs = [(base[file], rival[file]) for file in base if file in rival]
        counts = [len(pairs), len(rival) - len(pairs), len(base) - len(pairs)]
        ratios = [number(metric.ratio(pairs)) for metric in METRICS]
        table.rows.append([other, *map(str, counts), *ratios])
    return table


def uniquely_solved(standings: Standings) -> Table:
    rows = [
        [entrant, run.file, run.answer, number(run.cpu_s)]
        for entrant in standings.entrants
        for run in standings.solving_runs(entrant, standings.solved_only_by(entrant))
    ]
    header = ["Entrant", "File", "Answer", "CPU seconds"]
    return Table("Uniquely solved files", header, rows, text_columns=3)


def set_up(race: Race) -> list[Table]:
    entrants = [[e.name, e.configuration, e.version, e.sha256[:12]] for e in race.entrants]
    machines = [[host, description] for host, description in race.machines.items()]
    return [
        Table("Entrants", ["Name", "Solver", "Version", "SHA-256"], entrants, text_columns=4),
        Table("Machines", ["Host", "Description"], machines, text_columns=2),
    ]


def _add_row(table: Table, row: list[str], scores: Sequence[float | None]) -> None:
    """Emphasises the lowest of the scores, which belong to the third and later columns."""
    known = [score for score in scores if score is not None]
    if len(set(map(number, map(abs, known)))) > 1:
        columns = [column for column, score in enumerate(scores, start=2) if score == min(known)]
        table.best.update((len(table.rows), column) for column in columns)
    table.rows.append(row)
