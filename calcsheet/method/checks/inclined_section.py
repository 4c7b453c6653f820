"""Shear in an inclined section, by SP 63, clauses 8.1.33 and 8.1.34."""

from calcsheet.formula.basis import assumed, sp63
from calcsheet.formula.expression import Expr, greatest, least, limit, sqrt
from calcsheet.formula.units import KN, MM, MPA, N_PER_MM, RATIO
from calcsheet.method.section import CrossSection
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role

SHEAR = sp63("8.1.33")


def concrete_shear(section: CrossSection, C: Expr, R_bt: Expr | None = None) -> Expr:
    """Formula (8.57): what concrete takes in an inclined section whose projection is C."""
    R_bt, b, h0 = section.R_bt if R_bt is None else R_bt, section.b, section.h0
    most = 2.5 * R_bt * b * h0
    return limit(1.5 * R_bt * b * h0**2 / C, 0.5 * R_bt * b * h0, most) if C.value else most


class InclinedSection:
    def __init__(self, section: CrossSection, stirrups: tuple[Expr, Expr] | None) -> None:
        """`stirrups` are q_sw and the spacing of the vertical ones."""
        self._section, self._stirrups = section, stirrups

    def capacity(self, calc: Calculation, Q: Expr, longest: Expr | None, F_h: Expr | None) -> Expr:
        """`longest` is the greatest projection of a section. With none, Q is constant along the member."""
        section = self._section
        q_sw = self._counted_stirrups(calc, Q)
        phi_n = None if F_h is None else self._tension_factor(calc, F_h)

        def concrete(name: str, C: Expr, R_bt: Expr) -> Expr:
            Q_b = calc.step(name, concrete_shear(section, C, R_bt), KN, sp63("F8.57"))
            return Q_b if phi_n is None else phi_n * Q_b

        def without_stirrups(name: str) -> Expr:
            return concrete(name, 3 * section.h0 if longest is None else longest, section.R_bt)

        def with_stirrups(q_sw: Expr, R_bt: Expr) -> Expr:
            b, h0 = section.b, section.h0
            worst = limit(sqrt(2 * R_bt * b * h0**2 / q_sw), h0, 2 * h0 if longest is None else None)
            C = calc.step("C0", worst, MM, SHEAR)
            if longest is not None:
                C = calc.step("C", least(longest, C), MM, SHEAR)
            Q_b = concrete("Q_b", C, R_bt)
            both = Q_b + calc.step("Q_sw", 0.75 * q_sw * least(C, 2 * h0), KN, sp63("F8.58"))
            if longest is not None:
                return both
            return least(both, concrete("Q_b3", 3 * h0, R_bt) + 0.75 * q_sw * 2 * h0)

        if q_sw is None:
            return without_stirrups("Q_b")
        if calc.check(
            "shear_steel_full", 0.25 * section.R_bt * section.b <= q_sw, N_PER_MM, SHEAR, Role.BRANCH
        ):
            return with_stirrups(q_sw, section.R_bt)
        reduced = calc.step("R_bt_red", 4 * q_sw / section.b, MPA, SHEAR + assumed("light_stirrups"))
        return greatest(with_stirrups(q_sw, reduced), without_stirrups("Q_b_c"))

    def _counted_stirrups(self, calc: Calculation, Q: Expr) -> Expr | None:
        if self._stirrups is None or Q.value <= 0:
            return None
        (q_sw, s), b, h0, R_bt = self._stirrups, self._section.b, self._section.h0, self._section.R_bt
        s_max = calc.step("s_w_max", R_bt * b * h0**2 / Q, MM, SHEAR)
        close = calc.check("shear_steel_close", s <= least(0.5 * h0, 300, s_max), MM, SHEAR, Role.BRANCH)
        return q_sw if close else None

    def _tension_factor(self, calc: Calculation, F_h: Expr) -> Expr:
        section, clause = self._section, sp63("8.1.34")
        sigma_t = calc.step("sigma_t", F_h / (section.b * section.h), MPA, clause)
        if calc.check("concrete_keeps_shear", sigma_t <= section.R_bt, MPA, clause, Role.BRANCH):
            return calc.step("phi_n", 1 - sigma_t / (2 * section.R_bt), RATIO, clause)
        return calc.constant("phi_n", 0, assumed("cracked_through"))
