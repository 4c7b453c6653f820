"""The reinforcement that a member's trace was worked out with."""

from typing import Any

from calcsheet.model.bars import HELD, Area, Bars
from calcsheet.model.members import MEMBER_TYPES, bar_keys
from calcsheet.trace.record import MemberTrace


def reinforcement_of(member: MemberTrace) -> dict[str, Bars | Area]:
    """By the input's key, with the picked bars in the place of `auto`."""
    written = member.input | dict(member.selected)
    return {key: _read(written[key]) for key in bar_keys(MEMBER_TYPES[member.type]) if key in written}


def _read(written: str | dict[str, Any]) -> Bars | Area:
    if isinstance(written, str):
        return Bars.from_text(written)
    return Area(written["area"], written["R_s"], written.get("spacing"))


def issued_keys(member: MemberTrace) -> list[str]:
    """Those whose `auto` took the bars of an issued note."""
    return [key for key, _ in member.selected if HELD.fullmatch(member.input[key])]


def tie_was_picked(member: MemberTrace) -> bool:
    """Now, or for the issued note."""
    held = HELD.fullmatch(str(member.input["tie"]))
    return not held["typed"] if held else "tie" in dict(member.selected)
