"""Spreads work over threads. Each mostly waits for its own solver processes."""

from collections import deque
from collections.abc import Callable, Generator, Iterable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from queue import SimpleQueue
from typing import Protocol, TypeVar

# Lets the other workers go on while one is held up by a timeout.
_BACKLOG_PER_WORKER = 256


class Closable(Protocol):
    def close(self) -> None: ...


Worker = TypeVar("Worker", bound=Closable)
Item = TypeVar("Item")
Result = TypeVar("Result")


def results_in_order(
    work: Callable[[Worker, Item], Result], workers: Sequence[Worker], items: Iterable[Item]
) -> Generator[Result, None, None]:
    """Takes items lazily. Closing the generator closes the workers, and ends their work."""
    idle: SimpleQueue[Worker] = SimpleQueue()
    for worker in workers:
        idle.put(worker)

    def work_on(item: Item) -> Result:
        worker = idle.get()
        try:
            return work(worker, item)
        finally:
            idle.put(worker)

    threads = ThreadPoolExecutor(len(workers))
    backlog: deque[Future[Result]] = deque()
    try:
        for item in items:
            backlog.append(threads.submit(work_on, item))
            if len(backlog) >= _BACKLOG_PER_WORKER * len(workers):
                yield backlog.popleft().result()
        while backlog:
            yield backlog.popleft().result()
    finally:
        threads.shutdown(wait=False, cancel_futures=True)
        for worker in workers:
            worker.close()
        threads.shutdown()
