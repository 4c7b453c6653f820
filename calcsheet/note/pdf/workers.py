"""Running layout in several processes."""

import atexit
import gc
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar

from calcsheet.errors import failure
from calcsheet.note.pdf.font_folder import remove_font_folders
from calcsheet.note.stages import Watcher, unwatched

if TYPE_CHECKING:
    from concurrent.futures import Executor

Task = TypeVar("Task")
Result = TypeVar("Result")
# Takes some work, and gives a function that has its result.
Starter: TypeAlias = Callable[[Callable[[], Any]], Callable[[], Any]]

# A process costs about as much to start as this many members do to lay out.
TASKS_PER_PROCESS = 3
# Windows refuses a larger pool.
MOST_PROCESSES = 61


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def collect_garbage_rarely() -> None:
    """Layout makes objects by the million, and Python's default would look them all over again and again."""
    gc.set_threshold(2_000_000)
    atexit.register(gc.freeze)  # nor is a last collection needed, of memory that is about to be returned


@dataclass
class _Worker:
    """Ctrl+C drops its tasks. It never breaks off a result that is being sent: the pool would hang."""

    is_busy: bool = False
    is_interrupted: bool = False

    def interrupt(self, *_: object) -> None:
        was_busy, self.is_busy, self.is_interrupted = self.is_busy, False, True
        if was_busy:
            raise KeyboardInterrupt


_worker = _Worker()


def _unless_interrupted(work: Callable[..., Result], *arguments: object) -> Result:
    try:
        _worker.is_busy = True
        if _worker.is_interrupted:
            raise KeyboardInterrupt
        return work(*arguments)
    finally:
        _worker.is_busy = False


def _start_worker() -> None:
    signal.signal(signal.SIGINT, _worker.interrupt)
    if sys.platform != "win32":
        signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGINT])
    collect_garbage_rarely()
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A main process that is killed tells nobody, and its workers would wait for tasks for ever."""
    import multiprocessing

    if parent := multiprocessing.parent_process():
        parent.join()
        remove_font_folders()
        os._exit(1)


@contextmanager
def _interrupt_put_off() -> Iterator[None]:
    """Workers that start inside inherit this, so Ctrl+C cannot reach them while Python is still loading."""
    if sys.platform == "win32":
        yield
    else:
        before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        try:
            yield
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)


@contextmanager
def _pool(processes: int) -> Iterator["Executor"]:
    import multiprocessing
    from concurrent.futures import ThreadPoolExecutor
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    pool: Executor
    try:
        # `spawn` is all that Windows has, and Pango's threads do not survive a fork.
        pool = ProcessPoolExecutor(processes, multiprocessing.get_context("spawn"), _start_worker)
    except (OSError, NotImplementedError):  # some containers have no semaphores
        pool = ThreadPoolExecutor(1)
    try:
        yield pool
    except BrokenProcessPool as error:
        raise failure("worker_died") from error
    finally:
        pool.shutdown(cancel_futures=True)


@dataclass(frozen=True)
class Workshop:
    """How the work is done, which changes nothing in what comes out."""

    jobs: int = 1
    cache: Path | None = None
    progress: Callable[[int, int], None] | None = None
    """Hears of each task that is run. What the cache has is no task."""
    watcher: Watcher = unwatched

    @contextmanager
    def running(self, work: Callable[[Task], Result], tasks: Sequence[Task]) -> Iterator[Iterator[Result]]:
        """Gives the results in order. Too few tasks to repay starting processes are done in this one."""
        processes = min(self.jobs, len(tasks) // TASKS_PER_PROCESS, MOST_PROCESSES)
        if processes < 2:
            yield self._counted(map(work, tasks), len(tasks))
            return
        with _pool(processes) as pool:
            with _interrupt_put_off():
                results = pool.map(partial(_unless_interrupted, work), tasks)
            yield self._counted(results, len(tasks))

    @contextmanager
    def aside(self, *, worthwhile: bool) -> Iterator[Starter]:
        """With a core to spare, work that is started runs at once; otherwise, when its result is wanted."""
        if self.jobs < 2 or not worthwhile:
            yield lambda work: work
            return
        with _pool(1) as pool:

            def start(work: Callable[[], Any]) -> Callable[[], Any]:
                with _interrupt_put_off():
                    return pool.submit(_unless_interrupted, work).result

            yield start

    def _counted(self, results: Iterable[Result], total: int) -> Iterator[Result]:
        for done, result in enumerate(results, 1):
            if self.progress:
                self.progress(done, total)
            yield result
