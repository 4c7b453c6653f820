"""Calculates a project: picks its bars, works out its members, and computes their charts."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeVar

from calcsheet.errors import Fault, InputError
from calcsheet.method.engine import with_combinations, work_out
from calcsheet.model import limits
from calcsheet.model.members import Member, Sweep
from calcsheet.model.plain import record_data
from calcsheet.model.project import Project, Reading
from calcsheet.study.capacity import capacity_of
from calcsheet.study.design import select_bars, with_heaviest_bars
from calcsheet.study.sweep import sweep_family, sweep_member
from calcsheet.trace.record import Capacity, Chart, MemberTrace, Trace, UserText
from calcsheet.trace.storage import compact
from calcsheet.version import VERSION

Result = TypeVar("Result")


class Design(NamedTuple):
    requested: Member
    picked: Member
    trace: MemberTrace


def design(member: Member) -> Design:
    picked, other_ties = select_bars(with_combinations(member.with_issued_bars()))
    trace = work_out(picked, member)
    if other_ties:
        trace = replace(trace, alternatives=tuple(map(str, other_ties)))
    return Design(member, replace(picked, loads=member.loads), trace)


def solve(member: Member, *, charts: bool = True) -> MemberTrace:
    _, picked, trace = design(member)
    if member.is_existing:
        trace = replace(trace, capacity=capacity_of(picked))
    if charts and member.charts:
        return replace(trace, charts=tuple(sweep_member(picked, sweep) for sweep in member.charts))
    return trace


def _each(members: Iterable[Member], work: Callable[[Member], Result]) -> Iterator[Result]:
    """One result at a time. If any member is impossible, all such faults are raised at the end."""
    faults: list[Fault] = []
    for member in members:
        try:
            yield work(member)
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(faults[: limits.FAULTS])


def solve_each(members: Iterable[Member], *, charts: bool = True) -> Iterator[MemberTrace]:
    return _each(members, lambda member: solve(member, charts=charts))


def design_each(members: Iterable[Member]) -> list[Design]:
    return list(_each(members, design))


def capacity_each(members: Iterable[Member], of: str | None) -> Iterator[tuple[Design, Capacity]]:
    def work(member: Member) -> tuple[Design, Capacity]:
        designed = design(member)
        return designed, capacity_of(designed.picked, of)

    return _each(members, work)


def solve_chart(members: Sequence[Member], sweep: Sweep) -> tuple[Chart, MemberTrace]:
    """A chart of one member, or of several as a family; and the first member's own trace."""
    designs = design_each(members)
    first = designs[0]
    if len(designs) == 1:
        return sweep_member(first.picked, sweep), first.trace
    family: list[tuple[UserText, Member]] = [(each.picked.mark, each.picked) for each in designs]
    return sweep_family(family, sweep, first.picked), first.trace


def solve_project(project: Project) -> Trace:
    return trace_of(project, solve_each(project.members))


def trace_of(project: Project, members: Iterable[MemberTrace]) -> Trace:
    return Trace(VERSION, compact(record_data(project.heading)), tuple(members))


def accepted(reading: Reading, *, thorough: bool = False) -> Project:
    """The project, if its input has no fault. Impossible geometry is listed with the other faults.

    If there are no others, only a `thorough` look finds it; solving the project would anyway.
    """
    faults = list(reading.faults)
    if faults or thorough:
        try:
            for _ in _each(
                reading.project.members,
                lambda member: work_out(with_heaviest_bars(member.with_issued_bars())),
            ):
                pass
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(sorted(faults, key=lambda fault: fault.place[:2]), reading.lang)
    return reading.project
