"""A column corbel, by Annex Ж of SP 63.13330.2018."""

from calcsheet.formula.basis import GEOMETRY, METHOD, assumed, calibrated, sp63, statics
from calcsheet.formula.expression import Expr, atan, least, limit, sin
from calcsheet.formula.units import DEGREE, FACTOR, KN, KNM, MM, RATIO
from calcsheet.method.checks.anchorage import Anchorage
from calcsheet.method.checks.far_end import FarEnd
from calcsheet.method.checks.fatigue import Cycle, Fatigue
from calcsheet.method.checks.placing import check_room
from calcsheet.method.checks.tie import check_least_steel, check_tie
from calcsheet.method.impossible import ImpossibleGeometryError
from calcsheet.method.loads import factored, horizontal_force
from calcsheet.method.materials import (
    concrete_value,
    steel_area,
    steel_modulus,
    stirrup_spacing,
)
from calcsheet.method.members.rigid_joint import ANNEX, RigidJoint
from calcsheet.method.members.statics import CorbelForces
from calcsheet.method.opinions.registry import Opinions
from calcsheet.method.overrides import coefficient, working_factor
from calcsheet.method.section import CrossSection
from calcsheet.model.members import Load, stirrup_keys
from calcsheet.model.members.corbel import Corbel
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role
from calcsheet.trace_ids.variations import ERECTION

STEEPEST_STIRRUPS = 45
PLATE_WELDS = 3  # the group of tee and lap welds


