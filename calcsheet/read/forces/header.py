"""A table's header: its columns, with their titles and units, and the rows that stand under it."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from calcsheet.errors import Place, refusal
from calcsheet.read.forces.cells import Row, number_in, text_of
from calcsheet.read.forces.sheets import Sheet
from calcsheet.read.forces.units import SPEAKS_OF_UNITS, Unit, unit_of, units_in
from calcsheet.read.spelling import fold, quoted

WITH_UNIT = re.compile(r"(.+?) ?(?:[(\[](.+)[)\]]|, ?(.+))")
NUMBER_WORD = re.compile(r"(?i)^(?:[№#]|номер\b|no\b\.?|n(?= ))(?!№)|\b(?:no|number|id)\.?$|[№#]$")
HEADER_LINES = 4
NOTE_CELLS = 2  # a row of words with more cells is taken for data
NOTES = 100


@lru_cache(maxsize=4096)
def title_key(title: str) -> str:
    return fold(NUMBER_WORD.sub("", title)) or fold(title)


def titles(text: str) -> frozenset[str]:
    return frozenset(map(title_key, text.split(", ")))


ELEMENT = titles(
    "элем, элемент, элемента, эл, кэ, стержень, element, elem, frame, member, bar, beam, unique name"
)
SECTION = titles("сеч, сечен, сечение, сечения, section, sect, sec, station")


class Column(NamedTuple):
    number: int
    """From zero."""
    title: str
    unit: str
    place: Place


@dataclass(frozen=True, eq=False)
class Header:
    sheet: Sheet
    place: Place
    width: int
    columns: tuple[Column, ...]
    """One for each cell of the header, so a column under a common title is here twice."""
    units: dict[str, list[Unit]]
    """From the text above it."""

    def having(self, keys: Iterable[str]) -> list[Column]:
        return list({each.number: each for each in self.columns if title_key(each.title) in keys}.values())

    def named(self, title: str) -> Column | None:
        bare, unit = split_title(title)
        found = self.having({title_key(bare)})
        if len(found) > 1:
            found = [each for each in found if (each.title, each.unit) == (bare, unit or each.unit)] or found
        if len(found) > 1:
            raise refusal("forces.column_twice", found[1].place, column=quoted(title))
        return found[0] if found else None

    def chosen(self, key: str, title: str, usual: frozenset[str]) -> Column | None:
        """The column that the input's `key` names, or else the only one with a usual title."""
        if title:
            if column := self.named(title):
                return column
            raise refusal("forces.no_column", self.place, column=quoted(title), columns=self.titles)
        found = self.having(usual)
        if len(found) > 1:
            raise refusal("forces.which_column", found[1].place, key=key, columns=[c.title for c in found])
        return found[0] if found else None

    @property
    def titles(self) -> list[str]:
        return [quoted(column.title) for column in self.columns]


def split_title(text: str) -> tuple[str, str]:
    """`Qz (т)`, `Qz, кН` or `Qz кН` into the title and the unit."""
    if match := WITH_UNIT.fullmatch(text):
        return match[1], match[2] or match[3]
    title, _, last = text.rpartition(" ")
    return (title, last) if title and last not in ("N", "T") and unit_of(last) else (text, "")


def headed_rows(sheet: Sheet, element: str = "") -> Iterator[tuple[Header, int, Row]]:
    """The rows of data. A sheet may repeat its header, or go on with other columns and units."""
    starts = {title_key(split_title(element)[0])} if element else ELEMENT
    lines: list[tuple[int, list[str]]] = []
    notes: list[str] = []
    header, is_open = None, False
    for number, row in sheet.rows:
        if not lines or all(number_in(cell) is None for cell in row):
            texts = [text_of(cell)[:200] for cell in row]
            filled = [text for text in texts if text]
            if len(filled) > 1 and any(title_key(split_title(text)[0]) in starts for text in filled):
                lines, is_open = [(number, texts)], True
                continue
            if is_open and filled and len(lines) < HEADER_LINES:
                lines.append((number, texts))
                continue
            if not lines or len(filled) <= NOTE_CELLS or SPEAKS_OF_UNITS.match(filled[0]):
                notes = [*notes[-NOTES:], ": ".join(filled)] if filled else notes
                continue
        if is_open and _numbers_the_columns(row):
            continue
        if header is None or is_open or notes:
            header = _header(sheet, lines, notes, header.units if header else {})
            notes, is_open = [], False
        yield header, number, row


def _numbers_the_columns(row: Row) -> bool:
    numbers = [number_in(cell) for cell in row if cell != ""]
    return len(numbers) > 3 and numbers == list(range(1, len(numbers) + 1))


def _header(
    sheet: Sheet, lines: list[tuple[int, list[str]]], notes: list[str], earlier: dict[str, list[Unit]]
) -> Header:
    width, columns = max(len(texts) for _, texts in lines), []
    for index in range(width):
        cells = [(number, texts[index]) for number, texts in lines if index < len(texts) and texts[index]]
        for depth, (number, text) in enumerate(cells):
            title, unit = split_title(text)
            below = cells[depth + 1][1] if depth + 1 < len(cells) else ""
            is_unit = depth > 0 and title not in ("N", "T") and unit_of(text)
            if not is_unit:
                columns.append(Column(index, title, unit or below, sheet.place(number, index)))
    stated = units_in([*notes, *(text for _, texts in lines[:-1] for text in texts)])
    if any(map(SPEAKS_OF_UNITS.search, notes)):
        earlier = {}  # the text may name a unit that is not known
    return Header(sheet, sheet.place(lines[0][0]), width, tuple(columns), stated or earlier)
