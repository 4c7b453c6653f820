"""Of a member's many loads, the few that trials need: what fails under those fails under all."""

import math
from dataclasses import replace

from calcsheet.method.engine import with_combinations, work_out
from calcsheet.model.members import Load, Member
from calcsheet.study.budget import UNLIMITED, Budget
from calcsheet.study.extreme_loads import extreme_loads
from calcsheet.trace.record import Check, MemberTrace

# So few loads cost less to try than to sift.
FEW = 3
# Of more loads than this, only the extreme ones are sifted.
MANY = 60


class WorkingLoads:
    def __init__(self, member: Member, budget: Budget = UNLIMITED) -> None:
        self._budget = budget
        self._all = with_combinations(member).loads
        self._numbered = tuple(
            replace(load, name=str(index), optional=True) for index, load in enumerate(self._all)
        )
        self._taken = set(range(len(self._all)) if len(self._all) <= FEW else ())
        self.loads = self._listed()

    @property
    def are_all(self) -> bool:
        return len(self.loads) == len(self._all)

    def under_all(self, member: Member) -> MemberTrace:
        return self._under(member, self._numbered)

    def _under(self, member: Member, loads: tuple[Load, ...]) -> MemberTrace:
        self._budget.pay_for_trial(loads)
        return work_out(replace(member, loads=loads))

    def start(self, member: Member) -> MemberTrace | None:
        """Takes the loads that govern the member's required checks. Gives its trace, if all were sifted."""
        sifted = self._numbered
        if len(sifted) > MANY:
            sifted = tuple(sifted[index] for index in extreme_loads(sifted))
        trace = self._under(member, sifted)
        self.add(trace, [check for check, _ in trace.checks.values() if check.required])
        return trace if len(sifted) == len(self._all) else None

    def add(self, whole: MemberTrace, checks: list[Check]) -> None:
        """Those that govern these checks in a trace from `under_all`. If none is new, all are taken."""
        found = {int(str(whole.cases[whole.checks[check.id].case].name)) for check in checks}
        self._taken |= found - self._taken or set(range(len(self._all)))
        # With no derived load among its loads, a member would get them all anew.
        combined = [index for index, load in enumerate(self._all) if load.is_derived]
        if self._taken.isdisjoint(combined):
            self._taken.update(combined[:1])
        self.loads = self._listed()

    def _listed(self) -> tuple[Load, ...]:
        """None is optional, so that a case has the same index whatever the bars."""
        return tuple(replace(self._all[index], optional=False) for index in sorted(self._taken))


def governing_loads(member: Member) -> tuple[Load, ...]:
    working = WorkingLoads(member)
    if not working.are_all:
        working.start(member)
    return working.loads


def without_milder_loads(member: Member) -> Member:
    """The verdict stays. A load goes if another has no less of each harming force, and the same rest."""
    by_F, by_F_h = "F" in member.harmed_by, "F_h" in member.harmed_by
    greatest_push: dict[Load, float] = {}
    kept = []
    for load in sorted(member.loads, key=lambda load: (-load.F, -(load.F_h or 0))):
        push = load.F_h or 0
        rest = replace(load, name=None, F=1 if by_F else load.F, F_h=None if by_F_h and push >= 0 else push)
        if push > greatest_push.get(rest, -math.inf):
            greatest_push[rest] = push
            kept.append(load)
    return replace(member, loads=tuple(kept))
