"""A table into members' nodes. A column is a key, a row is a member, and rows with one mark are its cases."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from calcsheet.errors import Fault, InputError, Place, refusal
from calcsheet.model import limits
from calcsheet.read.formats.table.body import Body
from calcsheet.read.formats.table.cells import Cell, Excuse, Row
from calcsheet.read.formats.table.columns import LOAD_COLUMNS, Column
from calcsheet.read.nodes import Entries, Entry, Items, Scalar
from calcsheet.read.queries import without_query
from calcsheet.read.spelling import is_dash, resolve

# They depend on the loads, so on one row they may be meant for that combination alone.
LOAD_FACTORS = ("gamma_bi", "gamma_f", "long_term")


@dataclass
class _Rows:
    place: Place
    keys: dict[int, Entry] = field(default_factory=dict)
    echoes: list[Entry] = field(default_factory=list)
    cases: list[Entries] = field(default_factory=list)
    dashes: set[str] = field(default_factory=set)
    spread: dict[int, Fault] = field(default_factory=dict)

    def member(self) -> Entries:
        entries = list(self.keys.values())
        named = any(resolve(key.text, ("name",)) for key, _ in self.cases[0].entries)
        if len(self.cases) == 1 and not named:
            entries += self.cases[0].entries
            self.dashes |= self.cases[0].dashes
        else:
            entries.append((Scalar("loads", self.place), Items(list(self.cases), self.place)))
        return Entries(entries, self.place, echoes=self.echoes, in_table=True, dashes=self.dashes)


def parse_schedule(
    rows: Iterable[Row],
    place: Place,
    warnings: list[Fault],
    remarks: Iterable[Cell] = (),
    excuse: Excuse | None = None,
) -> Items:
    """`remarks` are the texts that a sheet has outside its cells. What is doubtful is added to `warnings`."""
    body = Body(rows, place, remarks, excuse)
    columns = body.columns
    members: dict[str, _Rows] = {}
    current: _Rows | None = None
    for cells, goes_on in body.lines():
        start = (cells.get(body.mark_column) or next(iter(cells.values()))).place
        if body.mark_column in cells:
            mark = " ".join(without_query(cells[body.mark_column].text).split())
            current = members.setdefault(mark, _Rows(start))
        elif current is None or not goes_on:
            current = members.setdefault(f"\0{len(members)}", _Rows(start))
        _add_row(current, cells, columns, start)
        if len(members) > limits.MEMBERS:
            raise refusal("too_many_members", start, most=limits.MEMBERS)
    if faults := body.faults():
        raise InputError(faults[: limits.FAULTS])
    if not members:
        raise refusal("no_members", place)
    warnings += body.warnings()
    warnings += [fault for each in members.values() for fault in each.spread.values()][: limits.FAULTS]

    first = next(iter(members.values()))
    for index, column in columns.items():
        if column.name is None:
            first.keys.setdefault(index, (column.header, Scalar("", column.header.place)))
    return Items([each.member() for each in members.values()], place)


def _add_row(member: _Rows, cells: Row, columns: dict[int, Column], start: Place) -> None:
    case = Entries([], start)
    for index, cell in cells.items():
        column = columns[index]
        entry = column.header, Scalar(cell.text, cell.place, cell.exact, cell.unit or column.unit)
        if column.name not in LOAD_COLUMNS:
            _add_member_key(member, index, column, entry)
        elif is_dash(cell.text):
            case.dashes.add(column.name)
        else:
            case.entries.append(entry)
    for index, (header, value) in member.keys.items():
        if index not in cells and columns[index].name in LOAD_FACTORS:
            member.spread.setdefault(
                index, Fault("factor_for_all_rows", {"column": header.text}, value.place)
            )
    member.cases.append(case)
    if len(member.cases) > limits.CASES:
        raise refusal("too_many_cases", start, most=limits.CASES)


def _add_member_key(member: _Rows, index: int, column: Column, entry: tuple[Scalar, Scalar]) -> None:
    """A key may stand on any of the member's rows. Its other cells are empty, or must agree."""
    text, first = entry[1].text, member.keys.get(index)
    has_default = not (column.key.required or column.name in (None, "x_crane", "note"))
    if first is not None:
        if isinstance(first[1], Scalar) and first[1].text != text and (has_default or not is_dash(text)):
            member.echoes.append(entry)
    elif is_dash(text):
        member.dashes.add(column.name or "")
    elif has_default and (column.name in member.dashes or (member.cases and column.name in LOAD_FACTORS)):
        member.echoes.append(entry)
    else:
        member.keys[index] = entry
