"""A member's working, with its drawings and charts, as the templates take it."""

from dataclasses import dataclass

from markupsafe import Markup

from calcsheet.language import Phrase
from calcsheet.model.members import MEMBER_TYPES, quantity_id
from calcsheet.note.content import loads
from calcsheet.note.content.lines import LineWriter
from calcsheet.note.content.working import (
    OtherStrut,
    Part,
    case_working,
    is_abridged,
    opinion_parts,
    printed_cases,
    shared_parts,
)
from calcsheet.note.drawing.crane import draw_crane
from calcsheet.note.drawing.figure import Figure
from calcsheet.note.drawing.registry import FIGURES, draw_member, governing_case
from calcsheet.note.html.markup import Renderer
from calcsheet.note.pictures import data_uri
from calcsheet.trace.record import MemberTrace
from calcsheet.trace_ids.opinions import OPINIONS
from calcsheet.wording import combinations, naming, phrases


@dataclass
class Illustration:
    svg: Markup
    caption: Phrase


@dataclass
class PrintedCase:
    title: Phrase
    scheme: Phrase
    drawing: Illustration | None
    parts: list[Part]
    other_strut: OtherStrut | None
    figures: dict[str, Illustration]
    """By the id of the part that each follows."""
    abridged: bool


def figure_svg(figure: Figure, renderer: Renderer) -> Markup:
    return renderer.render("drawing.svg", figure=figure, box=figure.bounds)


def loads_by_kind(writer: LineWriter, renderer: Renderer, *, illustrated: bool) -> dict[str, object] | None:
    member, voice = writer.member, renderer.voice
    if not (actions := loads.action_rows(member, voice)):
        return None

    def picture(number: int) -> Illustration:
        svg = figure_svg(draw_crane(member, number, voice), renderer)
        return Illustration(svg, Phrase("loads.figure_crane"))

    cranes = [(crane, picture(crane.number) if illustrated else None) for crane in loads.cranes(writer)]
    return {"actions": actions, "cranes": cranes, "combinations": loads.governing_combinations(writer)}


def working(
    member: MemberTrace,
    renderer: Renderer,
    writer: LineWriter | None = None,
    *,
    illustrated: bool = True,
    sketches: bool = True,
) -> dict[str, object]:
    """`sketches` are the figures that explain a part. A full package would repeat them for each member."""
    writer = writer or LineWriter(member, renderer.voice)
    shared, drawn = shared_parts(writer), {_geometry(member, governing_case(member))}
    cases = []
    for index in sorted(printed_cases(member), key=lambda each: is_abridged(member, each)):
        case, (parts, other_strut) = member.cases[index], case_working(writer, index)
        title = Phrase(
            "note.working" if len(member.cases) == 1 else "note.working_for", case=naming.case_name(case)
        )
        printed = PrintedCase(
            title, Phrase(f"scheme.{case.scheme}"), None, parts, other_strut, {}, is_abridged(member, index)
        )
        drawable = illustrated and combinations.is_for_strength(case)
        if drawable and _geometry(member, index) not in drawn:
            drawn.add(_geometry(member, index))
            printed.drawing = drawing(member, index, renderer)
        for part in parts if drawable and sketches else ():
            name = part.kind.figure
            if name and member.checks[part.kind.governed_by[0]].case == index:
                svg = figure_svg(FIGURES[name](member, index, renderer.voice), renderer)
                printed.figures[part.id] = Illustration(svg, Phrase(f"note.figure_{name}"))
        cases.append(printed)
    opinions = {key: parts for key, each in OPINIONS.items() if (parts := opinion_parts(writer, each))}
    return {"shared": shared, "cases": cases, "second_opinions": opinions}


def _geometry(member: MemberTrace, case: int) -> tuple[str, float | None]:
    if combinations.is_derived(member.cases[case]):
        return member.cases[case].scheme, None  # each would differ a little, and a drawing takes half a sheet
    shape = member.quantities(case).get(MEMBER_TYPES[member.type].shape_step)
    return member.cases[case].scheme, None if shape is None else shape.value


def drawing(member: MemberTrace, case: int, renderer: Renderer) -> Illustration:
    key = "note.figure_model" if len(member.cases) == 1 else "note.figure_model_for"
    scheme = Phrase(f"scheme_name.{member.cases[case].scheme}")
    caption = Phrase(key, scheme=scheme, case=naming.case_name(member.cases[case]))
    return Illustration(figure_svg(draw_member(member, case, renderer.voice), renderer), caption)


def charts(member: MemberTrace, renderer: Renderer) -> list[tuple[Illustration, list[Phrase]]]:
    if not member.charts:
        return []
    from calcsheet.note.charts.curves import chart_file

    found = []
    for chart in member.charts:
        source = data_uri(chart_file(chart, member, renderer.voice, ".svg"), "image/svg+xml")
        caption = Phrase("note.figure_chart", quantity=renderer.symbol(quantity_id(chart.key)))
        picture = Markup('<img class=chart alt="" src="{}">').format(source)
        found.append((Illustration(picture, caption), phrases.chart_remarks(chart)))
    return found
