"""A note as one self-contained HTML file."""

import html
from collections.abc import Iterator
from typing import Any

from markupsafe import Markup

from calcsheet.note.content.cover import Issue, cover
from calcsheet.note.content.outline import outline_of
from calcsheet.note.fonts import FACES, SPARES, needs_spare, subset_for_browser
from calcsheet.note.html.markup import Renderer, renderer
from calcsheet.note.html.sections import front_html, sections_html
from calcsheet.note.html.typefaces import in_one_typeface
from calcsheet.note.pictures import data_uri
from calcsheet.note.stages import Stage, Watcher, counted, unwatched
from calcsheet.note.style import Style


def body_sections(
    issue: Issue, printer: Renderer, context: dict[str, Any], watcher: Watcher = unwatched
) -> Iterator[Markup]:
    """The whole note after its title, for a format that has no fixed sheets."""
    outline = outline_of(issue.trace, printer.style)
    yield front_html(issue, outline, printer, context, paged=False)
    for section in counted(outline.sections, len(outline.sections), Stage.LAYING_OUT, watcher):
        yield sections_html([section], outline.setting, printer)
    yield printer.render("register.html", **context)


def body_html(issue: Issue, printer: Renderer, context: dict[str, Any]) -> Markup:
    return Markup().join(body_sections(issue, printer, context))


def embedded_fonts(body: str, printer: Renderer) -> Markup:
    """A style sheet with the fonts inside it, cut down to the letters that this HTML needs."""
    # A style sheet can add characters of its own, and turn others into capitals.
    text = html.unescape(body) + printer.render("note.css") + printer.render("office.css")
    characters = "".join(set(text + text.upper()))
    unused = {"symbols", *(() if needs_spare(characters) else SPARES.values())}
    faces = {name: face for name, face in FACES.items() if name not in unused}
    sources = {name: data_uri(subset_for_browser(name, characters), "font/ttf") for name in faces}
    return printer.render("fonts.css", faces=faces, sources=sources)


def note_html(issue: Issue, style: Style) -> bytes:
    printer = renderer(style)
    context = cover(issue, printer.voice)
    body = printer.render("title.html", **context) + body_html(issue, printer, context)
    fonts = embedded_fonts(body, printer)
    return printer.render("webpage.html", **context, body=Markup(in_one_typeface(body)), fonts=fonts).encode()
