"""What only a member that already stands may have, and what it may not."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from calcsheet.errors import Fault
from calcsheet.model.bars import Area, Auto, Bars, Found
from calcsheet.model.materials import STEEL_CLASSES
from calcsheet.model.members import Member, bar_keys


def _sets(member: Member) -> dict[str, Bars | Area | Auto]:
    return {key: bars for key in bar_keys(type(member)) if (bars := getattr(member, key))}


def faults_of_survey(member: Member) -> Iterator[Fault]:
    if member.is_existing:
        yield from (member.fault("auto_in_existing", key) for key in member.auto_keys)
        for key, _ in member.corrosion if isinstance(member.corrosion, tuple) else ():
            if key not in _sets(member):
                yield member.fault("corrosion_without_bars", "corrosion", bars=key)
        return
    if member.concrete.is_surveyed:
        yield member.fault("old_material", "concrete", name=member.concrete.grade or "R_m")
    for key, bars in _sets(member).items():
        if not isinstance(bars, Area) and bars.steel not in STEEL_CLASSES:
            yield member.fault(
                "old_material", key, name=bars.steel_name if isinstance(bars, Bars) else bars.steel
            )
    for key in ("corrosion", "steel_by_ribs", "anchored"):
        if getattr(member, key) not in (None, 0, "false"):
            yield member.fault("only_if_existing", key)


def as_found(member: Member) -> Member:
    """With what the survey says of each set of bars put on that set."""
    if not member.is_existing:
        return member
    lost, sets = member.corrosion, _sets(member)
    shares = dict(lost) if isinstance(lost, tuple) else dict.fromkeys(sets, lost or 0)
    found: dict[str, Any] = {
        key: replace(bars, found=Found(shares.get(key, 0), member.steel_by_ribs == "true"))
        for key, bars in sets.items()
        if not isinstance(bars, Auto)
    }
    return replace(member, **found)
