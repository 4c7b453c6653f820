"""A file into sheets of plain rows. A table may have millions of cells, so none of them becomes a node."""

import csv
import io
import re
import zipfile
from collections.abc import Iterator
from pathlib import PurePath
from typing import NamedTuple

from calcsheet.errors import Fault, Place, refusal
from calcsheet.model import limits
from calcsheet.read.forces.cells import Row
from calcsheet.read.formats.csv_table import DELIMITERS
from calcsheet.read.formats.decoding import decode
from calcsheet.read.formats.workbook.archive import refusing_damage

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
TABLE_SUFFIXES = (".xls", ".xlsx", ".xlsm", ".xlsb", ".ods", *TEXT_SUFFIXES)
STRIKE = re.compile(rb'strike\b(?! val="(?:0|false)")')
LETTERS = 26
SAMPLE_LINES = 200


class Sheet(NamedTuple):
    file: str
    name: str
    rows: Iterator[tuple[int, Row]]
    """With their numbers in the file. They can be read once."""
    delimiter: str = ""

    def place(self, row: int, column: int = 0) -> Place:
        if self.delimiter:
            return Place(self.file, row)
        first, last = divmod(column, LETTERS)
        return Place(self.file, row, self.name, f"{chr(64 + first) * bool(first)}{chr(65 + last)}{row}")


def sheets_of(content: bytes, file: str, wanted: str, warnings: list[Fault]) -> Iterator[Sheet]:
    suffix = PurePath(file).suffix.lower()
    if suffix not in TABLE_SUFFIXES:
        raise refusal("forces.format", Place(file), formats=list(TABLE_SUFFIXES))
    if suffix in TEXT_SUFFIXES:
        yield _text_sheet(decode(content, file, dos=True), file)
        return
    from calcsheet.read.formats.any_workbook import AnyWorkbook, named_sheet

    book = AnyWorkbook(content, file, limits.FORCE_CELLS, limits.FORCE_UNPACKED_BYTES)
    names = [named_sheet(wanted, book.names, file)] if wanted else book.names
    surveys = [book.surveys[name] for name in names]
    _check_size(
        file, sum(each.height for each in surveys), 0, max((each.width for each in surveys), default=0)
    )
    if _may_be_struck(content, file):
        warnings.append(Fault("forces.looks_unseen", {}, Place(file)))
    for name, survey in zip(names, surveys, strict=True):
        if survey.height:
            yield Sheet(file, name, enumerate(book.rows(name), 1))


def _check_size(file: str, rows: int, cells: int, columns: int) -> None:
    if rows > limits.FORCE_ROWS or cells > limits.FORCE_CELLS or columns > limits.FORCE_COLUMNS:
        raise refusal(
            "forces.too_large",
            Place(file),
            rows=limits.FORCE_ROWS,
            cells=limits.FORCE_CELLS,
            columns=limits.FORCE_COLUMNS,
        )


def _may_be_struck(content: bytes, file: str) -> bool:
    """Only XLSX shows at a glance that it has no such font."""
    if not content.startswith(b"PK"):
        return True
    with refusing_damage(file), zipfile.ZipFile(io.BytesIO(content)) as archive:
        names = archive.namelist()
        fonts = (archive.read(name) for name in names if name in ("xl/styles.xml", "xl/sharedStrings.xml"))
        return "xl/workbook.xml" not in names or any(map(STRIKE.search, fonts))


def _text_sheet(text: str, file: str) -> Sheet:
    lines = text[: limits.MEGABYTE].split("\n")[:SAMPLE_LINES]
    # A comma may be a decimal one, so it is the delimiter only where the others are rare.
    counts = {mark: sum(mark in line for line in lines) for mark in DELIMITERS}
    delimiter = next(mark for mark in DELIMITERS if 2 * counts[mark] >= max(counts.values()))
    _check_size(file, text.count("\n"), text.count(delimiter), max(line.count(delimiter) for line in lines))
    return Sheet(file, "", _text_rows(text, file, delimiter), delimiter)


def _text_rows(text: str, file: str, delimiter: str) -> Iterator[tuple[int, Row]]:
    lines = (match[0] for match in re.finditer(".*\n|.+", text))
    reader, line = csv.reader(lines, delimiter=delimiter, strict=True), 1
    try:
        for cells in reader:
            yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise refusal("csv_syntax", Place(file, line), detail=str(error)) from None
