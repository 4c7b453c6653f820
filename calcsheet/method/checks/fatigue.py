"""Fatigue under cranes, by the tables of SP 63, section 13."""

from collections.abc import Callable, Mapping
from itertools import pairwise

from calcsheet.formula.basis import GEOMETRY, Basis, assumed, sp63
from calcsheet.formula.expression import Expr, expression, least, total
from calcsheet.formula.units import KN, RATIO
from calcsheet.method.actions.terms import summed
from calcsheet.method.actions.values import describe_actions
from calcsheet.model.bars import Bars, Reinforcement
from calcsheet.model.members import Load, Member
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role

# Factors by ρ. Tables 13.2 (at natural moisture), 13.3 and 13.4.
CONCRETE = {0: 0.75, 0.1: 0.75, 0.2: 0.8, 0.4: 0.9, 0.6: 1, 1: 1}
STEELS = {
    "A240": {0: 0.84, 0.2: 0.97, 0.4: 1, 1: 1},
    "A400": {0: 0.46, 0.2: 0.53, 0.4: 0.62, 0.6: 0.86, 0.7: 1, 1: 1},
    "A500": {0: 0.37, 0.2: 0.43, 0.4: 0.5, 0.6: 0.75, 0.7: 0.9, 0.8: 1, 1: 1},
    "A600": {0: 0.31, 0.2: 0.36, 0.4: 0.42, 0.6: 0.63, 0.7: 0.8, 0.8: 1, 1: 1},
}
WELDS = {
    1: {0: 0.6, 0.2: 0.65, 0.4: 0.65, 0.7: 0.7, 0.8: 0.75, 0.9: 0.85, 1: 1},
    2: {0: 0.2, 0.2: 0.25, 0.4: 0.3, 0.7: 0.45, 0.8: 0.6, 0.9: 0.8, 1: 1},
    3: {0: 0.15, 0.2: 0.2, 0.4: 0.2, 0.7: 0.3, 0.8: 0.4, 0.9: 0.6, 1: 1},
}
APPLIED = sp63("13.1") + assumed("fatigue")
CYCLE = assumed("fatigue_cycle")


def _interpolated(table: Mapping[float, float], rho: Expr) -> Expr:
    (x0, y0), (x1, y1) = next(pair for pair in pairwise(table.items()) if rho.value <= pair[1][0])
    if y0 == y1:
        return expression(y0)
    return y0 + (expression(y1) - y0) * (rho - x0) / (expression(x1) - x0)


def _smaller_over_greater(*pair: Expr) -> Expr:
    smaller, greater = sorted(pair, key=lambda each: each.value)
    return smaller / greater if greater.value else expression(1)


class Cycle:
    """The checks at one end of a cycle."""

    def __init__(self, calc: Calculation, rho: Expr, weld_group: int | None) -> None:
        self._calc, self._rho, self._weld_group = calc, rho, weld_group
        self._concrete = self._factor("gamma_b_fat", CONCRETE, sp63("T13.2") + assumed("fatigue_concrete"))

    def _factor(self, name: str, table: Mapping[float, float], basis: Basis, share: float = 1) -> Expr:
        factor = _interpolated(table, self._rho)
        return self._calc.step(name, factor if share == 1 else share * factor, RATIO, basis)

    def steel_factor(self, steel: Reinforcement | None, suffix: str = "") -> Expr:
        """The steel's, times the weld's. Bars given as an area take the worst class and diameter."""
        self._calc.begin("fatigue_tie")
        grade, d = (steel.steel, steel.thickest) if isinstance(steel, Bars) else ("", 40)
        basis = sp63("T13.3") + (() if grade in STEELS else assumed("fatigue_steel"))
        factor = self._factor(f"gamma_s_fat{suffix}", STEELS.get(grade, STEELS["A600"]), basis)
        if not self._weld_group:
            return factor
        share = 1 if d < 22 else 0.95 if d <= 32 else 0.9
        basis = sp63("T13.4") + assumed("fatigue_welds")
        return factor * self._factor(f"gamma_w_fat{suffix}", WELDS[self._weld_group], basis, share)

    def check_bars(self, force: Expr, capacity: Expr, topic: str = "") -> None:
        """`capacity` has its `steel_factor`."""
        self._calc.check("fatigue_tie", force <= capacity, KN, APPLIED, Role.STRENGTH, topic)

    def check_strut(self, force: Expr, capacity: Expr, topic: str = "") -> None:
        """`capacity` is the concrete's alone, under a static load."""
        self._calc.check(
            "fatigue_strut", force <= self._concrete * capacity, KN, APPLIED, Role.STRENGTH, topic
        )


class Fatigue:
    def __init__(self, calc: Calculation, member: Member, tie_force: Callable[[Load], float | None]) -> None:
        """`tie_force` gives T of a load's own case, in kN."""
        self._member, self._tie_force = member, tie_force
        if member.checks_fatigue:
            # The engine records these values; here they only lend their ids.
            self._actions = describe_actions(Calculation(), member)
            calc.leave_out("stirrup_fatigue")
            if member.forbids_welds:
                calc.condition("no_welds")
            elif member.weld_group != max(WELDS):
                calc.condition("weld_group_kept")
        elif member.has_crane_action:
            calc.remark("fatigue_off")
            calc.leave_out("fatigue")

    def cycle(self, calc: Calculation, ends: tuple[Load, Load]) -> Cycle:
        calc.begin("cycle")
        named = dict(zip(("min", "max"), ends, strict=True))
        loads = [calc.step(f"P_{end}", self._vertical(load), KN, CYCLE) for end, load in named.items()]
        pulls = [
            calc.constant(f"T_{end}", (self._tie_force(load) or 0) if load.F else 0, GEOMETRY, unit=KN)
            for end, load in named.items()
        ]
        rho = least(_smaller_over_greater(*loads), _smaller_over_greater(*pulls))
        return Cycle(calc, calc.step("rho_fat", rho, RATIO, CYCLE), self._member.weld_group)

    def _vertical(self, load: Load) -> Expr:
        sums = summed(self._actions, load.combination.terms if load.combination else (), design=False)
        forces = [sums[key] for key in ("F", "F_crane") if key in sums]
        return total(forces) if forces else expression(0)
