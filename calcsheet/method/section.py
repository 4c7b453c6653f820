"""What every member has: a section, concrete, a tie, and the factor on its loads."""

from dataclasses import dataclass

from calcsheet.formula.basis import GEOMETRY, Basis, assumed, sp63, user
from calcsheet.formula.expression import PI, Expr, expression, total
from calcsheet.formula.units import KN, MM, MM2, MPA
from calcsheet.method.overrides import coefficient, warn_if_raised
from calcsheet.model.bars import Area, Bars, Reinforcement
from calcsheet.model.materials import CONCRETE_IDS, E_S, STEEL_CLASSES, Concrete
from calcsheet.model.members import Load, Member, stirrup_keys
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role

WEAKEST_CONCRETE = 11  # R_bn of B15
CONCRETE_TABLES = {"R_b": "T6.8", "R_bt": "T6.8", "R_bn": "T6.7", "R_btn": "T6.7", "E_b": "T6.11"}


class ImpossibleGeometryError(Exception):
    """The method cannot describe the member. `key` is the input most to blame."""

    def __init__(self, cause: str, key: str, **values: float) -> None:
        super().__init__(cause)
        self.cause, self.key, self.values = cause, key, values


@dataclass(slots=True)
class Section:
    b: Expr
    h: Expr
    h0: Expr
    R_b: Expr
    R_bt: Expr
    R_bn: Expr
    A_s: Expr
    R_s: Expr
    gamma_n: Expr


def describe_section(calc: Calculation, member: Member) -> Section:
    b, h, h0 = (calc.given(key, getattr(member, key), MM) for key in ("b", "h", "h0"))
    calc.begin("materials")
    gamma_n = coefficient(calc, "gamma_n", 1, assumed("gamma_n"), member.gamma_n, lower_helps=True)
    gamma_bi = coefficient(calc, "gamma_bi", 0.9, sp63("6.1.12") + assumed("gamma_b3"), member.gamma_bi)
    R_b, R_bt = (
        calc.step(name, gamma_bi * concrete_value(calc, member.concrete, name), MPA, sp63("6.1.12"))
        for name in ("R_b", "R_bt")
    )
    R_bn = concrete_value(calc, member.concrete, "R_bn")
    calc.check("concrete_class", WEAKEST_CONCRETE <= R_bn, MPA, sp63("6.1.6"), Role.REQUIREMENT)
    A_s = steel_area(calc, "A_s", member.tie)
    R_s = steel_strength(calc, "R_s", member.tie)
    return Section(b, h, h0, R_b, R_bt, R_bn, A_s, R_s, gamma_n)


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
    return optional_size(calc, name, settled(steel).spacing)


def stirrup_layer(calc: Calculation, member: Member, key: str) -> tuple[Expr, Expr]:
    """A set's area and spacing. The method has recorded them already, if the set counts there."""
    ids, stirrups = stirrup_keys(type(member))[key], getattr(member, key)
    A_sw, s = calc.recorded(ids.area), calc.recorded(ids.spacing)
    return (
        steel_area(calc, ids.area, stirrups, ids.direction) if A_sw is None else A_sw,
        stirrup_spacing(calc, ids.spacing, stirrups) if s is None else s,
    )


def optional_size(calc: Calculation, name: str, value: float | None) -> Expr:
    """A size that the model's rules require of this member, though not of every one."""
    if value is None:
        raise TypeError(f"{name} is needed")
    return calc.given(name, value, MM)


def factored(calc: Calculation, section: Section, name: str, load: Expr, unit: str = KN) -> Expr:
    """A load as strength checks take it. A factor of 1 is left out of the note."""
    if section.gamma_n.value == 1:
        return load
    return calc.step(f"{name}_d", section.gamma_n * load, unit, GEOMETRY)


def horizontal_force(calc: Calculation, section: Section, load: Load) -> Expr | None:
    """The magnitude of F_h: the formulas cover either direction."""
    if not load.F_h:
        return None
    return abs(factored(calc, section, "F_h", calc.given("F_h", load.F_h, KN)))
