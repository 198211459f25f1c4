"""Executes jobs on a Dask cluster."""

import sys
import threading
from collections.abc import Generator, Iterable, Iterator
from concurrent.futures import CancelledError
from itertools import count, islice
from typing import Any

import distributed

from nlsat_common.errors import ToolError

from .job import Job, Outcome
from .supervisor import Supervisor

_RECOUNT_INTERVAL_S = 2

# Dask's interface has no type annotations.
_dask: Any = distributed
_worker_thread = threading.local()


def execute_on_cluster(jobs: Iterable[Job], address: str) -> Generator[Outcome, None, None]:
    """Dask repeats the jobs of a worker that dies, and each job has one future and one outcome."""
    try:
        client = _dask.Client(address)
    except (OSError, ValueError) as error:
        raise ToolError(f"cannot reach a Dask scheduler at {address}: {error}") from error
    with client:
        if not client.nthreads():
            print(f"bench: waiting for a worker to join {address}", file=sys.stderr)
        try:
            yield from _feed(client, iter(jobs))
        except (distributed.KilledWorker, CancelledError, ConnectionError) as error:
            raise ToolError(f"the cluster failed; the same command resumes: {error}") from error


def _feed(client: Any, waiting: Iterator[Job]) -> Iterator[Outcome]:
    """Keeps few jobs in flight: they hold their problems' text, and their order matters."""
    pending: set[Any] = set()
    position = count()
    while True:
        room = 2 * sum(client.nthreads().values()) + 1 - len(pending)
        for job in islice(waiting, max(room, 0)):
            pending.add(client.submit(_execute, job, pure=False, priority=-next(position)))
        if not pending:
            return
        try:
            _dask.wait(pending, timeout=_RECOUNT_INTERVAL_S, return_when="FIRST_COMPLETED")
        except TimeoutError:
            continue
        for future in [future for future in pending if future.done()]:
            outcome = future.result()
            pending.remove(future)
            yield outcome


def _execute(job: Job) -> Outcome:
    if not hasattr(_worker_thread, "supervisor"):
        _worker_thread.supervisor = Supervisor()
    supervisor: Supervisor = _worker_thread.supervisor
    try:
        return supervisor.execute(job)
    except (ToolError, OSError):
        # It may be dead, and the worker may serve further races.
        del _worker_thread.supervisor
        supervisor.close()
        raise
