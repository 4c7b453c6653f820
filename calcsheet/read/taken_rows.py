"""The key `from_tables`, which calcsheet writes so that an input needs no table of forces beside it."""

import csv
import io

from calcsheet.errors import refusal
from calcsheet.model.forces import ROW_DELIMITER, ROW_FORCES, ForceRow, TakenRows
from calcsheet.model.keys import keys_of
from calcsheet.model.loads import Load
from calcsheet.read.nodes import Entries, Items, Node, Scalar
from calcsheet.read.values.texts import CONTROL, check_length

REQUIRED = {"file", "columns", "count", "rows"}


def parse_taken_rows(node: Node) -> tuple[TakenRows, ...]:
    try:
        if not isinstance(node, Items) or not node.items:
            raise ValueError
        return tuple(map(_table, node.items))
    except (ValueError, csv.Error):
        raise refusal("from_tables_damaged") from None


def _table(node: Node) -> TakenRows:
    found = _entries(node)
    if found.keys() - {"sheet"} != REQUIRED or not isinstance(text := found["rows"], Scalar):
        raise ValueError
    columns = {key: _text(column) for key, column in _entries(found["columns"]).items()}
    lines = csv.reader(io.StringIO(text.text), delimiter=ROW_DELIMITER)
    rows, count = tuple(_row(cells) for cells in lines if cells), int(_text(found["count"]))
    if not 0 < len(rows) <= count < 10**9 or "F" not in columns or columns.keys() - ROW_FORCES:
        raise ValueError
    sheet = _text(found["sheet"]) if "sheet" in found else ""
    return TakenRows(
        file=_text(found["file"]), sheet=sheet, columns=tuple(columns.items()), count=count, rows=rows
    )


def _entries(node: Node) -> dict[str, Node]:
    if not isinstance(node, Entries):
        raise ValueError
    found = {key.text: value for key, value in node.entries}
    if len(found) < len(node.entries):
        raise ValueError
    return found


def _text(node: Node) -> str:
    if not isinstance(node, Scalar) or CONTROL.search(node.text):
        raise ValueError
    check_length(node.text)
    return node.text


def _row(cells: list[str]) -> ForceRow:
    element, section, number, F, F_h, M, F_crane = cells
    check_length(element + section)
    row = ForceRow(
        element, section, int(number), float(F), float(F_h), float(M) if M else None, float(F_crane)
    )
    are_admitted = all(keys_of(Load)[key].admits(getattr(row, key) or 0) for key in ROW_FORCES)
    if not are_admitted or CONTROL.search(element + section):
        raise ValueError
    return row
