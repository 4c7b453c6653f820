"""A note's sections as HTML. None knows a sheet's number, so each can be laid out by itself."""

from collections.abc import Iterable, Sequence
from typing import Any

from markupsafe import Markup

from calcsheet.language import Phrase
from calcsheet.model.members import MEMBER_TYPES
from calcsheet.note.content import loads, rows, tables
from calcsheet.note.content.changes import changes_section
from calcsheet.note.content.cover import Issue, assumptions
from calcsheet.note.content.lines import LineWriter
from calcsheet.note.content.numbering import Numbering
from calcsheet.note.content.outline import Kind, Outline, Section, Setting
from calcsheet.note.content.references import references
from calcsheet.note.content.working import governing_parts, statics_parts
from calcsheet.note.drawing.registry import governing_case
from calcsheet.note.html.cage_sheets import cage_sheet, steel_sheet
from calcsheet.note.html.markup import Renderer
from calcsheet.note.html.member_sheets import charts, drawing, loads_by_kind, working
from calcsheet.trace.record import MemberTrace
from calcsheet.trace_ids.conditions import LEFT_TO_CHECK
from calcsheet.wording import citations, naming


def front_html(
    issue: Issue, outline: Outline, renderer: Renderer, cover: dict[str, Any], *, paged: bool
) -> Markup:
    numbering = Numbering(outline.sections[0].number)
    if not issue.is_package and not renderer.style.brief:
        # The template alone knows its subsections, and the numbering notes them as it goes.
        _section_html(outline.sections[0], outline.setting, renderer, numbering, illustrated=False)
    documents = outline.setting.documents
    return renderer.render(
        "front.html",
        **cover,
        outline=outline,
        subsections=numbering.subsections,
        numbering=Numbering(1),
        changes=changes_section(issue.trace, renderer.voice),
        changes_numbering=Numbering(2),
        assumptions=assumptions(issue.trace),
        cite={kind: citations.cited(kind, documents) for kind in ("code", "method")},
        references=references(issue.trace, documents),
        paged=paged,
    )


def sections_html(sections: Iterable[Section], setting: Setting, renderer: Renderer) -> Markup:
    return Markup("").join(
        _section_html(each, setting, renderer, Numbering(each.number)) for each in sections
    )


def _section_html(
    section: Section, setting: Setting, renderer: Renderer, numbering: Numbering, *, illustrated: bool = True
) -> Markup:
    member = section.members[0]
    context: dict[str, Any] = {
        "member": member,
        "title": section.heading,
        "numbering": numbering,
        "in_package": setting.in_package,
        "documents": setting.documents,
        "tables": tables,
        "model": MEMBER_TYPES[member.type],
    }
    if section.kind is Kind.BRIEF:
        return renderer.render("brief.html", **context)
    if section.kind is Kind.BARS:
        return renderer.render("cage.html", **context, **cage_sheet(member, renderer))
    if section.kind is Kind.STEEL:
        return renderer.render("steel.html", **context, **steel_sheet(section.members, renderer))
    if section.kind is Kind.TABLES:
        return renderer.render("typical.html", **context, **_tables(section, renderer))
    prefix = f"{section.number}." if setting.in_package else ""
    writer = LineWriter(member, renderer.voice, setting.documents, prefix)
    if section.kind is Kind.SCHEME:
        picture, parts = drawing(member, section.case, renderer), statics_parts(writer, section.case)
        case = member.cases[section.case]
        return renderer.render("excerpt.html", **context, drawing=picture, parts=parts, case=case)
    if section.kind is Kind.CHECKS:
        parts = governing_parts(writer, section.checks)
        return renderer.render("excerpt.html", **context, drawing=None, parts=parts)
    sketches = renderer.style.typical or not setting.in_package
    return renderer.render(
        "member.html",
        **context,
        loads=loads_by_kind(writer, renderer, illustrated=illustrated),
        **working(member, renderer, writer, illustrated=illustrated, sketches=sketches),
        drawing=drawing(member, governing_case(member), renderer) if illustrated else None,
        charts=charts(member, renderer) if illustrated else [],
    )


def _tables(section: Section, renderer: Renderer) -> dict[str, Any]:
    members = section.members
    number, example = section.example or (section.number, members[0])
    grids = rows.Rows(members, renderer.voice).grids()
    explained = {each.id for working in example.workings() for each in working.quantities}
    unexplained = dict.fromkeys(name for grid in grids for name in grid.symbols if name not in explained)
    return {
        "members": members,
        "example": {"mark": example.mark, "number": str(number)},
        "grids": grids,
        "loaded": [
            (member, actions, loads.crane_data(member, renderer.voice))
            for member in members
            if (actions := loads.action_rows(member, renderer.voice))
        ],
        "legend": [(name, naming.quantity_name(name, example.type)) for name in unexplained],
        "conditions": _conditions(members, renderer),
        "requirement_count": sum(name not in LEFT_TO_CHECK for name in rows.condition_ids(members)),
        "findings": rows.findings(members, renderer.voice),
    }


def _conditions(members: Sequence[MemberTrace], renderer: Renderer) -> list[Phrase]:
    """With symbols for their amounts, which stand in the table."""
    amounts = {each.id: each.amounts for member in members for each in member.conditions}
    return [
        Phrase(f"condition.{name}.text", **{each.id: renderer.symbol(each.id) for each in amounts[name]})
        for name in rows.condition_ids(members)
    ]
