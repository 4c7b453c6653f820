"""A bar on standard error for work that turns out to be long. A file or a pipe gets none."""

import sys
import threading
from collections.abc import Iterator, Sequence
from typing import Self, TypeVar

from calcsheet.language import Phrase, Voice

Item = TypeVar("Item")

# In seconds. Quick work shows nothing, and does not pay for loading the library.
DELAY = 0.7
REFRESH = 0.1
TITLES = {
    "reading": "cost.reading",
    "working_out": "cost.working_out",
    "picking": "cost.picking",
    "sharing": "cost.sharing",
    "advising": "cost.advising",
    "laying_out": "terminal.laying_out",
    "drawing": "cost.drawing",
    "joining": "cost.joining",
}


class Progress:
    """Nothing else may be printed while it is open. It leaves no trace on the screen."""

    def __init__(self, stage: str, voice: Voice) -> None:
        self._voice = voice
        self._state: tuple[str, int, int] = stage, 0, 0
        self._closed = threading.Event()
        self._painter = threading.Thread(target=self._paint, daemon=True)

    def __enter__(self) -> Self:
        if sys.stderr.isatty():
            self._painter.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._closed.set()
        if self._painter.is_alive():
            self._painter.join()

    def of_stage(self, stage: str, done: int, total: int) -> None:
        self._state = stage, done, total

    def of_parts(self, done: int, total: int) -> None:
        self.of_stage(self._state[0], done, total)

    def counted(self, items: Sequence[Item]) -> Iterator[Item]:
        """An item is done when the next one is asked for."""
        for done, item in enumerate(items):
            self.of_parts(done, len(items))
            yield item

    def _paint(self) -> None:
        if self._closed.wait(DELAY):
            return
        from rich import progress
        from rich.console import Console

        columns = (
            progress.TextColumn("{task.description}"),
            progress.BarColumn(),
            progress.TimeElapsedColumn(),
        )
        with progress.Progress(
            *columns,
            console=Console(stderr=True),
            transient=True,
            auto_refresh=False,
            redirect_stdout=False,
            redirect_stderr=False,
        ) as bar:
            task = bar.add_task("", total=None)
            while True:
                stage, done, total = self._state
                text = self._voice.plain(Phrase(TITLES[stage]))
                if total > 1:
                    bar.update(task, description=f"{text} {done}/{total}", completed=done, total=total)
                else:
                    bar.update(task, description=text)
                bar.refresh()
                if self._closed.wait(REFRESH):
                    return
