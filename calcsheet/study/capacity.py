"""The multiplier of a member's loads at which it fails. Everything that speaks of a capacity uses this."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from decimal import ROUND_DOWN, Context
from functools import cache
from operator import gt
from typing import Any, TypeAlias

from calcsheet.errors import Fault, InputError
from calcsheet.formula.units import KN, KNM
from calcsheet.method.engine import with_combinations, work_out
from calcsheet.model.actions import Action
from calcsheet.model.keys import keys_of
from calcsheet.model.loads import Combination, Term
from calcsheet.model.members import Load, Member
from calcsheet.read.spelling import fold, nearest_names, quoted
from calcsheet.study.design import select_bars
from calcsheet.trace.record import Capacity, Case, Check, Limit, MemberTrace, Role, UserText

PRECISION = 1e-9
# A check that holds at this multiple of the loads does not limit them.
UNLIMITED = 1e6
# A member that fails at this multiple carries nothing.
NEGLIGIBLE = 1e-6
SIGNIFICANT = 4  # so rounding down loses less than 0.1 %
JUST_ABOVE = 1 + 1e-6
Counts: TypeAlias = Callable[[Check], bool]


def is_strength(check: Check) -> bool:
    return check.role is Role.STRENGTH


def limits_capacity(check: Check) -> bool:
    return is_strength(check) or (check.required and check.id in ("beam_moment", "crane_position"))


def scaled(member: Member, factor: float) -> Member:
    def load_scaled(load: Load) -> Load:
        lasting = load.lasting and load_scaled(load.lasting)
        cycle = load.cycle and (load_scaled(load.cycle[0]), load_scaled(load.cycle[1]))
        return replace(load, lasting=lasting, cycle=cycle, **_forces(load, factor))

    loads = tuple(map(load_scaled, (with_combinations(member) if member.from_tables else member).loads))
    actions = tuple(replace(action, **_forces(action, factor)) for action in member.actions)
    return replace(member, loads=loads, actions=actions, **_forces(member, factor, (KN,)))


def unknown_action(members: Iterable[Member], name: str) -> Fault | None:
    """The fault, if none of the members has an action of this name."""
    names = [each for member in members for action in member.actions for each in _names(action)]
    if fold(name) in map(fold, names):
        return None
    values = {"name": quoted(name), "names": nearest_names(name, names)}
    return Fault("unknown_action" if names else "no_actions", values)


def _names(action: Action) -> list[str]:
    """In every language. An action with no name goes by its kind."""
    name = action.name or action.kind
    return [name] if isinstance(name, str) else [text for _, text in name]


def with_action_scaled(member: Member, name: str, factor: float) -> Member:
    """`member` has no combinations yet: they are made from the scaled actions."""
    actions = (
        replace(action, **_forces(action, factor)) if fold(name) in map(fold, _names(action)) else action
        for action in member.actions
    )
    return replace(member, actions=tuple(actions))


def _forces(
    record: Member | Load | Action, factor: float, units: tuple[str, ...] = (KN, KNM)
) -> dict[str, Any]:
    return {
        name: value * factor
        for name, key in keys_of(type(record)).items()
        if key.unit in units and (value := getattr(record, name))
    }


def severity(trace: MemberTrace, counts: Counts) -> float:
    return max((check.severity for check, _ in trace.checks.values() if counts(check)), default=0)


def failure_factor(member: Member, trace: MemberTrace, counts: Counts = is_strength) -> float:
    """The greatest factor at which the checks that count hold. `trace` is the member's own."""
    combined = with_combinations(member)

    def utilization(factor: float) -> float:
        try:
            return severity(work_out(scaled(combined, factor)), counts)
        except InputError:  # nothing is known to hold under a load that the method cannot describe
            return math.inf

    return last_holding(utilization, severity(trace, counts))


