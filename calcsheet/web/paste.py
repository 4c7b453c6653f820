"""Text from a spreadsheet. With a header it is a schedule; without one, only a block of cells."""

import csv
import io
import json
from dataclasses import replace

from calcsheet.errors import Fault, InputError, Place, refusal
from calcsheet.model import limits
from calcsheet.note.html.markup import Renderer
from calcsheet.read.formats.csv_table import csv_rows
from calcsheet.read.formats.decoding import decode
from calcsheet.read.formats.table.columns import (
    ALIASES,
    COLUMN_KEYS,
    Column,
    may_be_header,
    name_in,
    split_unit,
)
from calcsheet.read.formats.table.header import Header, find_header
from calcsheet.read.sources import check_size
from calcsheet.read.spelling import resolve
from calcsheet.read.values.numbers import is_unit, unit_factor, unit_kind
from calcsheet.web.columns import SKIPPED, key_headed, offered_units
from calcsheet.web.form import Data
from calcsheet.web.lenient import lenient_members
from calcsheet.web.sent import fault_data

FILE = "clipboard.tsv"
FREE_TEXTS = ("mark", "name", "note")


def pasted(content: bytes, printer: Renderer) -> Data:
    """`header` makes a schedule of rows that have none. `columns` are the keys that a block will fill."""
    check_size(content, FILE)
    try:
        request = json.loads(content)
        text = decode(request["text"].encode("utf-8-sig"), FILE)
        header, columns = ([str(key) for key in request.get(name, ())] for name in ("header", "columns"))
    except InputError:
        raise
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise refusal("bad_request") from None
    if header:
        return _schedule("\t".join(header) + "\n" + text, printer, added_lines=1)
    if _header_of(headed := _with_keys_for_headings(text)):
        return _schedule(headed, printer, added_lines=0)
    return {"cells": _cells(text, columns)}


def _with_keys_for_headings(text: str) -> str:
    """The page's own names for its columns, in the first line, become keys."""

    def keyed(heading: str) -> str:
        words, unit = split_unit(heading)
        key = None if name_in(heading) else key_headed(words)
        return ", ".join(filter(None, (key, unit))) if key else heading

    first, newline, rest = text.partition("\n")
    return "\t".join(map(keyed, first.split("\t"))) + newline + rest


def _header_of(text: str) -> Header | None:
    try:
        return find_header(list(csv_rows(text, FILE, may_be_header)))
    except InputError as error:
        if error.faults[0].cause != "no_header":
            raise
        return None


def _schedule(text: str, printer: Renderer, added_lines: int) -> Data:
    def as_pasted(fault: Fault) -> Fault:
        return replace(fault, place=fault.place._replace(line=max(0, fault.place.line - added_lines)))

    lang = printer.style.lang
    try:
        schedule = lenient_members(text.encode("utf-8-sig"), FILE, lang)
    except InputError as error:
        raise InputError(map(as_pasted, error.faults)) from None
    columns = header.columns if (header := _header_of(text)) else {}
    layout = [_described(columns.get(index), printer) for index in range(max(columns, default=-1) + 1)]
    return {
        "members": schedule.members,
        "keys": [each["key"] for each in layout if each["key"] not in ("", SKIPPED)],
        "warnings": fault_data(map(as_pasted, schedule.warnings), lang),
        "layout": layout,
    }


def _described(column: Column | None, printer: Renderer) -> Data:
    """Its key, and its unit as the page spells it."""
    if column is None or column.is_passed_over:
        return {"key": SKIPPED, "unit": ""}
    key = ALIASES.get(column.name or "", column.name or "")
    same = (
        each
        for each in offered_units(key, printer.voice)
        if column.unit
        and (unit_kind(each), unit_factor(each)) == (unit_kind(column.unit), unit_factor(column.unit))
    )
    return {"key": key, "unit": next(same, column.unit)}


def _cells(text: str, columns: list[str]) -> list[list[str]]:
    """Empty rows and cells are kept, since each one's place says where it goes."""
    try:
        rows = [[cell.strip() for cell in row] for row in csv.reader(io.StringIO(text), delimiter="\t")]
    except csv.Error as error:
        raise refusal("csv_syntax", Place(FILE), detail=str(error)) from None
    width = max(1, max(map(len, rows), default=0))
    if width * len(rows) > limits.VALUES:
        raise refusal("too_many_values", Place(FILE), most=limits.VALUES)
    keys = (columns + [""] * width)[:width]
    block = [list(zip(keys, row + [""] * width, strict=False)) for row in rows or [[]]]
    # Under «F, тс» stand tonnes, which must not fill cells that take kN.
    if any(map(_is_heading, block)):
        raise refusal("no_header", Place(FILE))
    return [[_choice(key, cell) or cell for key, cell in row] for row in block]


def _is_heading(row: list[tuple[str, str]]) -> bool:
    values = [cell for key, cell in row if cell and key not in FREE_TEXTS and not _choice(key, cell)]
    has_figures = any(cell[0].isdigit() for cell in values)
    return not has_figures and any(_is_name_or_unit(cell) for cell in values)


def _is_name_or_unit(cell: str) -> bool:
    return bool(name_in(cell) or key_headed(split_unit(cell)[0]) or is_unit(cell.strip("()[] ")))


def _choice(key: str, cell: str) -> str | None:
    return resolve(cell, COLUMN_KEYS[key].choices) if key in COLUMN_KEYS else None
