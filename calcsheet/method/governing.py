"""Of many cases, keeps only those with the worst result of a check, or the most that a condition asks."""

from collections.abc import Iterator

from calcsheet.trace.record import Case, Role, Working


def _claims(working: Working) -> Iterator[tuple[tuple[str, ...], float]]:
    yield from ((("check", check.id), check.severity) for check in working.checks if check.role.listed)
    for condition in working.conditions:
        yield ("condition", condition.id), 0
        yield from ((("amount", condition.id, each.id), each.value) for each in condition.amounts)
    yield from ((("remark", remark.id), 0) for remark in working.remarks)
    yield from ((("unchecked", name), 0) for name in working.unchecked)


class Governing:
    def __init__(self) -> None:
        self._best: dict[tuple[str, ...], tuple[tuple[float, float], int, Case, Case]] = {}

    def offer(self, index: int, own: Case, case: Case) -> None:
        """`own` is the case of the load with this index, and `case` is that one or one added to it.

        Of equal claims the case with the worst check wins, so that few cases are kept.
        """
        worst = max(
            (check.severity for check in case.working.checks if check.role is Role.STRENGTH), default=0
        )
        for claim, value in _claims(case.working):
            if claim not in self._best or (value, worst) > self._best[claim][0]:
                self._best[claim] = (value, worst), index, own, case

    def kept(self) -> dict[int, list[Case]]:
        """By the load's index: its own case, then the added ones that govern."""
        found: dict[int, list[Case]] = {}
        for _, index, own, case in self._best.values():
            cases = found.setdefault(index, [own])
            if all(case is not other for other in cases):
                cases.append(case)
        return found