class CorbelMethod:
    """Creating it works out what no load changes; `check` then works out one load case."""

    def __init__(self, calc: Calculation, corbel: Corbel, section: CrossSection) -> None:
        self.corbel = corbel
        self.section = section
        self._weakest = min(corbel.loads, key=lambda each: (each.is_characteristic, each.gamma_b1 or 0))
        a = calc.given("a", corbel.a, MM)
        self.l_sup = calc.given("l_sup", corbel.l_sup, MM)
        self.b_sup = section.b if corbel.b_sup is None else calc.given("b_sup", corbel.b_sup, MM)
        self.length = length = self._outline(calc)
        h_col = None if corbel.h_col is None else calc.given("h_col", corbel.h_col, MM)
        if corbel.sides == 2:
            calc.given("sides", corbel.sides, RATIO)
        self.joint = RigidJoint(calc, corbel, self.l_sup) if corbel.joint == "rigid" else None

        calc.begin("geometry")
        self.l1 = calc.step("l1", a + 0.5 * self.l_sup, MM, ANNEX + METHOD)
        self.tg_alpha = calc.step("tg_alpha", section.h0 / self.l1, RATIO, ANNEX + METHOD)
        self.alpha = calc.step("alpha", atan(self.tg_alpha), DEGREE, GEOMETRY)
        calc.check("scope", self.l1 <= 0.9 * section.h0, MM, ANNEX, Role.SCOPE)

        self.mu_w = self._check_stirrups(calc)
        check_least_steel(calc, section)
        placed = check_room(calc, corbel, section)
        room = self.l_sup if length is None else length - a + 0.5 * self.l_sup
        self.anchorage = Anchorage(calc, corbel, section, room, placed.own_cover)
        self.far_end = FarEnd(corbel, h_col, self.anchorage)
        self.opinions = Opinions[CorbelForces](calc, corbel, section)
        self.fatigue = Fatigue(calc, corbel, self.tie_force)
        if corbel.joint == "hinged":
            calc.condition("seat")
        calc.leave_out("cracks")
        calc.leave_out("deflection")
        calc.leave_out("column")
        if corbel.sides == 2:
            calc.leave_out("unbalanced_moment")

    def _outline(self, calc: Calculation) -> Expr | None:
        """Gives the corbel's length, if that is known."""
        corbel = self.corbel
        length = None if corbel.length is None else calc.given("length", corbel.length, MM)
        if corbel.h_end is not None:
            calc.given("h_end", corbel.h_end, MM)
            if corbel.length and corbel.h - corbel.h_end > corbel.length:
                calc.warn("steep_soffit")
            if corbel.h_end < corbel.h / 3:
                calc.warn("thin_tip")
        return length

    def _counted_stirrups(self, calc: Calculation) -> str | None:
        """Only one set counts: the horizontal one, or else one inclined at up to 45°."""
        corbel = self.corbel
        angle = corbel.stirrup_slope
        if corbel.stirrups_i:
            calc.given("stirrup_angle", angle, DEGREE)
        counted = None
        if corbel.stirrups_h:
            counted = "stirrups_h"
        elif corbel.stirrups_i and angle <= STEEPEST_STIRRUPS:
            counted = "stirrups_i"
        for key in stirrup_keys(Corbel):
            if getattr(corbel, key) and key != counted:
                calc.remark(f"corbel_ignores_{key}")
        return counted

    def _check_stirrups(self, calc: Calculation) -> Expr:
        b, h = self.section.b, self.section.h
        counted = self._counted_stirrups(calc)
        calc.begin("stirrups")
        if counted is None:
            s, mu_w = None, calc.constant("mu_w", 0, ANNEX)
        else:
            stirrups, ids = getattr(self.corbel, counted), stirrup_keys(Corbel)[counted]
            A_sw = steel_area(calc, ids.area, stirrups, ids.direction)
            s = stirrup_spacing(calc, ids.spacing, stirrups)
            mu_w = calc.step("mu_w", A_sw / (b * s), RATIO, ANNEX, ids.direction)
        calc.check("stirrups", 0.001 <= mu_w, RATIO, calibrated("least_stirrups"), Role.REQUIREMENT)
        if s is not None:
            calc.check("stirrup_spacing", s <= least(h / 4, 150), MM, assumed("spacing"), Role.REQUIREMENT)
        E_b = concrete_value(calc, self.corbel.concrete, "E_b")
        self.stiffness_ratio = steel_modulus(calc) / E_b
        return mu_w

    def variations(self, load: Load) -> list[tuple[str, ...]]:
        """The erection stage is added once, beside the case whose concrete is the weakest."""
        return [ERECTION] if self.corbel.F_erection is not None and load is self._weakest else []

    def check(self, calc: Calculation, load: Load, variation: tuple[str, ...]) -> str:
        corbel, section = self.corbel, self.section
        if variation == ERECTION and corbel.F_erection is not None:
            load = Load(F=corbel.F_erection)
            calc.condition("seat")
        forces, M, T, joint_limits = self._forces(calc, load)
        F, N_s, clamped = forces.F, forces.N_s, False
        if self.joint and M is not None and N_s is not None:
            if not load.cycle:
                self.joint.check(calc, M, N_s, *joint_limits)
            clamped = self.joint.clamps_corbel(calc, F, M, self.l1)
        scheme = "hinged" if M is None else "rigid"
        if load.cycle:
            self._check_fatigue(calc, self.fatigue.cycle(calc, load.cycle), F, T, clamped)
            return scheme

        calc.begin("strut")
        calc.check("strut", F <= self._strut_capacity(calc, clamped), KN, ANNEX, Role.STRENGTH)
        calc.begin("tie")
        gamma_s = working_factor(calc, "gamma_s", 1, METHOD, corbel.gamma_s)
        A_s_req = check_tie(calc, section, T, gamma_s, sp63("Zh.2") + METHOD)
        self._check_ends(calc, T / gamma_s, A_s_req)

        calc.begin("bearing")
        basis = ANNEX + sp63("8.1.44")
        phi_loc = coefficient(calc, "phi_loc", 1, basis, corbel.phi_loc)
        calc.check("bearing", F <= phi_loc * section.R_b * self.b_sup * self.l_sup, KN, basis, Role.STRENGTH)
        self.opinions.check(calc, forces)
        return scheme

    def _forces(self, calc: Calculation, load: Load) -> tuple[CorbelForces, Expr | None, Expr, list[Expr]]:
        """With M and T; and the most that a rigid joint's welds and top bars carry."""
        section = self.section
        calc.begin("forces")
        F = factored(calc, section, "F", calc.given("F", load.F, KN))
        F_h = horizontal_force(calc, section, load)
        M = None if load.M is None else factored(calc, section, "M", calc.given("M", load.M, KNM), KNM)
        calc.step("S", F / sin(self.alpha), KN, METHOD)

        pull, basis = F / self.tg_alpha, METHOD
        if F_h is not None:
            pull, basis = pull + F_h * section.h / section.h0, basis + statics("horizontal_force")
        if M is None or self.joint is None:
            return CorbelForces(F, F_h, None), M, calc.step("T", pull, KN, basis), []
        N_s, *joint_limits = self.joint.force_from_beam(calc, F, M)
        T = calc.step("T", limit(pull - N_s, low=0), KN, sp63("FZh.3") + basis)
        return CorbelForces(F, F_h, N_s), M, T, joint_limits

    def tie_force(self, load: Load) -> float:
        _, _, T, _ = self._forces(Calculation(), load)
        return T.value / FACTOR[KN]

    def _check_fatigue(self, calc: Calculation, cycle: Cycle, F: Expr, T: Expr, clamped: bool) -> None:
        calc.begin("fatigue_strut")
        cycle.check_strut(F, self._strut_capacity(calc, clamped, with_stirrups=False))
        factor = cycle.steel_factor(self.corbel.tie)
        gamma_s = working_factor(calc, "gamma_s", 1, METHOD, self.corbel.gamma_s)
        cycle.check_bars(T, factor * gamma_s * self.section.R_s * self.section.A_s)

    def _check_ends(self, calc: Calculation, force: Expr, A_s_req: Expr) -> None:
        bond = self.anchorage.describe_bond(calc, A_s_req)
        if self.length is not None and (past := self.l1 - (self.length - bond.cover)).value > 0:
            if self.corbel.checks_fatigue and self.corbel.weld_group != PLATE_WELDS:
                raise ImpossibleGeometryError("must_be_welded", "weld_group")
            calc.condition("welded_to_bearing", calc.step("l_past", past, MM, GEOMETRY))
        with calc.holding_conditions() as of_far_end:
            on_far_plates = self.far_end.check(calc, force, bond)
        self.anchorage.check_anchors(calc, force, bond, on_far_plates)
        calc.add_conditions(of_far_end)  # programs rely on the near end's coming first

    def _strut_capacity(self, calc: Calculation, clamped: bool, *, with_stirrups: bool = True) -> Expr:
        corbel, section, alpha = self.corbel, self.section, self.alpha
        b, h0, R_b, R_bt = section.b, section.h0, section.R_b, section.R_bt
        if clamped:
            l_b = calc.step("l_b", self.l1 * sin(alpha), MM, ANNEX)
        else:
            l_b = calc.step("l_b", self.l_sup * sin(alpha), MM, METHOD)
        by_stirrups = 1 + 5 * self.stiffness_ratio * self.mu_w
        if not with_stirrups:
            phi_b = calc.constant("phi_b", 1, assumed("fatigue"))
        elif corbel.phi_b is None:
            phi_b = calc.step("phi_b", by_stirrups, RATIO, ANNEX)
        else:
            phi_b = coefficient(calc, "phi_b", by_stirrups.value, ANNEX, corbel.phi_b)
        gamma_b = working_factor(calc, "gamma_b", 0.8, ANNEX, corbel.gamma_b)
        Q_b = calc.step("Q_b", gamma_b * phi_b * R_b * b * l_b * sin(alpha), KN, ANNEX + METHOD)
        Q_min = calc.step("Q_min", 2.5 * R_bt * b * h0, KN, ANNEX)
        Q_max = calc.step("Q_max", (5 if clamped else 3.5) * R_bt * b * h0, KN, ANNEX)
        return calc.step("Q_ult", limit(Q_b, Q_min, Q_max), KN, ANNEX + METHOD)
