"""Rows of totals, which must not become load cases."""

import math
import re

from calcsheet.errors import refusal
from calcsheet.read.formats.table.cells import Cell, Row
from calcsheet.read.formats.table.columns import ALIASES, Column
from calcsheet.read.spelling import is_dash, quoted

LABEL = re.compile(
    r"(?:итого?|всего|сумма|общий итог|(?:grand |sub)?total|sum|Σ|∑)(?![\w-]):?", re.IGNORECASE
)
FIGURES = re.compile(r"[-+]?\d[\d ]*(?:[.,]\d+)?")
ROUNDING = 1e-3


class Totals:
    def __init__(self, columns: dict[int, Column], mark_column: int) -> None:
        self._columns, self._mark_column = columns, mark_column
        self._force = self._index_of("F")
        self._name, self._kind = self._index_of("name"), self._index_of("kind")
        self._mark = ""
        self._table: list[float] = []
        self._section: list[float] = []
        self._member: list[float] = []

    def _index_of(self, name: str) -> int:
        found = (i for i, each in self._columns.items() if ALIASES.get(each.name or "", each.name) == name)
        return next(found, -1)

    def is_labelled(self, row: Row) -> bool:
        filled = [(i, cell) for i, cell in row.items() if i >= self._mark_column or not cell.is_bare_number]
        if not filled:
            return False
        index, label = filled[0]
        column = self._columns.get(index)
        # A comment may well start with «Всего 4 шт.».
        is_comment = column is not None and (column.is_comment or column.name == "note")
        if not (LABEL.fullmatch if is_comment else LABEL.match)(label.text):
            return False
        if row.get(self._mark_column, label) is not label:
            return False
        if index == self._mark_column and label.text == self._mark:
            return False  # a further load of a member that has this very mark
        if index == self._name:
            # The total of a member's loads may be the very load to check it for.
            raise refusal("unnamed_total", label.place, text=quoted(row.get(self._force, label).text))
        return all(
            cell is label or is_dash(cell.text) or cell.text.startswith("#") or FIGURES.match(cell.text)
            for i, cell in filled
            if i in self._columns and self._columns[i].name not in (None, "note")
        )

    def start_section(self) -> None:
        self._section = []

    def count(self, cells: Row) -> None:
        """Adds a row's load to the sums, unless it is one of them."""
        mark, force = cells.get(self._mark_column), cells.get(self._force)
        if mark and mark.text != self._mark:
            self._mark, self._member = mark.text, []
        if force is None or not (figures := FIGURES.match(force.text)):
            return
        value = float(figures[0].replace(" ", "").replace(",", "."))
        is_labelled = mark is not None or self._name in cells or self._kind in cells
        if not is_labelled and self._is_sum(force, value):
            raise refusal("unnamed_total", force.place, text=quoted(force.text))
        for sums in (self._table, self._section, self._member):
            sums.append(sums[-1] + value if sums else value)

    def _is_sum(self, cell: Cell, value: float) -> bool:
        return cell.is_sum or any(
            len(sums) > 1 and math.isclose(sums[-1], value, rel_tol=ROUNDING)
            for sums in (self._table, self._section, self._member)
        )
