"""Runs a member's method over its load cases."""

from collections.abc import Callable, Iterator
from typing import Any, Protocol

from calcsheet.errors import Fault, InputError
from calcsheet.method.impossible import ImpossibleGeometryError
from calcsheet.method.members.beam import LintelMethod, ShortBeamMethod
from calcsheet.method.members.corbel import CorbelMethod
from calcsheet.method.members.crossbar import CrossbarMethod
from calcsheet.method.members.dapped import DappedEndMethod
from calcsheet.method.section import CrossSection, describe_section
from calcsheet.method.uncombined import uncombined_loads
from calcsheet.model.members import Load, Member
from calcsheet.model.plain import as_typed, member_data
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Case, MemberTrace, Remark, Role, Working
from calcsheet.trace.sharing import factor_out, preceded
from calcsheet.trace.storage import compact
from calcsheet.trace_ids.conditions import ESCALATIONS

# A utilization outside these more often comes from a wrong unit than from a real member.
PLAUSIBLE = (0.01, 10)


class Method(Protocol):
    def variations(self, load: Load) -> list[tuple[str, ...]]: ...

    def check(self, calc: Calculation, load: Load, variation: tuple[str, ...]) -> str:
        """Work out one case, and name its scheme."""


METHODS: dict[str, Callable[[Calculation, Any, CrossSection], Method]] = {
    "corbel": CorbelMethod,
    "short-beam": ShortBeamMethod,
    "lintel": LintelMethod,
    "crossbar": CrossbarMethod,
    "dapped-end": DappedEndMethod,
}


def work_out(member: Member, requested: Member | None = None) -> MemberTrace:
    """Raises InputError, with every cause found, for a member that the method cannot describe.

    `requested` is the member as the user wrote it, if its bars were left as `auto` and have been picked.
    """
    requested = requested or member
    faults = list(member.contradictions())
    if faults:
        raise InputError(faults)
    try:
        run = _Run(member)
        cases = list(run.own_cases(faults))
        if faults:
            raise InputError(faults)
        cases += run.added_cases()
    except ImpossibleGeometryError as error:
        raise InputError([member.fault(error.cause, error.key, **error.values)]) from None
    except ArithmeticError as error:
        raise InputError([member.fault("no_number", "", detail=str(error))]) from error

    worst = max(c.severity for case in cases for c in case.working.checks if c.role is Role.STRENGTH)
    if not PLAUSIBLE[0] <= worst <= PLAUSIBLE[1]:
        run.remarks.append(Remark("check_units", warning=True))
    run.remarks += uncombined_loads(load.name for load in member.loads)
    selected = tuple((key, str(getattr(member, key))) for key in requested.auto_keys)
    data = member_data(requested)
    typed = as_typed(data)
    return MemberTrace(
        member.mark,
        member.type,
        compact(data),
        run.shared(),
        _with_strictest_conditions(cases),
        selected,
        typed_json="" if typed == data else compact(typed),
    )


def _with_strictest_conditions(cases: list[Case]) -> tuple[Case, ...]:
    """One set of bars serves every case."""
    asked = {condition.id for case in cases for condition in case.working.conditions}
    milder = {name for ladder in ESCALATIONS for name in [each for each in ladder if each in asked][:-1]}

    def strictest(working: Working) -> Working:
        return working._replace(
            conditions=tuple(each for each in working.conditions if each.id not in milder)
        )

    return tuple(case._replace(working=strictest(case.working)) if milder else case for case in cases)


class _Run:
    """The method is set up once for each γ_b1 of the cases. What follows from it goes into each case."""

    def __init__(self, member: Member) -> None:
        self._member = member
        self.remarks: list[Remark] = []
        self._methods: dict[float | None, tuple[Calculation, Method]] = {}
        for gamma_b1 in dict.fromkeys(load.gamma_b1 for load in member.loads):
            calc = Calculation()
            section = describe_section(calc, member, gamma_b1)
            self._methods[gamma_b1] = calc, METHODS[member.type](calc, member, section)
        workings = [calc.working() for calc, _ in self._methods.values()]
        self._shared, rests = factor_out(workings) if len(workings) > 1 else (workings[0], [])
        self._rests = dict(zip(self._methods, rests, strict=False))

    def shared(self) -> Working:
        return self._shared._replace(remarks=(*self._shared.remarks, *self.remarks))

    def _case(self, index: int, variation: tuple[str, ...] = ()) -> Case:
        load = self._member.loads[index]
        shared, method = self._methods[load.gamma_b1]
        calc = Calculation(shared)
        scheme, working = method.check(calc, load, variation), calc.working()
        if self._rests:
            working = preceded(working, self._rests[load.gamma_b1])
        return Case(load.name or str(index + 1), variation, scheme, working)

    def own_cases(self, faults: list[Fault]) -> Iterator[Case]:
        for index in range(len(self._member.loads)):
            try:
                yield self._case(index)
            except ImpossibleGeometryError as error:
                faults.append(self._member.fault(error.cause, error.key, index, **error.values))

    def added_cases(self) -> Iterator[Case]:
        for index, load in enumerate(self._member.loads):
            for variation in self._methods[load.gamma_b1][1].variations(load):
                try:
                    yield self._case(index, variation)
                except ImpossibleGeometryError:
                    # Its load goes straight down a branch, and the member carries none of it.
                    values = ("case", index), ("variation", " ".join(variation))
                    self.remarks.append(Remark("case_skipped", values=values))
