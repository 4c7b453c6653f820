"""A project into its trace: bars are picked, members are worked out, and their charts are computed."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from calcsheet.errors import Fault, InputError
from calcsheet.formula.storage import compact
from calcsheet.formula.trace import MemberTrace, Trace
from calcsheet.method.engine import work_out
from calcsheet.model import limits
from calcsheet.model.members import Member
from calcsheet.model.plain import record_data
from calcsheet.model.project import Project
from calcsheet.study.design import pick_bars, strongest
from calcsheet.study.sweep import sweep_member
from calcsheet.version import VERSION


def solve(member: Member, *, charts: bool = True) -> MemberTrace:
    picked = pick_bars(member)
    trace = work_out(picked, member)
    if charts and member.charts:
        return replace(trace, charts=tuple(sweep_member(picked, sweep) for sweep in member.charts))
    return trace


def solve_each(members: Iterable[Member], *, charts: bool = True) -> Iterator[MemberTrace]:
    """One trace at a time. If any member is impossible, all such faults are raised at the end."""
    faults: list[Fault] = []
    for member in members:
        try:
            yield solve(member, charts=charts)
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(faults[: limits.FAULTS])


def solve_project(project: Project) -> Trace:
    return Trace(VERSION, compact(record_data(project.heading)), tuple(solve_each(project.members)))


def impossibilities(members: Iterable[Member]) -> list[Fault]:
    """What the method cannot describe, found without picking bars or drawing charts."""
    faults: list[Fault] = []
    for member in members:
        try:
            work_out(strongest(member))
        except InputError as error:
            faults += error.faults
    return faults[: limits.FAULTS]
