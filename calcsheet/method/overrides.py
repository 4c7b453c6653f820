"""Coefficients that the user may set. One that makes a member look stronger is never taken silently."""

from calcsheet.formula.basis import Basis
from calcsheet.formula.expression import Expr
from calcsheet.formula.units import RATIO
from calcsheet.trace.calculation import Calculation


def warn_if_raised(
    calc: Calculation, key: str, own: float | None, default: float, *, lower_helps: bool = False
) -> None:
    if own is not None and (own < default if lower_helps else own > default):
        calc.warn("raised_capacity", key=key, own=own)


def coefficient(
    calc: Calculation,
    name: str,
    default: float,
    basis: Basis,
    own: float | None,
    unit: str = RATIO,
    *,
    lower_helps: bool = False,
) -> Expr:
    warn_if_raised(calc, name, own, default, lower_helps=lower_helps)
    return calc.constant(name, default, basis, override=own, unit=unit)


def working_factor(calc: Calculation, name: str, default: float, basis: Basis, own: float | None) -> Expr:
    """γ_b or γ_s. These have a warning of their own: other codes use the names for other factors."""
    if own is not None and own > default:
        calc.warn("raised_factor", key=name, own=own, default=round(default, 3))
    return calc.constant(name, default, basis, override=own)
