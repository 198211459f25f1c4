"""Shows how far a race has come: a bar on a terminal, and otherwise a line a run."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import timedelta

from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

from nlsat_common.text import counted

from .. import checks
from ..results import Run


@contextmanager
def showing_progress(done_before: int, total: int) -> Iterator[Callable[[Run], None]]:
    """Yields the function to call with each finished run."""
    on_terminal = sys.stderr.isatty()
    started_at = time.monotonic()
    done = done_before
    bar = Progress(
        BarColumn(),
        MofNCompleteColumn(),
        TimeElapsedColumn(),
        "{task.description}",
        console=Console(stderr=True),
        disable=not on_terminal,
        refresh_per_second=2,
    )
    task = bar.add_task("", total=total, completed=done)

    def advance(run: Run) -> None:
        nonlocal done
        done += 1
        # Files come in random order, so the mean so far is the best guess for the rest.
        seconds_a_run = (time.monotonic() - started_at) / (done - done_before)
        time_left = f"{timedelta(seconds=round(seconds_a_run * (total - done)))} left"
        if on_terminal:
            bar.update(task, completed=done, description=time_left)
        else:
            result = f"{run.answer:7} {run.cpu_s:7.2f} s  {run.entrant}  {run.file}"
            if run.checks:
                result += f"  ({counted(checks.answered(run.checks), 'check')} answered)"
            if run.certificate:
                result += f"  (certificate: {run.certificate})"
            print(f"[{done}/{total}, {time_left}] {result}", file=sys.stderr)

    with bar:
        yield advance
