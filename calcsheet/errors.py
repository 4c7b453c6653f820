"""What goes wrong, as data: a place, a cause from the catalogue, and the values that the cause names."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

from calcsheet.language import Phrase, printable, voice


class Place(NamedTuple):
    file: str = ""
    line: int = 0
    sheet: str = ""
    cell: str = ""

    def __str__(self) -> str:
        if self.cell:
            return f"{self.file}:{self.sheet}!{self.cell}"
        return f"{self.file}:{self.line}" if self.line else self.file


@dataclass(frozen=True)
class Fault:
    cause: str
    values: Mapping[str, object] = field(default_factory=dict)
    place: Place = Place()
    member: str = ""
    path: tuple[str | int, ...] = ()
    """The way to the value from the top of the input, such as ("members", 0, "h0")."""
    nearest: str = ""

    @property
    def key(self) -> str:
        inside = self.path[2:] if self.path[:1] == ("members",) and len(self.path) > 1 else self.path
        return ".".join(str(step + 1) if isinstance(step, int) else step for step in inside)

    def explain(self, lang: str) -> str:
        """The cause alone, without its place."""
        say = voice(lang)
        sentences = [Phrase(f"error.{self.cause}", **self.values)]
        if self.nearest:
            sentences.append(Phrase("error.nearest", nearest=self.nearest))
        return printable(" ".join(say.plain(sentence) for sentence in sentences))

    def describe(self, lang: str) -> str:
        where = (printable(part) for part in (str(self.place), self.member, self.key) if part)
        return ": ".join((*where, self.explain(lang)))


class CalcsheetError(Exception):
    """A job cannot be done. Its text lists every fault, a line each."""

    def __init__(self, faults: Iterable[Fault], lang: str = "en") -> None:
        self.faults = tuple(faults)
        self.lang = lang
        super().__init__(self.faults, lang)

    def __str__(self) -> str:
        return "\n".join(fault.describe(self.lang) for fault in self.faults)


class InputError(CalcsheetError, ValueError):
    """The input cannot be used as it is."""


def refusal(cause: str, place: Place = Place(), /, *, nearest: str = "", **values: object) -> InputError:
    return InputError([Fault(cause, values, place, nearest=nearest)])


def failure(cause: str, /, **values: object) -> CalcsheetError:
    return CalcsheetError([Fault(cause, values)])


@contextmanager
def in_language(lang: str) -> Iterator[None]:
    """An error that passes through here will be told in this language."""
    try:
        yield
    except CalcsheetError as error:
        error.lang = lang
        raise
