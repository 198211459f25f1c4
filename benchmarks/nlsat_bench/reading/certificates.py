"""The tables on the certificates of the entrants with verify=true."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from nlsat_common.certificates import Verdict

from ..results import Answer, Race, Run
from .analysis import TIME, Standings
from .tables import Table, number

_KINDS = {"unsat": [Answer.UNSAT], "sat": [Answer.SAT], "All": [Answer.UNSAT, Answer.SAT]}
_OBSTACLES: dict[Verdict | None, str] = {
    Verdict.MISSING: "no certificate",
    Verdict.REJECTED: "rejected",
    Verdict.CHECKER_TIMEOUT: "the checker timed out",
    Verdict.CHECKER_MEMOUT: "the checker reached the memory limit",
    Verdict.CHECKER_ERROR: "the checker failed",
}


def rejected_runs(race: Race) -> list[Run]:
    return [run for run in race.runs.values() if run.certificate is Verdict.REJECTED]


def rejections(race: Race) -> Table:
    rows = sorted([run.file, run.entrant, run.answer, run.message] for run in rejected_runs(race))
    header = ["File", "Entrant", "Answer", "Reason"]
    return Table("Rejected certificates", header, rows, text_columns=4, is_alarm=True)


def headline(standings: Standings) -> str:
    if not standings.race.verification:
        return ""
    text = f" The checker has {standings.race.verification.checker_cpu_s:g} s of CPU time."
    for entrant in standings.race.verification.plain_entrants:
        unsat, sat = (
            _share(_answers(standings, entrant, standings.files, [answer]))
            for answer in (Answer.UNSAT, Answer.SAT)
        )
        text += f" Verified for {entrant}: {unsat} unsat, {sat} sat."
    return text


def tables(standings: Standings) -> list[Table]:
    if not standings.race.verification:
        return []
    found = []
    for entrant, plain in standings.race.verification.plain_entrants.items():
        answers = _answers(standings, entrant, standings.files, _KINDS["All"])
        unverified = [run for run in answers if run.certificate is not Verdict.VERIFIED]
        found += [
            _by_family(standings, entrant, plain),
            _by_reason(entrant, unverified),
            _unverified_files(entrant, unverified),
            _settled_files(standings.race, entrant, answers),
        ]
    return [table for table in found if table.rows]


def _answers(
    standings: Standings, entrant: str, files: Iterable[str], kinds: Sequence[Answer]
) -> list[Run]:
    """Also those that earn nothing: leaving out a rejected one would raise the share."""
    runs = (standings.race.runs[file, entrant] for file in files)
    return [run for run in runs if run.answer in kinds]


def _verified(runs: Iterable[Run]) -> list[Run]:
    return [run for run in runs if run.certificate is Verdict.VERIFIED]


def _share(runs: Sequence[Run]) -> str:
    if not runs:
        return "0 of 0"
    verified = len(_verified(runs))
    # Rounded down, so that 100% means all.
    return f"{verified} of {len(runs)} ({1000 * verified // len(runs) / 10:g}%)"


def _by_family(standings: Standings, entrant: str, plain: str | None) -> Table:
    header = ["Family"]
    for kind in _KINDS:
        header += [f"{kind} verified", "Solving", "Checking"]
    note = (
        "Solving is the time to answer and write the certificate, and Checking the checker's time, "
        f"each over the time of {plain}: geometric means on the verified files that it solves too."
        if plain
        else "For ratios of times, race the same entrant without verify=true too."
    )
    table = Table(f"Verified answers of {entrant}", header, [], note, has_total=True)
    base = standings.solved[plain] if plain else {}
    for family, files in standings.groups:
        row = [family]
        for kinds in _KINDS.values():
            runs = _answers(standings, entrant, files, kinds)
            solving = [(base[run.file], run) for run in _verified(runs) if run.file in base]
            checking = [(old, replace(run, cpu_s=run.checker_cpu_s or 0)) for old, run in solving]
            row += [_share(runs), number(TIME.ratio(solving)), number(TIME.ratio(checking))]
        table.rows.append(row)
    return table


def _reason(run: Run) -> str:
    return ": ".join(filter(None, (_OBSTACLES[run.certificate], run.message)))


def _by_reason(entrant: str, unverified: Sequence[Run]) -> Table:
    counts = Counter((_reason(run), run.answer) for run in unverified)
    rows = [
        [reason, str(counts[reason, Answer.UNSAT]), str(counts[reason, Answer.SAT])]
        for reason, _ in Counter(map(_reason, unverified)).most_common()
    ]
    return Table(f"Unverified answers of {entrant}, by reason", ["Reason", "unsat", "sat"], rows)


def _unverified_files(entrant: str, unverified: Sequence[Run]) -> Table:
    rows = sorted([run.file, run.answer, _reason(run)] for run in unverified)
    title = f"Unverified answers of {entrant}, by file"
    return Table(title, ["File", "Answer", "Reason"], rows, text_columns=3)


def _settled_files(race: Race, entrant: str, answers: Sequence[Run]) -> Table:
    unknown = {problem.name for problem in race.problems if problem.expected is None}
    rows = sorted([run.file, run.answer] for run in _verified(answers) if run.file in unknown)
    title = f"Files of unknown status with a verified answer of {entrant}"
    return Table(title, ["File", "Answer"], rows, text_columns=2)
