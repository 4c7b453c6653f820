"""One issue of a project, from a note or from an input: what was given, and what came of it."""

import json
import math
from typing import Any, NamedTuple

from calcsheet.diff.listing import Result
from calcsheet.errors import Place, refusal
from calcsheet.model.plain import record_data
from calcsheet.model.project import Project
from calcsheet.solve import solve_each
from calcsheet.trace.record import Verdict
from calcsheet.trace.storage import FORMAT, compact
from calcsheet.verify.stored_note import LARGEST_NOTE, StoredNote

TRACE_PER_INPUT = 2_000  # bytes: a load case of one line has a whole working


class MemberRecord(NamedTuple):
    input: dict[str, Any]
    picked: dict[str, Any]
    result: Result


class IssueRecord(NamedTuple):
    project: dict[str, Any]
    members: dict[str, MemberRecord]


def of_project(project: Project) -> IssueRecord:
    members = {
        each.mark: MemberRecord(each.input, dict(each.selected), Result(each.utilization, each.verdict))
        for each in solve_each(project.members, charts=False)
    }
    return IssueRecord(json.loads(compact(record_data(project.heading))), members)


def of_note(note: StoredNote, file: str) -> IssueRecord:
    """Nothing is worked out again: today's method might give another result, or refuse the input."""
    trace = note.trace(min(TRACE_PER_INPUT * len(note.input_yaml), LARGEST_NOTE // 2))
    try:
        members = {each["mark"]: _stored_member(each) for each in trace["members"]}
        if trace["format"] != FORMAT or not 0 < len(members) == len(trace["members"]):
            raise ValueError("not a trace")
        return IssueRecord(_plain(trace["project"]), members)
    except (ValueError, LookupError, TypeError, OverflowError, RecursionError):
        raise refusal("damaged_trace", Place(file)) from None


def _stored_member(data: dict[str, Any]) -> MemberRecord:
    utilization = data["utilization"]
    if not isinstance(data["mark"], str) or not (utilization is None or math.isfinite(utilization)):
        raise ValueError("not a member")
    result = Result(utilization, Verdict(data["verdict"]))
    return MemberRecord(_plain(data["input"]), _plain(data["selected"]), result)


def _plain(data: Any) -> dict[str, Any]:
    """Raises ValueError for a NaN."""
    return dict(json.loads(compact(data)))
