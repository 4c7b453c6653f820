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
from calcsheet.verify.annotations import Annotations, annotations_of
from calcsheet.verify.differences import differences
from calcsheet.verify.lost_printing import likely_styles
from calcsheet.verify.pages import look_alike, pages_of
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
    printing = note.printing(office) if is_older or not foreign else None
    changed: set[int] = set()
    if foreign:
        report.caveats.append(Phrase("verify.other_version", version=str(version)[:40], current=VERSION))
        if not is_older:  # its words may have changed since
            _check_stated_results(report, note, trace, ())
        elif not report.differences:  # or else its trace cannot be relied on
            words = voice_of(printing.style).languages if printing and printing.style else ()
            _check_stated_results(report, note, from_json(json.dumps(stored)), words)
    elif printing is None:
        changed = _compare_saved_again(report, note, trace, office, workshop)
    elif printing.style is None:
        report.caveats.append(Phrase("verify.other_templates"))
        _check_stated_results(report, note, trace, ())
    else:
        issue = Issue(trace, note.input_yaml, printing.date)
        changed = _compare_pages(report, note, issue, note_pdf(issue, printing.style, workshop))
        if changed and printing.engine != (current := engine_version(trace.members)):
            report.caveats.append(Phrase("verify.other_engine", engine=printing.engine, current=current))
    _list_sheets(report, changed, annotations_of(note.content, project.heading.layout))
    return report


def _compare_pages(report: Report, note: StoredNote, issue: Issue, fresh: bytes) -> set[int]:
    """Gives the indices of those that differ."""
    found, expected = note.pages, pages_of(fresh)
    if len(found) != len(expected):
        report.differences.append(Phrase("verify.page_count", found=len(found), expected=len(expected)))
    report.agreement = Phrase("verify.agrees", pages=len(found), fingerprint=issue.fingerprint)
    return {index for index, pair in enumerate(zip(found, expected, strict=False)) if pair[0] != pair[1]}


def _compare_saved_again(
    report: Report, note: StoredNote, trace: Trace, office: Path | None, workshop: Workshop
) -> set[int]:
    """Lays the note out in each way that it may have been printed, and compares it with the nearest."""
    issue = Issue(trace, note.input_yaml, note.date())
    texts, most, nearest = {page.text for page in note.pages}, 0, None
    for style in likely_styles(note.pages, office) if note.pages else ():
        fresh = note_pdf(issue, style, workshop)
        expected = [page.text for page in pages_of(fresh)]
        if (same := len(texts.intersection(expected))) > most:
            most, nearest = same, (fresh, expected)
        if texts == set(expected):
            break
    if nearest is None:
        report.caveats.append(Phrase("verify.printing_unknown"))
        _check_stated_results(report, note, trace, ())
        return set()
    fresh, expected = nearest
    changed = {
        index
        for index in _compare_pages(report, note, issue, fresh)
        # Ghostscript draws the same picture with other shapes.
        if note.pages[index].text != expected[index] or not look_alike(note.content, fresh, index)
    }
    report.caveats.append(Phrase("verify.saved_again"))
    if changed or len(expected) != len(note.pages):
        report.caveats.append(Phrase("verify.printing_guessed"))
    return changed


def _list_sheets(report: Report, changed: set[int], annotations: Annotations) -> None:
    for index in sorted(changed | annotations.drawn_over):
        report.differences.append(Phrase("verify.sheet" if index else "verify.title_page", sheet=index))
    for index in sorted(annotations.hidden_by_signature):
        report.differences.append(Phrase("verify.signature_covers", sheet=index))
    if annotations.signed:
        report.caveats.append(Phrase("verify.signed"))


def _check_stated_results(
    report: Report, note: StoredNote, trace: Trace, words: tuple[Language, ...]
) -> None:
    found = stated_results.compare((page.lines for page in note.pages), trace.members, words)
    report.differences += found.differences
    report.caveats += found.caveats
