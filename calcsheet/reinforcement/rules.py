"""The covers and gaps that place bars, by SP 63, clauses 10.3.2 and 10.3.5."""

import math

from calcsheet.model.bars import Auto, Bars
from calcsheet.model.members import Member
from calcsheet.model.members.base import LEAST_COVERS

PICKED_COVER = 30
# For bars given with no cover: h0 is then often a rounded guess.
THINNEST_COVER = 10
CODE_COVER = 20
THINNEST_STIRRUP = 6
LATER_GAP = 50  # the least between rows, past the second
GAP_BETWEEN_LEGS = 25  # and between layers of stirrups or hangers


def has_picked_tie(member: Member) -> bool:
    return isinstance(member.tie, Auto) or (isinstance(member.tie, Bars) and member.tie.picked)


def has_real_cover(member: Member) -> bool:
    """Otherwise its cover is only the least that will do."""
    return member.cover is not None or has_picked_tie(member) or member.exposure in LEAST_COVERS


def wrapping_diameter(member: Member) -> int:
    """Of the thickest stirrups outside the tie. Those still to be picked are taken at their thinnest."""
    sizes = (
        bars.thickest if isinstance(bars, Bars) else bars.diameter or THINNEST_STIRRUP
        for bars in member.upright_bars
        if isinstance(bars, Bars | Auto)
    )
    return max(sizes, default=0)


def cover_for_exposure(member: Member) -> float:
    """Over the tie, so that the stirrups round it have theirs. It is 0 if the exposure is not given."""
    least = LEAST_COVERS.get(member.exposure)
    return least + wrapping_diameter(member) if least else 0


def nominal_cover(member: Member) -> float:
    return member.cover or max(PICKED_COVER * has_picked_tie(member), cover_for_exposure(member))


def cover_of(member: Member, diameter: int) -> float:
    return max(nominal_cover(member), diameter) if has_real_cover(member) else THINNEST_COVER


def bars_in_a_row(member: Member, diameter: int, cover: float | None = None) -> int:
    gap = max(diameter, member.least_bar_gap)
    return row_capacity(member.b, diameter, cover or cover_of(member, diameter), gap)


def row_capacity(b: float, diameter: float, cover: float, gap: float) -> int:
    return max(math.floor(round((b - 2 * cover + gap) / (diameter + gap), 9)), 1)


def row_counts(number: int, full: int) -> list[int]:
    """The bars in each row. The outer one fills first, which brings their centre closest to the face."""
    return [min(full, number - placed) for placed in range(0, number, full)]


def row_offset(row: int, diameter: float, gap: float) -> float:
    """From the axis of the outer row, which is row 0."""
    return min(row, 1) * (diameter + gap) + max(row - 1, 0) * (diameter + max(gap, LATER_GAP))
