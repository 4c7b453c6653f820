"""Rows into CSV or XLSX. Text stays text: nothing written here is ever a formula."""

import csv
import errno
import io
import os
import textwrap
import zipfile
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple, TypeAlias

from calcsheet.atomic_files import using_temporary_files
from calcsheet.language import Voice

Cell: TypeAlias = str | float | None
SPREADSHEET_SUFFIXES = (".xlsx", ".csv")
LAST_ROW = 1_048_576
LINE_HEIGHT = 15  # points


class DropDown(NamedTuple):
    column: int  # from zero
    values: Sequence[str]
    strict: bool  # nothing else can be typed


class Table(NamedTuple):
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    title: str = ""
    drop_downs: Sequence[DropDown] = ()
    wraps: bool = False  # long texts take several lines, and the table prints one page wide


def spreadsheet(sheets: Mapping[str, Table], suffix: str, voice: Voice) -> bytes:
    """A CSV file holds only the first sheet."""
    if suffix.lower() == ".xlsx":
        return _workbook(sheets)
    table = next(iter(sheets.values()))
    # Excel reads it in the user's locale, and as UTF-8 only if it has the mark.
    return _csv_text(table, voice.main["style.csv_delimiter"], voice.main["style.decimal"]).encode(
        "utf-8-sig"
    )


def _csv_text(table: Table, delimiter: str, decimal: str) -> str:
    def text(cell: Cell) -> str:
        if isinstance(cell, str):
            return f"'{cell}" if cell.startswith(("=", "+", "-", "@")) else cell
        number = "" if cell is None else f"{cell:.10g}"
        # 1,234 could be read as a thousand and more; 1,2340 cannot.
        return (number + "0" * (len(number.partition(".")[2]) == 3)).replace(".", decimal)

    content = io.StringIO()
    lines = [*([[table.title]] if table.title else []), table.header, *table.rows]
    csv.writer(content, delimiter=delimiter).writerows([text(cell) for cell in line] for line in lines)
    return content.getvalue()


@using_temporary_files()
def _workbook(sheets: Mapping[str, Table]) -> bytes:
    from lxml.etree import SerialisationError
    from openpyxl import Workbook

    book, content = Workbook(write_only=True), io.BytesIO()
    try:
        _fill(book, sheets)
        for sheet in book:
            sheet.close()
        book.save(content)
    except SerialisationError as error:  # lxml gives the system's error by name alone: IO_ENOSPC
        code = getattr(errno, str(error).removeprefix("IO_"), errno.ENOSPC)
        raise OSError(code, os.strerror(code)) from error
    finally:
        for sheet in book:
            with suppress(Exception):  # an unfinished sheet would print a traceback as Python exits
                sheet.close()
    _check_whole(content)
    return content.getvalue()


def _check_whole(workbook: io.BytesIO) -> None:
    """lxml does not report a failure of its last write, and openpyxl then packs a sheet that is cut short."""
    with zipfile.ZipFile(workbook) as parts:
        sheets = (name for name in parts.namelist() if name.startswith("xl/worksheets/sheet"))
        if not all(parts.read(name).rstrip().endswith(b"</worksheet>") for name in sheets):
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))


def _fill(book: Any, sheets: Mapping[str, Table]) -> None:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    bold = Font(name="Calibri", size=11, bold=True)
    for name, table in sheets.items():
        sheet = book.create_sheet(name)

        def cell(value: Cell, *, heading: bool = False, wraps: bool = table.wraps, sheet: Any = sheet) -> Any:
            if not isinstance(value, str):
                return value
            text = WriteOnlyCell(sheet, value)
            text.data_type, text.number_format = "s", "@"
            if heading:
                text.font = bold
            if wraps:
                text.alignment = Alignment(wrap_text=True, vertical="top")
            return text

        widths = _widths(table)
        for index, width in enumerate(widths, 1):
            sheet.column_dimensions[get_column_letter(index)].width = min(width + 3, 60)
        sheet.column_dimensions["A"].number_format = "@"  # or Excel would make a date of a mark such as 1.10
        sheet.freeze_panes = "B3" if table.title else "B2"
        _add_drop_downs(sheet, table)
        if table.wraps:
            lines = max(map(len, map(textwrap.wrap, table.header, widths)))
            sheet.row_dimensions[2 if table.title else 1].height = lines * LINE_HEIGHT
            sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
            sheet.sheet_properties.pageSetUpPr.fitToPage = True
        if table.title:
            sheet.append([cell(table.title, wraps=False)])
        sheet.append([cell(value, heading=True) for value in table.header])
        for row in table.rows:
            sheet.append([cell(value) for value in row])


def _widths(table: Table) -> list[int]:
    """In characters. A header that wraps needs room only for its longest word."""
    header = [max(text.split(), key=len) for text in table.header] if table.wraps else table.header
    listed = {each.column: each.values for each in table.drop_downs}
    return [
        max(len(value) if isinstance(value, str) else 7 for value in (*column, *listed.get(index, ())))
        for index, column in enumerate(zip(header, *table.rows[:200], strict=True))
    ]


def _add_drop_downs(sheet: Any, table: Table) -> None:
    from openpyxl.utils import get_column_letter
    from openpyxl.worksheet.datavalidation import DataValidation

    for column, values, strict in table.drop_downs:
        letter = get_column_letter(column + 1)
        cells = f"{letter}{3 if table.title else 2}:{letter}{LAST_ROW}"
        listed = f'"{",".join(values)}"'
        sheet.data_validations.append(
            DataValidation("list", listed, allow_blank=True, showErrorMessage=strict, sqref=cells)
        )
