"""What each subcommand does. Each returns the exit code."""

import signal
import sys
from argparse import Namespace
from collections.abc import Generator, Iterable, Sequence
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from nlsat_common.command_line import EXIT_INTERRUPTED
from nlsat_common.errors import ToolError
from nlsat_common.text import counted, printable

from . import ablation, entrants, problems, store
from .eliminating import racing as elimination
from .generating import families
from .reading import certificates, comparison
from .reading.analysis import VIRTUAL_BEST, contradictions, differing_optima
from .reading.tables import print_tables
from .results import Limits, Race, Verification
from .running import racing
from .running.admission import admit
from .running.job import Job, Outcome
from .running.supervisor import execute_locally
from .status_table import StatusTable

EXIT_CONTRADICTION = 1

_DEFAULT_ENTRANTS = ("clause-nlsat", "qfnra-nlsat")
_DEFAULT_ENTRANTS_FOR_PLAIN_CHECKS = ("clause-nlsat", "z3")
_DEFAULT_TIMEOUT_S = 10.0
_TIMEOUT_FOR_GENERATED_S = 2.0
_DEFAULT_CHECKER_TIMEOUT_S = 120.0


def say(message: str) -> None:
    print(f"bench: {printable(message)}", file=sys.stderr)


def run(options: Namespace) -> int:
    if options.objectives and options.whole_scripts:
        raise ToolError(
            "--objectives races one check a file, so it does not go with --whole-scripts"
        )
    is_plain = options.whole_scripts or options.objectives
    default = _DEFAULT_ENTRANTS_FOR_PLAIN_CHECKS if is_plain else _DEFAULT_ENTRANTS
    return _race(options, options.entrant or default, is_ablation=False)


def ablate(options: Namespace) -> int:
    return _race(options, ablation.entrant_descriptions(options.set), is_ablation=True)


def report(options: Namespace) -> int:
    return _publish(store.load(options.folder), options.folder)


def compare(options: Namespace) -> int:
    old, new = store.load(options.old), store.load(options.new)
    tables = comparison.compare(old, new)
    for caveat in comparison.caveats(old, new):
        say(f"note: {caveat}")
    print_tables(tables, shorten=False)
    return EXIT_CONTRADICTION if tables[0].is_alarm else 0


def generate(options: Namespace) -> int:
    paths = families.generate(options.out, options.families, options.sizes, options.seed)
    say(f"wrote {counted(len(paths), 'problem')} to {options.out}")
    return 0


def eliminate(options: Namespace) -> int:
    for line in elimination.table(options.problems, options.binary, options.timeout):
        print(line, flush=True)
    return 0


def _race(options: Namespace, descriptions: Sequence[str], is_ablation: bool) -> int:
    chosen = _problems(options)
    field = [
        entrants.parse(each, options.binary, options.whole_scripts, options.objectives)
        for each in descriptions
    ]
    if any(entrant.name == VIRTUAL_BEST for entrant in field):
        raise ToolError(f"the name '{VIRTUAL_BEST}' is reserved")
    records = [each.record for each in chosen]
    verification = _verification(options, field)
    plan = Race(
        _limits(options),
        admit(field),
        records,
        is_ablation,
        options.whole_scripts,
        verification,
        options.objectives,
    )
    with store.recording(options.out, plan) as recorder:
        race = recorder.race
        if race.runs:
            say(f"resuming: {len(race.runs):,} of {counted(race.planned_runs, 'run')} are done")
        jobs = racing.remaining_jobs(race, chosen, field)
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        try:
            with closing(_execute(jobs, options)) as outcomes:
                racing.record_all(outcomes, recorder)
        except KeyboardInterrupt:
            _publish(race, options.out)
            say("interrupted; the same command resumes")
            return EXIT_INTERRUPTED
        return _publish(race, options.out)


def _problems(options: Namespace) -> list[problems.Problem]:
    if options.status and options.whole_scripts:
        raise ToolError("--status gives one answer a file, so it does not go with --whole-scripts")
    table = StatusTable(options.status) if options.status else None
    paths = options.paths or families.generate(options.out / "problems")
    chosen = problems.collect(paths, table, options.whole_scripts)
    if table and table.match_count == 0:
        raise ToolError(f"{table.path} lists none of these files")
    incremental = [problem for problem in chosen if problem.outline.check_count > 1]
    if incremental and not options.whole_scripts:
        which = f"{counted(len(incremental), 'file')}, such as {incremental[0].record.name}"
        say(f"note: only the first of several checks is raced in {which}; see run --whole-scripts")
    return chosen


def _limits(options: Namespace) -> Limits:
    cpu_s = options.timeout or (_DEFAULT_TIMEOUT_S if options.paths else _TIMEOUT_FOR_GENERATED_S)
    limits = Limits.of_cpu_time(cpu_s, options.memory)
    return replace(limits, wall_s=options.wall_timeout or limits.wall_s)


def _verification(options: Namespace, field: Sequence[entrants.Entrant]) -> Verification | None:
    if plain_entrants := entrants.plain_entrants(field):
        return Verification(options.checker_timeout or _DEFAULT_CHECKER_TIMEOUT_S, plain_entrants)
    if options.checker_timeout:
        raise ToolError("--checker-timeout needs an entrant with verify=true")
    return None


def _execute(jobs: Iterable[Job], options: Namespace) -> Generator[Outcome, None, None]:
    if not options.scheduler:
        return execute_locally(jobs, options.jobs)
    # Dask is slow to load.
    from .running.cluster import execute_on_cluster

    return execute_on_cluster(jobs, options.scheduler)


def _publish(race: Race, folder: Path) -> int:
    # Matplotlib is slow to load.
    from .reading.report import publish

    publish(race, folder)
    say(f"wrote {folder / 'report.html'}, with summary.md and plots/ beside it")
    if wrong := {each.file for each in contradictions(race)}:
        say(f"answers contradict on {counted(len(wrong), 'file')}, listed first")
    if disputed := {first.file for first, _ in differing_optima(race)}:
        say(f"optima differ on {counted(len(disputed), 'file')}, listed at the top")
    if rejected := certificates.rejected_runs(race):
        say(f"the checker rejects {counted(len(rejected), 'certificate')}, listed at the top")
    return EXIT_CONTRADICTION if wrong or disputed or rejected else 0
