"""Records the steps and checks of a calculation as they are made."""

import math
from collections.abc import Iterator
from contextlib import contextmanager

from calcsheet.formula.basis import Basis, user
from calcsheet.formula.expression import Expr, Inequality
from calcsheet.formula.trace import FAR, Check, Given, Remark, Role, Step, Working
from calcsheet.formula.units import FACTOR, RATIO


class Calculation:
    def __init__(self) -> None:
        self._givens: list[Given] = []
        self._steps: list[Step] = []
        self._checks: list[Check] = []
        self._remarks: list[Remark] = []
        self._parts: dict[str, None] = {}
        self._part = ""
        self._suffix = ""

    def begin(self, part: str) -> None:
        """Start a part of the working. The note prints a part's steps, then its checks."""
        self._part = part + self._suffix
        self._parts[self._part] = None

    @contextmanager
    def strut(self, *, far: bool) -> Iterator[None]:
        """Inside, the ids of steps and parts end in `_far` if it is the far strut's turn."""
        self._suffix = FAR if far else ""
        try:
            yield
        finally:
            self._suffix = ""

    def given(self, name: str, value: float, unit: str, basis: Basis = ()) -> Expr:
        self._givens.append(Given(name, value, unit, basis))
        return Expr(value * FACTOR[unit], name)

    def constant(
        self, name: str, default: float, basis: Basis, *, override: float | None = None, unit: str = RATIO
    ) -> Expr:
        """A coefficient. One that the user set is marked as theirs."""
        value, basis = (default, basis) if override is None else (override, user(name))
        self._steps.append(Step(name, value, unit, basis, value, self._part, ""))
        return Expr(value * FACTOR[unit], name)

    def step(self, name: str, formula: Expr, unit: str, basis: Basis, topic: str = "") -> Expr:
        name += self._suffix
        if not math.isfinite(formula.value):
            raise ArithmeticError(f"{name} is not a finite number")
        self._steps.append(
            Step(name, formula.value / FACTOR[unit], unit, basis, formula.tree, self._part, topic)
        )
        return Expr(formula.value, name)

    def check(
        self, name: str, condition: Inequality, unit: str, basis: Basis, role: Role, topic: str = ""
    ) -> bool:
        demand, capacity = condition
        if not math.isfinite(demand.value + capacity.value):
            raise ArithmeticError(f"{name} does not compare finite numbers")
        values = demand.value / FACTOR[unit], capacity.value / FACTOR[unit]
        check = Check(name, *values, unit, basis, (demand.tree, capacity.tree), self._part, topic, role)
        self._checks.append(check)
        return check.ok

    def remark(self, name: str, **values: float | str) -> None:
        self._remarks.append(Remark(name, False, tuple(values.items())))

    def warn(self, name: str, **values: float | str) -> None:
        self._remarks.append(Remark(name, True, tuple(values.items())))

    def working(self) -> Working:
        return Working(
            tuple(self._givens),
            tuple(self._steps),
            tuple(self._checks),
            tuple(self._remarks),
            tuple(self._parts),
        )
