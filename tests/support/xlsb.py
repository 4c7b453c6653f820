"""Writes the least XLSB that holds a table. LibreOffice cannot write this format."""

import zipfile
from struct import pack

RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def record(kind, data=b""):
    head = [[n] if n < 128 else [n & 127 | 128, n >> 7] for n in (kind, len(data))]
    return bytes(head[0] + head[1]) + data


def wide(text):
    return pack("<I", len(text)) + text.encode("utf-16-le")


def cell(column, value):
    at = pack("<II", column, 0)
    if value == "#DIV/0!":
        return record(3, at + b"\x07")
    return record(6, at + wide(value)) if isinstance(value, str) else record(5, at + pack("<d", value))


def links(kind, target):
    return (
        '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
        f'<Relationship Id="rId1" Type="{RELATIONS}/{kind}" Target="{target}"/></Relationships>'
    )


def write_xlsb(path, rows, merges=(), hidden=()):
    sheet = record(129) + record(148, pack("<4I", 0, len(rows) - 1, 0, len(rows[0]) - 1)) + record(145)
    for number, row in enumerate(rows):
        sheet += record(0, pack("<IIHBBBI", number, 0, 300, 0, 16 * (number in hidden), 0, 0))
        sheet += b"".join(cell(*each) for each in enumerate(row) if each[1] is not None)
    sheet += record(146) + record(177, pack("<I", len(merges)))
    sheet += b"".join(record(176, pack("<4I", *box)) for box in merges) + record(178) + record(130)
    entry = record(156, pack("<II", 0, 1) + wide("rId1") + wide("Sheet"))
    with zipfile.ZipFile(path, "w") as book:
        book.writestr("_rels/.rels", links("officeDocument", "xl/workbook.bin"))
        book.writestr("xl/_rels/workbook.bin.rels", links("worksheet", "worksheets/sheet1.bin"))
        book.writestr("xl/workbook.bin", record(131) + record(143) + entry + record(144) + record(132))
        book.writestr("xl/worksheets/sheet1.bin", sheet)
    return path
