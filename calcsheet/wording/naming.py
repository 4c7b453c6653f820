"""What quantities, checks, cases and bars are called."""

import re
from dataclasses import replace

from calcsheet.formula.units import MM2
from calcsheet.language import FALLBACK_LANGUAGE, Phrase, Voice, language
from calcsheet.model.bars import Area, Bars, Reinforcement
from calcsheet.model.members import MEMBER_TYPES, stirrup_keys
from calcsheet.trace.record import (
    Case,
    Check,
    MemberTrace,
)
from calcsheet.trace_ids.namespaces import unqualified
from calcsheet.trace_ids.variations import ERECTION

# Inputs have no topic in the trace, so those of stirrups get theirs from their key.
DIRECTION_OF = {
    name: ids.direction
    for model in MEMBER_TYPES.values()
    for ids in stirrup_keys(model).values()
    for name in (ids.area, ids.R_s, ids.spacing)
}

OF_ACTION = re.compile(r"(.+)_([0-9]+)")


def first_known(*keys: str) -> str:
    known = language(FALLBACK_LANGUAGE)
    return next((key for key in keys if known.has(key)), keys[-1])


def quantity_name(name: str, member_type: str, topic: str = "", scheme: str = "") -> Phrase:
    """An input's or a step's name. A member's type or its scheme may have its own word for an id."""
    if numbered := OF_ACTION.fullmatch(name):
        return Phrase(f"quantity.of_action.{numbered[1]}", number=numbered[2])
    name, namespaces = unqualified(name)
    topic = topic or DIRECTION_OF.get(name, "")
    of_set = [f"quantity.of_set.{name.removesuffix(f'_{topic}')}"] if topic else []
    owners = (*(f"{namespace.name}." for namespace in namespaces), f"{scheme}.", f"{member_type}.", "")
    key = first_known(*of_set, *(f"quantity.{owner}{name}" for owner in owners))
    return Phrase(key, stirrups=Phrase(f"stirrups.{topic or 'all'}"))


def check_name(check: Check) -> Phrase:
    return Phrase(f"check.{check.id}.name")


def member_title(member: MemberTrace) -> Phrase:
    return Phrase("note.member", type=Phrase(f"type.{member.type}"), mark=member.mark)


def case_name(case: Case) -> list[object]:
    changes = [Phrase(f"variation.{each}") for each in case.variation]
    return [*changes] if case.variation == ERECTION else [case.name, *changes]


def reinforcement_name(steel: Reinforcement, voice: Voice) -> str:
    """As a drawing would write it."""
    if isinstance(steel, Area):
        spacing = "" if steel.spacing is None else voice.number(steel.spacing)
        return _spaced(voice.with_unit(voice.number(steel.area), MM2), spacing, voice)
    spacing = ""
    if isinstance(steel, Bars) and steel.spacing is not None:
        steel, spacing = replace(steel, spacing=None), voice.localize(f"{steel.spacing:.12g}")
    return _spaced(str(steel).replace("Bp", voice.notation["style.Bp"]), spacing, voice)


def _spaced(size: str, spacing: str, voice: Voice) -> str:
    return voice.notation["style.spaced"].format(bars=size, spacing=spacing) if spacing else size
