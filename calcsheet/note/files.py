"""A trace into files: one note, or one note per member."""

import io
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from calcsheet.atomic_files import check_replaceable, file_stems, staged, write_file
from calcsheet.note.content.cover import Issue, issue_of
from calcsheet.note.pdf.workers import Workshop
from calcsheet.note.style import Style
from calcsheet.trace.record import Trace
from calcsheet.trace.storage import compact

NOTE_SUFFIXES = (".pdf", ".docx", ".html")


def write_note(trace: Trace, path: Path, style: Style, workshop: Workshop) -> None:
    write_file(path, note_bytes(trace, path.suffix.lower(), style, workshop))


def note_bytes(trace: Trace, suffix: str, style: Style, workshop: Workshop) -> bytes:
    """Each format's libraries are loaded only for it. Only a PDF uses processes and the cache."""
    issue = issue_of(trace)
    if suffix == ".html":
        from calcsheet.note.html.webpage import note_html

        return note_html(issue, style)
    if suffix == ".docx":
        from calcsheet.note.docx.document import note_docx

        return note_docx(issue, style, workshop.watcher)
    from calcsheet.note.pdf.document import note_pdf

    return note_pdf(issue, style, workshop)


def write_separate_notes(trace: Trace, folder: Path, style: Style, workshop: Workshop) -> None:
    """No file takes its name until all have been made."""
    from calcsheet.note.pdf.document import note_pdf

    issues = [issue_of(replace(trace, members=(member,))) for member in trace.members]
    paths = [folder / f"{stem}.pdf" for stem in file_stems(member.mark for member in trace.members)]
    for path in paths:
        check_replaceable(path)
    alone: Callable[[Issue], bytes] = partial(note_pdf, style=style, workshop=Workshop(cache=workshop.cache))
    if first_page := trace.project.get("first_page"):
        alone, workshop = _in_sequence(alone, first_page), replace(workshop, jobs=1)
    with staged() as write, workshop.running(alone, issues) as notes:
        for path, note in zip(paths, notes, strict=True):
            write(path, note)


def _in_sequence(make: Callable[[Issue], bytes], page: int) -> Callable[[Issue], bytes]:
    """Each note starts where the previous one ended. Its own input says so, or it would not verify."""
    from pikepdf import Pdf

    def make_next(issue: Issue) -> bytes:
        nonlocal page
        heading = compact(issue.trace.project | {"first_page": page})
        note = make(issue_of(replace(issue.trace, project_json=heading)))
        with Pdf.open(io.BytesIO(note)) as pdf:
            page += len(pdf.pages)
        return note

    return make_next
