"""A member's capacity in words."""

import math

from calcsheet.formula.units import KN
from calcsheet.language import Phrase, Voice
from calcsheet.trace.record import Capacity, Limit, MemberTrace
from calcsheet.trace_ids.checks import CHECKS
from calcsheet.trace_ids.kinds import LimitState
from calcsheet.trace_ids.variations import ERECTION
from calcsheet.wording import reservations


def force(capacity: Capacity) -> float | None:
    """To 0.1 kN, rounded down."""
    return capacity.F_ult and math.floor(round(10 * capacity.F_ult, 6)) / 10


def limit_name(capacity: Capacity) -> Phrase:
    return Phrase(f"check.{capacity.check}.name" if capacity.check else f"capacity.limit.{capacity.limit}")


def case_name(capacity: Capacity) -> list[object]:
    changes = [Phrase(f"variation.{each}") for each in capacity.variation]
    return [*changes] if capacity.variation == ERECTION else [capacity.case or "–", *changes]


def inline(checks: tuple[str, ...]) -> list[Phrase]:
    return [Phrase(f"check.{check}.inline") for check in checks]


def cautions(capacity: Capacity) -> list[Phrase]:
    """What the factor leaves out."""
    found = []
    if capacity.unmet_at_factor:
        found.append(Phrase("capacity.unmet_at_factor", checks=inline(capacity.unmet_at_factor)))
    if capacity.conditions:
        names = [reservations.short_name(each) for each in capacity.conditions]
        found.append(Phrase("capacity.conditions", names=names))
    return found


def conclusion(member: MemberTrace, voice: Voice) -> list[Phrase]:
    """Nothing for a member whose trace has no capacity."""
    capacity = member.capacity
    if capacity is None:
        return []
    if capacity.factor is None:
        return [Phrase("capacity.unknown", cause=limit_name(capacity))]
    factor = voice.localize(f"{capacity.factor:g}")
    if capacity.limit is Limit.METHOD:
        return [Phrase("capacity.by_method", factor=factor), *cautions(capacity)]
    check = Phrase(f"check.{capacity.check}.inline")
    if not (F := force(capacity)):
        return [Phrase("capacity.nil", check=check)]
    key = "capacity.stated" if len(member.cases) == 1 else "capacity.stated_in_case"
    stated = Phrase(
        "capacity.by_fatigue" if CHECKS[str(capacity.check)].takes is LimitState.FATIGUE else key,
        F=voice.with_unit(voice.localize(f"{F:.1f}"), KN),
        factor=factor,
        check=check,
        case=case_name(capacity),
    )
    return [stated, *cautions(capacity)]
