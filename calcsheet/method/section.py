"""What every member has: a section, concrete, a tie, and the factor on its loads."""

from dataclasses import dataclass

from calcsheet.formula.basis import GOST27751, assumed, sp63
from calcsheet.formula.expression import Expr
from calcsheet.formula.units import MM, MPA
from calcsheet.method.existing import remark_on_old_names
from calcsheet.method.materials import (
    concrete_value,
    describe_class,
    steel_area,
    steel_strength,
)
from calcsheet.method.overrides import coefficient
from calcsheet.model.members import Member
from calcsheet.model.members.base import IMPORTANCE_FACTORS
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role

WEAKEST_CONCRETE = 11  # R_bn of B15


@dataclass(slots=True)
class CrossSection:
    b: Expr
    h: Expr
    h0: Expr
    R_b: Expr
    R_bt: Expr
    R_bn: Expr
    A_s: Expr
    R_s: Expr
    gamma_n: Expr


def describe_section(calc: Calculation, member: Member, gamma_b1: float | None) -> CrossSection:
    b, h, h0 = (calc.given(key, getattr(member, key), MM) for key in ("b", "h", "h0"))
    calc.begin("materials")
    gamma_n = _importance(calc, member)
    gamma_bi = _working_conditions(calc, member, gamma_b1)
    describe_class(calc, member.concrete)
    R_b, R_bt = (
        calc.step(name, gamma_bi * concrete_value(calc, member.concrete, name), MPA, sp63("6.1.12"))
        for name in ("R_b", "R_bt")
    )
    R_bn = concrete_value(calc, member.concrete, "R_bn")
    calc.check("concrete_class", WEAKEST_CONCRETE <= R_bn, MPA, sp63("6.1.6"), Role.REQUIREMENT)
    remark_on_old_names(calc, member)
    A_s = steel_area(calc, "A_s", member.tie)
    R_s = steel_strength(calc, "R_s", member.tie)
    return CrossSection(b, h, h0, R_b, R_bt, R_bn, A_s, R_s, gamma_n)


def _importance(calc: Calculation, member: Member) -> Expr:
    by_level = IMPORTANCE_FACTORS.get(member.responsibility)
    default, basis = (1, assumed("gamma_n")) if by_level is None else (by_level, GOST27751.cite("10.1"))
    return coefficient(calc, "gamma_n", default, basis, member.gamma_n, lower_helps=True)


def _working_conditions(calc: Calculation, member: Member, gamma_b1: float | None) -> Expr:
    basis = sp63("6.1.12") + assumed("gamma_b3")
    if gamma_b1 is None:
        return coefficient(calc, "gamma_bi", 0.9, basis, member.gamma_bi)
    duration = calc.constant("gamma_b1", gamma_b1, basis)
    if member.gamma_bi is None:
        return duration
    return coefficient(calc, "gamma_bi", 1, basis, member.gamma_bi) * duration


def optional_size(calc: Calculation, name: str, value: float | None) -> Expr:
    """A size that the model's rules require of this member, though not of every one."""
    if value is None:
        raise TypeError(f"{name} is needed")
    return calc.given(name, value, MM)
