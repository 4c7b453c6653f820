"""The tie: its strength and its least area."""

from calcsheet.formula.basis import Basis, sp63
from calcsheet.formula.expression import Expr
from calcsheet.formula.units import KN, MM2
from calcsheet.method.section import CrossSection
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role


def check_least_steel(calc: Calculation, section: CrossSection) -> None:
    calc.begin("detailing")
    condition = 0.001 * section.b * section.h0 <= section.A_s
    calc.check("min_steel", condition, MM2, sp63("10.3.6"), Role.REQUIREMENT)


def check_tie(calc: Calculation, section: CrossSection, T: Expr, gamma_s: Expr | None, basis: Basis) -> Expr:
    """Gives the area that the tie needs."""
    calc.begin("tie")
    strength = section.R_s if gamma_s is None else gamma_s * section.R_s
    A_s_req = calc.step("A_s_req", T / strength, MM2, basis)
    calc.check("tie", T <= strength * section.A_s, KN, basis, Role.STRENGTH)
    return A_s_req
