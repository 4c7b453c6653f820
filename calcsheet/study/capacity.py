"""The multiplier of a member's loads at which it fails. Everything that speaks of a capacity uses this."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any, TypeAlias

from calcsheet.errors import InputError
from calcsheet.formula.units import KN, KNM
from calcsheet.method.engine import with_combinations, work_out
from calcsheet.model.actions import Action
from calcsheet.model.keys import keys_of
from calcsheet.model.members import Load, Member
from calcsheet.trace.record import Check, MemberTrace, Role

PRECISION = 1e-9
# A check that holds at this multiple of the loads does not limit them.
UNLIMITED = 1e6
Counts: TypeAlias = Callable[[Check], bool]


def is_strength(check: Check) -> bool:
    return check.role is Role.STRENGTH


def scaled(member: Member, factor: float) -> Member:
    def load_scaled(load: Load) -> Load:
        return replace(load, lasting=load.lasting and load_scaled(load.lasting), **_forces(load, factor))

    loads = tuple(map(load_scaled, (with_combinations(member) if member.from_tables else member).loads))
    actions = tuple(replace(action, **_forces(action, factor)) for action in member.actions)
    return replace(member, loads=loads, actions=actions, **_forces(member, factor, (KN,)))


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
