"""Opening the user's files, and saving the input."""

import base64
import json
from pathlib import PurePath

from calcsheet.errors import InputError, refusal
from calcsheet.model.members import all_keys
from calcsheet.model.plain import as_typed, project_data, to_yaml
from calcsheet.model.project import Reading
from calcsheet.note.html.markup import Renderer
from calcsheet.read.formats.json_text import parse_json
from calcsheet.read.project import SCHEDULE_SUFFIXES, SUFFIXES, read_content
from calcsheet.read.sources import Uploads, check_size
from calcsheet.solve import accepted
from calcsheet.web.form import Data, editable
from calcsheet.web.lenient import Lenient, read_leniently
from calcsheet.web.sent import FORM, MALFORMED, Query, fault_data, read_form


def saved(content: bytes, printer: Renderer) -> Data:
    """Work in progress can be saved too: an input with faults is written as it was typed."""
    reading = read_form(content)
    if not reading.faults:
        return {"yaml": to_yaml(project_data(reading.project))}
    check_size(content, FORM)
    parse_json(content.decode(errors="replace"), FORM)  # for its limits
    return {"yaml": to_yaml(json.loads(content))}


def _precedence(name: str) -> int:
    """Of the files chosen together, the input is the one that may name the others."""
    order, suffix = (*SUFFIXES, ".pdf"), PurePath(name).suffix.lower()
    return order.index(suffix) if suffix in order else len(order)


def _chosen(content: bytes) -> tuple[str, dict[str, bytes], str | None]:
    """The input's name, the files that the user chose with it, and the sheet."""
    try:
        request = json.loads(content)
        files = {str(name): base64.b64decode(data) for name, data in request["files"].items()}
        return min(files, key=_precedence), files, str(request.get("sheet") or "") or None
    except MALFORMED:
        raise refusal("bad_request") from None


def _is_note(name: str) -> bool:
    return name.lower().endswith(".pdf")


def _stored_input(content: bytes, name: str) -> Reading:
    from calcsheet.verify.stored_note import StoredNote

    return StoredNote(content, name).read_input()


def opened(content: bytes, printer: Renderer, query: Query) -> Data:
    if query.get("lenient") == "1":
        return _opened_leniently(content, printer.style.lang)
    return _opened_strictly(content)


def _opened_strictly(content: bytes) -> Data:
    """An input with any fault is refused."""
    name, files, sheet = _chosen(content)
    if _is_note(name):
        reading = _stored_input(files[name], name)
    else:
        reading = read_content(files[name], name, Uploads(files), sheet)
    if reading.faults and reading.faults[0].cause == "choose_sheet":
        return {"sheets": reading.faults[0].values["sheets"]}
    return {"document": editable(accepted(reading))}


def _opened_leniently(content: bytes, lang: str) -> Data:
    """An input is refused only for a fault that no field could hold."""
    name, files, sheet = _chosen(content)
    uploads = Uploads(files)
    if _is_note(name):
        stored = as_typed(editable(accepted(_stored_input(files[name], name))))
        found = Lenient(stored["project"], stored["members"], [], [])
    else:
        try:
            found = read_leniently(files[name], name, lang, uploads, sheet)
        except InputError as error:
            if error.faults[0].cause == "choose_sheet":
                return {"sheets": error.faults[0].values["sheets"]}
            raise
    unused = [each for each in files if each != name and each not in uploads.opened]
    return opening_data(found, name, lang) | {"unused": unused}


def opening_data(found: Lenient, name: str, lang: str) -> Data:
    unknown = [fault for fault in found.faults if fault.cause in ("unknown_key", "unknown_column")]
    keys = {str(fault.path[-1]) for fault in unknown} - all_keys().keys()
    return {
        "document": {"project": found.heading, "members": found.members},
        "file": name,
        "tables": list(found.tables),
        "schedule": PurePath(name).suffix.lower() in SCHEDULE_SUFFIXES,
        "found": fault_data(found.faults, lang),
        "warnings": fault_data(found.warnings, lang),
        "unknown_keys": sorted(key for key in keys if any(key in member for member in found.members)),
    }
