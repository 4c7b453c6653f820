"""Records the strengths of concrete and steel, and the areas of bars."""

from calcsheet.formula.basis import GEOMETRY, Basis, assumed, sp63, user
from calcsheet.formula.expression import PI, Expr, expression, total
from calcsheet.formula.units import MM, MM2, MPA
from calcsheet.method.overrides import warn_if_raised
from calcsheet.model.bars import Area, Bars, Reinforcement
from calcsheet.model.materials import CONCRETE_IDS, E_S, STEEL_CLASSES, Concrete
from calcsheet.model.members import Member, stirrup_keys
from calcsheet.trace.calculation import Calculation

CONCRETE_TABLES = {"R_b": "T6.8", "R_bt": "T6.8", "R_bn": "T6.7", "R_btn": "T6.7", "E_b": "T6.11"}


def concrete_value(calc: Calculation, concrete: Concrete, name: str) -> Expr:
    basis = sp63(CONCRETE_TABLES[name]) if getattr(concrete, name) is None else user("concrete")
    if concrete.grade:
        default = Concrete(concrete.grade).value(name)
        warn_if_raised(calc, name, getattr(concrete, name), default, lower_helps=name == "E_b")
    return calc.given(CONCRETE_IDS[name], concrete.value(name), MPA, basis)


def settled(steel: Reinforcement | None) -> Bars | Area:
    if not isinstance(steel, Bars | Area):
        raise TypeError("the reinforcement must be picked before the member is calculated")
    return steel


def bars_area(bars: Bars) -> Expr:
    return total(number * PI * expression(diameter) ** 2 / 4 for number, diameter in bars.groups)


def steel_area(calc: Calculation, name: str, steel: Reinforcement | None, topic: str = "") -> Expr:
    steel = settled(steel)
    if isinstance(steel, Area):
        return calc.given(name, steel.area, MM2)
    return calc.step(name, bars_area(steel), MM2, GEOMETRY, topic)


def design_strength(steel: Reinforcement | None) -> float:
    steel = settled(steel)
    return steel.R_s if isinstance(steel, Area) else STEEL_CLASSES[steel.steel].R_s


def steel_strength(calc: Calculation, name: str, steel: Reinforcement | None) -> Expr:
    steel = settled(steel)
    if isinstance(steel, Area):
        return calc.given(name, steel.R_s, MPA, user("steel"))
    basis = sp63("T6.14")
    if steel.steel in ("A400", "B500"):
        basis += assumed("amended_steel")
    return calc.given(name, STEEL_CLASSES[steel.steel].R_s, MPA, basis)


def transverse_strength(steel: Reinforcement | None) -> tuple[float, Basis]:
    """R_sw, at which SP 63 works transverse bars."""
    steel = settled(steel)
    if isinstance(steel, Bars) and (R_sw := STEEL_CLASSES[steel.steel].R_sw):
        return R_sw, sp63("T6.15")
    return min(0.8 * design_strength(steel), 300), assumed("R_sw")


def steel_modulus(calc: Calculation) -> Expr:
    return calc.given("E_s", E_S, MPA, sp63("6.2.12"))


def stirrup_spacing(calc: Calculation, name: str, steel: Reinforcement | None) -> Expr:
    spacing = settled(steel).spacing
    if spacing is None:
        raise TypeError("stirrups have a spacing")
    return calc.given(name, spacing, MM)


def stirrup_layer(calc: Calculation, member: Member, key: str) -> tuple[Expr, Expr]:
    """A set's area and spacing. The method has recorded them already, if the set counts there."""
    ids, stirrups = stirrup_keys(type(member))[key], getattr(member, key)
    A_sw, s = calc.recorded(ids.area), calc.recorded(ids.spacing)
    return (
        steel_area(calc, ids.area, stirrups, ids.direction) if A_sw is None else A_sw,
        stirrup_spacing(calc, ids.spacing, stirrups) if s is None else s,
    )
