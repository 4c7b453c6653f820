"""Tables of forces. The page holds each as `{content, request}`: its file in base64, and its keys."""

import base64
import json
from pathlib import PureWindowsPath

from calcsheet.errors import refusal
from calcsheet.model.plain import as_typed, record_data
from calcsheet.note.html.markup import Renderer
from calcsheet.read.forces.describing import describe_table
from calcsheet.read.forces.request import UNIT_KEYS, Request
from calcsheet.read.project import read_content
from calcsheet.read.sources import Uploads
from calcsheet.web.form import Data
from calcsheet.web.sent import FORM, MALFORMED, fault_data

LISTED_ELEMENTS = 40
NOT_OF_TABLES = ("no_members", "too_many_faults")


def table_data(request: Request, content: bytes) -> Data:
    keys: Data = {name: getattr(request, name) for name in ("sheet", "element", "section_column", "only")}
    keys |= {source.key: str(source) for source in request.sources}
    keys["units"] = {
        name: request.units[kind].text for name, kind in UNIT_KEYS.items() if kind in request.units
    }
    given = {"file": PureWindowsPath(request.file).name} | {name: v for name, v in keys.items() if v}
    return {"content": base64.b64encode(content).decode(), "request": given}


def described(content: bytes, printer: Renderer) -> Data:
    try:
        table = json.loads(content)
        file, element = str(table["request"]["file"]), str(table["request"].get("element", ""))
        data = base64.b64decode(table["content"])
    except MALFORMED:
        raise refusal("bad_request") from None
    sheets = [
        sheet._asdict() | {"elements": {title: _first_of(names) for title, names in sheet.elements.items()}}
        for sheet in describe_table(data, file, element)
    ]
    return {"sheets": sheets}


def _first_of(names: list[str]) -> Data:
    return {"count": len(names), "first": names[:LISTED_ELEMENTS]}


def taken_rows(content: bytes, printer: Renderer) -> Data:
    """Each member's `from_tables`, or null. A member's other faults are for its own result to tell."""
    try:
        sent = json.loads(content)
        members, requests = list(sent["members"]), [table["request"] for table in sent["tables"]]
        files = {(str(each["request"]["file"]), base64.b64decode(each["content"])) for each in sent["tables"]}
        members = [{key: v for key, v in member.items() if key != "from_tables"} for member in members]
    except MALFORMED:
        raise refusal("bad_request") from None
    if len(dict(files)) < len(files):
        raise refusal("tables_named_alike")
    document = json.dumps({"forces": requests, "members": members}, ensure_ascii=False)
    reading = read_content(document.encode(errors="replace"), FORM, Uploads(dict(files)))
    lang = printer.style.lang
    if of_tables := [
        f for f in reading.faults if f.path[:1] != ("members",) and f.cause not in NOT_OF_TABLES
    ]:
        return {"faults": fault_data(of_tables, lang)}
    rows = {
        member.origin.number: as_typed(record_data(member)).get("from_tables")
        for member in reading.project.members
        if member.origin
    }
    return {
        "rows": [rows.get(number) for number in range(len(members))],
        "found": fault_data((f for f in reading.faults if f.path[2:] == ("elements",)), lang),
        "warnings": fault_data((f for f in reading.warnings if f.cause.startswith("forces.")), lang),
    }
