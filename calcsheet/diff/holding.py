"""Gives a member's `auto` keys the bars that an issued note has under its mark."""

import re
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

from calcsheet.diff.changes import same_bars
from calcsheet.diff.issues import MemberRecord
from calcsheet.errors import InputError
from calcsheet.model.bars import Area, Auto, Bars
from calcsheet.model.members import Member
from calcsheet.model.members.base import bar_keys
from calcsheet.model.plain import flow_text, member_data
from calcsheet.model.since import Notice
from calcsheet.read.spelling import latin
from calcsheet.read.values.materials import parse_bars

SEPARATOR = re.compile(r"(?<!\d)[\s-]|[\s-](?!\d)")  # K-2 is K2, but K1-2 is not K12


def issued_marks(members: Sequence[Member], issued: Collection[str]) -> dict[str, str]:
    """By each member's mark, the issued one that reads the same."""
    found = {member.mark: member.mark for member in members if member.mark in issued}
    alike: dict[str, list[str]] = defaultdict(list)
    for mark in issued:
        if mark not in found:
            alike[_as_read(mark)].append(mark)
    for member in members:
        if member.mark not in found and (marks := alike[_as_read(member.mark)]):
            if len(marks) > 1:
                raise InputError([member.fault("ambiguous_mark", "mark", marks=marks)])
            found[member.mark] = marks[0]
    return found


def _as_read(mark: str) -> str:
    return SEPARATOR.sub("", latin(mark))


def hold(member: Member, old: MemberRecord | None) -> tuple[Member, list[Notice]]:
    """Raises ValueError or TypeError if `old` has something else than bars under their key."""
    member = _released(member)
    if old is None or old.input.get("type") != member.type:
        return member, [Notice(member.mark, "new_mark")] if member.auto_keys else []
    issued, given = old.input | old.picked, member_data(member)
    held: dict[str, Any] = {}
    notices = []
    for key in bar_keys(type(member)):
        request, written = getattr(member, key), issued.get(key)
        if not isinstance(request, Auto):
            cause = "" if same_bars(written, given.get(key)) else "typed_differs"
        elif written is None:
            cause = "new_key"
        elif isinstance(written, dict):
            held[key], cause = _area(written), "area"
        else:
            bars = _issued_bars(member, old, key)
            held[key] = replace(request, issued=bars)
            fits = request.steel == bars.steel and request.diameter in (None, *bars.diameters)
            cause = "" if fits else "other_request"
        if cause:
            notices.append(Notice(member.mark, cause, key, "—" if written is None else flow_text(written)))
    if "tie" in held and member.cover is None and "cover" in issued:
        held["cover"] = float(issued["cover"])
    return replace(member, **held), notices


def _released(member: Member) -> Member:
    """An input taken out of a note may hold the bars of a still earlier one."""
    free: dict[str, Any] = {key: replace(getattr(member, key), issued=None) for key in member.auto_keys}
    return replace(member, **free)


def _issued_bars(member: Member, old: MemberRecord, key: str) -> Bars:
    stirrups = bar_keys(type(member))[key].kind == "stirrups"
    asked = parse_bars(str(old.input[key]), stirrups=stirrups)
    if isinstance(asked, Bars):
        return asked
    picked = parse_bars(str(old.picked[key]), stirrups=stirrups)
    if not isinstance(picked, Bars):
        raise ValueError(f"{key} cannot have been picked as {picked}")
    return asked.issued or replace(picked, picked=True)


def _area(written: dict[str, Any]) -> Area:
    numbers: dict[str, Any] = {name: float(value) for name, value in written.items()}
    return Area(**numbers)
