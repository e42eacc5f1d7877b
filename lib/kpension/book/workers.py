"""One function over many items, in a process for each core and in level memory."""

import contextlib
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from itertools import islice
from typing import TypeVar

from kpension.book.jobs import cores, some_finished

Item = TypeVar("Item")
Result = TypeVar("Result")
_TOO_FEW = 12  # to repay starting the workers
_LARGEST_BATCH = 50
_BATCHES_EACH = 16  # at least, so that the workers finish together


@contextlib.contextmanager
def mapped(
    work: Callable[[Item], Result], items: Iterable[Item], count: int
) -> Iterator[Iterator[Result]]:
    """Gives the results in order. Leaving early, as on Ctrl-C, kills the workers."""
    if count <= _TOO_FEW:
        yield map(work, items)
        return
    workers = min(cores(), count, 61)  # Windows allows no more
    size = min(_LARGEST_BATCH, 1 + count // (workers * _BATCHES_EACH))
    remaining, others = iter(items), set(multiprocessing.active_children())

    def results(pool: ProcessPoolExecutor) -> Iterator[Result]:
        sent: deque[Future[list[Result]]] = deque()
        while True:
            while len(sent) < 4 * workers and (batch := list(islice(remaining, size))):
                sent.append(pool.submit(_each, work, batch))
            if not sent:
                return
            yield from some_finished([sent.popleft()]).pop().result()

    with ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _serve) as pool:
        try:
            yield results(pool)
        except BaseException:
            for worker in set(multiprocessing.active_children()) - others:
                worker.kill()
            raise


def _each(work: Callable[[Item], Result], batch: list[Item]) -> list[Result]:
    return [work(item) for item in batch]


def _serve() -> None:
    """The parent deals with Ctrl-C; a worker only has to end when its parent does."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_follow_parent, daemon=True).start()


def _follow_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
