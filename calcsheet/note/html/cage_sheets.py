"""The sections that `--reinforcement` adds, as the templates take them."""

from collections.abc import Iterator, Sequence
from typing import Any

from markupsafe import Markup

from calcsheet.detailing import tables
from calcsheet.detailing.drawing.sketches import sketch
from calcsheet.detailing.drawing.views import general_notes, still_to_do
from calcsheet.note.drawing.cage import draw_cage, figure_of
from calcsheet.note.html.markup import Renderer
from calcsheet.note.html.member_sheets import figure_svg
from calcsheet.reinforcement.cage.members import cage_of, cages_of
from calcsheet.trace.record import MemberTrace

MOST_COLUMNS = 10  # of masses, across a sheet


def cage_sheet(member: MemberTrace, renderer: Renderer) -> dict[str, Any]:
    cage, voice = cage_of(member), renderer.voice
    shapes, positions = tables.shapes(cage, voice), {each.number: each for each in cage.scheduled}
    sketches: list[tuple[int, Markup]] = [
        (row.position, figure_svg(figure_of(sketch(positions[row.position], voice)), renderer))
        for row in shapes.rows
    ]
    return {
        "views": [figure_svg(figure, renderer) for figure in draw_cage(cage, voice)],
        "specification": tables.specification(cage, voice),
        "shapes": shapes,
        "sketches": sketches,
        "notes": general_notes([cage]),
        "to_do": still_to_do(cage, voice),
    }


def steel_sheet(members: Sequence[MemberTrace], renderer: Renderer) -> dict[str, Any]:
    cages, faults = cages_of(members)
    summary = tables.steel_summary(cages, renderer.voice)
    lacking: dict[object, list[object]] = {}
    for fault in faults:
        lacking.setdefault(fault.member, []).append(fault.key)
    return {"summary": summary, "pieces": list(_pieces(summary)) if cages else [], "left_out": lacking}


def _pieces(summary: tables.Summary) -> Iterator[tuple[list[tables.Group], slice]]:
    """As many groups as a sheet's width takes, with their columns. The last piece has the total too."""
    groups: list[tables.Group] = []
    start = end = 2
    for group in summary.groups:
        if groups and end - start + len(group.sizes) + 1 > MOST_COLUMNS:
            yield groups, slice(start, end)
            groups, start = [], end
        groups.append(group)
        end += len(group.sizes) + 1
    yield groups, slice(start, None)
