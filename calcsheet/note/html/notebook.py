"""A trace or a member inside someone else's page: it brings its fonts, and its styles stay inside it."""

import hashlib
import re

from calcsheet.language import FALLBACK_LANGUAGE, language_choices
from calcsheet.note.drawing.registry import governing_case
from calcsheet.note.html.markup import Renderer, renderer
from calcsheet.note.html.member_sheets import drawing, working
from calcsheet.note.html.typefaces import in_one_typeface
from calcsheet.note.html.webpage import embedded_fonts
from calcsheet.note.style import Style
from calcsheet.trace.record import MemberTrace, Trace

MOST_ROWS = 60
RULE = re.compile(r"([^{}]+)(\{[^{}]*\})")
FAMILY = re.compile(r"calcsheet-(?=serif|sans|math|spare|symbols)")


def _printer(lang: str) -> Renderer:
    return renderer(Style(lang if lang in language_choices() else FALLBACK_LANGUAGE))


def trace_view(trace: Trace, lang: str) -> str:
    printer, members = _printer(lang), sorted(trace.members, key=lambda member: member.ok)
    return _enclosed(printer.render("web/notebook-trace.html", members=members, most=MOST_ROWS), printer)


def member_view(member: MemberTrace, lang: str) -> str:
    printer = _printer(lang)
    picture, lines = (
        drawing(member, governing_case(member), printer),
        working(member, printer, illustrated=False),
    )
    return _enclosed(
        printer.render("web/notebook-member.html", member=member, drawing=picture, **lines), printer
    )


def _enclosed(body: str, printer: Renderer) -> str:
    # Each output has its own subset of the fonts, so each needs its own names for them.
    name = f"calcsheet-{hashlib.sha256(body.encode()).hexdigest()[:10]}"

    def scoped(rule: re.Match[str]) -> str:
        selectors = [each.strip() for each in rule[1].split(",")]
        if selectors != ["@font-face"]:
            selectors = [f".{name}" if each == "body" else f".{name} {each}" for each in selectors]
        return ",".join(selectors) + rule[2]

    sheets = embedded_fonts(body, printer) + printer.render("note.css") + printer.render("web/notebook.css")
    css = FAMILY.sub(f"{name}-", RULE.sub(scoped, re.sub(r"/\*.*?\*/", "", str(sheets), flags=re.DOTALL)))
    body = re.sub(r'font-family="[^"<>]*"', lambda found: FAMILY.sub(f"{name}-", found[0]), str(body))
    # The last two classes keep MathJax from reading a user's dollar signs.
    return (
        f'<div class="{name} tex2jax_ignore mathjax_ignore"><style>{css}</style>{in_one_typeface(body)}</div>'
    )
