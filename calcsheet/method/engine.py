"""Runs a member's method over its load cases."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import count
from typing import Any, NamedTuple, Protocol

from calcsheet.errors import Fault, InputError
from calcsheet.formula.expression import expression
from calcsheet.method.actions.combinations import combinations
from calcsheet.method.actions.cycles import cycle_loads
from calcsheet.method.actions.explaining import explained
from calcsheet.method.actions.values import describe_actions
from calcsheet.method.existing import with_rules_as_remarks
from calcsheet.method.governing import Governing
from calcsheet.method.impossible import ImpossibleGeometryError
from calcsheet.method.members.beam import LintelMethod, ShortBeamMethod
from calcsheet.method.members.corbel import CorbelMethod
from calcsheet.method.members.crossbar import CrossbarMethod
from calcsheet.method.members.dapped import DappedEndMethod
from calcsheet.method.section import CrossSection, describe_section
from calcsheet.method.table_rows import row_loads
from calcsheet.method.uncombined import uncombined_loads
from calcsheet.model.members import Load, Member
from calcsheet.model.plain import as_typed, member_data
from calcsheet.model.survey import as_found, faults_of_survey
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Case, MemberTrace, Remark, Role, Working
from calcsheet.trace.sharing import factor_out, preceded
from calcsheet.trace.storage import compact
from calcsheet.trace_ids.conditions import ESCALATIONS
from calcsheet.trace_ids.kinds import LimitState
from calcsheet.trace_ids.variations import ERECTION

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


class Worked(NamedTuple):
    trace: MemberTrace
    loads: tuple[Load, ...]
    """Of the trace's own cases, in their order and with their names."""


def work_out(member: Member, requested: Member | None = None) -> MemberTrace:
    """Raises InputError, with every cause found, for a member that the method cannot describe.

    `requested` is the member as the user wrote it, if its bars were left as `auto` and have been picked.
    """
    return work_out_loads(member, requested).trace


def with_combinations(member: Member) -> Member:
    """With its tables' rows and its actions' combinations among its loads, unless they are there already."""
    if faults := [*faults_of_survey(member), *member.faults_of_loads()]:
        raise InputError(faults)
    if not (member.actions or member.from_tables) or any(load.is_derived for load in member.loads):
        return member
    loads = (*member.loads, *row_loads(member))
    if member.actions:
        actions = describe_actions(Calculation(), member)
        loads += (
            *combinations(member, actions),
            *(cycle_loads(member, actions) if member.checks_fatigue else ()),
        )
    return replace(member, loads=loads)


def work_out_loads(member: Member, requested: Member | None = None) -> Worked:
    if requested and requested.is_existing and (refused := list(faults_of_survey(requested))):
        raise InputError(refused)
    requested = requested or member
    member = with_combinations(member)
    faults = _once_for_combinations(member.contradictions())
    if faults:
        raise InputError(faults)
    try:
        run = _Run(member)
        loads, cases = run.cases()
    except ImpossibleGeometryError as error:
        raise InputError([member.fault(error.cause, error.key, **error.values)]) from None
    except ArithmeticError as error:
        raise InputError([member.fault("no_number", "", detail=str(error))]) from error

    strength = (c.severity for case in cases for c in case.working.checks if c.role is Role.STRENGTH)
    worst = max(strength, default=1)
    if not PLAUSIBLE[0] <= worst <= PLAUSIBLE[1]:
        run.remarks.append(Remark("check_units", warning=True))
    run.remarks += uncombined_loads(load.name for load in member.loads if not load.optional)
    selected = tuple((key, str(getattr(member, key))) for key in requested.auto_keys)
    data = member_data(
        replace(requested, loads=tuple(each for each in requested.loads if not each.is_derived))
    )
    typed = as_typed(data)
    trace = MemberTrace(
        member.mark,
        member.type,
        compact(data),
        run.shared(),
        _with_strictest_conditions(cases),
        selected,
        typed_json="" if typed == data else compact(typed),
    )
    return Worked(trace, loads)


def _once_for_combinations(faults: Iterable[Fault]) -> list[Fault]:
    """Hundreds of combinations may have one fault, and the first says enough."""
    found: dict[object, Fault] = {}
    for number, fault in enumerate(faults):
        found.setdefault(
            fault.cause if fault.path[2:3] in (("actions",), ("from_tables",)) else number, fault
        )
    return list(found.values())


