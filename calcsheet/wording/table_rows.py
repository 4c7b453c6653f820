"""Which tables of forces a member's loads came from, and which of their rows govern."""

import re
from typing import Any

from calcsheet.language import Phrase
from calcsheet.model.forces import ROW_FORCES, RowOrigin
from calcsheet.model.members import MEMBER_TYPES, input_keys
from calcsheet.trace.record import Case, MemberTrace
from calcsheet.wording import combinations, naming


def tables_of(member: MemberTrace) -> list[dict[str, Any]]:
    return list(member.input.get("from_tables", ()))


def count(member: MemberTrace) -> int:
    return sum(table["count"] for table in tables_of(member))


def row_cases(member: MemberTrace) -> list[int]:
    return [n for n, case in enumerate(member.cases) if combinations.is_row(case) and not case.variation]


def _file(file: str, sheet: str) -> Phrase:
    return Phrase("rows.sheet" if sheet else "rows.file", file=file, sheet=sheet)


def sources(member: MemberTrace) -> list[Phrase]:
    """Each table, with the column and the sign that gave each load."""
    said = [
        Phrase("rows.source", file=_file(table["file"], table.get("sheet", "")), columns=_columns(table))
        for table in tables_of(member)
    ]
    has_moments = any("M" in table["columns"] for table in tables_of(member))
    if has_moments and "M_sign" in input_keys(MEMBER_TYPES[member.type]):
        said.append(Phrase(f"rows.M_sign.{member.input.get('M_sign', 'either')}"))
    return said


def _columns(table: dict[str, Any]) -> list[Phrase]:
    found = []
    for key in (key for key in ROW_FORCES if key in table["columns"]):
        written = str(table["columns"][key])
        way = {"+": "plus", "-": "minus", "−": "minus"}.get(written[:1])
        column = written[1:] if way else re.sub(r"(?i)^abs\s+", "", written)
        way = way if way and key != "F_h" else "magnitude"
        found.append(Phrase(f"rows.column.{way}", load=Phrase(f"rows.load.{key}"), column=column.strip()))
    return found


def checked(member: MemberTrace) -> Phrase:
    return Phrase("rows.checked" if row_cases(member) else "rows.none_governs", count=count(member))


def place(member: MemberTrace, case: Case) -> list[Phrase]:
    """The file is named only where the member has several."""
    origin = RowOrigin(**case.origin)
    said = [Phrase("rows.place.with_section" if origin.section else "rows.place.plain", **case.origin)]
    said += [Phrase("rows.place.reversed")] if origin.M_sign < 0 else []
    return [_file(origin.file, origin.sheet), *said] if len(tables_of(member)) > 1 else said


def described(member: MemberTrace, case: int) -> Phrase:
    own = member.cases[case]
    return Phrase("rows.described", name=naming.case_name(own), place=place(member, own))


def with_checks(member: MemberTrace, case: int) -> Phrase:
    return Phrase("loads.sentences", first=described(member, case), second=combinations.governs(member, case))


def in_brief(member: MemberTrace) -> list[Phrase]:
    if not tables_of(member):
        return []
    return [*sources(member), checked(member), *(described(member, case) for case in row_cases(member))]


def outcome(member: MemberTrace) -> Phrase | None:
    """How many rows it took, and the one that decides its verdict."""
    if not tables_of(member):
        return None
    deciding = member.worst_strength if member.governing in member.shared.checks else member.governing
    case = member.cases[member.checks[deciding.id].case]
    if not combinations.is_row(case):
        return Phrase("rows.outcome_other", mark=member.mark, count=count(member))
    return Phrase("rows.outcome", mark=member.mark, count=count(member), place=place(member, case))
