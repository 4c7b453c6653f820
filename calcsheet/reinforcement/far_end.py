"""How a corbel's tie ends in the column, as its trace has it."""

from typing import Literal, NamedTuple

from calcsheet.trace.record import MemberTrace

Kind = Literal["unknown", "through", "straight", "turned_down", "anchored"]
ANCHORED = ("anchors_in_column", "welds_in_column", "plates_in_column")


class TieEnd(NamedTuple):
    kind: Kind
    straight: float = 0
    """From the column's near face. It is 0 where the tie runs through, or the column's depth is unknown."""
    leg: float = 0


def far_end_of(member: MemberTrace) -> TieEnd:
    asked = {each.id: {amount.id: amount.value for amount in each.amounts} for each in member.conditions}
    if "through_column" in asked:
        return TieEnd("through")
    cases = [member.quantities(case) for case in range(len(member.cases))]
    if "l_col" not in cases[0]:
        return TieEnd("unknown")
    l_col = cases[0]["l_col"].value
    if "turned_down" in asked:
        return TieEnd("turned_down", l_col, asked["turned_down"]["l_leg"])
    if asked.keys() & ANCHORED:
        return TieEnd("anchored", l_col)
    l_an = max((known["l_an"].value for known in cases if "l_an" in known), default=l_col)
    return TieEnd("straight", min(l_an, l_col))
