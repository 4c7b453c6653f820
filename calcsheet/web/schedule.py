"""The page's members as a workbook, faults and all, and what of them the workbook cannot hold."""

import json
from collections import Counter
from collections.abc import Collection, Iterator
from typing import Any

from calcsheet.errors import Fault, refusal
from calcsheet.language import NOT_IN_XML, Voice
from calcsheet.model import limits
from calcsheet.model.plain import as_typed, member_data
from calcsheet.read.formats.json_text import parse_json
from calcsheet.read.project import read_content
from calcsheet.read.sources import Uploads, check_size
from calcsheet.web.form import Data
from calcsheet.web.sent import FORM, read_form
from calcsheet.write.starter_schedule import schedule_workbook

TEXT_KEYS = ("name", "note")  # they may be in several languages
NO_CELL = ("charts", "from_tables")
LONGEST_NUMBER = 15  # the digits that a spreadsheet keeps


def schedule_as_typed(content: bytes, voice: Voice) -> tuple[bytes, list[Fault]]:
    """A member that reads is written in the reader's own spelling, and any other as it was typed."""
    typed = _typed_members(content)
    sound = {each.origin.number: each for each in read_form(content).project.members if each.origin}
    members = [as_typed(member_data(sound[n])) if n in sound else data for n, data in enumerate(typed)]
    written = _for_cells(members, voice.main.code)
    book = schedule_workbook(written, voice)
    return book, [*_misread(book, written, sound), *_left_out(members)][: limits.FAULTS]


def _typed_members(content: bytes) -> list[Data]:
    def number(text: str) -> float | str:
        if len(text) > LONGEST_NUMBER or "e" in text.lower():
            return text
        return float(text) if "." in text else int(text)

    check_size(content, FORM)
    text = content.decode(errors="replace")
    parse_json(text, FORM)  # for its limits
    sent = json.loads(text, parse_int=number, parse_float=number, parse_constant=str)
    members = sent.get("members") if isinstance(sent, dict) else None
    if not isinstance(members, list) or not all(isinstance(member, dict) for member in members):
        raise refusal("bad_request")
    if not any(members):
        raise refusal("no_members")
    return members


def _for_cells(value: Any, lang: str, key: str = "") -> Any:
    if key in TEXT_KEYS and isinstance(value, dict) and value:
        value = value.get(lang) or next(iter(value.values()))
    if isinstance(value, list):
        return [_for_cells(each, lang) for each in value]
    if isinstance(value, dict):
        kept = (name for name in value if name.strip() and name not in NO_CELL)
        return {_for_cells(name, lang): _for_cells(value[name], lang, name) for name in kept}
    return NOT_IN_XML.sub("\ufffd", value) if isinstance(value, str) else value


def _left_out(members: list[Data]) -> Iterator[Fault]:
    """What `_for_cells` drops."""
    for number, member in enumerate(members):
        yield from (_loss("not_in_schedule", number, member, key) for key in NO_CELL if member.get(key))
        if isinstance(member.get("note"), dict):
            yield _loss("one_language_in_schedule", number, member, "note")
        for key in ("loads", "actions"):
            for row, load in enumerate(rows if isinstance(rows := member.get(key), list) else []):
                if isinstance(load, dict) and isinstance(load.get("name"), dict):
                    yield _loss("one_language_in_schedule", number, member, key, row, "name")


def _misread(book: bytes, written: list[Data], sound: Collection[int]) -> Iterator[Fault]:
    """The workbook is read back, so that nothing changes without a word."""
    reading = read_content(book, "schedule.xlsx", Uploads())
    read_back = {member.mark: as_typed(member_data(member)) for member in reading.project.members}
    counts = Counter(map(_mark, written))
    if not read_back and any("elements" not in written[number] for number in sound):
        yield from (fault for fault in reading.faults if not fault.member)
    for number, member in enumerate(written):
        if _mark(member) and counts[_mark(member)] > 1:
            yield _loss("merged_in_schedule", number, member, "mark")
        elif number in sound and (twin := read_back.get(member["mark"])):
            keys = (key for key in member | twin if member.get(key) != twin.get(key))
            yield from (_loss("not_in_schedule", number, member, key) for key in keys)
        elif number in sound and "elements" not in member:  # which is read only beside its table
            yield _loss("unread_from_schedule", number, member)


def _mark(member: Data) -> str:
    return " ".join(str(member.get("mark") or "").split())


def _loss(cause: str, number: int, member: Data, *path: str | int) -> Fault:
    return Fault(cause, member=_mark(member), path=("members", number, *path))
