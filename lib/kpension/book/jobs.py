"""Running jobs on all cores, and stopping every child process when interrupted.

Threads are enough: the work itself is done in kernels and other child processes.
"""

import contextlib
import os
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Collection, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, CancelledError, Future, ThreadPoolExecutor, wait
from typing import TypeVar

from kpension.errors import BuildError
from kpension.messages import message
from kpension.progress import progress
from kpension.text import Text

T = TypeVar("T")
# The jobs already fill the cores.
CHILD_ENVIRONMENT = {
    "NO_COLOR": "1",
    "PYTHONUTF8": "1",
    "OMP_NUM_THREADS": "1",
    "OPENBLAS_NUM_THREADS": "1",
    # Or glibc hands each large temporary array back to the system, and faults it in again.
    "MALLOC_MMAP_THRESHOLD_": str(32 * 2**20),
    "MALLOC_TRIM_THRESHOLD_": str(128 * 2**20),
}


def cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


def some_finished(futures: Collection[Future[T]]) -> set[Future[T]]:
    """Wait in short spells: on Windows, Ctrl-C cannot break into a wait."""
    while not (done := wait(futures, timeout=0.2, return_when=FIRST_COMPLETED).done):
        pass
    return done


class Crew:
    def __init__(self) -> None:
        self._children: set[Callable[[], object]] = set()
        self._lock = threading.Lock()
        self._stopped = False

    def run(self, jobs: Sequence[Callable[[], T]], label: Text | None = None) -> list[T]:
        """The jobs' results, in order. The first failure stops the rest. A label shows progress."""
        with ThreadPoolExecutor(cores()) as pool, progress(len(jobs), label) as advance:
            try:
                futures = [pool.submit(job) for job in jobs]
                waiting = set(futures)
                while waiting:
                    for future in some_finished(waiting):
                        future.result()
                        waiting.remove(future)
                        advance(1)
            except BaseException:
                pool.shutdown(wait=False, cancel_futures=True)
                self._stop()
                raise
        return [future.result() for future in futures]

    @contextlib.contextmanager
    def watching(self, kill: Callable[[], object]) -> Iterator[None]:
        """While inside, `kill` is called if the crew stops."""
        with self._lock:
            if self._stopped:
                kill()
                raise CancelledError
            self._children.add(kill)
        try:
            yield
        finally:
            with self._lock:
                self._children.discard(kill)

    def python(self, module: str, *arguments: str) -> None:
        """Run a module in a child process."""
        with (
            subprocess.Popen(
                [sys.executable, "-P", "-m", module, *arguments],
                env=os.environ | CHILD_ENVIRONMENT,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                encoding="utf-8",
                errors="replace",
            ) as child,
            self.watching(child.kill),
        ):
            output, _ = child.communicate()
        if sys.platform != "win32" and child.returncode == -signal.SIGKILL:
            raise BuildError(message("command.killed", what=module))
        if child.returncode:
            raise BuildError(message("command.failed", what=module, output=output[-4000:]))

    def _stop(self) -> None:
        with self._lock:
            self._stopped = True
            for kill in self._children:
                kill()
