"""What differs between two issues. Values come as the model writes them, so units and spellings are gone."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterator
from typing import Any

from calcsheet.diff.issues import IssueRecord, MemberRecord
from calcsheet.diff.listing import Changes, KeyChange, MemberChange, Result, Value
from calcsheet.language import Phrase
from calcsheet.model.plain import flow_text
from calcsheet.read.formats.table.columns import COLUMN_KEYS
from calcsheet.verify.differences import agree

BAR_GROUP = re.compile(r"(\d{1,9})Ø(\d{1,9})\+?")
NUMBER_AS_TEXT = re.compile(r"(-?\d+\.\d+)(?: mm)?")
PICTURE_DIGITS = 8


def changes(old: IssueRecord, new: IssueRecord) -> Changes:
    """Members go by their marks, in the order of the new issue. Those removed come last."""
    marks = list(new.members | old.members)
    found = (_member_change(mark, old.members.get(mark), new.members.get(mark)) for mark in marks)
    members = [each for each in found if each]
    before, after = (each.project | {"since": None} for each in (old, new))
    return Changes(list(_keys(before, after, ("project",))), members, len(marks) - len(members))


def _member_change(mark: str, old: MemberRecord | None, new: MemberRecord | None) -> MemberChange | None:
    if old is None or new is None:
        return MemberChange(mark, [], old.result if old else None, new.result if new else None)
    keys = list(_keys(old.input, new.input, ()))
    for picked in _keys(old.picked, new.picked, ()):
        keys.append(picked._replace(key=Phrase("diff.picked", key=picked.key)))
    if not keys and _same_result(old.result, new.result):
        return None
    return MemberChange(mark, keys, old.result, new.result)


def same_bars(old: Any, new: Any) -> bool:
    return _same(_bars(old), _bars(new))


def _same_result(old: Result, new: Result) -> bool:
    return old.verdict is new.verdict and _same(old.utilization, new.utilization)


def _keys(old: Any, new: Any, path: tuple[str, ...]) -> Iterator[KeyChange]:
    if old == new:
        return
    if path[:-1] == ("project", "signatures"):
        old, new = _signature(old), _signature(new)
    if path[:-1] == ("stock",):
        old, new = (sizes and ", ".join(map(str, sizes)) for sizes in (old, new))
    if all(isinstance(side, dict | list | None) for side in (old, new)):
        before, after = _entries(old), _entries(new)
        for name in before | after:
            yield from _keys(before.get(name), after.get(name), (*path, name))
        return
    if path[0] == "from_tables" and path[-1] == "rows":
        yield KeyChange(".".join(path), _rows(old), _rows(new), "")
        return
    key = None if path[0] in ("project", "from_tables") else COLUMN_KEYS.get(path[-1])
    if key and key.kind == "number":
        old, new = _number(old), _number(new)
    if not (same_bars(old, new) if key and key.bars else _same(old, new)):
        yield KeyChange(".".join(path), _shown(old), _shown(new), key.unit if key else "")


def _entries(data: dict[str, Any] | list[Any] | None) -> dict[str, Any]:
    """A list's items go by their names, an unnamed action by its kind, and the rest by their places."""
    if not isinstance(data, list):
        return data or {}
    entries: dict[str, Any] = {}
    seen: Counter[str] = Counter()
    for place, item in enumerate(data, 1):
        name = item.get("name", item.get("kind", place)) if isinstance(item, dict) else place
        label = " / ".join(map(str, sorted(name.values(), key=str))) if isinstance(name, dict) else str(name)
        own = {key: value for key, value in item.items() if key != "name"} if isinstance(item, dict) else item
        seen[label] += 1
        entries[f"{label} ({seen[label]})" if seen[label] > 1 else label] = own or item
    return entries


def _signature(value: Any) -> Any:
    """The model writes one that has only a name as that name."""
    return value if value is None or (isinstance(value, dict) and "name" in value) else {"name": value}


def _number(value: Any) -> Any:
    """The model writes a number as text where a bare one could be misread."""
    written = NUMBER_AS_TEXT.fullmatch(value) if isinstance(value, str) else None
    return float(written[1]) if written else value


def _bars(value: Any) -> Any:
    """2Ø20+2Ø16 is 2Ø16+2Ø20."""
    if not isinstance(value, str):
        return value
    counts: Counter[str] = Counter()
    for number, diameter in BAR_GROUP.findall(value):
        counts[diameter] += int(number)
    return counts, BAR_GROUP.sub("", value)


def _same(old: Any, new: Any) -> bool:
    return agree(old, new) if _is_number(old) and _is_number(new) else bool(old == new)


def _is_number(value: Any) -> bool:
    return type(value) in (int, float) and abs(value) < 1e300


def _shown(value: Any) -> Value:
    if value is None or _is_number(value):
        return None if value is None else float(value)
    if isinstance(value, str) and value.startswith("data:image/"):
        return Phrase("diff.picture", digest=_digest(value))
    return re.sub(r"data:image/[^\s,]+,[\w+/=]+", lambda picture: _digest(picture[0]), flow_text(value))


def _rows(text: object) -> Value:
    """A table may have thousands, so a checksum stands for them."""
    return None if text is None else Phrase("diff.rows", digest=_digest(str(text)))


def _digest(picture: str) -> str:
    return hashlib.sha256(picture.encode(errors="replace")).hexdigest()[:PICTURE_DIGITS]
