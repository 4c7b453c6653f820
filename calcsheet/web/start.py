"""The answer of /api/start: the document that the page starts with."""

import hashlib
import json
from pathlib import Path

from calcsheet.language import bundled_languages
from calcsheet.model.project import Reading
from calcsheet.read.sources import Folder, read_file
from calcsheet.web.files import opening_data
from calcsheet.web.form import Data, editable, example
from calcsheet.web.lenient import read_leniently


def example_start(lang: str) -> Data:
    return _start(editable(example()), "example", lang)


def file_start(path: Path, sheet: str | None, reading: Reading, lang: str) -> Data:
    """`reading` is the file's ordinary one. It raises only for a fault that no field could hold."""
    found = read_leniently(read_file(path), str(path), lang, Folder(path.parent), sheet)
    opened = opening_data(found, path.name, lang)
    document = opened["document"] if reading.faults else editable(reading.project)
    # The browser finds the file's draft by this name, so edits made to one file never show up over another.
    name = hashlib.sha256(json.dumps(document).encode()).hexdigest()
    return _start(document, name, lang) | {"opened": opened}


def _start(document: Data, name: str, lang: str) -> Data:
    return {"document": document, "name": name, "lang": lang, "languages": bundled_languages()}
