"""A whole note: which parts it has, and which of them need laying out."""

import hashlib
from functools import cache
from typing import NamedTuple

from calcsheet.formula.trace import MemberTrace
from calcsheet.note.cover import Issue, assumptions, cover
from calcsheet.note.markup import renderer
from calcsheet.note.member_sheets import members_html
from calcsheet.note.pdf import cache as page_cache
from calcsheet.note.pdf.archive import archival_pdf
from calcsheet.note.pdf.joining import join
from calcsheet.note.pdf.layout import engine_version, lay_out
from calcsheet.note.pdf.part import Part
from calcsheet.note.style import TEMPLATE_SUFFIXES, Style, digest_of
from calcsheet.note.workers import Workshop
from calcsheet.resources import FONTS, PACKAGE, TEMPLATES

# In a brief note members follow on without a new sheet, so many of them make one part.
BRIEF_MEMBERS_A_PART = 12


class Task(NamedTuple):
    members: tuple[MemberTrace, ...]
    style: Style
    layout: str


def lay_out_members(task: Task) -> Part:
    return lay_out(members_html(task.members, renderer(task.style)), task.style, task.layout, "later")


@cache
def _program_digest() -> str:
    own = digest_of(PACKAGE, [".py"]), digest_of(TEMPLATES, TEMPLATE_SUFFIXES), digest_of(FONTS, [".ttf"])
    return f"{own} {engine_version()}"


def _key(task: Task) -> str:
    """Of everything that the pages depend on."""
    libraries = ""
    if any(member.charts for member in task.members):
        import matplotlib

        libraries = matplotlib.__version__
    return hashlib.sha256(f"{_program_digest()} {libraries} {task!r}".encode()).hexdigest()


def note_pdf(issue: Issue, style: Style, workshop: Workshop) -> bytes:
    printer = renderer(style)
    context = cover(issue, printer.voice)
    layout, members = context["project"]["layout"], issue.trace.members
    size = BRIEF_MEMBERS_A_PART if style.brief else 1
    tasks = [Task(members[start : start + size], style, layout) for start in range(0, len(members), size)]

    folder = workshop.cache
    keys = [_key(task) for task in tasks] if folder else []
    parts = {
        index: part for index, key in enumerate(keys) if folder and (part := page_cache.load(folder, key))
    }
    missing = [index for index in range(len(tasks)) if index not in parts]
    with workshop.running(lay_out_members, [tasks[index] for index in missing]) as laid_out:
        frames = lay_out(printer.render("frames.html", **context), style, layout, "frames")
        summary = printer.render("front.html", **context, assumptions=assumptions(issue.trace), paged=True)
        front = lay_out(summary, style, layout, "front")
        for index, part in zip(missing, laid_out, strict=True):
            parts[index] = part
            if folder:
                page_cache.store(folder, keys[index], part)
    if folder and missing:
        page_cache.trim(folder)
    with join(frames, [front, *(parts[index] for index in range(len(tasks)))]) as pdf:
        return archival_pdf(pdf, issue, printer, context)
