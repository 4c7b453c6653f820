"""Runs a member's method over its load cases."""

from collections.abc import Callable, Iterator
from typing import Any, Protocol

from calcsheet.errors import Fault, InputError
from calcsheet.method.impossible import ImpossibleGeometryError
from calcsheet.method.members.beam import LintelMethod, ShortBeamMethod
from calcsheet.method.members.corbel import CorbelMethod
from calcsheet.method.members.crossbar import CrossbarMethod
from calcsheet.method.members.dapped import DappedEndMethod
from calcsheet.model.members import Load, Member
from calcsheet.model.plain import as_typed, member_data
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Case, MemberTrace, Role, UserText
from calcsheet.trace.storage import compact

# A utilization outside these more often comes from a wrong unit than from a real member.
PLAUSIBLE = (0.01, 10)


class Method(Protocol):
    def variations(self, load: Load) -> list[tuple[str, ...]]: ...

    def check(self, calc: Calculation, load: Load, variation: tuple[str, ...]) -> str:
        """Work out one case, and name its scheme."""


METHODS: dict[str, Callable[[Calculation, Any], Method]] = {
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
    shared = Calculation()
    try:
        method = METHODS[member.type](shared, member)
        cases = list(_own_cases(member, method, shared, faults))
        if faults:
            raise InputError(faults)
        cases += _added_cases(member, method, shared)
    except ImpossibleGeometryError as error:
        raise InputError([member.fault(error.cause, error.key, **error.values)]) from None
    except ArithmeticError as error:
        raise InputError([member.fault("no_number", "", detail=str(error))]) from error

    worst = max(c.severity for case in cases for c in case.working.checks if c.role is Role.STRENGTH)
    if not PLAUSIBLE[0] <= worst <= PLAUSIBLE[1]:
        shared.warn("check_units")
    selected = tuple((key, str(getattr(member, key))) for key in requested.auto_keys)
    data = member_data(requested)
    typed = as_typed(data)
    return MemberTrace(
        member.mark,
        member.type,
        compact(data),
        shared.working(),
        tuple(cases),
        selected,
        typed_json="" if typed == data else compact(typed),
    )


def _name(member: Member, index: int) -> UserText:
    return member.loads[index].name or str(index + 1)


def _case(
    member: Member, method: Method, shared: Calculation, index: int, variation: tuple[str, ...] = ()
) -> Case:
    calc = Calculation(shared)
    scheme = method.check(calc, member.loads[index], variation)
    return Case(_name(member, index), variation, scheme, calc.working())


def _own_cases(member: Member, method: Method, shared: Calculation, faults: list[Fault]) -> Iterator[Case]:
    for index in range(len(member.loads)):
        try:
            yield _case(member, method, shared, index)
        except ImpossibleGeometryError as error:
            faults.append(member.fault(error.cause, error.key, index, **error.values))


def _added_cases(member: Member, method: Method, shared: Calculation) -> Iterator[Case]:
    for index, load in enumerate(member.loads):
        for variation in method.variations(load):
            try:
                yield _case(member, method, shared, index, variation)
            except ImpossibleGeometryError:
                # The load of an added case goes straight down a branch, and the member carries none of it.
                shared.remark("case_skipped", case=index, variation=" ".join(variation))
