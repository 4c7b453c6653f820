"""A member's load cases as the form lists them, then its governing combinations.

Each takes in the cases that the method adds to it.
"""

from dataclasses import replace
from typing import NamedTuple

from calcsheet.language import Voice
from calcsheet.model.members import Member
from calcsheet.solve import solve
from calcsheet.trace.record import Case, MemberTrace


class ByCase(NamedTuple):
    whole: MemberTrace
    cases: list[MemberTrace]
    """The member under each load case alone."""
    governing: int
    """The case that decides the verdict."""


def solve_by_case(member: Member, voice: Voice) -> ByCase:
    """A case's name starts with its number, since the user's names may be missing or repeated."""
    names = [
        f"{number} ({voice.plain(load.name)})" if load.name else str(number)
        for number, load in enumerate(member.loads, 1)
    ]
    loads = tuple(replace(load, name=name) for load, name in zip(member.loads, names, strict=True))
    whole = solve(replace(member, loads=loads), charts=False)
    groups: dict[object, list[Case]] = {name: [] for name in names}
    for case in whole.cases:
        groups.setdefault(case.name, []).append(case)
    # A check that no load changes points to the first case, and the worst in strength says more.
    deciding = whole.worst_strength if whole.governing in whole.shared.checks else whole.governing
    governing = list(groups).index(whole.cases[whole.checks[deciding.id].case].name)
    return ByCase(whole, [replace(whole, cases=tuple(group)) for group in groups.values()], governing)
