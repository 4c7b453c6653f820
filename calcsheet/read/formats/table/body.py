"""The rows of a table that describe members, sifted from all else that a sheet holds."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from calcsheet.errors import Fault, InputError, Place, refusal
from calcsheet.read.formats.table.captions import Caption, caption_in
from calcsheet.read.formats.table.cells import Cell, Excuse, Row
from calcsheet.read.formats.table.columns import ACTION_COLUMNS, LOAD_COLUMNS, Column, name_in
from calcsheet.read.formats.table.header import Header, find_header, header_at
from calcsheet.read.formats.table.stated_units import unit_faults, unit_warnings
from calcsheet.read.formats.table.totals import Totals
from calcsheet.read.spelling import fold, quoted
from calcsheet.read.values.numbers import with_unit


class BodyRow(NamedTuple):
    cells: Row
    goes_on: bool  # without a mark, it belongs to the member above


class Body:
    """Its faults and warnings are known once its lines have been read."""

    def __init__(
        self, rows: Iterable[Row], place: Place, remarks: Iterable[Cell], excuse: Excuse | None = None
    ) -> None:
        self._excuse = excuse
        self._rows = list(rows)
        header = find_header(self._rows)
        if header is None:
            raise refusal("no_header", place)
        self._header = header
        self.columns = {i: column for i, column in header.columns.items() if not column.is_passed_over}
        self.mark_column = next(i for i, column in self.columns.items() if column.name == "mark")
        self._comments = {i for i, column in header.columns.items() if column.is_comment}
        self._remarks = [*remarks, *(cell for row in self._rows[: header.start] for cell in row.values())]
        self._totals = Totals(header.columns, self.mark_column)
        self._bare: set[int] = set()
        self._headless: dict[int, Fault] = {}
        self._doubts: list[Fault] = []
        self._hidden_rows: dict[int, Place] = {}
        self._hidden_columns: dict[int, Place] = {}
        self._stale: Place | None = None
        self._take_header(header)

    def lines(self) -> Iterator[BodyRow]:
        number, unbroken = self._header.end, False
        while number < len(self._rows):
            row = self._rows[number]
            if repeated := self._repeated_header(number):
                number = repeated.end
                continue
            number += 1
            if self._is_passed_over(row):
                self._remarks += row.values()
                self._totals.start_section()
                unbroken = False
            elif cells := self._read(row):
                self._totals.count(cells)
                yield BodyRow(cells, unbroken and self._holds_only_loads(cells))
                unbroken = True

    def faults(self) -> list[Fault]:
        bare = [self.columns[index] for index in sorted(self._bare)]
        return [*unit_faults(self._remarks, bare), *self._headless.values()]

    def warnings(self) -> Iterator[Fault]:
        yield from unit_warnings(self.columns.values(), [self.columns[index] for index in sorted(self._bare)])
        if rows := self._hidden_rows:
            yield Fault("hidden_rows", {"rows": _ranges(sorted(rows))}, rows[min(rows)])
        if columns := self._hidden_columns:
            names = [
                f"{place.cell.rstrip('0123456789')} ({self.columns[index].header.text})"
                for index, place in sorted(columns.items())
            ]
            yield Fault("hidden_columns", {"columns": names}, columns[min(columns)])
        if self._stale:
            yield Fault("manual_calculation", {}, self._stale)
        yield from self._doubts

    def _holds_only_loads(self, cells: Row) -> bool:
        """Only such a row can go on with the member above, as under a merged mark."""
        names = {self.columns[index].name for index in cells} - {*LOAD_COLUMNS, "note", None}
        return names <= {*ACTION_COLUMNS, *(["gamma_f"] if "kind" in names else [])}

    def _take_header(self, header: Header) -> None:
        for tier in header.rows:
            for index, cell in tier.items():
                if index in self.columns or not cell.flaw.startswith(("struck", "raised")):
                    cell.check()
                # A column's own unit says nothing of the others; that of a group or a comment may.
                if not name_in(cell.text) and (
                    tier is header.rows[0] or index not in self.columns or " " in cell.text
                ):
                    self._remarks.append(cell)

    def _repeated_header(self, number: int) -> Header | None:
        mark = self._rows[number].get(self.mark_column)
        if mark is None or name_in(mark.text) != "mark" or not (header := header_at(self._rows, number)):
            return None
        if _meaning(header) != _meaning(self._header):
            raise refusal(
                "header_differs", mark.place, place=str(self.columns[self.mark_column].header.place)
            )
        self._take_header(header)
        return header

    def _is_passed_over(self, row: Row) -> bool:
        if self._totals.is_labelled(row):
            return True
        first = next(iter(row))
        if first in self._comments and row.get(self.mark_column) is not row[first]:
            return False
        caption = caption_in(row, self.columns, self.mark_column)
        if caption is Caption.LIKELY:
            self._doubts.append(
                Fault("taken_for_heading", {"text": quoted(row[first].text)}, row[first].place)
            )
        return caption is not None

    def _read(self, row: Row) -> Row:
        cells: Row = {}
        for index, cell in row.items():
            column = self.columns.get(index)
            if column is None:
                if index in self._header.columns:
                    self._remarks.append(cell)
                elif cell is not row.get(index - 1) and index not in self._headless:
                    self._headless[index] = Fault(
                        "column_without_header", {"text": quoted(cell.text)}, cell.place
                    )
                continue
            cells[index] = self._checked(cell, column)
            if cell.may_be_stale:
                self._stale = self._stale or cell.place
            if cell.in_hidden_row:
                self._hidden_rows.setdefault(cell.place.line, cell.place)
            if cell.in_hidden_column:
                self._hidden_columns.setdefault(index, cell.place)
            if column.name in ("name", "note"):
                self._remarks.append(cell)
            elif not column.unit and index not in self._bare and cell.is_bare_number:
                self._bare.add(index)
        return cells

    def _checked(self, cell: Cell, column: Column) -> Cell:
        is_label = column.name in ("mark", "name")
        try:
            cell.check(takes_any_text=is_label or column.name == "note")
            return cell.as_label() if is_label else cell
        except InputError as error:
            # With its mark unknown, a row's loads could be missing from the member that they belong to.
            if not self._excuse or (
                column.name == "mark" and (cell.label_flaw or cell.flaw != "struck_through")
            ):
                raise
            text = (is_label and cell.label) or with_unit(cell.text, cell.unit or column.unit)
            return replace(cell, text=self._excuse(text, error.faults[0]))


def _meaning(header: Header) -> dict[int, tuple[str | None, str]]:
    return {i: (each.name, fold(each.unit)) for i, each in header.columns.items() if not each.is_passed_over}


def _ranges(numbers: list[int]) -> list[str]:
    runs = ([number for _, number in run] for _, run in groupby(enumerate(numbers), lambda p: p[1] - p[0]))
    return [f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs]
