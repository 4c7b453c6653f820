"""Running layout in several processes."""

import gc
import os
import signal
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from calcsheet.errors import failure

Task = TypeVar("Task")
Result = TypeVar("Result")

# A process costs about as much to start as this many members do to lay out.
TASKS_PER_PROCESS = 3


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def cache_folder() -> Path:
    import platformdirs

    return Path(
        os.environ.get("CALCSHEET_CACHE") or platformdirs.user_cache_dir("calcsheet", appauthor=False)
    )


def collect_garbage_rarely() -> None:
    """Layout makes objects by the million, and Python's default would look them all over again and again."""
    gc.set_threshold(2_000_000)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the main process answers an interrupt
    collect_garbage_rarely()


@dataclass(frozen=True)
class Workshop:
    """How the work is done, which changes nothing in what comes out."""

    jobs: int = 1
    cache: Path | None = None
    progress: Callable[[int, int], None] | None = None

    @contextmanager
    def running(self, work: Callable[[Task], Result], tasks: Sequence[Task]) -> Iterator[Iterator[Result]]:
        """Gives the results in order. Workers start at once, so the caller can do other work meanwhile."""
        processes = min(self.jobs, len(tasks) // TASKS_PER_PROCESS)
        if processes < 2:
            yield self._counted(map(work, tasks), len(tasks))
            return
        import multiprocessing
        from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

        # `spawn` is all that Windows has, and Pango's threads do not survive a fork.
        pool = ProcessPoolExecutor(processes, multiprocessing.get_context("spawn"), _start_worker)
        try:
            yield self._counted(pool.map(work, tasks), len(tasks))
        except BrokenProcessPool as error:
            raise failure("worker_died") from error
        finally:
            pool.shutdown(cancel_futures=True)

    def _counted(self, results: Iterable[Result], total: int) -> Iterator[Result]:
        for done, result in enumerate(results, 1):
            if self.progress:
                self.progress(done, total)
            yield result
