"""Records the steps and checks of a calculation as they are made."""

import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from calcsheet.formula.basis import Basis, user
from calcsheet.formula.expression import Expr, Inequality
from calcsheet.formula.namespaces import Namespace
from calcsheet.formula.units import FACTOR, RATIO
from calcsheet.trace.record import Amount, Check, Condition, Given, Remark, Role, Step, Working


class Calculation:
    def __init__(self, shared: "Calculation | None" = None) -> None:
        """A load case is given what all cases share, whose ids it may not record again."""
        self._ids: set[str] = set(shared._ids) if shared else set()
        self._givens: list[Given] = []
        self._steps: list[Step] = []
        self._checks: list[Check] = []
        self._remarks: list[Remark] = []
        self._conditions: list[Condition] = []
        self._unchecked: list[str] = []
        self._parts: dict[str, None] = {}
        self._part = ""
        self._suffix = ""

    def begin(self, part: str) -> None:
        """Start a part of the working. The note prints a part's steps, then its checks."""
        self._part = part + self._suffix
        self._parts[self._part] = None

    @contextmanager
    def namespace(self, namespace: Namespace | None) -> Iterator[None]:
        outer = self._suffix
        self._suffix = namespace.of(outer) if namespace else outer
        try:
            yield
        finally:
            self._suffix = outer

    def _new_id(self, name: str) -> str:
        """Formulas refer to a quantity by its id, so a second value under one would falsify them."""
        name += self._suffix
        if name in self._ids:
            raise ValueError(f"{name} is recorded twice")
        self._ids.add(name)
        return name

    def given(self, name: str, value: float, unit: str, basis: Basis = ()) -> Expr:
        name = self._new_id(name)
        self._givens.append(Given(name, value, unit, basis))
        return Expr(value * FACTOR[unit], name)

    def recorded(self, name: str) -> Expr | None:
        """A given or a step of this calculation, by its whole id."""
        quantities: list[Given | Step] = [*self._givens, *self._steps]
        for quantity in quantities:
            if quantity.id == name:
                return Expr(quantity.value * FACTOR[quantity.unit], name)
        return None

    def known(self, *names: str) -> Expr:
        """The first of these that is recorded."""
        return next(found for name in names if (found := self.recorded(name)) is not None)

    def constant(
        self, name: str, default: float, basis: Basis, *, override: float | None = None, unit: str = RATIO
    ) -> Expr:
        """A coefficient. One that the user set is marked as theirs."""
        value, basis = (default, basis) if override is None else (override, user(name))
        name = self._new_id(name)
        self._steps.append(Step(name, value, unit, basis, value, self._part, ""))
        return Expr(value * FACTOR[unit], name)

    def step(self, name: str, formula: Expr, unit: str, basis: Basis, topic: str = "") -> Expr:
        name = self._new_id(name)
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

    def condition(self, name: str, *amounts: Expr) -> None:
        """Each amount is a step of this calculation."""
        steps = {step.id: step for step in self._steps} if amounts else {}
        found = (steps[str(amount.tree)] for amount in amounts)
        self._conditions.append(Condition(name, tuple(Amount(s.id, s.value, s.unit) for s in found)))

    @contextmanager
    def holding_conditions(self) -> Iterator[list[Condition]]:
        """Those stated inside go into the list, to be added later."""
        stated, self._conditions = self._conditions, []
        try:
            yield self._conditions
        finally:
            self._conditions = stated

    def add_conditions(self, conditions: Iterable[Condition]) -> None:
        self._conditions += conditions

    def leave_out(self, name: str) -> None:
        """Name what is not checked."""
        self._unchecked.append(name)

    def working(self) -> Working:
        return Working(
            tuple(self._givens),
            tuple(self._steps),
            tuple(self._checks),
            tuple(self._remarks),
            tuple(self._parts),
            tuple(self._conditions),
            tuple(self._unchecked),
        )