def capacity_of(member: Member, of: str | None = None) -> Capacity:
    """The factor on all loads, or on the actions named `of`. Bars left as `auto` are picked, then held."""
    member = member.with_issued_bars()
    if member.auto_keys:
        member = replace(select_bars(with_combinations(member))[0], loads=member.loads)
    given = work_out(member)
    unmet = _unmet(given)
    if _is_outside(given):
        return Capacity(None, Limit.OUTSIDE, unmet=unmet)

    @cache
    def trial(factor: float) -> MemberTrace | None:
        try:
            trace = work_out(scaled(member, factor) if of is None else with_action_scaled(member, of, factor))
        except InputError:
            return None
        return None if _is_outside(trace) else trace

    def utilization(factor: float) -> float:
        trace = trial(factor)
        return severity(trace, limits_capacity) if trace else math.inf

    exact = last_holding(utilization, severity(given, limits_capacity))
    if exact == math.inf:
        return Capacity(None, Limit.NONE, unmet=unmet)
    if exact < NEGLIGIBLE:
        limited = _limited_by(trial(NEGLIGIBLE) or given, given, member)
        return limited._replace(F_ult=0.0 if of is None else None, unmet=unmet)

    factor = _rounded_down(exact * (1 + PRECISION))
    if utilization(factor) > 1:
        factor = _rounded_down(factor / JUST_ABOVE)
    at_factor, failing = trial(factor) or given, trial(exact * JUST_ABOVE)
    found = _limited_by(failing, given, member) if failing else Capacity(factor, Limit.METHOD)
    return found._replace(
        factor=factor,
        F_ult=found.F_ult and round(found.F_ult * factor / (exact * JUST_ABOVE), 6),
        unmet=unmet,
        unmet_at_factor=_unmet(at_factor),
        conditions=_stricter_conditions(at_factor, given),
    )


def _is_outside(trace: MemberTrace) -> bool:
    return any(check.role is Role.SCOPE and not limits_capacity(check) for check in trace.failures)


def _unmet(trace: MemberTrace) -> tuple[str, ...]:
    return tuple(check.id for check in trace.failures if check.role is Role.REQUIREMENT)


def _stricter_conditions(trace: MemberTrace, given: MemberTrace) -> tuple[str, ...]:
    known = dict(given.conditions)
    return tuple(
        name for name, amounts in trace.conditions if name not in known or any(map(gt, amounts, known[name]))
    )


def _rounded_down(value: float) -> float:
    return float(Context(SIGNIFICANT, ROUND_DOWN).create_decimal(repr(value)))


def _limited_by(failing: MemberTrace, given: MemberTrace, member: Member) -> Capacity:
    """The worst check of a trial that fails, with the F of that trial and no factor yet."""
    counted = (worst for worst in failing.checks.values() if limits_capacity(worst.check))
    check, index = max(counted, key=lambda worst: worst.check.severity)
    case, F = failing.cases[index], failing.quantities(index).get("F")
    name = _case_name(case, given, member)
    return Capacity(0.0, Limit.CHECK, check.id, name, case.variation, F.value if F else None)


def _case_name(case: Case, given: MemberTrace, member: Member) -> UserText:
    """Each trace numbers its own combinations. One that `given` has no number for is spelt out."""
    origin = case.origin
    if not origin:
        return case.name
    if same := next((each for each in given.cases if each.origin_json == case.origin_json), None):
        return same.name
    if "terms" in origin:
        return member.describe(Combination(origin["family"], tuple(Term(**each) for each in origin["terms"])))
    return f"{origin['file']}:{origin['row']}" if "row" in origin else case.name


def last_holding(utilization: Callable[[float], float], at_one: float) -> float:
    """Where a growing utilization reaches 1, or jumps past it. Infinite if it never does.

    Most checks are in proportion to the load, and take one trial. But a rigid joint's relief has a ceiling,
    bond takes a fixed force, a lever arm shortens, and stirrups stop counting.
    """
    low, at_low, high, at_high = 0.0, 0.0, math.inf, math.inf
    factor, found, halve = 1.0, at_one, False
    while abs(found - 1) >= PRECISION:
        width = high - low
        if found < 1:
            low, at_low = factor, found
        else:
            high, at_high = factor, found
        if low >= UNLIMITED:
            return math.inf
        if high == math.inf:
            guess = low / found if found else 4 * low
            factor, halve = max(guess, 2 * low) if halve else guess, True
        elif high - low <= PRECISION * high or high <= PRECISION:
            return low
        else:
            # A chord that gained little is followed by a halving, so a jump is found too.
            halve = at_high == math.inf or (not halve and high - low > width / 2)
            factor = low + (high - low) * (0.5 if halve else (1 - at_low) / (at_high - at_low))
        found = utilization(factor)
    return factor
