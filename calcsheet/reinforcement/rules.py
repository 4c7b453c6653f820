"""The covers and gaps that place bars, by SP 63, clauses 10.3.2 and 10.3.5."""

import math

from calcsheet.model.bars import Auto, Bars
from calcsheet.model.members import Member

PICKED_COVER = 30
# For bars given with no cover: h0 is then often a rounded guess.
THINNEST_COVER = 10
CODE_COVER = 20
LATER_GAP = 50  # the least between rows, past the second
GAP_BETWEEN_LEGS = 25  # and between layers of stirrups or hangers


def has_real_cover(member: Member) -> bool:
    """Otherwise its cover is only the least that will do."""
    is_picked = isinstance(member.tie, Auto) or (isinstance(member.tie, Bars) and member.tie.picked)
    return member.cover is not None or is_picked


def cover_of(member: Member, diameter: int) -> float:
    return max(member.cover or PICKED_COVER, diameter) if has_real_cover(member) else THINNEST_COVER


def bars_in_a_row(member: Member, diameter: int, cover: float | None = None) -> int:
    gap = max(diameter, member.least_bar_gap)
    inside = member.b - 2 * (cover or cover_of(member, diameter))
    return max(math.floor(round((inside + gap) / (diameter + gap), 9)), 1)


def row_counts(number: int, full: int) -> list[int]:
    """The bars in each row. The outer one fills first, which brings their centre closest to the face."""
    return [min(full, number - placed) for placed in range(0, number, full)]


def row_offset(row: int, diameter: float, gap: float) -> float:
    """From the axis of the outer row, which is row 0."""
    return min(row, 1) * (diameter + gap) + max(row - 1, 0) * (diameter + max(gap, LATER_GAP))
