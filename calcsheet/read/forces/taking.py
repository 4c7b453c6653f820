"""A member takes the rows of its elements, with their signs settled."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from calcsheet.errors import Fault, InputError, refusal
from calcsheet.model import limits
from calcsheet.model.forces import ForceRow, TakenRows
from calcsheet.model.keys import keys_of
from calcsheet.model.loads import Load
from calcsheet.model.members import Member
from calcsheet.read.forces.cells import key_of
from calcsheet.read.forces.elements import parse_elements
from calcsheet.read.forces.layout import SINGLE, LoadColumn
from calcsheet.read.forces.request import MAGNITUDE
from calcsheet.read.forces.table import Line, Table
from calcsheet.read.forces.thinning import harming_forces, thinned
from calcsheet.read.spelling import latin, quoted

SHEAR = re.compile(r"[qv]\w?$|shear|" + latin("попереч"))
LISTED = 30
DECIMALS = 6  # of a kN: what a change of unit leaves past them is noise


def with_rows(member: Member, tables: Sequence[Table], warnings: list[Fault]) -> Member:
    names = parse_elements(member.elements or "")
    missing = [name for key, name in names.items() if not any(key in table.lines for table in tables)]
    if len(missing) == len(names):
        raise refusal("forces.no_element_found", elements=_listed(missing))
    if missing:
        warnings.append(member.fault("forces.elements_not_found", "elements", elements=_listed(missing)))
    chosen: list[list[Line]] = [[] for _ in tables]
    for key in names:
        for own, lines in zip(chosen, _lines_of(member, [t.lines.get(key, []) for t in tables]), strict=True):
            own += lines
    taken = [
        (table, list(_rows(member, lines))) for table, lines in zip(tables, chosen, strict=True) if lines
    ]
    if "M" not in member.acting_forces and any(row.M for _, rows in taken for row in rows):
        warnings.append(member.fault("forces.moment_left_out", "elements"))
    harming = harming_forces(member, [row for _, rows in taken for row in rows])
    from_tables = tuple(_taken(member, table, rows, harming) for table, rows in taken)
    if sum(len(each.rows) for each in from_tables) > limits.COMBINATIONS:
        raise refusal("forces.too_many_rows", most=limits.COMBINATIONS)
    return replace(member, from_tables=from_tables)


def _listed(names: Sequence[str]) -> str:
    return ", ".join(map(quoted, names[:LISTED])) + f"… ({len(names)})" * (len(names) > LISTED)


def _lines_of(member: Member, in_tables: list[list[Line]]) -> list[list[Line]]:
    """Those of one element that the member takes, from each table."""
    every = [line for lines in in_tables for line in lines]
    if not every:
        return in_tables
    first = every[0]
    element, place = (
        quoted(first.element),
        first.layout.sheet.place(first.number, first.layout.element.number),
    )
    if member.section:
        if bare := next((line for line in every if not line.section), None):
            raise refusal("forces.no_section_column", bare.layout.header.place)
        wanted = key_of(member.section)
        in_tables = [[line for line in lines if key_of(line.section) == wanted] for lines in in_tables]
        if not any(in_tables):
            sections = _listed(list(dict.fromkeys(line.section for line in every)))
            raise refusal(
                "forces.no_section", place, element=element, section=quoted(member.section), sections=sections
            )
    reasons = {line.passed_over for lines in in_tables for line in lines}
    if "" not in reasons:
        raise refusal(f"forces.all_{max(reasons - {SINGLE}, default=SINGLE)}", place, element=element)
    return [[line for line in lines if not line.passed_over] for lines in in_tables]


def _rows(member: Member, lines: list[Line]) -> Iterator[ForceRow]:
    vertical = lines[0].layout.loads[0].column
    if member.family == "spanning" and SHEAR.match(latin(vertical.title)):
        raise refusal("forces.shear_on_two_supports", vertical.place, column=quoted(vertical.title))
    least, takes_crane = keys_of(Load)["F"].low, "F_crane" in member.load_keys
    signs: dict[tuple[str, str, str], tuple[bool, int]] = {}
    for line in lines:
        forces = {}
        for load, cell in zip(line.layout.loads, line.cells, strict=True):
            key, _, sign = load.source
            value = line.layout.value(load, cell, line.number)
            if sign == MAGNITUDE and key != "F_h" and value:
                first = signs.setdefault((key, line.element, line.section), (value > 0, line.number))
                if first[0] != (value > 0):
                    raise _refusal("forces.sign_changes", line, load, other=str(first[1]))
            value = round(abs(value) if sign == MAGNITUDE else sign * value, DECIMALS) + 0.0
            if (key == "F" and value < least) or (key == "F_crane" and value < 0):
                raise _refusal("forces.uplift", line, load, value=round(value, 2), source=str(load.source))
            if key == "F_crane" and value and not takes_crane:
                raise _refusal("forces.crane_not_taken", line, load)
            forces[key] = value
        yield ForceRow(line.element, line.section, line.number, **forces)


def _refusal(cause: str, line: Line, load: LoadColumn, /, **values: object) -> InputError:
    place = line.layout.sheet.place(line.number, load.column.number)
    named = {"element": quoted(line.element), "column": quoted(load.column.title)}
    return InputError([Fault(cause, named | values, place)])


def _taken(member: Member, table: Table, rows: list[ForceRow], harming: tuple[str, ...]) -> TakenRows:
    sources = [source for source in table.request.sources if source.key in member.acting_forces]
    if "M" not in member.acting_forces:
        rows = [row if row.M is None else row._replace(M=None) for row in rows]
    return TakenRows(
        file=re.split(r"[/\\]", table.request.file)[-1],
        sheet=table.sheet,
        columns=tuple((source.key, str(source)) for source in sources),
        count=len(rows),
        rows=thinned(rows, harming),
    )
