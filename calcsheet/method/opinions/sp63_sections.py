"""A member on two supports by the normal and inclined sections of SP 63.13330.2018, as an ordinary beam."""

from calcsheet.formula.basis import GEOMETRY, assumed, sp63
from calcsheet.formula.expression import Expr, least, limit, sqrt
from calcsheet.formula.units import KN, KNM, MM, MPA, N_PER_MM, RATIO
from calcsheet.method.checks.stirrups import concrete_shear
from calcsheet.method.materials import stirrup_layer, transverse_strength
from calcsheet.method.members.statics import LoadedStrut, SpanForces
from calcsheet.method.opinions.registry import role
from calcsheet.method.section import CrossSection
from calcsheet.model.members.spanning import Spanning
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role

R_BN_OF_B60 = 43
SHEAR = sp63("8.1.33")


class OrdinarySections:
    def __init__(self, calc: Calculation, member: Spanning, section: CrossSection) -> None:
        self._section, self._role = section, role(member.sp63_sections)
        self._stirrups: tuple[Expr, Expr] | None = None
        self._M_ult = self._bending_capacity(calc, calc.known("E_s"))
        if member.stirrups_v is not None:
            calc.begin("shear")
            A_sw, s = stirrup_layer(calc, member, "stirrups_v")
            R_sw = calc.constant("R_sw_tab", *transverse_strength(member.stirrups_v), unit=MPA)
            self._stirrups = calc.step("q_sw", R_sw * A_sw / s, N_PER_MM, SHEAR), s

    def _bending_capacity(self, calc: Calculation, E_s: Expr) -> Expr:
        section = self._section
        b, h0, R_b, R_s = section.b, section.h0, section.R_b, section.R_s
        calc.begin("bending")
        if section.R_bn.value > R_BN_OF_B60:
            ratio, basis = 0.7 / (1 + R_s / (0.0028 * E_s)), sp63("F8.1") + assumed("least_strain")
        else:
            ratio, basis = 0.8 / (1 + R_s / (0.0035 * E_s)), sp63("F8.1")
        xi_R = calc.step("xi_R", ratio, RATIO, basis)
        x = calc.step("x_c", limit(R_s * section.A_s / (R_b * b), high=xi_R * h0), MM, sp63("F8.5"))
        return calc.step("M_ult", R_b * b * x * (h0 - 0.5 * x), KNM, sp63("F8.4"))

    def check(self, calc: Calculation, forces: SpanForces) -> None:
        _, struts, F_h = forces
        calc.begin("bending")
        M = calc.step("M", struts[0].T * self._section.h0, KNM, GEOMETRY)
        calc.check("sp63_bending", M <= self._M_ult, KNM, sp63("F8.3"), self._role)
        for loaded in struts:
            with calc.namespace(loaded.namespace):
                self._check_shear(calc, loaded, F_h)

    def _check_shear(self, calc: Calculation, loaded: LoadedStrut, F_h: Expr | None) -> None:
        b, h0, R_bt = self._section.b, self._section.h0, self._section.R_bt
        calc.begin("shear")
        Q = calc.step("Q", loaded.reaction, KN, GEOMETRY)
        q_sw, C = self._counted_stirrups(calc, Q), loaded.strut.x
        if q_sw is not None:
            worst = calc.step("C0", limit(sqrt(2 * R_bt * b * h0**2 / q_sw), low=h0), MM, SHEAR)
            C = least(C, worst)
        C = calc.step("C", C, MM, SHEAR)
        capacity = calc.step("Q_b", concrete_shear(self._section, C), KN, sp63("F8.57"))
        if F_h is not None:
            capacity = self._tension_factor(calc, F_h) * capacity
        if q_sw is not None:
            capacity += calc.step("Q_sw", 0.75 * q_sw * least(C, 2 * h0), KN, sp63("F8.58"))
        calc.check("sp63_shear", Q <= capacity, KN, sp63("F8.56"), self._role)

    def _counted_stirrups(self, calc: Calculation, Q: Expr) -> Expr | None:
        if self._stirrups is None:
            return None
        (q_sw, s), b, h0, R_bt = self._stirrups, self._section.b, self._section.h0, self._section.R_bt
        if not calc.check("shear_steel_enough", 0.25 * R_bt * b <= q_sw, N_PER_MM, SHEAR, Role.BRANCH):
            return None
        s_max = calc.step("s_w_max", R_bt * b * h0**2 / Q, MM, SHEAR)
        close = calc.check("shear_steel_close", s <= least(0.5 * h0, 300, s_max), MM, SHEAR, Role.BRANCH)
        return q_sw if close else None

    def _tension_factor(self, calc: Calculation, F_h: Expr) -> Expr:
        section, clause = self._section, sp63("8.1.34")
        sigma_t = calc.step("sigma_t", F_h / (section.b * section.h), MPA, clause)
        if calc.check("concrete_keeps_shear", sigma_t <= section.R_bt, MPA, clause, Role.BRANCH):
            return calc.step("phi_n", 1 - sigma_t / (2 * section.R_bt), RATIO, clause)
        return calc.constant("phi_n", 0, assumed("cracked_through"))


FAMILIES = {"spanning": OrdinarySections}
