"""Room for the bars: the tie in its rows, with its centre h − h0 from the face; and the stirrups' legs."""

from typing import NamedTuple

from calcsheet.formula.basis import GEOMETRY, assumed, sp63
from calcsheet.formula.expression import Expr, expression, greatest
from calcsheet.formula.units import MM
from calcsheet.method.checks.detailing import BY_EXPOSURE, check_bar_spacing, check_covers, check_diameter
from calcsheet.method.section import CrossSection
from calcsheet.model.bars import Bars
from calcsheet.model.members import Member, stirrup_keys
from calcsheet.reinforcement.rules import (
    CODE_COVER,
    GAP_BETWEEN_LEGS,
    LATER_GAP,
    THINNEST_COVER,
    bars_in_a_row,
    cover_for_exposure,
    cover_of,
    has_real_cover,
    nominal_cover,
    row_counts,
)
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role

WIDEST_WITH_ONE_BAR = 150
ROOM = sp63("10.3.2") + sp63("10.3.5")


class Placed(NamedTuple):
    """What later checks need to know of the tie's place."""

    d: Expr | None  # the largest diameter; None for a tie given as an area
    own_cover: Expr | None  # as the input gives it, or as its exposure asks


def fits(member: Member, cover: float | None = None) -> bool:
    """Whether a tie of bars has room, at its own cover or at another."""
    if not isinstance(member.tie, Bars):
        raise TypeError("only bars can be placed")
    d = member.tie.thickest
    b, depth = expression(member.b), expression(member.tie_depth)
    return _check_rows(
        Calculation(), member, member.tie, b, depth, expression(d), expression(cover or cover_of(member, d))
    )


def check_room(calc: Calculation, member: Member, section: CrossSection) -> Placed:
    calc.begin("fit")
    if member.cover is not None and member.cover < CODE_COVER:
        calc.warn("cover_below_code", cover=member.cover)
    if isinstance(member.tie, Bars):
        placed = _check_tie(calc, member, member.tie, section)
    else:
        calc.leave_out("bar_room")
        placed = Placed(None, None if member.cover is None else calc.given("cover", member.cover, MM))
    for key, ids in stirrup_keys(type(member)).items():
        if isinstance(stirrups := getattr(member, key), Bars):
            _check_stirrups(calc, stirrups, section.b, ids.direction)
    check_covers(calc, member)
    return placed


def _check_tie(calc: Calculation, member: Member, bars: Bars, section: CrossSection) -> Placed:
    d = calc.constant("d_s", bars.thickest, GEOMETRY, unit=MM)
    cover, own_cover = _cover(calc, member, d)
    has_room = _check_rows(calc, member, bars, section.b, section.h - section.h0, d, cover)
    by_code = max(bars.thickest, CODE_COVER)
    if has_room and member.cover is None and cover.value < by_code and not fits(member, by_code):
        calc.warn("no_room_at_code_cover", cover=by_code)
    if member.b > WIDEST_WITH_ONE_BAR:
        calc.check("bar_count", 2 <= Expr(bars.number, "n_s"), "", sp63("10.3.9"), Role.REQUIREMENT)
    check_bar_spacing(calc, section)
    return Placed(d, own_cover)


def _cover(calc: Calculation, member: Member, d: Expr) -> tuple[Expr, Expr | None]:
    """The cover that counts, and the one in the input."""
    if not has_real_cover(member):
        return calc.constant("cover", THINNEST_COVER, assumed("least_cover"), unit=MM), None
    asked = nominal_cover(member)
    name = "c_nom" if asked < d.value else "cover"
    if member.cover is None:
        basis = BY_EXPOSURE if asked == cover_for_exposure(member) else assumed("picked_cover")
        nominal = calc.constant(name, asked, basis, unit=MM)
    else:
        nominal = calc.given(name, member.cover, MM)
    own = nominal if member.cover or cover_for_exposure(member) else None
    return calc.step("cover", greatest(nominal, d), MM, sp63("10.3.2")) if asked < d.value else nominal, own


def _check_rows(
    calc: Calculation, member: Member, bars: Bars, b: Expr, depth: Expr, d: Expr, cover: Expr
) -> bool:
    width, centre = room_for_rows(calc, member, bars, d, cover)
    across = calc.check("fit_width", width <= b, MM, ROOM, Role.REQUIREMENT)
    deep = calc.check("fit_depth", centre <= depth, MM, ROOM, Role.REQUIREMENT)
    return across and deep


def room_for_rows(
    calc: Calculation, member: Member, bars: Bars, d: Expr, cover: Expr, suffix: str = ""
) -> tuple[Expr, Expr]:
    """The width that the bars take, and their centre's least distance from the face.

    The centre is the mean of the bars' `row_offset`, summed into a formula that the note can print.
    """
    counts = row_counts(bars.number, bars_in_a_row(member, bars.thickest, cover.value))
    outer, rows = counts[0], len(counts)
    n = calc.constant(f"n_s{suffix}", bars.number, GEOMETRY)
    n1 = calc.constant(f"n1{suffix}", outer, GEOMETRY)
    gap = calc.step(f"gap{suffix}", greatest(d, member.least_bar_gap), MM, sp63("10.3.5"))
    centre = cover + d / 2
    if rows > 1:
        moment = calc.constant(f"n2{suffix}", bars.number - outer, GEOMETRY) * (d + gap)
        if rows > 2:
            r = calc.constant(f"n_r{suffix}", rows, GEOMETRY)
            moment += (r - 2) * (n - 0.5 * n1 * (r + 1)) * (d + greatest(gap, LATER_GAP))
        centre += calc.step(f"y_s{suffix}", moment / n, MM, sp63("10.3.5"))
    return 2 * cover + n1 * d + (n1 - 1) * gap, centre


def check_legs(calc: Calculation, legs: Expr, d: Expr, b: Expr, topic: str) -> None:
    across = 2 * THINNEST_COVER + legs * d + GAP_BETWEEN_LEGS * (legs - 1)
    calc.check("stirrup_fit", across <= b, MM, ROOM, Role.REQUIREMENT, topic)


def _check_stirrups(calc: Calculation, stirrups: Bars, b: Expr, direction: str) -> None:
    d = expression(stirrups.thickest)
    check_legs(calc, expression(stirrups.number), d, b, direction)
    along = d + GAP_BETWEEN_LEGS <= (stirrups.spacing or 0)
    calc.check("stirrup_fit", along, MM, sp63("10.3.5"), Role.REQUIREMENT, f"spacing_{direction}")
    check_diameter(calc, stirrups, direction)
