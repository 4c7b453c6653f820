"""A table of forces, sorted by element. A force is read only when a member takes its row."""

from typing import NamedTuple, TypeAlias

from calcsheet.errors import Fault, InputError, Place, refusal
from calcsheet.read.forces.cells import Row, key_of, name_of
from calcsheet.read.forces.header import NOTE_CELLS, headed_rows
from calcsheet.read.forces.layout import Layout
from calcsheet.read.forces.request import Request
from calcsheet.read.forces.sheets import Sheet, sheets_of
from calcsheet.read.spelling import quoted


class Line(NamedTuple):
    layout: Layout
    number: int
    element: str
    section: str
    passed_over: str
    cells: Row
    """Those of the layout's loads."""


Lines: TypeAlias = dict[str, list[Line]]


class Table(NamedTuple):
    """One sheet of a file."""

    request: Request
    sheet: str
    lines: Lines
    """By the element's key."""


def read_tables(content: bytes, file: str, request: Request, warnings: list[Fault]) -> list[Table]:
    """Each sheet that has the element's column and that of F."""
    tables, unread = [], []
    lacks: list[Fault] = []
    for sheet in sheets_of(content, file, request.sheet, warnings):
        if lines := _lines(sheet, request, lacks):
            tables.append(Table(request, sheet.name, lines))
        else:
            unread.append(quoted(sheet.name))
    if not tables:
        raise InputError(lacks[:1] or [Fault("forces.no_header", {}, Place(file))])
    if unread:
        warnings.append(Fault("forces.sheets_unread", {"sheets": unread}, Place(file)))
    return tables


def _lines(sheet: Sheet, request: Request, lacks: list[Fault]) -> Lines:
    lines: Lines = {}
    layout, element, section, vertical = None, "", "", request.sources[0].title
    foreign = None
    for header, number, row in headed_rows(sheet, request.element):
        if header is foreign:
            continue
        if layout is None or layout.header is not header:
            if layout is None and header.named(vertical) is None:
                values = {"column": quoted(vertical), "columns": header.titles}
                lacks.append(Fault("forces.no_column", values, header.place))
                foreign = header
                continue
            if layout and layout.header.place == header.place:
                element = section = ""  # the words between the rows may have named another element
            layout = Layout(header, request)
        if len(row) < header.width:
            row = [*row, *[""] * (header.width - len(row))]
        elif sheet.delimiter == "," and any(row[header.width :]):
            raise refusal("row_too_long", sheet.place(number))
        element = name_of(row[layout.element.number]) or element
        section = (name_of(row[layout.section.number]) or section) if layout.section else ""
        cells = tuple([row[load.column.number] for load in layout.loads])
        if cells.count("") == len(cells) and len(row) - row.count("") <= NOTE_CELLS:
            continue  # it only names the element or the section of the rows below
        if not element or (layout.section and not section):
            column = layout.section if element and layout.section else layout.element
            raise refusal("forces.nothing_above", sheet.place(number, column.number), column=column.title)
        if element.startswith("#") or section.startswith("#"):
            column = layout.section if section.startswith("#") and layout.section else layout.element
            raise refusal("forces.error_cell", sheet.place(number, column.number), column=column.title)
        line = Line(layout, number, element, section, layout.passed_over(row), cells)
        lines.setdefault(key_of(element), []).append(line)
    return lines
