"""A helper process that executes jobs one at a time.

It has no other children, so all that it adopts belongs to the current job. It lives in a session
of its own and watches its connection, so it ends the job however its owner dies.
"""

import multiprocessing
import os
import signal
import subprocess
import sys
import tempfile
from collections.abc import Generator, Iterable
from contextlib import ExitStack, closing, suppress
from itertools import islice
from multiprocessing.connection import Connection, wait
from pathlib import Path

from nlsat_common.errors import ToolError

from . import process
from .job import Job, Outcome


class Supervisor:
    def __init__(self) -> None:
        self.connection, far_end = multiprocessing.Pipe()
        with far_end:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", __name__, str(far_end.fileno())],
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                pass_fds=[far_end.fileno()],
                start_new_session=True,
            )

    def start(self, job: Job) -> None:
        self.connection.send(job)

    def finish(self) -> Outcome:
        try:
            reply: Outcome | ToolError | OSError = self.connection.recv()
        except EOFError as error:
            raise ToolError("a process that watches solvers was killed") from error
        if isinstance(reply, Exception):
            raise reply
        return reply

    def execute(self, job: Job) -> Outcome:
        self.start(job)
        return self.finish()

    def close(self) -> None:
        self.connection.close()
        self._process.wait()


def execute_locally(jobs: Iterable[Job], slots: int) -> Generator[Outcome, None, None]:
    """Yields outcomes as they come. Closing the iterator ends the running jobs."""
    waiting = iter(jobs)
    with ExitStack() as cleanup:
        busy: dict[object, Supervisor] = {}
        for job in islice(waiting, slots):
            supervisor = cleanup.enter_context(closing(Supervisor()))
            supervisor.start(job)
            busy[supervisor.connection] = supervisor
        while busy:
            for connection in wait([supervisor.connection for supervisor in busy.values()]):
                yield busy[connection].finish()
                if following := next(waiting, None):
                    busy[connection].start(following)
                else:
                    del busy[connection]


def _serve(connection: Connection) -> None:
    os.set_inheritable(connection.fileno(), False)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))
    process.adopt_orphans()
    with tempfile.TemporaryDirectory(prefix="bench-") as scratch:
        while True:
            job: Job = connection.recv()
            try:
                connection.send(job.execute(Path(scratch), connection.fileno()))
            except (ToolError, OSError) as error:
                connection.send(error)


if __name__ == "__main__":
    with suppress(EOFError, ConnectionError):
        _serve(Connection(int(sys.argv[1])))
