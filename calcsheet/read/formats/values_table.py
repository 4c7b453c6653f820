"""XLS, XLSB or ODS into the rows of the sheet that holds its schedule. Their formatting is not seen."""

import datetime
from functools import partial

from openpyxl.utils import get_column_letter

from calcsheet.errors import Place
from calcsheet.read.formats.any_workbook import AnyWorkbook
from calcsheet.read.formats.sheet_choice import schedule_sheet
from calcsheet.read.formats.survey.findings import UNSAVED
from calcsheet.read.formats.table.cells import Cell, Row
from calcsheet.read.formats.workbook.archive import refusing_damage
from calcsheet.read.formats.workbook.book import Sheet
from calcsheet.read.formats.workbook.merges import merged
from calcsheet.read.formats.workbook.styles import plain


def values_sheet(content: bytes, file: str, name: str | None) -> Sheet:
    book = AnyWorkbook(content, file)
    with refusing_damage(file):
        return schedule_sheet(partial(_sheet, book, file), book.names, book.visible, file, name)


def _sheet(book: AnyWorkbook, file: str, name: str) -> Sheet:
    survey = book.surveys[name]
    rows: dict[int, Row] = {}
    for index, values in enumerate(book.rows(name)):
        for column, value in enumerate(values):
            if value == "":
                continue
            cell = _cell(value, Place(file, index + 1, name, f"{get_column_letter(column + 1)}{index + 1}"))
            if (index, column) in survey.errors:
                cell.flaw = "unsaved_formula" if value == UNSAVED else "error_in_cell"
            cell.in_hidden_row = index in survey.hidden_rows
            if cell.text:
                rows.setdefault(index, {})[column] = cell
    return Sheet(merged(rows, survey.merges, file), [Cell(name, Place(f"{file}:{name}"))])


def _cell(value: object, place: Place) -> Cell:
    if isinstance(value, str | bool):
        return Cell(plain(str(value)), place)
    if isinstance(value, int | float):
        return Cell(f"{value:.15g}", place, exact=True)
    if isinstance(value, datetime.date):
        return Cell(f"{value:%d.%m.%Y}", place, label_flaw="mark_became_date")
    return Cell(str(value), place, flaw="format_hides_value")
