"""Stirrups of a member on two supports: which sets count, and what they add to a strut."""

from collections.abc import Iterable
from dataclasses import dataclass

from calcsheet.formula.basis import GEOMETRY, METHOD, assumed, calibrated, restored, sp63
from calcsheet.formula.expression import Expr, Operand, cos, degrees, expression, least, limit, sin, total
from calcsheet.formula.units import DEGREE, KN, MM, MM2, MPA, RATIO
from calcsheet.method.checks.inclined_section import concrete_shear
from calcsheet.method.materials import (
    steel_area,
    steel_strength,
    stirrup_layer,
    stirrup_spacing,
    transverse_strength,
)
from calcsheet.method.section import CrossSection
from calcsheet.model.members import stirrup_keys
from calcsheet.model.members.spanning import Spanning
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role

STRONGEST_STEEL = 500
LEAST_RATIO = 0.001


@dataclass(slots=True)
class StirrupSet:
    topic: str  # v, h or i
    suffix: str  # tells the ids of several sets apart; a lone set has the plain ones
    mu: Expr
    R_sw: Expr
    beta: Expr | None


def widest_spacing(h0: Operand) -> Expr:
    """SP 63, clause 10.3.13."""
    return least(0.5 * expression(h0), 300)


def describe_stirrups(
    calc: Calculation, member: Spanning, section: CrossSection
) -> tuple[list[StirrupSet], Expr | None]:
    """The sets that count; and the closest spacing among those that SP 63 takes as transverse bars."""
    calc.begin("stirrups")
    beta = calc.given("stirrup_angle", member.stirrup_slope, DEGREE) if member.stirrups_i else None
    counted, transverse = [], {}
    for key, ids in stirrup_keys(type(member)).items():
        if (stirrups := getattr(member, key)) is not None:
            topic = ids.direction
            s = stirrup_spacing(calc, ids.spacing, stirrups)
            widest = widest_spacing(section.h0)
            if key in member.transverse_keys:
                transverse[key] = s
            basis = assumed("horizontal_spacing") if topic == "h" else sp63("10.3.13")
            if calc.check("stirrups_count", s <= widest, MM, basis, Role.BRANCH, topic):
                counted.append((ids, stirrups, s))
            else:
                calc.warn(f"wide_{key}", s=s.value, most=widest.value)
    if not transverse:
        absent = 1 <= calc.constant("n_sw", 0, GEOMETRY)
        calc.check("stirrups", absent, RATIO, sp63("10.3.13"), Role.REQUIREMENT, "absent")

    sets = []
    for ids, stirrups, s in counted:
        topic = ids.direction
        calc.begin("stirrup_ratio")
        suffix = f"_{topic}" if len(counted) > 1 else ""
        A_sw = steel_area(calc, ids.area, stirrups, topic)
        mu = calc.step(f"mu_sw{suffix}", A_sw / (section.b * s), RATIO, restored("mu_sw"), topic)
        R_sw = steel_strength(calc, ids.R_s, stirrups)
        if R_sw.value > STRONGEST_STEEL:
            capped = limit(R_sw, high=STRONGEST_STEEL)
            R_sw = calc.step(f"R_sw{suffix}", capped, MPA, calibrated("stirrup_strength"), topic)
        sets.append(StirrupSet(topic, suffix, mu, R_sw, beta if topic == "i" else None))
        by_code, _ = transverse_strength(stirrups)
        calc.remark("stirrups_above_R_sw", R_s=R_sw.value, R_sw=by_code.value)
    if transverse:
        _check_ratio(calc, member, section, transverse)
    return sets, min(transverse.values(), key=lambda s: s.value, default=None)


def _check_ratio(calc: Calculation, member: Spanning, section: CrossSection, keys: Iterable[str]) -> None:
    """Where the code's inclined section decides, it is what guards against too few stirrups."""
    calc.begin("stirrup_ratio")
    layers = [stirrup_layer(calc, member, key) for key in keys]
    enough = LEAST_RATIO <= total(A_sw / (section.b * s) for A_sw, s in layers)
    informs = member.standing("sp63_sections") == "required"
    role = Role.INFORMATION if informs else Role.REQUIREMENT
    if not calc.check("stirrup_ratio", enough, RATIO, calibrated("stirrup_ratio"), role) and informs:
        calc.warn("light_stirrups")


def check_spacing(calc: Calculation, section: CrossSection, s: Expr, V: Expr, x: Expr) -> None:
    """Stirrups may stand further apart where the concrete alone takes a strut's shear V."""
    calc.begin("stirrup_rule")
    clause = sp63("10.3.13")
    Q_b0 = calc.step("Q_b0", concrete_shear(section, x), KN, sp63("F8.57"))
    lightly_loaded = calc.check("concrete_takes_shear", V <= Q_b0, KN, clause, Role.BRANCH)
    widest = least(0.75 * section.h0, 500) if lightly_loaded else widest_spacing(section.h0)
    calc.check("stirrups", s <= widest, MM, clause, Role.REQUIREMENT, "spacing")


def enclosed_area(calc: Calculation, member: Spanning, section: CrossSection) -> Expr | None:
    if member.A_ef is None:
        return None
    A_ef = calc.given("A_ef", member.A_ef, MM2)
    if member.A_ef <= member.b * member.h:
        return A_ef
    return calc.step("A_ef_max", limit(A_ef, high=section.b * section.h), MM2, restored("A_ef"))


def confinement(calc: Calculation, section: CrossSection, A_ef: Expr | None, l_v: Expr) -> Expr:
    if A_ef is None:
        return calc.constant("phi_sw", 1, METHOD)
    A_loc = calc.step("A_loc", l_v * section.b, MM2, METHOD)
    return calc.step("phi_sw", limit(4.5 - 3.5 * A_loc / A_ef, low=1), RATIO, METHOD + restored("A_ef"))


def angle_to_strut(calc: Calculation, stirrups: StirrupSet, alpha: Expr) -> Expr:
    if stirrups.beta is not None:
        theta = least(alpha + stirrups.beta, degrees(180) - alpha - stirrups.beta)
    else:
        theta = degrees(90) - alpha if stirrups.topic == "v" else alpha
    return calc.step(f"theta{stirrups.suffix}", theta, DEGREE, GEOMETRY, stirrups.topic)


def stirrups_share(
    calc: Calculation,
    crossings: list[tuple[StirrupSet, Expr]],
    *,
    gamma_s: Expr,
    phi_sw: Expr,
    b: Expr,
    l_b: Expr,
    S_b: Expr,
) -> Expr:
    """Q_sw, from each set and the angle at which it crosses the strut."""
    across, along = [], []
    for stirrups, theta in crossings:
        R_sw, mu, suffix, topic = stirrups.R_sw, stirrups.mu, stirrups.suffix, stirrups.topic
        T_sw = gamma_s * phi_sw * R_sw * mu * b * l_b * sin(theta)
        across.append(calc.step(f"T_sw{suffix}", T_sw, KN, METHOD, topic))
        along.append(
            calc.step(f"N_sw{suffix}", gamma_s * R_sw * mu * b * l_b * cos(theta), KN, METHOD, topic)
        )
    if len(crossings) > 1:
        across = [calc.step("T_sw", total(across), KN, METHOD, "all")]
        along = [calc.step("N_sw", total(along), KN, METHOD, "all")]
    share = limit(across[0] + along[0], high=0.6 * S_b)
    return calc.step("Q_sw", share, KN, METHOD + calibrated("stirrup_share"))
