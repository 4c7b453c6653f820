"""What a table holds, for a user who has yet to say which column is which load."""

from typing import NamedTuple

from calcsheet.read.forces.cells import name_of
from calcsheet.read.forces.header import ELEMENT, headed_rows
from calcsheet.read.forces.sheets import Sheet, sheets_of
from calcsheet.read.forces.units import unit_of


class SheetSummary(NamedTuple):
    name: str
    columns: dict[str, str]
    """Each title, with the column's own unit of force or moment, if it has one."""
    units: list[str]
    """Those stated above the header."""
    elements: dict[str, list[str]]
    """By the title of each column that may hold them."""
    rows: int


def describe_table(content: bytes, file: str, element: str = "") -> list[SheetSummary]:
    """Every sheet that is not empty. One with no header has no columns."""
    return [_summary(sheet, element) for sheet in sheets_of(content, file, "", [])]


def _summary(sheet: Sheet, element: str) -> SheetSummary:
    columns: dict[str, str] = {}
    units: dict[str, None] = {}
    elements: dict[str, dict[str, None]] = {}
    last, candidates, rows = None, [], 0
    for header, _, row in headed_rows(sheet, element):
        if header is not last:
            last, named = header, header.named(element) if element else None
            candidates = [named] if named else header.having(ELEMENT)
            lowest = {column.number: column for column in header.columns}.values()
            columns |= {each.title: each.unit if unit_of(each.unit) else "" for each in lowest}
            units |= {unit.text: None for stated in header.units.values() for unit in stated}
        rows += 1
        for column in candidates:
            if column.number < len(row) and (name := name_of(row[column.number])):
                elements.setdefault(column.title, {})[name] = None
    return SheetSummary(sheet.name, columns, list(units), {t: list(n) for t, n in elements.items()}, rows)
