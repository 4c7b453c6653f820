"""Records the strengths of concrete and steel, and the areas of bars."""

from calcsheet.formula.basis import GEOMETRY, GOST18105, SP13, Basis, assumed, sp63, user
from calcsheet.formula.expression import PI, Expr, expression, total
from calcsheet.formula.units import MM, MM2, MPA, RATIO
from calcsheet.method.overrides import warn_if_raised
from calcsheet.model.bars import Area, Bars, Reinforcement
from calcsheet.model.materials import (
    CLASS_OVER_MEAN,
    CONCRETE_CLASSES,
    CONCRETE_IDS,
    E_S,
    KNOWN_STEELS,
    MPA_IN_GRADE,
    OLD_STRENGTHS,
    Concrete,
    table_neighbours,
)
from calcsheet.model.members import Member, stirrup_keys
from calcsheet.trace.calculation import Calculation

BY_RIBS = 0.8
MOST_CORROSION_WITH_BOND = 5  # per cent
CONCRETE_TABLES = {"R_b": "T6.8", "R_bt": "T6.8", "R_bn": "T6.7", "R_btn": "T6.7", "E_b": "T6.11"}


def describe_class(calc: Calculation, concrete: Concrete) -> None:
    """The conditional class of an old grade, or of a measured strength."""
    if concrete.R_m is not None:
        calc.step(
            "B_cond", CLASS_OVER_MEAN * calc.given("R_m", concrete.R_m, MPA), RATIO, GOST18105.cite("7.5")
        )
        calc.condition("no_result_below_class")
    elif concrete.grade and concrete.is_surveyed:
        grade = calc.given("M_grade", float(concrete.grade[1:]), RATIO)
        calc.step("B_cond", expression(CLASS_OVER_MEAN) * MPA_IN_GRADE * grade, RATIO, SP13.cite("8.3.5"))


def concrete_value(calc: Calculation, concrete: Concrete, name: str) -> Expr:
    own, table = getattr(concrete, name), sp63(CONCRETE_TABLES[name])
    if own is None and concrete.grade not in CONCRETE_CLASSES:
        number = concrete.class_number
        B = Expr(number, "B_cond") if concrete.is_surveyed else expression(number)
        (x0, y0), (x1, y1) = table_neighbours(number, name)
        between = y0 + (expression(y1) - y0) * (B - x0) / (expression(x1) - x0)
        return calc.step(CONCRETE_IDS[name], between, MPA, table + assumed("between_classes"))
    if concrete.has_class:
        warn_if_raised(calc, name, own, concrete.of_class(name), lower_helps=name == "E_b")
    return calc.given(
        CONCRETE_IDS[name], concrete.value(name), MPA, table if own is None else user("concrete")
    )


def settled(steel: Reinforcement | None) -> Bars | Area:
    if not isinstance(steel, Bars | Area):
        raise TypeError("the reinforcement must be picked before the member is calculated")
    return steel


def bars_area(bars: Bars) -> Expr:
    return total(number * PI * expression(diameter) ** 2 / 4 for number, diameter in bars.groups)


def corrosion_of(steel: Reinforcement | None) -> float:
    """In per cent."""
    found = settled(steel).found
    return found.corrosion if found else 0


def has_lost_bond(steel: Reinforcement | None) -> bool:
    return corrosion_of(steel) > MOST_CORROSION_WITH_BOND


def steel_area(calc: Calculation, name: str, steel: Reinforcement | None, topic: str = "") -> Expr:
    steel = settled(steel)
    if lost := corrosion_of(steel):
        whole = expression(steel.area) if isinstance(steel, Area) else bars_area(steel)
        return calc.step(name, (1 - expression(lost) / 100) * whole, MM2, sp63("12.3.6"), topic)
    if isinstance(steel, Area):
        return calc.given(name, steel.area, MM2)
    return calc.step(name, bars_area(steel), MM2, GEOMETRY, topic)


def _is_old(steel: Bars | Area) -> bool:
    return isinstance(steel, Bars) and steel.found is not None and steel.steel_name in OLD_STRENGTHS


def listed_strength(steel: Bars | Area) -> tuple[float, Basis]:
    """R_s as a table or the input gives it."""
    if isinstance(steel, Area):
        return steel.R_s, user("steel")
    if _is_old(steel):
        return OLD_STRENGTHS[steel.steel_name], SP13.cite("TВ.2") + assumed("old_steel")
    return KNOWN_STEELS[steel.steel].R_s, sp63("T6.14")


def _judged(steel: Bars | Area, strength: Expr, basis: Basis) -> tuple[Expr, Basis]:
    """Less, if the steel's class was judged by eye."""
    if steel.found and steel.found.by_ribs:
        return BY_RIBS * strength, basis + sp63("12.3.5")
    return strength, basis


def design_strength(steel: Reinforcement | None) -> tuple[Expr, Basis]:
    R_s, basis = listed_strength(settled(steel))
    return _judged(settled(steel), expression(R_s), basis)


def transverse_strength(steel: Reinforcement | None) -> tuple[Expr, Basis]:
    """R_sw, at which SP 63 works transverse bars."""
    steel = settled(steel)
    R_s, basis = listed_strength(steel)
    if _is_old(steel):
        return _judged(steel, 0.8 * expression(R_s), basis)
    if isinstance(steel, Bars) and (R_sw := KNOWN_STEELS[steel.steel].R_sw):
        return _judged(steel, expression(R_sw), sp63("T6.15"))
    return _judged(steel, expression(min(0.8 * R_s, 300)), assumed("R_sw"))


def table_value(calc: Calculation, name: str, strength: Expr, basis: Basis) -> Expr:
    """A given, unless it was converted: then a step shows how."""
    if isinstance(strength.tree, tuple):
        return calc.step(name, strength, MPA, basis)
    return calc.given(name, strength.value, MPA, basis)


def steel_strength(calc: Calculation, name: str, steel: Reinforcement | None) -> Expr:
    return table_value(calc, name, *design_strength(steel))


def stirrup_strength(calc: Calculation, steel: Reinforcement | None) -> Expr:
    R_sw, basis = transverse_strength(steel)
    return calc.step("R_sw_tab", R_sw, MPA, basis)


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
