"""The stages in which a note is made, for whoever waits for it."""

from collections.abc import Callable, Iterable, Iterator
from enum import StrEnum
from typing import TypeAlias, TypeVar

Item = TypeVar("Item")


class Stage(StrEnum):
    WORKING_OUT = "working_out"
    LAYING_OUT = "laying_out"
    JOINING = "joining"


# Hears how many of a stage's steps are done, and of how many.
Watcher: TypeAlias = Callable[[Stage, int, int], None]


def unwatched(stage: Stage, done: int, total: int) -> None:
    pass


def counted(items: Iterable[Item], total: int, stage: Stage, watcher: Watcher) -> Iterator[Item]:
    """An item is done when the next one is asked for."""
    if total:
        watcher(stage, 0, total)
    for done, item in enumerate(items, 1):
        yield item
        watcher(stage, done, total)
