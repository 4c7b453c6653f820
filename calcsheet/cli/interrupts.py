"""Ctrl+C: how it stops a command, and what the command had written by then."""

import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

SIGNALS = (signal.SIGINT, signal.SIGTERM)


@contextmanager
def one_interrupt_at_a_time() -> Iterator[None]:
    """For a whole program. A second interrupt would break off the clearing up, and leave workers waiting."""
    for number in SIGNALS:
        signal.signal(number, _interrupt)
    try:
        yield
    finally:
        for number in SIGNALS:
            signal.signal(number, signal.SIG_IGN)


def _interrupt(*_: object) -> None:
    # A library may swallow an interrupt, so it is not enough to count them.
    handled = sys.exception()
    while handled and not isinstance(handled, KeyboardInterrupt):
        handled = handled.__context__
    if handled is None:
        raise KeyboardInterrupt


class Output:
    """A file, or a folder of notes. The disk is asked, since an interrupt can come just after a renaming."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._before = self._state()

    @property
    def is_written(self) -> bool:
        return self._state() != self._before

    def _state(self) -> set[tuple[Path, int, int]]:
        files = set()
        with suppress(OSError):
            for path in self.path.glob("*.pdf") if self.path.is_dir() else [self.path]:
                status = path.stat()
                files.add((path, status.st_ino, status.st_mtime_ns))
        return files
