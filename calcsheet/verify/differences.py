"""Where two traces, as plain data, differ."""

import json
import math
from collections.abc import Iterator
from typing import Any

from calcsheet.language import Phrase, digits
from calcsheet.note.pdf.archive import TRACE_NAME

# Of a trace from another version, only these are compared: its formulas and words may have been rearranged.
LISTS = ("members", "cases", "steps", "checks")
VALUES = (*LISTS, "mark", "type", "ok", "utilization", "demand", "capacity", "value")
ABSENT = "—"


def agree(stored: float, computed: float) -> bool:
    return math.isclose(stored, computed, rel_tol=1e-9, abs_tol=1e-9)


def differences(
    stored: Any, computed: Any, path: tuple[str, ...], *, values_only: bool = False
) -> Iterator[Phrase]:
    if stored == computed and type(stored) is type(computed):
        return
    if isinstance(stored, list) and isinstance(computed, list):
        stored, computed = _by_name(stored), _by_name(computed)
        keys = list(stored if values_only and path[-1] == "steps" else stored | computed)
    elif isinstance(stored, dict) and isinstance(computed, dict):
        keys = list(stored | computed)
        if values_only and path[-1:] != ("checks",):
            keys = [key for key in keys if key in VALUES and (key != "checks" or "cases" not in path)]
    else:
        numbers = all(type(value) in (int, float) and abs(value) < 1e300 for value in (stored, computed))
        if not (numbers and agree(stored, computed)):
            where = " › ".join(part[:60] for part in path if part not in ("members", "value")) or TRACE_NAME
            yield Phrase("verify.value", where=where, stored=_shown(stored), computed=_shown(computed))
        return
    for key in keys:
        yield from differences(
            stored.get(key, ABSENT), computed.get(key, ABSENT), (*path, key), values_only=values_only
        )


def _by_name(items: list[Any]) -> dict[str, Any]:
    """Members go by their marks, steps by their ids, and the rest by their places."""
    named: dict[str, Any] = {}
    for index, item in enumerate(items, 1):
        name = str(item.get("mark", item.get("id", index)) if isinstance(item, dict) else index)
        named[f"{name} ({index})" if name in named else name] = item
    return named


def _shown(value: Any) -> str:
    if isinstance(value, float) and math.isfinite(value):
        return digits(value, 10)
    return "…" if isinstance(value, dict | list) else json.dumps(value, ensure_ascii=False).strip('"')[:60]
