"""Whether cracks form, and the load at which they do. Forbidden cracks are checked at design loads."""

from calcsheet.formula.basis import GEOMETRY, METHOD, assumed, restored, sp63, statics
from calcsheet.formula.expression import Expr, cos, least, tan
from calcsheet.formula.units import KN, KNM, MM, MPA
from calcsheet.method.checks.stirrups import StirrupSet
from calcsheet.method.materials import concrete_value
from calcsheet.method.overrides import coefficient
from calcsheet.method.section import CrossSection
from calcsheet.model.members import Load
from calcsheet.model.members.spanning import Spanning
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role

SERVICE = restored("service_loads")


class Cracking:
    def __init__(self, calc: Calculation, member: Spanning, section: CrossSection, gamma_s: Expr) -> None:
        self.section, self.gamma_s = section, gamma_s
        self.forbidden = member.cracks == "forbidden"
        self.role = Role.REQUIREMENT if self.forbidden else Role.INFORMATION
        self.basis = METHOD + sp63("8.2.3") if self.forbidden else METHOD
        self.resistance_basis = METHOD + (restored("R_btn") if self.forbidden else SERVICE)
        self.R_btn = concrete_value(calc, member.concrete, "R_btn")
        self._as_given = self.forbidden
        if not self.forbidden and any(
            not each.is_characteristic and each.is_for("crack_sp63") for each in member.loads
        ):
            self.gamma_f = coefficient(calc, "gamma_f", 1.15, assumed("gamma_f"), member.gamma_f)
        self.omega_bt = coefficient(calc, "omega_bt", 0.5, assumed("omega_bt"), member.omega_bt)
        self.l_bt = coefficient(calc, "l_bt", member.h0, assumed("l_bt"), member.l_bt, MM)
        self.sigma_s = coefficient(calc, "sigma_s", 30, assumed("sigma_s"), member.sigma_s, MPA)

    def load(self, calc: Calculation, load: Load, given: Expr, factored: Expr) -> Expr:
        """F as these checks take it."""
        calc.begin("crack_inclined")
        self._as_given = self.forbidden or load.is_characteristic
        if load.is_characteristic:
            return calc.step("F_ser", given, KN, GEOMETRY)
        return factored if self.forbidden else calc.step("F_ser", given / self.gamma_f, KN, SERVICE)

    def _force(self, calc: Calculation, name: str, force: Expr) -> Expr:
        if self._as_given:
            return force
        gamma_n = self.section.gamma_n
        divisor = self.gamma_f if gamma_n.value == 1 else gamma_n * self.gamma_f
        return calc.step(name, force / divisor, KN, SERVICE)

    def check_inclined(
        self, calc: Calculation, F: Expr, S: Expr, alpha: Expr, crossings: list[tuple[StirrupSet, Expr]]
    ) -> None:
        b = self.section.b
        calc.begin("crack_inclined")
        T1 = calc.step("T1", self._force(calc, "S_ser", S) * tan(alpha / 2), KN, METHOD)
        resistance = self.omega_bt * self.R_btn * b * self.l_bt
        for stirrups, theta in crossings:
            resistance += self.gamma_s * self.sigma_s * stirrups.mu * b * self.l_bt * cos(theta)
        T1_crc = calc.step("T1_crc", resistance, KN, self.resistance_basis)
        calc.step("F_crc", F * T1_crc / T1, KN, GEOMETRY)
        if not calc.check("crack_inclined", T1 <= T1_crc, KN, self.basis, self.role):
            calc.leave_out("inclined_crack_width")

    def check_vertical(self, calc: Calculation, F: Expr, T: Expr) -> tuple[Expr, Expr] | None:
        """Where allowed cracks form, it gives T_ser and M_crc, from which their width follows."""
        b, h, h0, R_btn = self.section.b, self.section.h, self.section.h0, self.R_btn
        plain_section = statics("cracking_moment")
        calc.begin("crack_vertical")
        T = self._force(calc, "T_ser", T)
        resistance = 0.5 * R_btn * b * h + self.sigma_s * self.section.A_s
        T_crc = calc.step("T_crc", resistance, KN, self.resistance_basis)
        M = calc.step("M_T" if self.forbidden else "M_ser", T * h0, KNM, plain_section)
        M_crc = calc.step("M_crc", 1.3 * R_btn * b * h**2 / 6, KNM, plain_section)
        calc.step("F_s_crc", least(F * T_crc / T, F * M_crc / M), KN, GEOMETRY)
        uncracked = (
            calc.check("crack_vertical", T <= T_crc, KN, self.basis, self.role),
            calc.check("crack_sp63", M <= M_crc, KNM, plain_section, self.role),
        )
        return None if self.forbidden or all(uncracked) else (T, M_crc)
