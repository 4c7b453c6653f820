"""Long work in a process of its own, so that the server goes on answering, and the work can be stopped."""

import _thread
import multiprocessing
import os
import shutil
import signal
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from multiprocessing import resource_tracker
from multiprocessing.connection import wait
from typing import Any, TypeAlias

from calcsheet.errors import failure
from calcsheet.note.pdf.workers import collect_garbage_rarely
from calcsheet.web.form import Data

Tell: TypeAlias = Callable[[Data], None]
# It is given a function by which to tell events. It must survive pickling.
Work: TypeAlias = Callable[[Tell], None]

SECONDS_TO_CLEAN_UP = 3
NICENESS = 5


class Job:
    """The process lives while its lifeline is open, so it also ends with a server that is killed."""

    def __init__(self, work: Work) -> None:
        context = multiprocessing.get_context("spawn")
        self._events, teller = context.Pipe(duplex=False)
        lifeline, self._lifeline = context.Pipe(duplex=False)
        self._scratch = tempfile.mkdtemp(prefix="calcsheet-job-")
        self._process = context.Process(target=_run, args=(work, teller, lifeline, self._scratch))
        with teller, lifeline, _interrupts_held():
            self._process.start()

    def next_event(self, seconds: float) -> Data | None:
        try:
            event: Data | None = self._events.recv() if self._events.poll(seconds) else None
        except (EOFError, OSError) as error:
            raise failure("job_died") from error
        return event

    def stop(self) -> None:
        self._lifeline.close()
        self._events.close()
        threading.Thread(target=self._clear_away, daemon=False).start()

    def _clear_away(self) -> None:
        wait([self._process.sentinel])
        shutil.rmtree(self._scratch, ignore_errors=True)
        multiprocessing.active_children()  # collects those that have ended


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A process inherits this, so Ctrl+C prints no traceback from one that is still starting."""
    if sys.platform == "win32":
        yield
        return
    resource_tracker.ensure_running()  # its own start would let them through again
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _run(work: Work, teller: Any, lifeline: Any, scratch: str) -> None:
    def tell(event: Data) -> None:
        with suppress(OSError):  # nobody listens, and the interrupt is on its way
            teller.send(event)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the server answers an interrupt
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # Workers that are stopped cannot remove their own temporary files.
    os.environ["TMPDIR"] = tempfile.tempdir = scratch
    if hasattr(os, "nice"):
        os.nice(NICENESS)
    collect_garbage_rarely()
    with suppress(KeyboardInterrupt):
        threading.Thread(target=_stop_when_cut, args=(lifeline,), daemon=True).start()
        work(tell)
        signal.signal(signal.SIGTERM, signal.SIG_IGN)


def _stop_when_cut(lifeline: Any) -> None:
    """The work is interrupted first, so that it leaves no half-written file in the cache."""
    wait([lifeline])
    threading.excepthook = lambda _: None  # a pool's own thread complains when its workers go
    _thread.interrupt_main(signal.SIGTERM)
    deadline = time.monotonic() + SECONDS_TO_CLEAN_UP
    while time.monotonic() < deadline:
        for worker in multiprocessing.active_children():
            worker.kill()
        time.sleep(0.05)
    os._exit(1)
