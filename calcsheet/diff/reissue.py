"""A project as the next issue of a note: with the issued bars, and the list of what changed."""

import hashlib
from dataclasses import replace

from calcsheet.diff.changes import changes
from calcsheet.diff.holding import hold, issued_marks
from calcsheet.diff.issues import IssueRecord, MemberRecord, of_note, of_project
from calcsheet.diff.listing import MemberChange, Value
from calcsheet.errors import Place, refusal
from calcsheet.language import Phrase
from calcsheet.model.project import Project
from calcsheet.model.since import ChangedKey, ChangedMember, Since, input_digest
from calcsheet.note.content.cover import FINGERPRINT_DIGITS
from calcsheet.verify.stored_note import StoredNote


def reissue(project: Project, pdf: bytes, file: str) -> Project:
    """The result needs the issued note no more. Its heading's `since` has the changes and the notices."""
    note = StoredNote(pdf, file)
    issued = of_note(note, file).members
    marks = issued_marks(project.members, issued)
    before = {mark: issued[old] for mark, old in marks.items()}
    before |= {mark: issued[mark] for mark in sorted(issued.keys() - set(marks.values()))}
    try:
        held = [hold(member, before.get(member.mark)) for member in project.members]
    except (ValueError, TypeError, LookupError):
        raise refusal("damaged_trace", Place(file)) from None
    project = replace(project, members=tuple(member for member, _ in held))
    after = of_project(project).members
    records = before | after
    since = Since(
        note.date().isoformat(),
        hashlib.sha256(note.input_yaml).hexdigest()[:FINGERPRINT_DIGITS],
        [_listed(each, records[each.mark]) for each in changes(_as_built(before), _as_built(after)).members],
        [notice for _, notices in held for notice in notices],
        {mark: input_digest(each.input) for mark, each in after.items()},
    )
    return replace(project, heading=replace(project.heading, since=str(since)))


def _as_built(members: dict[str, MemberRecord]) -> IssueRecord:
    """The same bars are no change, whether they are typed, picked or held."""
    built = {
        mark: MemberRecord(each.input | each.picked | {"mark": mark}, {}, each.result)
        for mark, each in members.items()
    }
    return IssueRecord({}, built)


def _listed(change: MemberChange, member: MemberRecord) -> ChangedMember:
    sides = change.old, change.new
    return ChangedMember(
        change.mark,
        str(member.input.get("type")),
        change.kind,
        [ChangedKey(str(each.key), _plain(each.old), _plain(each.new)) for each in change.keys],
        [side.utilization if side else None for side in sides],
        [side.verdict if side else None for side in sides],
    )


def _plain(value: Value) -> str | float | None:
    """A checksum stands for a table's rows."""
    return f"#{value.values['digest']}" if isinstance(value, Phrase) else value
