"""Answers about many members at once."""

import json
from contextlib import suppress
from dataclasses import replace
from typing import Any

from calcsheet.errors import CalcsheetError, InputError, refusal
from calcsheet.language import Phrase, Voice
from calcsheet.model.plain import record_data
from calcsheet.note.content.cover import unprintable_texts
from calcsheet.note.html.markup import Renderer
from calcsheet.read.formats.decoding import decode
from calcsheet.read.formats.json_text import parse_json
from calcsheet.read.sources import check_size
from calcsheet.read.values.texts import parse_text
from calcsheet.solve import solve
from calcsheet.trace.record import MemberTrace
from calcsheet.web.cases import ByCase, solve_by_case
from calcsheet.web.form import Data
from calcsheet.web.sent import FORM, fault_data, first_member, read_form, status
from calcsheet.wording import combinations, naming, numbers, opinions, phrases, reservations, table_rows


def survey(content: bytes, printer: Renderer) -> Data:
    """Every member's verdict, and every fault."""
    reading = read_form(content)
    statuses, faults = {}, list(reading.faults)
    for member in reading.project.members:
        try:
            statuses[member.origin.number if member.origin else 0] = status(
                solve(member, charts=False), printer
            )
        except InputError as error:
            faults += error.faults
    faults += unprintable_texts(record_data(reading.project.heading), ("project",), "")
    return {"statuses": statuses, "found": fault_data(faults, printer.style.lang)}


def statuses(content: bytes, printer: Renderer) -> Data:
    """A status for each member, in their order. Each is read by itself, so that its status can be kept."""
    check_size(content, FORM)
    text = decode(content, FORM)
    parse_json(text, FORM)  # for its syntax and its limits
    request = json.loads(text)
    if not isinstance(request, dict) or not isinstance(request.get("members"), list):
        raise refusal("bad_request")
    return {"statuses": [_status_of(member, printer) for member in request["members"]]}


def _status_of(data: Any, printer: Renderer) -> Data:
    try:
        solved = solve_by_case(first_member(json.dumps({"members": [data]}).encode()), printer.voice)
    except CalcsheetError as error:
        faults = [replace(fault, member="", path=fault.path[2:]) for fault in error.faults]
        return {"mark": _mark_in(data), "faults": fault_data(faults, printer.style.lang)}
    member = solved.whole
    said = {"mark": member.mark, "faults": [], "governing": _governing(solved, printer.voice)}
    return said | status(member, printer) | _summary(member, printer)


def _governing(solved: ByCase, voice: Voice) -> Data:
    """Which `loads` or `actions` decide the verdict, and words for a case that has no row."""
    member, found = solved.whole, {"loads": [], "actions": [], "text": ""}
    if member.governing in member.shared.checks:
        return found
    index = member.checks[member.governing.id].case
    case = member.cases[index]
    if combinations.is_combined(case):
        actions = [term["action"] for term in case.origin["terms"]]
        return found | {"actions": actions, "text": voice.plain(combinations.described(member, index))}
    if combinations.is_row(case):
        return found | {"text": voice.plain(table_rows.described(member, index))}
    return found | {"loads": [solved.governing]}


def _mark_in(data: Any) -> str:
    mark = data.get("mark") if isinstance(data, dict) else None
    with suppress(InputError):
        return parse_text("" if mark is None else str(mark))
    return ""


def _summary(member: MemberTrace, printer: Renderer) -> Data:
    voice, governing = printer.voice, member.governing
    warnings = (phrases.remark_text(remark, member) for remark in member.remarks if remark.warning)
    return {
        "bare_verdict": voice.plain(phrases.verdict(member)),
        "check": governing.id,
        "check_name": voice.plain(naming.check_name(governing)),
        "utilization": governing.utilization,
        "utilization_text": voice.localize(numbers.utilization(governing)),
        "numbers": _numbers(member.input),
        "conditions": [voice.plain(reservations.short_name(each.id)) for each in member.conditions],
        "requirements": [
            voice.plain(reservations.short_name(each.id))
            for each in reservations.requirements(member.conditions)
        ],
        "not_checked": [voice.plain(each) for each in reservations.not_checked_in([member])],
        "warnings": [voice.plain(Phrase("note.uncited_cell", text=each)) for each in warnings],
        "dissent": [voice.plain(each) for each in opinions.dissent(member, voice)],
    }


def _numbers(data: Data) -> dict[str, float]:
    """For sorting, since a cell may hold "65 tf". Of a load, the largest of its cases."""
    found: dict[str, list[float]] = {}
    for record in (data, *data.get("loads", ()), *data.get("actions", ())):
        for key, value in record.items():
            if isinstance(value, int | float):
                found.setdefault(key, []).append(value)
    return {key: max(values, key=abs) for key, values in found.items()}
