"""The XML of ODS and XLSX."""

import re
from itertools import product
from xml.etree.ElementTree import Element

from openpyxl.utils import column_index_from_string, coordinate_to_tuple

from calcsheet.read.formats.survey.findings import UNSAVED, Survey
from calcsheet.read.formats.workbook.archive import Archive, tag_of

ODS_CONTENT = "content.xml"
TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
LAST_ROW = 1_048_576

ERROR_TYPE = re.compile(rb""" t=["']e["']""")
ADDRESS = re.compile(rb""" r=["']([A-Z]+\d+)""")
FAR_COLUMN = re.compile(rb' r="([A-Z]{2,})')
ERROR_TEXT = re.compile(rb">(#[^<]*)<")


def survey_ods(archive: Archive, most_cells: int) -> list[Survey]:
    """It stops at the first sheet that is too large."""
    surveys, survey, row = [], Survey(), 0
    for element in archive.elements(ODS_CONTENT):
        if element.tag == f"{TABLE}table-row":
            rows = range(row, row + _count(element, "number-rows-repeated"))
            _ods_row(element, rows, survey, most_cells)
            if survey.height * survey.width > most_cells:
                return [survey]
            row = rows.stop
            element.clear()
        elif element.tag == f"{TABLE}table":
            surveys.append(survey)
            survey, row = Survey(), 0
    return surveys


def _ods_row(element: Element, rows: range, survey: Survey, most_cells: int) -> None:
    columns, is_filled = range(0), False
    for cell in element:
        columns = range(columns.stop, columns.stop + _count(cell, "number-columns-repeated"))
        down, across = _count(cell, "number-rows-spanned"), _count(cell, "number-columns-spanned")
        kind, is_formula = cell.get(f"{OFFICE}value-type"), f"{TABLE}formula" in cell.attrib
        is_blank = not (kind or is_formula or len(cell) or any(OFFICE in name for name in cell.attrib))
        if is_blank and down == across == 1:
            continue
        is_filled = True
        survey.reach(rows[-1], columns[-1])
        if survey.height * survey.width > most_cells:
            return
        if down > 1 or across > 1:
            survey.merges += ((r, r + down - 1, c, c + across - 1) for r, c in product(rows, columns))
        text = "".join("".join(each.itertext()) for each in cell.findall(f"{TEXT}p"))
        spaces = sum(abs(int(each.get(f"{TEXT}c", 1))) for each in cell.iter(f"{TEXT}s"))
        stored = cell.get(f"{OFFICE}string-value")
        survey.characters += (len(stored or text) + spaces) * len(rows) * len(columns)
        if cell.get(CALC_TYPE) == "error" or (is_formula and text and (stored == "" or not kind)):
            survey.errors |= dict.fromkeys(product(rows, columns), text or "#N/A")
        elif is_formula and not kind and not len(cell):
            survey.errors |= dict.fromkeys(product(rows, columns), UNSAVED)
    if is_filled and element.get(f"{TABLE}visibility", "visible") != "visible":
        survey.hidden_rows.update(rows)


def _count(element: Element, name: str) -> int:
    count = int(element.get(TABLE + name, 1))
    if not 1 <= count <= 16 * LAST_ROW:
        raise ValueError(name)
    return count


def survey_xlsx(archive: Archive) -> list[Survey]:
    """Only sizes and errors, and without parsing, which would take longer than the reading itself."""
    (book,) = archive.linked("", "officeDocument")
    links = archive.links(book)
    return [
        _xlsx_sheet(archive.read(links[link].part))
        for entry in archive.tree(book).iter()
        if tag_of(entry) == "sheet"
        for key, link in entry.items()
        if key.endswith("}id")
    ]


def _xlsx_sheet(xml: bytes) -> Survey:
    survey = Survey()
    rows = max(map(int, re.findall(rb' r="(\d+)"', xml)), default=0)
    columns = (column_index_from_string(each.decode()) for each in set(FAR_COLUMN.findall(xml)))
    near = (n for n in range(26, 0, -1) if b' r="%c' % (ord("A") + n - 1) in xml)
    survey.height, survey.width = rows, max(columns, default=0) or next(near, 0)
    for found in ERROR_TYPE.finditer(xml):
        start, end = xml.rfind(b"<", 0, found.start()), xml.find(b">", found.end())
        address = ADDRESS.search(xml, start, end)
        if address is None:
            raise ValueError("an error cell has no address")
        row, column = coordinate_to_tuple(address[1].decode())
        text = ERROR_TEXT.search(xml, end, xml.find(b"c>", end))
        survey.errors[row - 1, column - 1] = text[1].decode() if text else "#N/A"
        survey.reach(row - 1, column - 1)
    return survey
