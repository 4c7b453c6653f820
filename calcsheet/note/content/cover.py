"""What the title page, the title block and the first sheets say about a whole note."""

import datetime
import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from calcsheet.errors import Fault, InputError
from calcsheet.formula.basis import ASSUMPTION_KINDS, Source
from calcsheet.language import Phrase, Voice
from calcsheet.model import limits
from calcsheet.model.keys import keys_of
from calcsheet.model.members import MEMBER_TYPES
from calcsheet.model.plain import document, to_yaml
from calcsheet.model.project import STATUSES, Heading, Revision, Signatures
from calcsheet.note.fonts import unprintable
from calcsheet.note.pictures import prepared
from calcsheet.trace.record import MemberTrace, Trace
from calcsheet.wording import phrases

FINGERPRINT_DIGITS = 12


class Signer(NamedTuple):
    name: object
    date: datetime.date | None
    picture: str | None


@dataclass(frozen=True)
class Issue:
    """One issue of a note: its trace, the input that goes into it, and its date."""

    trace: Trace
    input_yaml: bytes
    date: datetime.date

    @property
    def is_package(self) -> bool:
        return len(self.trace.members) > 1

    @property
    def fingerprint(self) -> str:
        return hashlib.sha256(self.input_yaml).hexdigest()[:FINGERPRINT_DIGITS]


def anchor(member: MemberTrace) -> str:
    return f"member-{hashlib.sha256(member.mark.encode()).hexdigest()[:16]}"


def issue_of(trace: Trace) -> Issue:
    """Raises InputError if a user's text cannot be printed."""
    data = document(trace.project, [member.typed_input for member in trace.members])
    if faults := list(unprintable_texts(data, (), "")):
        raise InputError(faults[: limits.FAULTS])
    return Issue(trace, to_yaml(data).encode(), _date(trace.project) or datetime.date.today())


def unprintable_texts(data: object, path: tuple[str | int, ...], member: str) -> Iterator[Fault]:
    if isinstance(data, dict | list):
        member = data.get("mark", member) if isinstance(data, dict) else member
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from unprintable_texts(value, (*path, key), member)
    elif isinstance(data, str) and (character := unprintable(data)):
        yield Fault(
            "no_glyph", {"character": character, "code": f"U+{ord(character):04X}"}, member=member, path=path
        )


def _date(owner: dict[str, Any]) -> datetime.date | None:
    return datetime.date.fromisoformat(owner["date"]) if "date" in owner else None


def _signer(written: Any, project: dict[str, Any]) -> Signer:
    fields = written if isinstance(written, dict) and "name" in written else {"name": written}
    picture = prepared(fields["picture"]) if "picture" in fields else None
    return Signer(fields["name"], _date(fields) or _date(project), picture)


def _latest(revisions: list[dict[str, Any]], voice: Voice) -> Phrase | None:
    if not revisions:
        return None
    number, date = str(revisions[-1]["number"]), revisions[-1]["date"]
    if not date:
        return Phrase("register.latest", number=number)
    return Phrase("register.latest_dated", number=number, date=date.strftime(voice.main["style.date"]))


def cover(issue: Issue, voice: Voice) -> dict[str, Any]:
    """The variables that every template outside a member's own sheets gets."""
    trace, project = issue.trace, issue.trace.project
    members, signatures, inventory = (
        trace.members,
        project.get("signatures", {}),
        project.get("inventory", {}),
    )
    types = list(dict.fromkeys(member.type for member in members))
    heading: dict[str, Any] = dict.fromkeys(keys_of(Heading)) | {"layout": "gost"} | project
    standing = sum(map(phrases.stands, members))
    titles = "existing.title" if standing == len(members) else "title"
    heading["title"] = heading["title"] or (
        Phrase(f"{titles}.{members[0].type}", mark=members[0].mark)
        if len(members) == 1
        else Phrase(f"{titles}.package")
    )
    if heading["status"] in STATUSES:
        heading["status"] = Phrase(f"status.{heading['status']}")
    heading |= {key: prepared(project[key]) for key in ("logo", "seal") if key in project}
    heading["inventory"] = {"number": None, "replaces": None} | inventory | {"date": _date(inventory)}
    heading["revisions"] = [
        dict.fromkeys(keys_of(Revision)) | each | {"date": _date(each)}
        for each in project.get("revisions", ())
    ]
    return {
        "project": heading,
        "signers": {
            role: _signer(signatures[role], project) for role in keys_of(Signatures) if role in signatures
        },
        "revision": _latest(heading["revisions"], voice),
        "date": issue.date,
        "fingerprint": issue.fingerprint,
        "version": trace.version,
        "members": members,
        "is_package": issue.is_package,
        "standing": standing,
        "anchor": anchor,
        "types": types,
        "families": dict.fromkeys(model.family for name, model in MEMBER_TYPES.items() if name in types),
        "for_construction": project.get("status") == "for-construction",
        "ok": trace.ok,
        "overall": phrases.overall([member.verdict for member in members]),
        "dated": lambda date, form="date": date.strftime(voice.main[f"style.{form}"]) if date else "",
    }


def sources(trace: Trace) -> list[Source]:
    """Every basis that the trace uses, in the order of first use."""
    workings = (working for member in trace.members for working in member.workings())
    items = (item for w in workings for group in (w.givens, w.steps, w.checks) for item in group)
    return list(
        dict.fromkeys(source for basis in dict.fromkeys(each.basis for each in items) for source in basis)
    )


def assumptions(trace: Trace) -> list[tuple[str, list[str]]]:
    """For each kind of basis, the items that the trace uses."""
    used = sources(trace)
    groups = (
        (kind, [each.ref for each in used if each.kind == kind and each.ref]) for kind in ASSUMPTION_KINDS
    )
    return [(kind, items) for kind, items in groups if items]
