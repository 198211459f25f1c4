"""A solver process that serves many problems, and is replaced when it hangs or dies."""

import os
import select
import subprocess
import threading
import time
from collections.abc import Sequence

from nlsat_common.errors import ToolError
from nlsat_common.text import ending

_END_OF_REPLY = b"end-of-reply\n"
_REQUEST_END_OF_REPLY = b'\n(echo "end-of-reply")\n'
_START_SECONDS = 60.0
_LONGEST_POLL_SECONDS = 3600.0
# Without this, glibc hands memory back after each problem, and page faults take most of the time.
_KEEP_FREED_MEMORY = {"MALLOC_TRIM_THRESHOLD_": str(2**28), "MALLOC_MMAP_THRESHOLD_": str(2**25)}


class SolverLostError(Exception):
    """The process is gone, and its state with it. The next request starts another."""


class SolverHungError(SolverLostError):
    def __init__(self, output: str) -> None:
        super().__init__("killed for overrunning its time")
        self.output = output


class SolverCrashedError(SolverLostError):
    pass


class Session:
    def __init__(self, command: Sequence[str], opening: str) -> None:
        """Each new process gets the commands in `opening` first."""
        self._opening = opening
        self._command = command
        self._process: subprocess.Popen[bytes] | None = None
        self._in_use = threading.Lock()
        self._closed = False

    def ask(self, commands: str, seconds: float) -> str:
        """All that the solver prints for the commands, on either stream."""
        with self._in_use:
            if self._closed:
                raise ToolError("the solver was closed")
            return self._exchange(self._process or self._start(), commands, seconds)

    def close(self) -> None:
        """Another thread may be waiting for a reply; the kill ends its wait."""
        self._closed = True
        if process := self._process:
            process.kill()
        with self._in_use:
            self._discard()

    def restart(self) -> None:
        """The next request gets a new process."""
        with self._in_use:
            self._discard()

    def _start(self) -> subprocess.Popen[bytes]:
        self._process = process = subprocess.Popen(
            self._command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            bufsize=0,
            env=_KEEP_FREED_MEMORY | os.environ,
        )
        try:
            # Start-up must not count against the first problem's time.
            self._exchange(process, self._opening, _START_SECONDS)
        except SolverLostError as loss:
            raise ToolError(f"{self._command[0]} does not start as a solver: {loss}") from None
        return process

    def _exchange(self, process: subprocess.Popen[bytes], commands: str, seconds: float) -> str:
        assert process.stdin and process.stdout
        requests, replies = process.stdin.fileno(), process.stdout.fileno()
        # A solver that has stopped reading must not block the watchdog.
        os.set_blocking(requests, False)
        unsent = commands.encode() + _REQUEST_END_OF_REPLY
        reply = bytearray()
        deadline = time.monotonic() + seconds
        pipes = select.poll()
        pipes.register(requests, select.POLLOUT)
        pipes.register(replies, select.POLLIN)
        while not reply.endswith(_END_OF_REPLY):
            remaining = deadline - time.monotonic()
            if remaining < 0:
                self._discard()
                raise SolverHungError(reply.decode(errors="replace"))
            for pipe, _ in pipes.poll(1000 * min(remaining, _LONGEST_POLL_SECONDS)):
                if pipe == requests:
                    if not (unsent := _write_some(requests, unsent)):
                        pipes.unregister(requests)
                elif received := os.read(replies, 2**16):
                    reply += received
                else:
                    self._discard()
                    last_words = reply.decode(errors="replace").strip()[:500]
                    raise SolverCrashedError(f"{ending(process.returncode)} {last_words}".strip())
        return reply.removesuffix(_END_OF_REPLY).decode(errors="replace").strip()

    def _discard(self) -> None:
        if self._process:
            with self._process as process:
                process.kill()
            self._process = None


def _write_some(pipe: int, data: bytes) -> bytes:
    """Returns what is left. A death shows on the other pipe, with its last words."""
    try:
        return data[os.write(pipe, data) :]
    except BrokenPipeError:
        return b""
