"""The records of XLS and XLSB."""

import io
from collections.abc import Iterator
from struct import iter_unpack, unpack_from

import olefile

from calcsheet.read.formats.survey.findings import Survey
from calcsheet.read.formats.workbook.archive import Archive

ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}

BOF, EOF, PASSWORD, SHEET, DIMENSIONS, ROW, MERGES = 0x809, 0x0A, 0x2F, 0x85, 0x200, 0x208, 0xE5
FORMULA, BOOL_OR_ERROR, NUMBERS = 0x06, 0x205, 0xBD
CELLS = frozenset((FORMULA, BOOL_OR_ERROR, NUMBERS, 0x203, 0x204, 0x27E, 0xD6, 0xFD))

XLSB_BOOK = "xl/workbook.bin"
XLSB_ROW, XLSB_SHEET, XLSB_MERGE = 0, 156, 176
XLSB_CELLS, XLSB_ERRORS = range(2, 12), (3, 11)


def survey_xls(content: bytes) -> list[Survey]:
    with olefile.OleFileIO(io.BytesIO(content)) as container:
        stream = container.openstream("Workbook" if container.exists("Workbook") else "Book").read()
    starts = []
    for kind, data in _xls_records(stream, 0):
        if kind == PASSWORD:
            raise ValueError("encrypted")
        if kind == SHEET:
            starts.append(unpack_from("<I", data)[0])
    if len(set(starts)) < len(starts):
        raise ValueError("sheets share their records")
    return [_xls_sheet(stream, start) for start in starts]


def _xls_sheet(stream: bytes, start: int) -> Survey:
    survey = Survey()
    for kind, data in _xls_records(stream, start):
        if kind in CELLS:
            row, column = unpack_from("<HH", data)
            survey.reach(row, unpack_from("<H", data, len(data) - 2)[0] if kind == NUMBERS else column)
            if kind == BOOL_OR_ERROR and data[7]:
                survey.errors[row, column] = ERRORS.get(data[6], "#N/A")
            elif kind == FORMULA and data[6] == 2 and data[12:14] == b"\xff\xff":
                survey.errors[row, column] = ERRORS.get(data[8], "#N/A")
        elif kind == ROW and data[12] & 0x20:
            survey.hidden_rows.add(unpack_from("<H", data)[0])
        elif kind == MERGES:
            survey.merges += iter_unpack("<4H", data[2:])
        elif kind == DIMENSIONS and len(data) == 14:
            top, bottom, left, right = unpack_from("<IIHH", data)
            if not (top <= bottom <= 65_536 and left <= right <= 257):
                raise ValueError("no sheet is so large")
    return survey


def _xls_records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Of one sheet, without those of the charts on it."""
    depth = 0
    while True:
        kind, size = unpack_from("<HH", stream, at)
        depth += (kind == BOF) - (kind == EOF)
        if depth < 1:
            return
        if depth == 1:
            yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size


def survey_xlsb(archive: Archive) -> list[Survey]:
    links, surveys = archive.links(XLSB_BOOK), []
    for kind, data in _xlsb_records(archive.read(XLSB_BOOK)):
        if kind == XLSB_SHEET:
            link = data[12 : 12 + 2 * unpack_from("<I", data, 8)[0]].decode("utf-16-le")
            surveys.append(_xlsb_sheet(archive.read(links.pop(link).part)))
    return surveys


def _xlsb_sheet(part: bytes) -> Survey:
    survey, row = Survey(), 0
    for kind, data in _xlsb_records(part):
        if kind in XLSB_CELLS:
            (column,) = unpack_from("<I", data)
            survey.reach(row, column)
            if kind in XLSB_ERRORS:
                survey.errors[row, column] = ERRORS.get(data[8], "#N/A")
        elif kind == XLSB_ROW:
            (row,) = unpack_from("<I", data)
            if data[11] & 0x10:
                survey.hidden_rows.add(row)
        elif kind == XLSB_MERGE:
            survey.merges += iter_unpack("<4I", data)
    return survey


def _xlsb_records(part: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(part):
        kind, at = _packed_number(part, at)
        size, at = _packed_number(part, at)
        if at + size > len(part):
            raise ValueError("a record is cut short")
        yield kind, part[at : at + size]
        at += size


def _packed_number(part: bytes, start: int) -> tuple[int, int]:
    """Seven bits to a byte. With the place where it ends."""
    number = 0
    for index in range(4):
        number |= (part[start + index] & 0x7F) << 7 * index
        if part[start + index] < 0x80:
            break
    return number, start + index + 1