def _with_strictest_conditions(cases: list[Case]) -> tuple[Case, ...]:
    """One set of bars serves every case, so a stricter condition takes the place of a milder one."""
    asked = {condition.id: condition for case in cases for condition in case.working.conditions}
    ladders = ([name for name in ladder if name in asked] for ladder in ESCALATIONS)
    stricter = {name: asked[ladder[-1]] for ladder in ladders for name in ladder[:-1]}

    def strictest(working: Working) -> Working:
        return working._replace(conditions=tuple(stricter.get(each.id, each) for each in working.conditions))

    return tuple(case._replace(working=strictest(case.working)) if stricter else case for case in cases)


class _Run:
    """The method is set up once for each γ_b1 of the cases. What follows from it goes into each case."""

    def __init__(self, member: Member) -> None:
        self._member = member = as_found(member)
        self.remarks: list[Remark] = []
        self._methods: dict[tuple[float | None, bool], tuple[Calculation, Method]] = {}
        for gamma_b1, characteristic in dict.fromkeys(map(_setup_of, member.loads)):
            calc = Calculation()
            section = describe_section(calc, member, gamma_b1)
            if characteristic:
                section = replace(section, gamma_n=expression(1))
            self._methods[gamma_b1, characteristic] = calc, METHODS[member.type](calc, member, section)
            self._actions = describe_actions(calc, member) if member.actions else []
            if any(table.drops_sign_of_F for table in member.from_tables):
                calc.condition("load_acts_downward")
        workings = [calc.working() for calc, _ in self._methods.values()]
        self._shared, rests = factor_out(workings) if len(workings) > 1 else (workings[0], [])
        if member.is_existing:
            self._shared = with_rules_as_remarks(self._shared)
        self._rests = dict(zip(self._methods, rests, strict=False))

    def shared(self) -> Working:
        return self._shared._replace(remarks=(*self._shared.remarks, *self.remarks))

    def cases(self) -> tuple[tuple[Load, ...], list[Case]]:
        """The loads that are kept; and their own cases, then the added ones."""
        loads, governing, faults = self._member.loads, Governing(), []
        kept: dict[int, list[Case]] = {}
        many = any(load.optional for load in loads)
        for index, load in enumerate(loads):
            try:
                cases = self._cases_of(index)
            except ImpossibleGeometryError as error:
                faults.append(self._member.fault(error.cause, error.key, index, **error.values))
                continue
            if not load.optional:
                kept[index] = cases
            for case in cases if many else ():
                governing.offer(index, cases[0], case)
        if faults:
            raise InputError(_once_for_combinations(faults))
        if combined := sum(load.optional and not load.row for load in loads):
            self.remarks.append(Remark("combinations_checked", values=(("count", combined),)))
        kept = dict(sorted((governing.kept() | kept).items()))
        named = self._named(kept)
        finished = [
            [self._finished(case, load) for case in cases]
            for load, cases in zip(named, kept.values(), strict=True)
        ]
        return named, [cases[0] for cases in finished] + [case for cases in finished for case in cases[1:]]

    def _named(self, indices: Iterable[int]) -> tuple[Load, ...]:
        """The combinations that govern are numbered, so that the note can refer to them."""
        numbers, named = count(1), []
        for load in map(self._member.loads.__getitem__, indices):
            if load.is_derived and not load.name:
                number = next(numbers)
                load = replace(load, name=(("ru", f"С{number}"), ("en", f"C{number}")))
            named.append(load)
        return tuple(named)

    def _finished(self, case: Case, load: Load) -> Case:
        if self._rests and load.limit_states is not LimitState.SERVICE:
            case = case._replace(working=preceded(case.working, self._rests[_setup_of(load)]))
        case = case._replace(name=load.name or case.name)
        if load.row and case.variation != ERECTION:
            return case._replace(origin_json=compact(load.row._asdict()))
        return explained(case, load, self._actions) if self._actions and case.variation != ERECTION else case

    def _cases_of(self, index: int) -> list[Case]:
        load = self._member.loads[index]
        shared, method = self._methods[_setup_of(load)]

        def case(variation: tuple[str, ...]) -> Case:
            calc = Calculation(shared)
            scheme = method.check(calc, load, variation)
            return Case(load.name or str(index + 1), variation, scheme, calc.working())

        cases = [case(())]
        for variation in method.variations(load):
            try:
                cases.append(case(variation))
            except ImpossibleGeometryError:
                # Its load goes straight down a branch, and the member carries none of it.
                if not load.optional:
                    values = ("case", index), ("variation", " ".join(variation))
                    self.remarks.append(Remark("case_skipped", values=values))
        return cases


def _setup_of(load: Load) -> tuple[float | None, bool]:
    return load.gamma_b1, load.is_characteristic
