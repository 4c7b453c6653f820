"""Detailing of a dapped end: room for the bars beside its tie, the nib's loops, the inclined bars' ends."""

import math

from calcsheet.formula.basis import GEOMETRY, assumed, calibrated, sp63, statics
from calcsheet.formula.expression import Expr, expression, greatest
from calcsheet.formula.units import KN, MM, MM2, RATIO
from calcsheet.method.checks.anchorage import BY_BOND
from calcsheet.method.checks.detailing import check_diameter
from calcsheet.method.checks.placing import ROOM, check_legs, room_for_rows
from calcsheet.method.checks.stirrups import LEAST_RATIO
from calcsheet.method.materials import bars_area, corrosion_of, design_strength, has_lost_bond, stirrup_layer
from calcsheet.method.section import CrossSection
from calcsheet.model.bars import Bars
from calcsheet.model.keys import LEGS_IN_A_LAYER
from calcsheet.model.materials import KNOWN_STEELS
from calcsheet.model.members.dapped import DappedEnd
from calcsheet.reinforcement.rules import CODE_COVER, GAP_BETWEEN_LEGS, cover_of
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role

STATED_DEPTH = 100  # a condition gives the loops' area for this much of the nib's depth


def check_hanger_room(calc: Calculation, end: DappedEnd, beam: CrossSection, cover: Expr | None) -> None:
    hangers = end.hangers
    if not isinstance(hangers, Bars):
        calc.leave_out("hanger_room")
        return
    in_a_layer = min(end.hanger_legs or LEGS_IN_A_LAYER, hangers.number)
    d = calc.constant("d_w", hangers.thickest, GEOMETRY, unit=MM)
    check_legs(calc, calc.constant("hanger_legs", in_a_layer, GEOMETRY), d, beam.b, "w")
    check_diameter(calc, hangers, "w")
    layers = calc.constant("n_w", math.ceil(hangers.number / in_a_layer), GEOMETRY)
    centre = (CODE_COVER if cover is None else cover) + d / 2 + (layers - 1) * (d + GAP_BETWEEN_LEGS) / 2
    calc.check("hanger_fit", centre <= calc.known("a_w"), MM, assumed("hanger_fit"), Role.REQUIREMENT)


def check_bottom_room(calc: Calculation, end: DappedEnd, beam: CrossSection) -> None:
    """The bottom bars lie in rows, as a tie does. The inclined bars have only one."""
    if isinstance(bars := end.tie_bottom, Bars):
        d = calc.constant("d_b", bars.thickest, GEOMETRY, unit=MM)
        cover = calc.constant("c_b", cover_of(end, bars.thickest), sp63("10.3.2"), unit=MM)
        width, centre = room_for_rows(calc, end, bars, d, cover, "_b")
        calc.check("bottom_fit", width <= beam.b, MM, ROOM, Role.REQUIREMENT, "width")
        calc.check("bottom_fit", centre <= beam.h - beam.h0, MM, ROOM, Role.REQUIREMENT, "depth")
    if isinstance(inclined := end.bars_i, Bars):
        n, d = expression(inclined.number), expression(inclined.thickest)
        row = (
            2 * expression(cover_of(end, inclined.thickest))
            + n * d
            + (n - 1) * greatest(d, end.least_bar_gap)
        )
        calc.check("bottom_fit", row <= beam.b, MM, ROOM, Role.REQUIREMENT, "inclined")


def check_loops(calc: Calculation, end: DappedEnd, nib: CrossSection) -> None:
    """A nib needs the horizontal stirrups of a corbel."""
    calc.begin("stirrup_ratio")
    basis = calibrated("least_stirrups")
    if end.stirrups_h is None:
        calc.condition("nib_loops", calc.step("A_sw_req", LEAST_RATIO * nib.b * STATED_DEPTH, MM2, basis))
    else:
        A_sw, s = stirrup_layer(calc, end, "stirrups_h")
        calc.check("nib_stirrups", LEAST_RATIO <= A_sw / (nib.b * s), RATIO, basis, Role.REQUIREMENT)


def anchor_inclined_bars(calc: Calculation, end: DappedEnd, beam: CrossSection, force: Expr) -> None:
    force, bars = calc.step("T_inc", force, KN, statics("dapped_truss")), end.bars_i
    if not isinstance(bars, Bars) or has_lost_bond(bars):
        calc.condition("inclined_anchors", force)
        return
    steel, d = KNOWN_STEELS[bars.steel], expression(bars.thickest)
    R_bond = expression(steel.eta1) * (1.0 if bars.thickest <= 32 else 0.9) * beam.R_bt
    R_s = design_strength(bars)[0].value
    basic = calc.step("l_0_an_inc", R_s * d / (4 * R_bond), MM, sp63("10.3.24"))
    used = force / (R_s * Expr(bars_area(bars).value * (1 - corrosion_of(bars) / 100), "A_inc"))
    length = calc.step("l_an_inc", greatest(basic * used, 0.3 * basic, 15 * d, 200), MM, BY_BOND)
    calc.condition("inclined_lap", force, length)
