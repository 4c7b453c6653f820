"""What a calcsheet PDF carries. The PDF is not trusted in any way."""

import datetime
import io
import json
import re
import zlib
from dataclasses import replace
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

LARGEST_NOTE = 500 * limits.MEGABYTE
UNREADABLE = (pikepdf.PdfError, pikepdf.PasswordError, LookupError, AttributeError, TypeError, RuntimeError)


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
            self.input_yaml = self._attachment(INPUT_NAME, limits.FILE_BYTES)
            if TRACE_NAME not in self._pdf.attachments:
                raise KeyError(TRACE_NAME)
        except UNREADABLE:
            raise refusal("not_our_pdf", self._place) from None

    def _attachment(self, name: str, most: int) -> bytes:
        stream = self._pdf.attachments[name].obj.EF.F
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

    def printing(self, office: Path | None) -> Printing:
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

    def read_input(self) -> Reading:
        """No path in it is followed. Its language is not held against it: that may be an office's own."""
        own = (code.decode() for code in re.findall(rb"(?m)^  lang: (\w{2,20})$", self.input_yaml)[:1])
        return read_content(self.input_yaml, INPUT_NAME, Uploads(), languages=(*language_choices(), *own))

    @property
    def lang(self) -> str:
        stated = str(self._pdf.Root.get("/Lang", ""))
        return stated if stated in language_choices() else FALLBACK_LANGUAGE

    def version(self) -> str:
        return str(self._pdf.docinfo.get("/Creator", "")).removeprefix("calcsheet ")[:40]

    def annotated_pages(self) -> set[int]:
        """Those with anything drawn over them but a link, or the field of an electronic signature."""
        return {
            index
            for index, page in enumerate(self._pdf.pages)
            for mark in page.obj.get("/Annots", [])
            if not isinstance(mark, pikepdf.Dictionary)
            or not (mark.get("/FT") == "/Sig" or (mark.get("/Subtype") == "/Link" and "/AP" not in mark))
        }
