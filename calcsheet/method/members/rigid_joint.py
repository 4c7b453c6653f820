"""The beam of a rigid joint: the force that it gives a corbel, and the checks of its bars and welds."""

from calcsheet.formula.basis import sp63, statics
from calcsheet.formula.expression import Expr, expression, least
from calcsheet.formula.units import KN, KNM, MM, MPA, RATIO
from calcsheet.method.materials import (
    steel_area,
    steel_strength,
)
from calcsheet.method.overrides import coefficient
from calcsheet.method.section import optional_size
from calcsheet.model.members.corbel import Corbel
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role

ANNEX = sp63("Zh.1")


class RigidJoint:
    def __init__(self, calc: Calculation, corbel: Corbel, l_sup: Expr) -> None:
        self.corbel, self.l_sup = corbel, l_sup
        self.h0_beam, self.k_f, self.l_w = (
            optional_size(calc, key, getattr(corbel, key)) for key in ("h0_beam", "k_f", "l_w")
        )
        self.A_s_beam = steel_area(calc, "A_s_beam", corbel.beam_top)
        self.R_s_beam = steel_strength(calc, "R_s_beam", corbel.beam_top)
        calc.condition("least_moment")
        calc.condition("grouted_joint")
        if corbel.F_erection is None:
            calc.condition("erection_stage")
        else:
            calc.given("F_erection", corbel.F_erection, KN)

    def force_from_beam(self, calc: Calculation, F: Expr, M: Expr) -> tuple[Expr, Expr, Expr]:
        """N_s, and the most that the welds and the beam's top bars carry."""
        basis = sp63("FZh.4")
        R_wf = coefficient(calc, "R_wf", 180, basis, self.corbel.R_wf, MPA)
        by_moment = calc.step("N_s_M", (M + F * self.l_sup / 2) / self.h0_beam, KN, basis)
        by_weld = calc.step("N_s_w", 1.4 * self.k_f * self.l_w * R_wf + 0.3 * F, KN, basis)
        by_bars = calc.step("N_s_beam", self.R_s_beam * self.A_s_beam, KN, basis)
        return calc.step("N_s", least(by_moment, by_weld, by_bars), KN, basis), by_weld, by_bars

    def check(self, calc: Calculation, M: Expr, N_s: Expr, by_weld: Expr, by_bars: Expr) -> None:
        calc.begin("joint_strength")
        if M.value > 0:
            calc.check(
                "beam_moment", M <= by_bars * self.h0_beam, KNM, statics("beam_moment"), Role.REQUIREMENT
            )
        if N_s.value < 0:
            calc.check("weld", abs(N_s) <= by_weld, KN, sp63("FZh.4") + statics("weld"), Role.STRENGTH)
            calc.condition("least_force")

    def clamps_corbel(self, calc: Calculation, F: Expr, M: Expr, l1: Expr) -> bool:
        calc.begin("joint")
        conditions = (
            calc.check("joint_moment", 300 <= M / F, MM, ANNEX, Role.BRANCH),
            calc.check("joint_bearing", expression(2) / 3 <= self.l_sup / l1, RATIO, ANNEX, Role.BRANCH),
        )
        return all(conditions)
