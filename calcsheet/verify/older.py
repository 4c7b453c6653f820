"""A note from an older version: tells an alteration of the note from a correction of the method."""

import json
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from calcsheet.errors import InputError
from calcsheet.formula.expression import Tree, operands
from calcsheet.language import Phrase
from calcsheet.method.engine import work_out
from calcsheet.model.bars import Bars
from calcsheet.model.members import MEMBER_TYPES, Member, bar_keys
from calcsheet.model.project import Project
from calcsheet.read.values.materials import parse_bars
from calcsheet.trace.record import Check, MemberTrace, Role, Step, Trace
from calcsheet.trace.storage import from_json, to_json
from calcsheet.trace_ids.checks import CHECKS
from calcsheet.trace_ids.kinds import Category
from calcsheet.verify.differences import ABSENT, agree, differences
from calcsheet.wording import naming

DETAILING = {name for name, kind in CHECKS.items() if kind.category is Category.DETAILING}
# What a member, or its cases too, has since 1.1.0.
LATER_FIELDS = {"conditions", "unchecked", "alternatives"}
# What a trace that is not of the documented shape raises, once it is used.
MALFORMED = (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError)


class Findings(NamedTuple):
    altered: list[Phrase]
    outdated: list[Phrase]
    moved: Sequence[Phrase] = ()
    """Values that a correction changes in members whose results stand."""


def precedes(version: str, other: str) -> bool:
    def release(text: str) -> list[int]:
        return [int(number) for number in re.findall(r"[0-9]{1,9}", text)[:3]]

    return [] < release(version) < release(other)


def compare(stored: Any, project: Project, fresh: Trace) -> Findings:
    try:
        then = from_json(json.dumps(stored))
        rewritten = json.loads(to_json(then))
        marks = [[member.mark for member in trace.members] for trace in (then, fresh)]
        if marks[0] != marks[1]:
            return Findings(list(differences(marks[0], marks[1], ("mark",))), [])
        # A trace repeats itself in its operands, utilizations and verdicts, and they must all agree.
        altered = list(differences(stored, _without_later_fields(rewritten, stored), ()))
        altered += differences(then.project, fresh.project, ("project",))
        outdated: list[Phrase] = []
        moved: list[Phrase] = []
        for requested, old, new in zip(project.members, then.members, fresh.members, strict=True):
            if requested.auto_keys:
                new = work_out(_with_bars_of(old, requested), requested)
            alterations = list(_alterations(old, new))
            altered += alterations
            if not alterations:
                grave, values = list(_new_results(old, new)), list(_new_values(old, new))
                outdated += grave + values if grave else []
                moved += [] if grave else values
    except (InputError, *MALFORMED):
        return Findings([Phrase("verify.bad_trace")], [])
    return Findings(altered, outdated, moved)


def _without_later_fields(rewritten: Any, stored: Any) -> Any:
    for member, written in zip(rewritten["members"], stored["members"], strict=True):
        for owner in (member, *member["cases"]):
            for name in LATER_FIELDS - written.keys():
                owner.pop(name, None)
    return rewritten


def _with_bars_of(old: MemberTrace, requested: Member) -> Member:
    """The note's bars are what gets built, whatever would be picked today."""
    selected, keys = dict(old.selected), bar_keys(type(requested))
    picked: dict[str, Any] = {}
    for key in requested.with_issued_bars().auto_keys:
        bars = parse_bars(selected[key], stirrups=keys[key].kind == "stirrups")
        if not isinstance(bars, Bars) or bars.steel != getattr(requested, key).steel:
            raise ValueError(f"{key} cannot have been picked as {bars}")
        picked[key] = replace(bars, picked=True)
    return replace(requested.with_issued_bars(), **picked)


def _paired_cases(old: MemberTrace, new: MemberTrace) -> Iterator[tuple[int, int]]:
    """The indices of each case that both have. A version may add a case that another skips."""

    def indices(member: MemberTrace) -> dict[object, int]:
        seen: Counter[object] = Counter()
        found: dict[object, int] = {}
        for index, case in enumerate(member.cases):
            name = case.name, case.variation
            seen[name] += 1
            found[name, seen[name]] = index
        return found

    now = indices(new)
    return ((index, now[name]) for name, index in indices(old).items() if name in now)


