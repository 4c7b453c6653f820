"""The reinforcement drawing as the note's figures."""

from calcsheet.detailing.drawing.picture import Picture
from calcsheet.detailing.drawing.views import views
from calcsheet.geometry import direction
from calcsheet.language import Voice
from calcsheet.note.drawing.figure import Figure, Label, Run, Stroke
from calcsheet.note.drawing.layout import WIDEST
from calcsheet.reinforcement.cage.record import Cage

ROOMS, SECTION_ROOM = (130 + 80j, 100 + 75j, 70 + 70j, 50 + 50j), 35 + 55j
TALLEST_ALONE = 125  # an elevation that leaves its sheet room for the sections below it
GUTTER, SMALLEST_DOT = 5, 0.7
PENS = {
    "concrete": "hoop",
    "break": "thin",
    "bar": "tie",
    "other": "resultant",
    "stirrup": "force",
    "plate": "plate",
    "leader": "leader",
    "cut": "mark",
    "thin": "thin",
}


def figure_of(picture: Picture) -> Figure:
    figure, scale = Figure(), picture.scale

    def stroke(points: list[complex], style: str) -> None:
        figure.strokes.append(Stroke([point.conjugate() / scale for point in points], style))

    for line in picture.lines:
        stroke(line.points, PENS[line.kind])
    for dot in picture.dots:
        radius = max(dot.diameter, SMALLEST_DOT * scale) / 2
        stroke([dot.centre + radius * direction(angle) for angle in range(0, 360, 30)], "bar")
    for dimension in picture.dimensions:
        for points in dimension.lines(scale):
            stroke(points, "dimension")
        for points in dimension.ticks(scale):
            stroke(points, "tick")
    for text in picture.labels():
        run = Run(text.text, size=text.size / scale)
        back = run.width / 2 * text.centred * (-1j if text.upright else 1)
        figure.labels.append(Label([run], text.at.conjugate() / scale - back, text.upright))
    return figure


def _width(figure: Figure) -> float:
    bounds = figure.bounds
    return bounds.right - bounds.left


def draw_cage(cage: Cage, voice: Voice) -> list[Figure]:
    """Its views in rows, at the largest scale at which they share a sheet."""
    for room in ROOMS:
        drawn = [figure_of(picture) for picture in views(cage, voice, room, SECTION_ROOM)]
        rows, first = _in_rows(drawn), drawn[0].bounds
        if _width(rows[0]) <= WIDEST and (len(rows) == 1 or first.bottom - first.top <= TALLEST_ALONE):
            break
    return rows


def _in_rows(drawn: list[Figure]) -> list[Figure]:
    rows = drawn[:1]
    for view in drawn[1:]:
        last, own = rows[-1].bounds, view.bounds
        if _width(rows[-1]) + GUTTER + _width(view) <= WIDEST:
            rows[-1] = rows[-1].joined(view, complex(last.right + GUTTER - own.left, last.top - own.top))
        else:
            rows.append(view)
    return rows
