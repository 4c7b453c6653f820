"""A whole note: which fragments it has, and which of them need laying out."""

import hashlib
from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple

from calcsheet.atomic_files import using_temporary_files
from calcsheet.note.content.cover import Issue, cover
from calcsheet.note.content.outline import Section, Setting, outline_of
from calcsheet.note.html.sections import front_html, sections_html
from calcsheet.note.office.digest import TEMPLATE_SUFFIXES, digest_of
from calcsheet.note.pdf import cache as page_cache
from calcsheet.note.pdf.archive import archival_pdf, packed_trace
from calcsheet.note.pdf.fragment import Fragment
from calcsheet.note.pdf.joining import join
from calcsheet.note.pdf.layout import engine_version, is_loaded, lay_out, pdf_renderer
from calcsheet.note.pdf.workers import Workshop
from calcsheet.note.stages import Stage
from calcsheet.note.style import Style
from calcsheet.resources import FONTS, PACKAGE, TEMPLATES

# The process that lays out the summary gets a copy of the whole trace.
MOST_MEMBERS_TO_SEND = 500


class Task(NamedTuple):
    sections: tuple[Section, ...]
    setting: Setting
    style: Style
    layout: str


def lay_out_sections(task: Task) -> Fragment:
    body = sections_html(task.sections, task.setting, pdf_renderer(task.style))
    return lay_out(body, task.style, task.layout, "later")


@cache
def _program_digest() -> str:
    return digest_of(PACKAGE, [".py"]) + digest_of(TEMPLATES, TEMPLATE_SUFFIXES) + digest_of(FONTS, [".ttf"])


def _key(task: Task) -> str:
    """Of everything that the pages depend on."""
    members = (member for section in task.sections for member in section.members)
    return hashlib.sha256(f"{_program_digest()} {engine_version(members)} {task!r}".encode()).hexdigest()


def lay_out_front(issue: Issue, style: Style) -> tuple[Fragment, Fragment]:
    """The title page with the frames, and the front sheets. A lone member follows on with no new sheet."""
    printer = pdf_renderer(style)
    context = cover(issue, printer.voice)
    layout = context["project"]["layout"]
    frames = lay_out(printer.render("frames.html", **context), style, layout, "frames")
    outline = outline_of(issue.trace, style)
    summary = front_html(issue, outline, printer, context, paged=True)
    if not issue.is_package:
        summary += sections_html(outline.runs[0], outline.setting, printer)
    return frames, lay_out(summary, style, layout, "front")


def _member_fragments(
    tasks: list[Task], workshop: Workshop, tell_ready: Callable[[int], None]
) -> list[Fragment]:
    folder = workshop.cache
    keys = [_key(task) for task in tasks] if folder else []
    fragments = {
        index: fragment
        for index, key in enumerate(keys)
        if folder and (fragment := page_cache.load(folder, key))
    }
    missing = [index for index in range(len(tasks)) if index not in fragments]
    tell_ready(len(fragments))
    with workshop.running(lay_out_sections, [tasks[index] for index in missing]) as laid_out:
        for index, fragment in zip(missing, laid_out, strict=True):
            fragments[index] = fragment
            if folder:
                page_cache.store(folder, keys[index], fragment)
            tell_ready(len(fragments))
    if folder and missing:
        page_cache.trim(folder)
    return [fragments[index] for index in range(len(tasks))]


@using_temporary_files()
def note_pdf(issue: Issue, style: Style, workshop: Workshop) -> bytes:
    printer, members = pdf_renderer(style), issue.trace.members
    context = cover(issue, printer.voice)
    outline, layout = outline_of(issue.trace, style), context["project"]["layout"]
    tasks = [
        Task(run, outline.setting, style, layout) for run in outline.runs[0 if issue.is_package else 1 :]
    ]
    steps = len(tasks) + 1  # the front sheets are the last

    def tell_ready(fragments: int) -> None:
        workshop.watcher(Stage.LAYING_OUT, fragments, steps)

    # A second process must load WeasyPrint, which is free only while this one is doing so too.
    worthwhile = issue.is_package and not is_loaded() and len(members) <= MOST_MEMBERS_TO_SEND
    with workshop.aside(worthwhile=worthwhile) as start:
        front, packed = start(partial(lay_out_front, issue, style)), start(partial(packed_trace, issue.trace))
        fragments = _member_fragments(tasks, workshop, tell_ready)
        if context["project"]["revisions"]:
            fragments.append(lay_out(printer.render("register.html", **context), style, layout, "later"))
        frames, summary = front()
        tell_ready(steps)
        workshop.watcher(Stage.JOINING, 0, 1)
        with join(frames, [summary, *fragments], context["project"]["first_page"]) as pdf:
            return archival_pdf(pdf, issue, packed(), printer, context)
