"""Each action's characteristic forces and factors, as steps. A crane's follow from its data."""

from typing import NamedTuple

from calcsheet.formula.basis import GEOMETRY, SP20, assumed
from calcsheet.formula.expression import Expr, greatest, total
from calcsheet.formula.units import KN, KNM, MM, RATIO
from calcsheet.method.overrides import coefficient
from calcsheet.model.actions import CRANE, DUTIES, KINDS, Action, Duration
from calcsheet.model.members import Member
from calcsheet.trace.calculation import Calculation

sp20 = SP20.cite
UNITS = {"F": KN, "F_h": KN, "M": KNM, "F_crane": KN}


class ActionValues(NamedTuple):
    action: Action
    gamma_f: Expr
    whole: dict[str, Expr]
    """By the key of a load."""
    reduced: dict[str, Expr]
    """What acts for a long time: all of a permanent or long-term load."""


def describe_actions(calc: Calculation, member: Member) -> list[ActionValues]:
    calc.begin("actions")
    return [_describe(calc, action, f"_{n}", member.crane_key) for n, action in enumerate(member.actions, 1)]


def _describe(calc: Calculation, action: Action, n: str, crane_key: str) -> ActionValues:
    kind, is_crane = KINDS[action.kind], action.kind == CRANE
    basis = sp20(kind.clause) + (assumed("crane_factors") if is_crane else ())
    gamma_f = coefficient(calc, f"gamma_f{n}", kind.gamma_f, basis, action.gamma_f, lower_helps=True)
    whole = {
        key: calc.given(key + n, value, unit)
        for key, unit in UNITS.items()
        if (value := getattr(action, key))
    }
    if kind.duration is not Duration.SHORT:
        return ActionValues(action, gamma_f, whole, whole)
    lasting = {key: value for key, value in whole.items() if not (is_crane and key == "F_h")}
    if action.has_crane_data:
        forces, lasting[crane_key] = _from_crane_data(calc, action, n, crane_key)
        whole |= forces
    default = DUTIES[action.duty][0] if is_crane else kind.reduced
    basis = sp20(kind.reduced_clause) if kind.reduced_clause else assumed("lasting_temperature")
    share = coefficient(calc, f"k_l{n}", default, basis, action.reduced, lower_helps=True)
    reduced = {key: share * value for key, value in lasting.items() if share.value}
    return ActionValues(action, gamma_f, whole, reduced)


def _from_crane_data(
    calc: Calculation, crane: Action, n: str, crane_key: str
) -> tuple[dict[str, Expr], Expr]:
    """Its forces, and the vertical one of a single crane with no dynamic factor."""

    def given(key: str, unit: str) -> Expr:
        return calc.given(key + n, getattr(crane, key), unit)

    def ordinate(name: str, distance: Expr) -> Expr:
        return calc.step(name + n, greatest(1 - distance / bay, 0), RATIO, GEOMETRY)

    wheel, base, bay = given("wheel", KN), given("base", MM), given("bay", MM)
    one = reach = calc.step(f"sum_y1{n}", 1 + ordinate("y1", base), RATIO, GEOMETRY)
    if crane.cranes != 1:
        width = given("crane_width", MM)
        four = total((one, ordinate("y2", width - base), ordinate("y3", width)))
        psi = calc.constant(f"psi_cr{n}", DUTIES[crane.duty][1], sp20("9.18") + assumed("crane_factors"))
        reach = calc.step(f"sum_y{n}", greatest(psi * four, one), RATIO, sp20("9.18"))
    dynamic = calc.constant(
        f"dynamic{n}", 1, sp20("9.10") + assumed("crane_dynamics"), override=crane.dynamic
    )
    forces = {crane_key: calc.step(f"D_max{n}", dynamic * wheel * reach, KN, sp20("9.12"))}
    if crane.F_h is None:
        share = 0.1 if crane.suspension == "rigid" else 0.05
        braking = reach * share * (given("lifted", KN) + given("trolley", KN)) / 2
        forces["F_h"] = calc.step(f"H_crane{n}", braking, KN, sp20("9.4"))
    elif crane.F_h == 0:
        calc.condition("braking_elsewhere")
    return forces, wheel * one
