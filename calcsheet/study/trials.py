"""Tries bars on a member, and tells what a failure proves about other bars."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, TypeAlias

from calcsheet.formula.expression import Tree, operands
from calcsheet.method.engine import work_out
from calcsheet.model.bars import Bars
from calcsheet.model.members import Member
from calcsheet.study.budget import UNLIMITED, Budget
from calcsheet.study.working_loads import WorkingLoads
from calcsheet.trace.record import Check, MemberTrace, Step
from calcsheet.trace_ids.checks import CHECKS
from calcsheet.trace_ids.opinions import OPINIONS

KEPT_TRACES = 8  # of the others, only the failures are kept
# Bars for each key.
Choice: TypeAlias = dict[str, Any]
# What each key may become, least steel first.
Ladders: TypeAlias = dict[str, list[Bars]]


def eased_by_steel(check: Check) -> bool:
    return check.id in CHECKS and CHECKS[check.id].eased_by_steel


def _unexcused(failures: list[Check], excused: Mapping[str, float]) -> list[Check]:
    return [check for check in failures if check.severity > excused.get(check.id, 1)]


class Trials:
    """A trial has only the working loads, so a failure is final and a pass has to be confirmed."""

    def __init__(self, member: Member, ladders: Ladders, budget: Budget = UNLIMITED) -> None:
        self.member, self.ladders, self._budget = member, ladders, budget
        # An opinion that is only shown decides nothing, and would slow every trial.
        self._silent: dict[str, Any] = {key: "off" for key in OPINIONS if member.standing(key) == "shown"}
        self.heaviest: Choice = {key: ladder[-1] for key, ladder in ladders.items()}
        self._working = WorkingLoads(member, budget)
        self._traces: dict[tuple[Bars, ...], MemberTrace] = {}
        self._failures: dict[tuple[Bars, ...], list[Check]] = {}
        self._under_all: dict[tuple[Bars, ...], list[Check]] = {}
        self._keys: dict[tuple[str, frozenset[str]], tuple[str, ...]] = {}
        if not self._working.are_all and (whole := self._working.start(self._with({}))):
            self._under_all[self._bars({})] = whole.failures

    def _bars(self, choice: Choice) -> tuple[Bars, ...]:
        return tuple((self.heaviest | choice).values())

    def _with(self, choice: Choice) -> Member:
        """A key that the choice leaves out gets its heaviest bars."""
        return replace(self.member, loads=self._working.loads, **self._silent, **self.heaviest | choice)

    def _trace(self, choice: Choice) -> MemberTrace:
        bars = self._bars(choice)
        if bars not in self._traces:
            self._budget.pay_for_trial(self._working.loads)
        trace = self._traces.pop(bars) if bars in self._traces else work_out(self._with(choice))
        self._traces[bars] = trace
        if len(self._traces) > KEPT_TRACES:
            del self._traces[next(iter(self._traces))]
        self._failures[bars] = trace.failures
        return trace

    def failures(self, choice: Choice, excused: Mapping[str, float]) -> list[Check]:
        """`excused` is the severity up to which a check may fail."""
        known = self._under_all.get(bars := self._bars(choice), self._failures.get(bars))
        return _unexcused(self._trace(choice).failures if known is None else known, excused)

    def passes(self, choice: Choice, excused: Mapping[str, float]) -> bool:
        """Under all the loads. Those under which it does not join the working ones."""
        if self.failures(choice, excused):
            return False
        if self._working.are_all or self._bars(choice) in self._under_all:
            return True
        whole = self._working.under_all(self._with(choice))
        if failures := _unexcused(whole.failures, excused):
            self._working.add(whole, failures)
            self._traces, self._failures, self._keys = {}, {}, {}
        else:
            self._under_all[self._bars(choice)] = whole.failures
        return not failures

    def keys_behind(self, check: Check, choice: Choice) -> tuple[str, ...]:
        """The keys whose bars appear anywhere in the working that leads to a check.

        Formulas are compared, not results, so a limit that hides the bars' effect does not hide the bars.
        """
        own = _derivation(self._trace(choice), check.id)
        shape = check.id, frozenset(name for _, name, _ in own)
        if shape not in self._keys:
            self._keys[shape] = tuple(
                key
                for key, ladder in self.ladders.items()
                if any(
                    _derivation(self._trace(choice | {key: bars}), check.id) != own
                    for bars in _extremes(ladder)
                )
            )
        return self._keys[shape]


def _extremes(ladder: list[Bars]) -> tuple[Bars, ...]:
    """The thinnest bars may take a branch of the method that the lightest do not."""
    return ladder[0], ladder[-1], min(ladder, key=lambda bars: bars.groups[0].diameter)


def _derivation(trace: MemberTrace, check_id: str) -> set[tuple[int, str, Tree]]:
    """Case, id and formula of a check, and of all that it is made from, down to the givens."""
    found: set[tuple[int, str, Tree]] = set()
    for index, case in enumerate(trace.cases):
        quantities = trace.quantities(index)
        formulas = [each.formula for each in trace.shared.checks + case.working.checks if each.id == check_id]
        found.update((index, check_id, formula) for formula in formulas)
        pending = [name for formula in formulas for side in formula for name in operands(side)]
        while pending:
            if (quantity := quantities.pop(pending.pop(), None)) is not None:
                formula = quantity.formula if isinstance(quantity, Step) else quantity.value
                found.add((index, quantity.id, formula))
                pending += operands(formula)
    return found
