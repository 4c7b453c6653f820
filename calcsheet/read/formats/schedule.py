"""A table into members' nodes. A column is a key, a row is a member, and rows with one mark are its loads."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from calcsheet.errors import Fault, InputError, Place, refusal
from calcsheet.model import limits
from calcsheet.read.formats.table.body import Body
from calcsheet.read.formats.table.cells import Cell, Excuse, Row
from calcsheet.read.formats.table.columns import ACTION_COLUMNS, LOAD_COLUMNS, Column
from calcsheet.read.nodes import Entries, Entry, Items, Scalar
from calcsheet.read.queries import without_query
from calcsheet.read.spelling import is_dash, resolve

# They depend on the loads, so on one row they may be meant for that combination alone.
LOAD_FACTORS = ("gamma_bi", "gamma_f", "long_term")
READY = "combination"  # in the column `kind`: the row is no action


@dataclass
class _Rows:
    place: Place
    keys: dict[int, Entry] = field(default_factory=dict)
    echoes: list[Entry] = field(default_factory=list)
    cases: list[Entries] = field(default_factory=list)
    actions: list[Entries] = field(default_factory=list)
    unkinded: list[Place] = field(default_factory=list)  # rows of loads that do not say their kind
    dashes: set[str] = field(default_factory=set)
    spread: dict[int, Fault] = field(default_factory=dict)

    def member(self) -> Entries:
        entries = list(self.keys.values())
        cases, dashes = self.cases, set(self.dashes)
        if self.actions:
            entries.append((Scalar("actions", self.place), Items(list(self.actions), self.actions[0].place)))
            dashes = dashes.union(*(action.dashes for action in self.actions))
            # A row with no load holds only the member's own keys.
            cases = [case for case in cases if case.entries]
        if len(cases) == 1 and not any(
            resolve(key.text, ("name", "gamma_b1")) for key, _ in cases[0].entries
        ):
            entries += cases[0].entries
            dashes = self.dashes | cases[0].dashes
        elif cases:
            entries.append((Scalar("loads", self.place), Items(list(cases), self.place)))
            dashes = self.dashes
        return Entries(entries, self.place, echoes=self.echoes, in_table=True, dashes=dashes)

    def is_late_for(self, column: Column) -> bool:
        """It is a factor that a combination above went without."""
        return column.name in LOAD_FACTORS and any(case.entries for case in self.cases)

    def warnings(self) -> list[Fault]:
        doubted = self.unkinded if self.actions else []
        return [*self.spread.values(), *(Fault("row_without_kind", {}, place) for place in doubted)]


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
    warnings += [fault for each in members.values() for fault in each.warnings()][: limits.FAULTS]

    first = next(iter(members.values()))
    for index, column in columns.items():
        if column.name is None:
            first.keys.setdefault(index, (column.header, Scalar("", column.header.place)))
    return Items([each.member() for each in members.values()], place)


def _add_row(member: _Rows, cells: Row, columns: dict[int, Column], start: Place) -> None:
    kind = next((index for index in cells if columns[index].name == "kind"), None)
    is_ready = kind is not None and (is_dash(cells[kind].text) or resolve(cells[kind].text, (READY,)))
    if is_ready:
        cells = {index: cell for index, cell in cells.items() if index != kind}
    # A crane's data with no kind is an action too, and the members' reader asks for the kind.
    is_action = any(columns[i].name in ACTION_COLUMNS and not is_dash(cell.text) for i, cell in cells.items())
    row_keys = (*LOAD_COLUMNS, *ACTION_COLUMNS, *(["gamma_f"] if is_action else []))
    row = Entries([], start)
    for index, cell in cells.items():
        column = columns[index]
        value = Scalar(cell.text, cell.place, cell.exact, cell.unit or column.unit)
        if column.name not in row_keys:
            _add_member_key(member, index, column, (column.header, value))
        elif is_dash(cell.text):
            row.dashes.add(column.name or "")
        else:
            row.entries.append((column.header, value))
    if is_action:
        member.actions.append(row)
        return
    for index, (header, given) in member.keys.items():
        if index not in cells and columns[index].name in LOAD_FACTORS:
            member.spread.setdefault(
                index, Fault("factor_for_all_rows", {"column": header.text}, given.place)
            )
    if row.entries and not is_ready:
        member.unkinded.append(start)
    member.cases.append(row)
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
    elif has_default and (column.name in member.dashes or member.is_late_for(column)):
        member.echoes.append(entry)
    else:
        member.keys[index] = entry
