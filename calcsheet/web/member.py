"""Answers about one member: its result and its working."""

from markupsafe import Markup

from calcsheet.language import Phrase
from calcsheet.model.materials import CONCRETE_IDS
from calcsheet.note.content.lines import Line, LineWriter
from calcsheet.note.drawing.registry import draw_member, governing_case
from calcsheet.note.html.markup import Renderer
from calcsheet.note.html.member_sheets import figure_svg, working
from calcsheet.solve import solve
from calcsheet.trace.record import Check, MemberTrace, Remark, Role
from calcsheet.trace_ids.opinions import OPINIONS
from calcsheet.web.capacity import capacity_sentences
from calcsheet.web.cases import solve_by_case
from calcsheet.web.chart import offered_charts
from calcsheet.web.defaults import defaults
from calcsheet.web.form import Data
from calcsheet.web.naming import on_page
from calcsheet.web.sent import Query, first_member, status
from calcsheet.wording import combinations, numbers, opinions, phrases, table_rows


def result(content: bytes, printer: Renderer, query: Query) -> Data:
    """The verdict is always the whole member's.

    With `case`, a load case's index, the drawing and the checks are of that case; any other value of it asks
    for the governing one. `check` opens a check's formula.
    """
    voice = printer.voice
    given = first_member(content)
    member, cases, governing = solve_by_case(given, voice)
    asked = query.get("case")
    index = {str(number): number for number in range(len(cases))}.get(asked or "", governing)
    shown = member if asked is None else cases[index]
    # A combination for cracks or fatigue has no struts to draw.
    is_drawable = shown.worst_strength.role is Role.STRENGTH and combinations.is_for_strength(shown.cases[0])
    pictured = shown if is_drawable else member
    drawn = governing_case(pictured)
    compared = [_opinion_data(each, printer) for each in opinions.side_by_side(member)]
    dissenting = _dissenting_checks(member)
    opened = query.get("check", "")
    is_dissenting = any(check.id == opened for check in dissenting)
    html = printer.render(
        "web/result.html",
        member=member,
        cases=[] if asked is None else cases,
        shown=shown,
        drawn=pictured.cases[drawn],
        drawing=figure_svg(draw_member(pictured, drawn, voice), printer),
        formulas=_formulas(member if is_dissenting else shown, opened, printer),
        dissenting=dissenting,
        origins=_origins(member, cases[governing], shown),
        capacity=capacity_sentences(member, voice),
        compared=compared,
        remarks=[
            _remark(each, member, printer) for each in sorted(member.remarks, key=lambda r: not r.warning)
        ],
    )
    return status(member, printer) | {
        "html": html,
        "opinions": compared,
        "defaults": defaults(member, voice),
        "charts": offered_charts(given, member),
    }


def unfolded(content: bytes, printer: Renderer) -> Data:
    member = solve(first_member(content), charts=False)
    return {"html": printer.render("web/working.html", **working(member, printer, illustrated=False))}


def _dissenting_checks(member: MemberTrace) -> list[Check]:
    """All the checks of each opinion that fails without deciding the verdict."""
    failing = (each.key for each in opinions.of_opinions(member) if each.failures and not each.required)
    names = (name for key in failing for name in OPINIONS[key].checks)
    return [member.checks[name].check for name in names if name in member.checks]


def _origins(member: MemberTrace, *cases: MemberTrace) -> list[Phrase]:
    """What these cases of the member are made of, unless the user typed them."""
    names = [case.name for case in member.cases]
    return [
        (table_rows if combinations.is_row(member.cases[index]) else combinations).described(member, index)
        for index in dict.fromkeys(names.index(each.cases[0].name) for each in cases)
        if combinations.is_derived(member.cases[index])
    ]


def _formulas(member: MemberTrace, check_id: str, printer: Renderer) -> dict[str, list[Line]]:
    """By the check's id: its own line, then the lines that lead to it."""
    if check_id not in member.checks:
        return {}
    check, case = member.checks[check_id]
    writer = LineWriter(member, printer.voice)
    writer.turn_to(case)
    return {check_id: [writer.check(check), *writer.leading_to(("<=", *check.formula))]}


def _remark(remark: Remark, member: MemberTrace, printer: Renderer) -> Markup:
    phrase = phrases.remark_text(remark, member)
    values = dict(phrase.values)
    if key := str(values.get("key", "")):
        values["key"] = printer.symbol(CONCRETE_IDS.get(key, key))
    text = on_page(phrase.key, values)
    return printer.say(Phrase("note.warning" if remark.warning else "note.remark", text=text))


def _opinion_data(result: opinions.Result, printer: Renderer) -> Data:
    voice = printer.voice
    return {
        "key": result.key,
        "name": voice.plain(result.name),
        "check": result.governing.id,
        "utilization": result.governing.utilization,
        "utilization_text": voice.localize(numbers.utilization(result.governing)),
        "ok": not result.failures,
        "required": result.required,
        "summary": voice.plain(result.summary),
    }
