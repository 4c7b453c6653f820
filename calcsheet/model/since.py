"""What changed since an issued note. It travels in the new note's input, as the key `project.since`."""

import datetime
import hashlib
import json
import math
from typing import Any, NamedTuple

from calcsheet.trace.record import Verdict

KINDS = ("added", "removed", "changed", "result")
CAUSES = ("new_mark", "new_key", "typed_differs", "other_request", "area")


class ChangedKey(NamedTuple):
    key: str
    old: str | float | None
    new: str | float | None


class ChangedMember(NamedTuple):
    mark: str
    type: str
    kind: str
    keys: list[ChangedKey]
    utilizations: list[float | None]
    verdicts: list[str | None]
    """Before and after, like the utilizations."""


class Notice(NamedTuple):
    """Where a member's bars are not simply the issued ones."""

    mark: str
    cause: str
    key: str = ""
    issued: str = ""


class Since(NamedTuple):
    date: str
    fingerprint: str
    changes: list[ChangedMember]
    notices: list[Notice]
    digests: dict[str, str]
    """Of each member's input when the list was made, so that a later edit is noticed."""

    def __str__(self) -> str:
        return json.dumps(self._asdict(), ensure_ascii=False, separators=(",", ":"))

    @classmethod
    def from_text(cls, text: str) -> "Since":
        """Raises ValueError for anything that `str` did not write."""
        try:
            raw = cls(**json.loads(text))
            return cls(
                datetime.date.fromisoformat(raw.date).isoformat(),
                str(raw.fingerprint),
                [_changed_member(ChangedMember(*each)) for each in raw.changes],
                [_notice(Notice(*map(str, each))) for each in raw.notices],
                dict(raw.digests),
            )
        except (TypeError, OverflowError, RecursionError) as error:
            raise ValueError("not a list of changes") from error


def input_digest(data: dict[str, Any]) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:8]


def _changed_member(raw: ChangedMember) -> ChangedMember:
    if raw.kind not in KINDS or not len(raw.utilizations) == len(raw.verdicts) == 2:
        raise ValueError("not a changed member")
    return ChangedMember(
        str(raw.mark),
        str(raw.type),
        raw.kind,
        [ChangedKey(str(key), _value(old), _value(new)) for key, old, new in raw.keys],
        [_number(each) for each in raw.utilizations],
        [None if each is None else Verdict(each) for each in raw.verdicts],
    )


def _notice(notice: Notice) -> Notice:
    if notice.cause not in CAUSES:
        raise ValueError("not a notice")
    return notice


def _value(value: str | float | None) -> str | float | None:
    return value if isinstance(value, str) else _number(value)


def _number(value: float | None) -> float | None:
    if value is not None and not math.isfinite(value):
        raise ValueError("not a number")
    return value
