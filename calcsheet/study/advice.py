"""What would mend a failing member. Each piece of advice has been tried, and passes every check."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, zip_longest
from typing import Any, NamedTuple, TypeAlias

from calcsheet.errors import InputError
from calcsheet.method.engine import with_combinations, work_out
from calcsheet.model.bars import Auto, Bars
from calcsheet.model.keys import keys_of
from calcsheet.model.materials import CONCRETE_CLASSES, STEEL_CLASSES, Concrete
from calcsheet.model.members import Member, bar_keys
from calcsheet.reinforcement.rules import CODE_COVER
from calcsheet.study.budget import Budget, BudgetSpentError, cases_in
from calcsheet.study.design import can_pass, pick_bars, with_heaviest_bars
from calcsheet.study.working_loads import governing_loads

STEP = 50
STEPS = 20
# The cases that all trials together may work out, besides half as many as the member has.
BUDGET = 2_000
# Of those, what one search for bars may take; and all the long ones together that find none.
ONE_SEARCH = 600
LONG_SEARCH = 100
PLATE_GROWTH = 1.15
PLATE_STEP = 100  # mm²

# Keys and their new values.
Changes: TypeAlias = dict[str, Any]


class Advice(NamedTuple):
    bars: Changes
    """Other bars that would do in the member as it is; empty if there are none."""
    others: list[Changes]
    """The least change of each other kind that would do."""
    is_complete: bool = True
    """False if the budget ran out, so that something else may do as well."""


def advise(member: Member) -> Advice:
    if member.is_existing:
        return Advice({}, [])
    # No change adds or removes a set of bars that the combinations depend on, so they are made once.
    member = with_combinations(member)
    adviser = _Adviser(member)
    bars: Changes = {}
    others: dict[int, Changes] = {}
    try:
        bars = adviser.other_bars(member)
        for kind, changes in adviser.least_changes(member):
            others[kind] = changes
        if not bars and not others and (freed := _freed(member)):
            # Neither is enough alone, so a change comes with the bars that it needs.
            for kind, changes in adviser.least_changes(replace(member, **freed)):
                if needed := adviser.other_bars(replace(member, **changes)):
                    others[kind] = changes | needed
    except BudgetSpentError:
        adviser.is_complete = False
    return Advice(bars, [others[kind] for kind in sorted(others)], adviser.is_complete)


class _Adviser:
    """Most changes already fail under the few loads that govern the member as it is."""

    def __init__(self, member: Member) -> None:
        self.is_complete = True
        self._member, heaviest = member, with_heaviest_bars(member)
        self._few = governing_loads(heaviest)
        self._failing = {check.id for check in work_out(replace(heaviest, loads=self._few)).failures}
        self._held: Changes = {}
        self._wasted = 0.0
        self._budget = Budget(BUDGET + cases_in(member.loads) // 2)

    def other_bars(self, member: Member) -> Changes:
        """New bars under as few keys as will do."""
        freed = _freed(member)
        # Bars whose own check fails are the likeliest.
        names = sorted(freed, key=lambda name: name not in self._failing)
        for count in range(1, len(freed) + 1):
            for keys in combinations(names, count):
                wanted: Changes = {key: freed[key] for key in keys}
                # A typed tie may lie closer to the face than a picked one would.
                tight = "tie" in keys and member.cover is None
                for changes in (wanted, wanted | {"cover": CODE_COVER}) if tight else (wanted,):
                    if picked := self._picked(replace(member, **changes)):
                        return {key: getattr(picked, key) for key in (*freed, "cover") if key in changes}
        return {}

    def least_changes(self, member: Member) -> Iterator[tuple[int, Changes]]:
        """Each with its kind's number. The kinds take turns, so a hopeless one cannot use up the budget."""
        found = set()
        for rung in zip_longest(*_ladders(member)):
            for kind, changes in enumerate(rung):
                if changes and kind not in found and self._passes(replace(member, **changes)):
                    found.add(kind)
                    yield kind, changes

    def _picked(self, member: Member) -> Member | None:
        """With bars that pass under all its loads. Those that pass under the few mostly do."""
        if not self._passes_under_few(member):
            return None
        picked = replace(pick_bars(replace(member, loads=self._few), self._budget), loads=member.loads)
        if _can_pass(picked, self._budget):
            return picked
        return pick_bars(member, self._budget) if _can_pass(member, self._budget) else None

    def _passes(self, member: Member) -> bool:
        has_more = len(member.loads) > len(self._few)
        return self._passes_under_few(member) and (not has_more or _can_pass(member, self._budget))

    def _passes_under_few(self, member: Member) -> bool:
        """Once searches have proved too long, changes are tried with the unchanged member's own pick."""
        can_hold = bool(self._member.auto_keys) and not self._held
        share = ONE_SEARCH - self._wasted if can_hold else ONE_SEARCH
        budget = Budget(share, within=self._budget)
        try:
            passes = _can_pass(self._with_held_bars(member), budget)
            if not passes and share - budget.left > LONG_SEARCH:
                self._wasted += share - budget.left
            return passes
        except BudgetSpentError:
            self.is_complete = False
            if not can_hold:
                self._budget.pay_for_trial(self._few)  # which ends it all, if the whole budget is spent
                return False
        picked = pick_bars(replace(self._member, loads=self._few), self._budget)
        self._held = {key: getattr(picked, key) for key in self._member.auto_keys}
        return self._passes_under_few(member)

    def _with_held_bars(self, member: Member) -> Member:
        held = {k: bars for k, bars in self._held.items() if getattr(member, k) == getattr(self._member, k)}
        return replace(member, loads=self._few, **held)


def _can_pass(member: Member, budget: Budget) -> bool:
    try:
        return can_pass(member, budget)
    except InputError:
        return False


def _freed(member: Member) -> Changes:
    """`auto` for all typed bars that can be picked, and for the stirrups that the member lacks."""
    own = {
        name: getattr(member, name)
        for name, key in bar_keys(type(member)).items()
        if key.kind != "fixed_bars"
    }
    typed = {name: Auto(bars.steel) for name, bars in own.items() if isinstance(bars, Bars)}
    return typed | member.default_stirrups()


def _ladders(member: Member) -> Iterator[list[Changes]]:
    yield [{"A_anchor": area} for area in _larger_plates(member)]
    growth = [STEP * step for step in range(1, STEPS + 1)]
    yield [{"b": member.b + more} for more in growth]
    yield [{key: getattr(member, key) + more for key in member.depth_keys} for more in growth]
    yield [{member.depth_at_tie: getattr(member, member.depth_at_tie) + more // 5} for more in growth]
    if isinstance(member.tie, Auto):
        steel = STEEL_CLASSES[member.tie.steel]
        yield [
            {"tie": Auto(name, member.tie.diameter)}
            for name, other in STEEL_CLASSES.items()
            if name[0] == "A" and other.R_s > steel.R_s
        ]
    classes = [Concrete(name) for name in CONCRETE_CLASSES]
    yield [{"concrete": each} for each in classes if each.value("R_b") > member.concrete.value("R_b")]
    for name, key in keys_of(type(member)).items():
        if key.bearing and (length := getattr(member, name)):
            yield [{name: length + more} for more in growth]


def _larger_plates(member: Member) -> Iterator[float]:
    area = member.A_anchor or math.inf
    while area * PLATE_GROWTH < member.b * member.h:
        area = PLATE_STEP * math.ceil(area * PLATE_GROWTH / PLATE_STEP)
        yield area
