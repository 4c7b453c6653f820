"""A note as a Word file."""

import datetime
from functools import lru_cache
from itertools import pairwise
from typing import Any

from docx.document import Document
from markupsafe import Markup

from calcsheet.language import Voice
from calcsheet.note.content.cover import Issue, cover
from calcsheet.note.content.outline import Kind, outline_of
from calcsheet.note.docx.body import body_xml
from calcsheet.note.docx.equations import WordMath
from calcsheet.note.docx.frames import frame_document, text_width
from calcsheet.note.docx.package import PackedText, document_bytes, empty_document
from calcsheet.note.docx.pictures import Illustrator
from calcsheet.note.docx.portable_svg import as_xml_text
from calcsheet.note.docx.styles import language_tag
from calcsheet.note.html.markup import Renderer
from calcsheet.note.html.webpage import body_sections
from calcsheet.note.stages import Stage, Watcher, unwatched
from calcsheet.note.style import Style, voice_of

LONGEST_PROPERTY = 255


class _WordRenderer(Renderer):
    def render(self, template: str, **context: Any) -> Markup:
        return Markup(as_xml_text(super().render(template, **context)))


@lru_cache(maxsize=8)
def _renderer(style: Style) -> Renderer:
    return _WordRenderer(style, WordMath(voice_of(style)))


def note_docx(issue: Issue, style: Style, watcher: Watcher = unwatched) -> bytes:
    printer = _renderer(style)
    context, document = cover(issue, printer.voice), empty_document(printer.voice.main.code)
    _describe(document, context, printer.voice)
    illustrator = Illustrator(document.part, text_width(printer, context["project"]["layout"]))
    blocks = body_xml(body_sections(issue, printer, context, watcher), _page_starts(issue, style))
    text = PackedText(map(illustrator.fill, blocks))
    watcher(Stage.JOINING, 0, 1)
    frame_document(document, printer, context, text.likely_sheets)
    return document_bytes(document, text)


def _page_starts(issue: Issue, style: Style) -> set[str]:
    """In a package a worked member has pages of its own, and so has the register of changes."""
    sections = outline_of(issue.trace, style).sections
    starting = sections if issue.is_package else sections[1:]
    worked = [each for each in starting if each.kind in (Kind.WORKED, Kind.BARS)]
    after_worked = [each for previous, each in pairwise(sections) if previous.kind is Kind.WORKED]
    return {"register", *(each.heading.anchor for each in (*worked, *after_worked))}


def _describe(document: Document, context: dict[str, Any], voice: Voice) -> None:
    def plain(item: object) -> str:
        return " ".join(as_xml_text(voice.plain(item or "")).split())[:LONGEST_PROPERTY]

    project, properties = context["project"], document.core_properties
    properties.title, properties.subject = plain(project["title"]), plain(project["name"])
    properties.author, properties.identifier = plain(project["organization"]), plain(project["code"])
    properties.last_modified_by = f"calcsheet {context['version']}"
    properties.language = language_tag(voice.main.code)
    properties.created = properties.modified = datetime.datetime.combine(context["date"], datetime.time())