def _values(member: MemberTrace, case: int) -> dict[str, float]:
    return {name: quantity.value for name, quantity in member.quantities(case).items()}


def _results(member: MemberTrace, case: int) -> Iterator[tuple[tuple[str, ...], Tree, float]]:
    """Each number that a case works out, with its place and its formula."""
    for working in (member.shared, member.cases[case].working):
        for step in working.steps:
            yield ("steps", step.id), step.formula, step.value
        for check in working.checks:
            yield ("checks", check.id, "demand"), check.formula[0], check.demand
            yield ("checks", check.id, "capacity"), check.formula[1], check.capacity


def _alterations(old: MemberTrace, new: MemberTrace) -> Iterator[Phrase]:
    """No correction changes the input, the bars' area, or what a formula gives for the same operands."""
    yield from differences(old.input, new.input, (old.mark, "input"))
    keys = bar_keys(MEMBER_TYPES[new.type])
    areas = [ids.area for key, _ in new.selected if (ids := keys[key].bars)]
    for then, now in _paired_cases(old, new):
        place = (old.mark, "cases", str(then + 1))
        before, after = _values(old, then), _values(new, now)
        same = {name for name in before.keys() & after.keys() if agree(before[name], after[name])}
        fixed = [given.id for given in (*old.shared.givens, *old.cases[then].working.givens)]
        for name in (*fixed, *areas):
            if name in before and name in after:
                yield from differences(before[name], after[name], (*place, name))
        results = {(where, formula): value for where, formula, value in _results(new, now)}
        for where, formula, value in _results(old, then):
            if (where, formula) in results and same.issuperset(operands(formula)):
                yield from differences(value, results[where, formula], (*place, *where))


def _new_results(old: MemberTrace, new: MemberTrace) -> Iterator[Phrase]:
    """What a reader of the note relies on. A check that the note lacks counts only if it fails the member."""
    yield from differences(old.verdict.value, new.verdict.value, (old.mark, "verdict"))
    before, after = old.checks, new.checks
    for check in new.failures:
        if check.id not in before or before[check.id].check.ok or not before[check.id].check.required:
            key = "verify.now_fails" if check.id in before else "verify.new_check_fails"
            yield Phrase(key, mark=old.mark, check=naming.check_name(check))
    strength = [name for name, (check, _) in before.items() if check.role is Role.STRENGTH and name in after]
    stated = old.worst_strength.severity
    worst = max([stated, *(after[name].check.severity for name in strength)])
    yield from differences(stated, worst, (old.mark, "utilization"))
    asked = {(each.id, amount.id): amount.value for each in new.conditions for amount in each.amounts}
    for condition in old.conditions:
        for name, value, _ in condition.amounts:
            more = max(value, asked.get((condition.id, name), 0))
            yield from differences(value, more, (old.mark, "conditions", condition.id, name))


def _new_values(old: MemberTrace, new: MemberTrace) -> Iterator[Phrase]:
    after = new.checks
    for name, (check, _) in old.checks.items():
        current = after[name].check if name in after else None
        # A detailing rule only holds or fails: nothing else rests on its numbers.
        if name not in DETAILING or check.ok != (current is None or current.ok):
            yield from differences(_sides(check), _sides(current), (old.mark, "checks", name))
    for then, now in _paired_cases(old, new):
        values = _values(new, now)
        for step in _steps_that_matter(old, then):
            place = (old.mark, "cases", str(then + 1), "steps", step.id)
            yield from differences(step.value, values.get(step.id, step.value), place)


def _sides(check: Check | None) -> dict[str, object]:
    return {side: getattr(check, side) if check else ABSENT for side in ("demand", "capacity")}


def _steps_that_matter(member: MemberTrace, case: int) -> list[Step]:
    """A case's steps, but for the parts that check only detailing. Shared ones go with the first case."""
    own = member.cases[case].working
    checks = (*member.shared.checks, *own.checks)
    detailing = {check.part for check in checks} - {
        check.part for check in checks if check.id not in DETAILING
    }
    return [
        step for step in (*(() if case else member.shared.steps), *own.steps) if step.part not in detailing
    ]
