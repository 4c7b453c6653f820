"""The rules of detailing and range that hold: they stand in one table, and their working is left out."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from calcsheet.formula.expression import operands
from calcsheet.formula.namespaces import FAR
from calcsheet.language import Phrase, Voice
from calcsheet.note.content.lines import check_sentence
from calcsheet.trace.record import Check, Given, MemberTrace, Step
from calcsheet.trace_ids.checks import CHECKS, ORDER, ROUTINE
from calcsheet.wording import citations, numbers, phrases


class RuleRow(NamedTuple):
    rule: Phrase
    value: str
    limit: str
    basis: list[Phrase]


def rule_rows(member: MemberTrace, voice: Voice) -> list[RuleRow]:
    """Each rule once, in the case and at the strut where it is closest."""
    alike: dict[tuple[str, str], list[Check]] = {}
    for check in (check for working in member.workings() for check in working.checks):
        kind = CHECKS[check.id]
        if kind.category in ROUTINE and check.role.listed:
            topic = "" if kind.worst_only or check.topic == FAR.name else check.topic
            alike.setdefault((check.id, topic), []).append(check)
    closest = (max(checks, key=lambda check: check.severity) for checks in alike.values())
    return [_row(check, voice) for check in sorted(closest, key=lambda check: ORDER[check.id]) if check.ok]


def _row(check: Check, voice: Voice) -> RuleRow:
    demand, capacity = (voice.with_unit(voice.localize(side), check.unit) for side in numbers.sides(check))
    at_least = CHECKS[check.id].at_least or not isinstance(check.formula[0], str | tuple)
    value, limit = (capacity, f"≥ {demand}") if at_least else (demand, f"≤ {capacity}")
    return RuleRow(check_sentence(check), value, limit, citations.basis_names(check.basis[:1]))


def left_out(member: MemberTrace) -> set[Step | Check]:
    """The rules that hold, and the steps that lead to nothing else."""
    found: set[Step | Check] = set()
    wanted: set[Step | Check] = set()
    for index, case in enumerate(member.cases):
        known, checks = member.quantities(index), (*member.shared.checks, *case.working.checks)
        unmet = {check.part for check in checks if not check.ok}
        rules = {
            c for c in checks if phrases.says_little(c) or (CHECKS[c.id].picks_a_rule and c.part not in unmet)
        }
        theirs = _leading_to(rules, known)
        others: list[Step | Check] = [check for check in checks if check not in rules]
        others += [step for step in known.values() if isinstance(step, Step) and step not in theirs]
        found |= rules | theirs
        wanted |= _leading_to(others, known)
    return found - wanted


def _leading_to(items: Iterable[Step | Check], known: Mapping[str, Given | Step]) -> set[Step]:
    pending = [
        name
        for item in items
        for name in operands(("<=", *item.formula) if isinstance(item, Check) else item.formula)
    ]
    found = set()
    while pending:
        step = known[pending.pop()]
        if isinstance(step, Step) and step not in found:
            found.add(step)
            pending += operands(step.formula)
    return found
