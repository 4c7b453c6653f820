"""What a calcsheet PDF carries. The PDF is not trusted in any way."""

import datetime
import io
import json
import re
import zlib
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import pikepdf

from calcsheet.errors import InputError, Place, refusal
from calcsheet.language import FALLBACK_LANGUAGE, language_choices
from calcsheet.model import limits
from calcsheet.model.project import Reading
from calcsheet.note.office.digest import has_templates
from calcsheet.note.pdf.archive import INPUT_NAME, OPTIONS_KEY, TRACE_NAME
from calcsheet.note.style import Style, choose_style
from calcsheet.read.project import read_content
from calcsheet.read.sources import Uploads
from calcsheet.verify.lost_printing import likely_date, printed_version
from calcsheet.verify.pages import Page, pages_of

LARGEST_NOTE = 500 * limits.MEGABYTE
UNREADABLE = (pikepdf.PdfError, LookupError, AttributeError, TypeError, RuntimeError)


class Printing(NamedTuple):
    style: Style | None
    """None if it took templates other than those at hand."""
    date: datetime.date
    engine: str


class StoredNote:
    """Raises InputError for a file that is not a calcsheet note."""

    def __init__(self, content: bytes, file: str) -> None:
        self.content, self._place = content, Place(file)
        if Path(file).suffix.lower() == ".docx":
            raise refusal("editable_copy", self._place)
        try:
            self._pdf = pikepdf.open(io.BytesIO(content))
            self._files = self._attached_files()
            if not self._files.keys() >= {INPUT_NAME, TRACE_NAME}:
                raise refusal(
                    "attachments_lost" if printed_version(self.pages) else "not_our_pdf", self._place
                )
            self.input_yaml = self._attachment(INPUT_NAME, limits.FILE_BYTES)
        except pikepdf.PasswordError:
            raise refusal("note_locked", self._place) from None
        except UNREADABLE:
            raise refusal("not_our_pdf", self._place) from None

    @cached_property
    def pages(self) -> list[Page]:
        return pages_of(self.content)

    def _attached_files(self) -> dict[str, pikepdf.Object]:
        """By the names that a viewer shows. Other programs list them under keys of their own."""
        files: dict[str, pikepdf.Object] = {}
        for key, attached in self._pdf.attachments.items():
            name = re.split(r"[/\\]", str(attached.obj.get("/UF") or attached.obj.get("/F") or key))[-1]
            if name in (INPUT_NAME, TRACE_NAME):
                stream = attached.obj.EF["/UF" if "/UF" in attached.obj.EF else "/F"]
                if files.setdefault(name, stream).read_raw_bytes() != stream.read_raw_bytes():
                    raise refusal("several_notes", self._place, name=name)
        return files

    def _attachment(self, name: str, most: int) -> bytes:
        stream = self._files[name]
        content, packing = stream.read_raw_bytes(), stream.get("/Filter")
        if packing is not None:
            try:
                if packing not in (pikepdf.Name.FlateDecode, pikepdf.Array([pikepdf.Name.FlateDecode])):
                    raise zlib.error
                content = zlib.decompressobj().decompress(content, most + 1)
            except zlib.error:
                raise refusal("not_our_pdf", self._place) from None
        if len(content) > most:
            raise refusal("attachment_too_large", self._place, name=name, most=most // limits.MEGABYTE)
        return bytes(content)

    def trace(self, expected_size: int) -> Any:
        """A trace is many times the size of its input, so its limit goes by what the input gives."""
        try:
            return json.loads(self._attachment(TRACE_NAME, limits.FILE_BYTES + 2 * expected_size))
        except InputError:
            raise
        except (ValueError, RecursionError, pikepdf.PdfError, AttributeError):
            return None

    def printing(self, office: Path | None) -> Printing | None:
        """None if another program has dropped the record of it."""
        if OPTIONS_KEY not in self._pdf.docinfo:
            return None
        try:
            stated = json.loads(str(self._pdf.docinfo[OPTIONS_KEY]))
            date, templates = datetime.date.fromisoformat(stated["date"]), stated["templates"]
            engine = str(stated["engine"])[:100]
            if templates and (office is None or stated["lang"] not in language_choices(office)):
                return Printing(None, date, engine)
            style = choose_style(
                stated["lang"],
                brief=bool(stated["brief"]),
                typical=bool(stated.get("typical")),
                reinforcement=bool(stated.get("reinforcement")),
                office=office if templates else None,
            )
        except (LookupError, ValueError, TypeError, RecursionError):
            raise refusal("not_our_pdf", self._place) from None
        same_templates = has_templates(style.office, style.office_digest, templates)
        return Printing(replace(style, office_digest=templates) if same_templates else None, date, engine)

    def date(self) -> datetime.date:
        """Of its issue."""
        if printing := self.printing(None):
            return printing.date
        return likely_date(self.pages, self.input_yaml)

    def read_input(self) -> Reading:
        """No path in it is followed. Its language is not held against it: that may be an office's own."""
        own = (code.decode() for code in re.findall(rb"(?m)^  lang: (\w{2,20})$", self.input_yaml)[:1])
        return read_content(self.input_yaml, INPUT_NAME, Uploads(), languages=(*language_choices(), *own))

    @property
    def lang(self) -> str:
        stated = str(self._pdf.Root.get("/Lang", ""))
        return stated if stated in language_choices() else FALLBACK_LANGUAGE

    def version(self) -> str:
        program, _, version = str(self._pdf.docinfo.get("/Creator", "")).partition(" ")
        return version[:40] if program == "calcsheet" else printed_version(self.pages)
