"""The trace: an immutable record of a calculation, and all that a note is rendered from.

Verdicts and utilizations are derived from demands and capacities, so they cannot contradict them.
"""

from __future__ import annotations

import json
import math
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

from calcsheet.formula.basis import Basis
from calcsheet.formula.expression import Tree

# A user's text: one string, or (language, string) pairs.
UserText: TypeAlias = str | tuple[tuple[str, str], ...]


class Verdict(StrEnum):
    """The gravest first."""

    OUTSIDE = "outside"
    NOT_ENSURED = "not_ensured"
    UNMET = "unmet"  # the strength checks hold, and another requirement does not
    ENSURED = "ensured"


class Role(StrEnum):
    """A role's name in the trace, the verdict that its failure gives, and whether results list it."""

    verdict: Verdict | None
    listed: bool

    def __new__(cls, name: str, verdict: Verdict | None, listed: bool) -> Role:
        role = str.__new__(cls, name)
        role._value_, role.verdict, role.listed = name, verdict, listed
        return role

    STRENGTH = "strength", Verdict.NOT_ENSURED, True
    REQUIREMENT = "requirement", Verdict.UNMET, True
    SCOPE = "scope", Verdict.OUTSIDE, True
    INFORMATION = "information", None, True
    BRANCH = "condition", None, False  # picks a branch of the method


class Given(NamedTuple):
    """An input, or a value from a table."""

    id: str
    value: float
    unit: str
    basis: Basis


class Step(NamedTuple):
    id: str
    value: float
    unit: str
    basis: Basis
    formula: Tree
    part: str
    topic: str
    """What the step is about, where its id leaves that open: which set of stirrups, say."""

    @property
    def is_constant(self) -> bool:
        return not isinstance(self.formula, str | tuple)


class Check(NamedTuple):
    id: str
    demand: float
    capacity: float
    unit: str
    basis: Basis
    formula: tuple[Tree, Tree]
    part: str
    topic: str
    role: Role

    @property
    def utilization(self) -> float | None:
        if not (0 < self.capacity < math.inf and 0 <= self.demand < math.inf):
            return None
        ratio = self.demand / self.capacity
        # A member exactly at its limit must not fail by the last bit of a float.
        return 1.0 if 1 < ratio < 1 + 1e-12 else ratio

    @property
    def severity(self) -> float:
        utilization = self.utilization
        return math.inf if utilization is None else utilization

    @property
    def ok(self) -> bool:
        return self.severity <= 1

    @property
    def required(self) -> bool:
        return self.role.verdict is not None


class Remark(NamedTuple):
    id: str
    warning: bool = False
    values: tuple[tuple[str, float | str], ...] = ()


class Amount(NamedTuple):
    id: str
    value: float
    unit: str


class Condition(NamedTuple):
    """Something that the result relies on, and the input does not show. It never changes the verdict."""

    id: str
    amounts: tuple[Amount, ...] = ()
    """The least forces, lengths and areas that it asks for."""


class Working(NamedTuple):
    givens: tuple[Given, ...]
    steps: tuple[Step, ...]
    checks: tuple[Check, ...]
    remarks: tuple[Remark, ...]
    parts: tuple[str, ...]
    """The parts that the steps and checks belong to, in the order in which they were begun."""
    conditions: tuple[Condition, ...] = ()
    unchecked: tuple[str, ...] = ()
    """What the calculation leaves out."""

    @property
    def quantities(self) -> tuple[Given | Step, ...]:
        return (*self.givens, *self.steps)


class Case(NamedTuple):
    name: UserText
    """The name of the user's load case, which an added case shares."""
    variation: tuple[str, ...]
    """How the method changed the user's case to add this one; empty for the user's own."""
    scheme: str
    working: Working
    origin_json: str = ""
    """How a case that the user did not type came about, such as the factors of a combination."""

    @property
    def origin(self) -> dict[str, Any]:
        return dict(json.loads(self.origin_json or "{}"))


class Worst(NamedTuple):
    check: Check
    case: int


class Curve(NamedTuple):
    variant: UserText
    check: str
    loads: tuple[float | None, ...]
    """A load for each of the chart's points; None where there is none."""
    outside: tuple[bool, ...]
    fails: tuple[bool, ...] = ()
    """Where the variant, under all its own load cases, does not pass. An older trace does not say."""
    case: UserText = ""
    """The load case that the loads are of."""


class Chart(NamedTuple):
    key: str
    unit: str
    points: tuple[float, ...]
    curves: tuple[Curve, ...]
    own: tuple[float, float] | None
    """The member's own value of the key, and its load."""
    left_out: tuple[tuple[UserText, float, str], ...]
    """Variant, point and cause, for each point that the method cannot describe."""
    case: UserText = ""
    """The load case of `own`. An older trace names none."""


