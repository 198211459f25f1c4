"""Plans the runs that a race still lacks, and records them as they finish."""

import random
from collections.abc import Iterable, Iterator, Sequence

from .. import smtlib
from ..entrants import Entrant
from ..problems import Problem
from ..results import Race
from ..store import Recorder
from .job import Job, Outcome
from .progress import showing_progress


def remaining_jobs(
    race: Race, problems: Sequence[Problem], entrants: Sequence[Entrant]
) -> Iterator[Job]:
    """All entrants run a file back to back, and take turns at going first."""
    checksums = {entrant.name: entrant.sha256 for entrant in race.entrants}
    checker_cpu_s = race.verification.checker_cpu_s if race.verification else 0
    # Shuffling makes an unfinished race a fair sample.
    shuffled = random.Random(0).sample(problems, len(problems))
    for index, problem in enumerate(shuffled):
        file = problem.record.name
        first = index % len(entrants)
        turn = [*entrants[first:], *entrants[:first]]
        due = [entrant for entrant in turn if (file, entrant.name) not in race.runs]
        script = problem.read() if due else b""
        for entrant in due:
            if race.whole_scripts:
                text = smtlib.all_questions(script)
            else:
                text = smtlib.question(script, problem.outline, entrant.check_command)
            check_count = len(problem.record.check_statuses)
            sha256 = checksums[entrant.name]
            yield Job(file, text, entrant, sha256, race.limits, check_count, checker_cpu_s)


def record_all(outcomes: Iterable[Outcome], recorder: Recorder) -> None:
    with showing_progress(len(recorder.race.runs), recorder.race.planned_runs) as advance:
        for outcome in outcomes:
            recorder.add(outcome.run, outcome.machine)
            advance(outcome.run)
