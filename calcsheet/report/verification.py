"""Checks a note against a recomputation from the input inside it. The PDF is not trusted in any way."""

import datetime
import io
import json
import math
import re
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import pikepdf

from calcsheet.errors import InputError, Place, refusal
from calcsheet.formula.storage import to_json
from calcsheet.model import limits
from calcsheet.model.project import Reading
from calcsheet.note.cover import Issue
from calcsheet.note.pdf.archive import INPUT_NAME, OPTIONS_KEY, TRACE_NAME
from calcsheet.note.style import Style, choose_style
from calcsheet.note.workers import Workshop
from calcsheet.read.project import read_content
from calcsheet.read.sources import Uploads
from calcsheet.study.solve import accepted, solve_project
from calcsheet.version import VERSION
from calcsheet.words import FALLBACK_LANGUAGE, Phrase, digits, language_choices

LARGEST_NOTE = 500 * limits.MEGABYTE
# Of a trace from another version, only these are compared: its formulas and words may have been rearranged.
LISTS = ("members", "cases", "steps", "checks")
VALUES = (*LISTS, "mark", "type", "ok", "utilization", "demand", "capacity", "value")
ABSENT = "—"
UNREADABLE = (pikepdf.PdfError, pikepdf.PasswordError, LookupError, AttributeError, TypeError, RuntimeError)
LIMIT_CAUSES = ("too_many_members", "too_many_values", "too_many_items", "too_deep", "text_too_long")


class StoredNote:
    """What a calcsheet PDF carries. Raises InputError for any other file."""

    def __init__(self, content: bytes, file: str) -> None:
        self.content, self._place = content, Place(file)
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

    def options(self, office: Path | None) -> tuple[Style | None, datetime.date]:
        """How it was printed. The style is None if that took templates other than `office`."""
        try:
            stated = json.loads(str(self._pdf.docinfo[OPTIONS_KEY]))
            date, templates = datetime.date.fromisoformat(stated["date"]), stated["templates"]
            if templates and (office is None or stated["lang"] not in language_choices(office)):
                return None, date
            style = choose_style(
                stated["lang"], brief=bool(stated["brief"]), office=office if templates else None
            )
        except (LookupError, ValueError, TypeError, RecursionError):
            raise refusal("not_our_pdf", self._place) from None
        return style if style.office_digest == templates else None, date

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


@dataclass
class Report:
    differences: list[Phrase] = field(default_factory=list)
    caveats: list[Phrase] = field(default_factory=list)
    agreement: Phrase = field(default_factory=lambda: Phrase("verify.values_agree"))


def verify_note(note: StoredNote, office: Path | None, workshop: Workshop, lang: str) -> Report:
    try:
        trace = solve_project(accepted(note.read_input()))
    except InputError as error:
        if any(fault.cause.startswith(LIMIT_CAUSES) for fault in error.faults):
            raise
        return Report([Phrase("verify.bad_input", fault=fault.describe(lang)) for fault in error.faults])
    text = to_json(trace)
    stored, computed = note.trace(len(text.encode())), json.loads(text)
    version = stored.get("version") if isinstance(stored, dict) else None
    # A note counts as another version's only if it says so throughout.
    foreign = isinstance(version, str) and VERSION not in (version, note.version())
    report = Report(list(_differences(stored, computed, (), values_only=foreign)))
    if foreign:
        report.caveats.append(Phrase("verify.other_version", version=str(version)[:40], current=VERSION))
        return report
    style, date = note.options(office)
    if style is None:
        report.caveats.append(Phrase("verify.other_templates"))
        return report

    from calcsheet.note.pdf.document import note_pdf

    issue = Issue(trace, note.input_yaml, date)
    expected, found = _pages(note_pdf(issue, style, workshop)), _pages(note.content)
    if len(found) != len(expected):
        report.differences.append(Phrase("verify.page_count", found=len(found), expected=len(expected)))
    changed = {index for index, pair in enumerate(zip(found, expected, strict=False)) if pair[0] != pair[1]}
    for index in sorted(changed | note.annotated_pages()):
        report.differences.append(Phrase("verify.sheet" if index else "verify.title_page", sheet=index))
    report.agreement = Phrase("verify.agrees", pages=len(found), fingerprint=issue.fingerprint)
    return report


def _differences(stored: Any, computed: Any, path: tuple[str, ...], *, values_only: bool) -> Iterator[Phrase]:
    if stored == computed and type(stored) is type(computed):
        return
    if isinstance(stored, list) and isinstance(computed, list):
        stored, computed = _by_name(stored), _by_name(computed)
        keys = list(stored if values_only and path[-1] == "steps" else stored | computed)
    elif isinstance(stored, dict) and isinstance(computed, dict):
        keys = list(stored | computed)
        if values_only and path[-1:] != ("checks",):
            keys = [key for key in keys if key in VALUES and (key != "checks" or "cases" not in path)]
    else:
        numbers = all(type(value) in (int, float) and abs(value) < 1e300 for value in (stored, computed))
        if not (numbers and math.isclose(stored, computed, rel_tol=1e-9, abs_tol=1e-9)):
            where = " › ".join(part[:60] for part in path if part not in ("members", "value")) or TRACE_NAME
            yield Phrase("verify.value", where=where, stored=_shown(stored), computed=_shown(computed))
        return
    for key in keys:
        yield from _differences(
            stored.get(key, ABSENT), computed.get(key, ABSENT), (*path, key), values_only=values_only
        )


def _by_name(items: list[Any]) -> dict[str, Any]:
    """Members go by their marks, steps by their ids, and the rest by their places."""
    named: dict[str, Any] = {}
    for index, item in enumerate(items, 1):
        name = str(item.get("mark", item.get("id", index)) if isinstance(item, dict) else index)
        named[f"{name} ({index})" if name in named else name] = item
    return named


def _shown(value: Any) -> str:
    if isinstance(value, float) and math.isfinite(value):
        return digits(value, 10)
    return "…" if isinstance(value, dict | list) else json.dumps(value, ensure_ascii=False).strip('"')[:60]


class _Page(NamedTuple):
    text: str
    shapes: int  # so that a patch painted over the text is noticed


def _pages(content: bytes) -> list[_Page]:
    import pypdfium2

    pages = []
    try:
        with pypdfium2.PdfDocument(content) as document:
            for page in document:
                shapes = sum(each.type != pypdfium2.raw.FPDF_PAGEOBJ_TEXT for each in page.get_objects())
                pages.append(_Page("".join(page.get_textpage().get_text_range().split()), shapes))
                page.close()
    except pypdfium2.PdfiumError:
        pass  # the pages that could be read are compared, and their number differs
    return pages