class Limit(StrEnum):
    """What ends the growth of the loads."""

    CHECK = "check"
    METHOD = "method"  # it cannot describe a greater load: uplift, say
    OUTSIDE = "outside"  # of the method's range, under the given loads
    NONE = "none"


class Capacity(NamedTuple):
    factor: float | None
    """On the loads, rounded down."""
    limit: Limit
    check: str | None = None
    case: UserText | None = None
    variation: tuple[str, ...] = ()
    F_ult: float | None = None
    """The case's F at the factor, in kN."""
    unmet: tuple[str, ...] = ()
    """The requirements that fail under the given loads."""
    unmet_at_factor: tuple[str, ...] = ()
    conditions: tuple[str, ...] = ()
    """Those that appear at the factor, or ask for more there than under the given loads."""


@dataclass(frozen=True)
class MemberTrace:
    mark: str
    type: str
    input_json: str
    shared: Working
    """What does not depend on the loads."""
    cases: tuple[Case, ...]
    selected: tuple[tuple[str, str], ...] = ()
    """Each key left as `auto`, with the bars picked for it."""
    charts: tuple[Chart, ...] = ()
    alternatives: tuple[str, ...] = ()
    """Other ties that pass in the place of a picked one."""
    typed_json: str = ""
    """The input with its numbers in the units in which they were typed, if any was converted."""
    capacity: Capacity | None = None
    """Of a member that already stands."""

    @property
    def input(self) -> dict[str, Any]:
        return dict(json.loads(self.input_json))

    @property
    def typed_input(self) -> dict[str, Any]:
        return dict(json.loads(self.typed_json or self.input_json))

    @cached_property
    def _worst(self) -> dict[str, Worst]:
        worst: dict[str, Worst] = {}
        own = ((check, index) for index, case in enumerate(self.cases) for check in case.working.checks)
        for check, index in (*own, *((check, 0) for check in self.shared.checks)):
            known = worst.get(check.id)
            if check.role.listed and (known is None or check.severity > known.check.severity):
                worst[check.id] = Worst(check, index)
        return worst

    @property
    def checks(self) -> dict[str, Worst]:
        """Each check's worst result over all cases and struts."""
        return dict(self._worst)

    @property
    def failures(self) -> list[Check]:
        """The required checks that fail, worst first."""
        failing = [check for check, _ in self._worst.values() if check.required and not check.ok]
        return sorted(failing, key=lambda check: -check.severity)

    @property
    def ok(self) -> bool:
        return self.verdict is Verdict.ENSURED

    @cached_property
    def verdict(self) -> Verdict:
        earned = {check.role.verdict for check in self.failures}
        return next((verdict for verdict in Verdict if verdict in earned), Verdict.ENSURED)

    @property
    def worst_strength(self) -> Check:
        """A service combination, taken alone, has none. Then it is the worst of its own checks."""
        strength = [check for check, _ in self._worst.values() if check.role is Role.STRENGTH]
        own = (check for check, _ in self._worst.values() if check not in self.shared.checks)
        return max(strength or own, key=lambda check: check.severity)

    @property
    def utilization(self) -> float | None:
        return self.worst_strength.utilization

    @property
    def governing(self) -> Check:
        """The check that decides the verdict."""
        deciding = (check for check in self.failures if check.role.verdict is self.verdict)
        return next(deciding, self.worst_strength)

    def quantities(self, case: int) -> dict[str, Given | Step]:
        """Everything that a formula of one case may refer to, by id."""
        return {item.id: item for item in (*self.shared.quantities, *self.cases[case].working.quantities)}

    def workings(self) -> Iterator[Working]:
        yield self.shared
        for case in self.cases:
            yield case.working

    @property
    def remarks(self) -> list[Remark]:
        return list(dict.fromkeys(remark for working in self.workings() for remark in working.remarks))

    @property
    def conditions(self) -> list[Condition]:
        """Each once, with the greatest amounts that any case asks for."""
        merged: dict[str, Condition] = {}
        for name, amounts in (each for working in self.workings() for each in working.conditions):
            if name in merged:
                amounts = tuple(map(max, amounts, merged[name].amounts))
            merged[name] = Condition(name, amounts)
        return list(merged.values())

    @property
    def unchecked(self) -> list[str]:
        return list(dict.fromkeys(name for working in self.workings() for name in working.unchecked))


@dataclass(frozen=True)
class Trace:
    version: str
    project_json: str
    members: tuple[MemberTrace, ...]

    @property
    def project(self) -> dict[str, Any]:
        return dict(json.loads(self.project_json))

    @property
    def ok(self) -> bool:
        return all(member.ok for member in self.members)


def text_data(text: UserText) -> str | dict[str, str]:
    return text if isinstance(text, str) else dict(text)


def text_from_data(data: str | dict[str, str]) -> UserText:
    return data if isinstance(data, str) else tuple(data.items())
