"""Leaves out the rows that cannot govern."""

from collections.abc import Sequence
from dataclasses import replace

from calcsheet.model.forces import ForceRow
from calcsheet.model.loads import Load
from calcsheet.model.members import Member


def harming_forces(member: Member, rows: Sequence[ForceRow]) -> tuple[str, ...]:
    """A member's `harmed_by` may depend on whether anything pushes it, in any of its tables."""
    pushed = Load(F=1, F_h=max(row.F_h for row in rows))
    return replace(member, loads=(*member.loads, pushed), from_tables=()).harmed_by


def thinned(rows: Sequence[ForceRow], harming: tuple[str, ...]) -> tuple[ForceRow, ...]:
    """A row goes if another has no less of each harming force, and the same of the others."""
    by_F, by_F_h = "F" in harming, "F_h" in harming
    greatest_push: dict[tuple[float | None, ...], float] = {}
    kept = []
    for row in sorted(rows, key=lambda row: (-row.F, -row.F_h, row.row)):
        others = (None if by_F else row.F, None if by_F_h else row.F_h, row.M, row.F_crane)
        if row.F_h > greatest_push.get(others, -1):
            greatest_push[others] = row.F_h
            kept.append(row)
    return tuple(sorted(kept, key=lambda row: row.row))
