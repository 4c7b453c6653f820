"""What would mend a failing member. Each piece of advice has been tried, and passes every check."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations
from typing import Any, NamedTuple, TypeAlias

from calcsheet.errors import InputError
from calcsheet.method.engine import with_combinations
from calcsheet.model.bars import Auto, Bars
from calcsheet.model.keys import keys_of
from calcsheet.model.materials import CONCRETE_CLASSES, STEEL_CLASSES, Concrete
from calcsheet.model.members import Load, Member, bar_keys
from calcsheet.reinforcement.rules import CODE_COVER
from calcsheet.study.design import can_pass, pick_bars, with_heaviest_bars
from calcsheet.study.working_loads import governing_loads

STEP = 50
STEPS = 20
PLATE_GROWTH = 1.15
PLATE_STEP = 100  # mm²

# Keys and their new values.
Changes: TypeAlias = dict[str, Any]
Loads: TypeAlias = tuple[Load, ...]


class Advice(NamedTuple):
    bars: Changes
    """Other bars that would do in the member as it is; empty if there are none."""
    others: list[Changes]
    """The least change of each other kind that would do."""


def advise(member: Member) -> Advice:
    if member.is_existing:
        return Advice({}, [])
    # No change adds or removes a set of bars that the combinations depend on, so they are made once.
    member = with_combinations(member)
    few = governing_loads(with_heaviest_bars(member))
    bars, others = _other_bars(member, few), list(_least_changes(member, few))
    if not bars and not others and (freed := _freed(member)):
        # Neither is enough alone, so a change comes with the bars that it needs.
        for changes in _least_changes(replace(member, **freed), few):
            if needed := _other_bars(replace(member, **changes), few):
                others.append(changes | needed)
    return Advice(bars, others)


def _passes(member: Member, few: Loads, changes: Changes) -> bool:
    """Most changes already fail under the few loads that govern the member as it is."""
    changed = replace(member, **changes)
    try:
        return (len(few) == len(member.loads) or can_pass(replace(changed, loads=few))) and can_pass(changed)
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


def _other_bars(member: Member, few: Loads) -> Changes:
    """New bars under as few keys as will do."""
    freed = _freed(member)
    for count in range(1, len(freed) + 1):
        for keys in combinations(freed, count):
            wanted: Changes = {key: freed[key] for key in keys}
            # A typed tie may lie closer to the face than a picked one would.
            tight = "tie" in keys and member.cover is None
            for changes in (wanted, wanted | {"cover": CODE_COVER}) if tight else (wanted,):
                if _passes(member, few, changes):
                    picked = pick_bars(replace(member, **changes))
                    return {key: getattr(picked, key) for key in changes}
    return {}


def _least_changes(member: Member, few: Loads) -> Iterator[Changes]:
    for ladder in _ladders(member):
        if enough := next((changes for changes in ladder if _passes(member, few, changes)), None):
            yield enough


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
