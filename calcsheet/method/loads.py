"""A case's loads, as the checks of strength take them."""

from calcsheet.formula.basis import GEOMETRY
from calcsheet.formula.expression import Expr
from calcsheet.formula.units import KN
from calcsheet.method.section import CrossSection
from calcsheet.model.members import Load
from calcsheet.trace.calculation import Calculation


def factored(calc: Calculation, section: CrossSection, name: str, load: Expr, unit: str = KN) -> Expr:
    """A load as strength checks take it. A factor of 1 is left out of the note."""
    if section.gamma_n.value == 1:
        return load
    return calc.step(f"{name}_d", section.gamma_n * load, unit, GEOMETRY)


def horizontal_force(calc: Calculation, section: CrossSection, load: Load) -> Expr | None:
    """The magnitude of F_h: the formulas cover either direction."""
    if not load.F_h:
        return None
    return abs(factored(calc, section, "F_h", calc.given("F_h", load.F_h, KN)))
