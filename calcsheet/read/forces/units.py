"""Units of force and moment, as tables state them."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from calcsheet.formula.units import KN, KNM
from calcsheet.read.values.numbers import unit_factor, unit_kind

SPEAKS_OF_UNITS = re.compile(r"\b(?:единиц|ед\.|сил|усили|момент|unit|force|moment)", re.IGNORECASE)
# After a colon, a comma, a bracket or "in". A bare word may be a force's name, as N and T are.
STATED = re.compile(
    r"(?:[:=,;(\[]| [-–—] |\b(?:в|in) ) *([^\W\d]+(?: ?[*·⋅×/-] ?[^\W\d]+|[. ](?:мм|см|м|mm|cm|m)\b)?)"
    r"(?=\.? *(?:$|[,;:)\]]))",
    re.IGNORECASE,
)


class Unit(NamedTuple):
    text: str
    kind: str
    """kN or kN·m."""
    factor: float


def unit_of(text: str) -> Unit | None:
    plain = re.sub("(?i)^tonf", "tf", text.strip("()[] "))
    kind = unit_kind(plain)
    return Unit(text, kind, unit_factor(plain)) if kind and kind in (KN, KNM) else None


def units_in(lines: Iterable[str]) -> dict[str, list[Unit]]:
    """Those that the text above a table states, by kind."""
    units: dict[str, list[Unit]] = {}
    for line in filter(SPEAKS_OF_UNITS.search, lines):
        for text in STATED.findall(line):
            # In "Forces: N, My, Qz" it is no newton.
            if (unit := unit_of(text)) and not (
                text in ("N", "T") and re.search(r"\b[MQV][xyzk23]?\b", line)
            ):
                units.setdefault(unit.kind, []).append(unit)
    return units
