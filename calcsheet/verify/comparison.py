"""Checks a note against a recomputation from the input inside it."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from calcsheet.errors import InputError
from calcsheet.language import Language, Phrase
from calcsheet.note.content.cover import Issue
from calcsheet.note.pdf.document import note_pdf
from calcsheet.note.pdf.layout import engine_version
from calcsheet.note.pdf.workers import Workshop
from calcsheet.note.style import voice_of
from calcsheet.solve import accepted, solve_project
from calcsheet.trace.record import Trace
from calcsheet.trace.storage import from_json, to_json
from calcsheet.verify import older, stated_results
from calcsheet.verify.differences import differences
from calcsheet.verify.stored_note import StoredNote
from calcsheet.version import VERSION

LIMIT_CAUSES = ("too_many_", "too_deep", "text_too_long")


@dataclass
class Report:
    differences: list[Phrase] = field(default_factory=list)
    """What shows that the note was altered."""
    outdated: list[Phrase] = field(default_factory=list)
    """What this version works out otherwise than the note's own did."""
    moved: Sequence[Phrase] = ()
    """The same, where it changes no verdict, utilization or condition."""
    caveats: list[Phrase] = field(default_factory=list)
    agreement: Phrase = field(default_factory=lambda: Phrase("verify.values_agree"))


def verify_note(note: StoredNote, office: Path | None, workshop: Workshop, lang: str) -> Report:
    try:
        project = accepted(note.read_input())
        trace = solve_project(project)
    except InputError as error:
        if any(fault.cause.startswith(LIMIT_CAUSES) for fault in error.faults):
            raise
        return Report([Phrase("verify.bad_input", fault=fault.describe(lang)) for fault in error.faults])
    text = to_json(trace)
    stored, computed = note.trace(len(text.encode())), json.loads(text)
    version = stored.get("version") if isinstance(stored, dict) else None
    # A note counts as another version's only if it says so throughout.
    foreign = isinstance(version, str) and VERSION not in (version, note.version())
    is_older = foreign and older.precedes(str(version), VERSION)
    if is_older:
        report = Report(*older.compare(stored, project, trace))
    else:
        report = Report(list(differences(stored, computed, (), values_only=foreign)))
    if foreign:
        report.caveats.append(Phrase("verify.other_version", version=str(version)[:40], current=VERSION))
        if not is_older:  # its words may have changed since
            _check_stated_results(report, note, trace, ())
        elif not report.differences:  # or else its trace cannot be relied on
            _check_stated_results(report, note, from_json(json.dumps(stored)), _words(note, office))
        return report
    style, date, engine = note.printing(office)
    if style is None:
        report.caveats.append(Phrase("verify.other_templates"))
        _check_stated_results(report, note, trace, ())
        return report

    issue = Issue(trace, note.input_yaml, date)
    expected, found = _pages(note_pdf(issue, style, workshop)), _pages(note.content)
    if len(found) != len(expected):
        report.differences.append(Phrase("verify.page_count", found=len(found), expected=len(expected)))
    changed = {index for index, pair in enumerate(zip(found, expected, strict=False)) if pair[0] != pair[1]}
    for index in sorted(changed | note.annotated_pages()):
        report.differences.append(Phrase("verify.sheet" if index else "verify.title_page", sheet=index))
    if changed and engine != (current := engine_version(trace.members)):
        report.caveats.append(Phrase("verify.other_engine", engine=engine, current=current))
    report.agreement = Phrase("verify.agrees", pages=len(found), fingerprint=issue.fingerprint)
    return report


def _words(note: StoredNote, office: Path | None) -> tuple[Language, ...]:
    style = note.printing(office).style
    return voice_of(style).languages if style else ()


def _check_stated_results(
    report: Report, note: StoredNote, trace: Trace, words: tuple[Language, ...]
) -> None:
    found = stated_results.compare((page.lines for page in _pages(note.content)), trace.members, words)
    report.differences += found.differences
    report.caveats += found.caveats


@dataclass
class _Page:
    text: str
    shapes: int  # so that a patch painted over the text is noticed
    lines: str = field(compare=False)


def _pages(content: bytes) -> list[_Page]:
    import pypdfium2

    pages = []
    try:
        with pypdfium2.PdfDocument(content) as document:
            for page in document:
                shapes = sum(each.type != pypdfium2.raw.FPDF_PAGEOBJ_TEXT for each in page.get_objects())
                lines = page.get_textpage().get_text_range()
                pages.append(_Page("".join(lines.split()), shapes, lines))
                page.close()
    except pypdfium2.PdfiumError:
        pass  # the pages that could be read are compared, and their number differs
    return pages
