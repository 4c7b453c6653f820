"""Of a member's many loads, the few that trials need: what fails under those fails under all."""

from dataclasses import replace

from calcsheet.method.engine import with_combinations, work_out
from calcsheet.model.members import Load, Member
from calcsheet.trace.record import Check, MemberTrace

# So few loads cost less to try than to sift.
FEW = 3


class WorkingLoads:
    def __init__(self, member: Member) -> None:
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
        return work_out(replace(member, loads=self._numbered))

    def start(self, member: Member) -> MemberTrace:
        """Takes the loads that govern the member's required checks."""
        whole = self.under_all(member)
        self.add(whole, [check for check, _ in whole.checks.values() if check.required])
        return whole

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
