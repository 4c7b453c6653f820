"""A rectangular cross-section with its bars, and the marks that show where an elevation is cut."""

from collections.abc import Sequence
from typing import NamedTuple

from calcsheet.geometry import direction, rectangle
from calcsheet.language import Voice
from calcsheet.model.bars import Bars
from calcsheet.note.drawing.canvas import Canvas
from calcsheet.note.drawing.figure import Figure, Label, Run, Stroke
from calcsheet.note.drawing.layout import scales_for
from calcsheet.reinforcement.section import SectionLayout
from calcsheet.trace.record import MemberTrace

NUMBER = "1"
NUMBER_SIZE = 3.6
ROOM = (28, 56)
NARROWEST = 36  # what its callouts need
SMALLEST_DOT = 0.6  # on paper, like the two below
MARK_STROKE, MARK_ARROW = 4.5, 4


class Cut(NamedTuple):
    """What a section passes through: the ids of its depths, and the keys of its stirrups."""

    h: str = "h"
    h0: str = "h0"
    stirrups: tuple[str, ...] = ("stirrups_v", "stirrups_h", "stirrups_i")
    tie_on_top: bool = False


def draw_section(member: MemberTrace, case: int, voice: Voice, cut: Cut) -> Figure:
    known = member.quantities(case)
    scale = scales_for(known["b"].value, known[cut.h].value, ROOM)[0]
    return _Section(Canvas(member, case, voice, scale), cut).draw()


class _Section:
    """Its y runs from the face in tension, and `_at` turns that the right way up."""

    def __init__(self, canvas: Canvas, cut: Cut) -> None:
        self.canvas, self.cut = canvas, cut
        # At a small scale a stirrup would merge with the outline.
        self.layout = SectionLayout(canvas.member, cut.h, cut.h0, margin=canvas.mm(SMALLEST_DOT) / 2)
        self.b, self.h = self.layout.b, self.layout.h

    def _at(self, x: float, y: float) -> complex:
        return complex(x, self.h - y if self.cut.tie_on_top else y)

    def draw(self) -> Figure:
        canvas, b, h = self.canvas, self.b, self.h
        canvas.line(rectangle(0, 0, b, h), "cut")
        self._tie()
        for key in self.cut.stirrups:
            if key in canvas.sets:
                (self._upright_stirrups if key == self.layout.upright else self._cut_stirrups)(key)
        canvas.dimension("below", 0, b, "b")
        canvas.dimension("left", 0, h * 1j, self.cut.h)
        canvas.stand_off(left=0, below=0, right=b)
        bounds = canvas.figure.bounds
        figure = canvas.finish(max(bounds.right - bounds.left + 2, NARROWEST))
        title = Run(f"{NUMBER}–{NUMBER} (1:{canvas.voice.number(canvas.scale)})", size=NUMBER_SIZE)
        start = complex((b / canvas.scale - title.width) / 2, figure.bounds.top - 2)
        figure.labels.append(Label([title], start))
        return figure

    def _dot(self, x: float, y: float, diameter: float, key: str) -> None:
        radius = max(diameter, self.canvas.mm(SMALLEST_DOT)) / 2
        self.canvas.line([self._at(x, y) + radius * direction(22.5 * step) for step in range(16)], "bar", key)

    def _tie(self) -> None:
        canvas, layout = self.canvas, self.layout
        rows, level, side = layout.rows, layout.tie_level, layout.side_cover
        spot = self._at(0.7 * self.b, level)
        for row in rows:
            for bar in row:
                self._dot(bar.x, bar.y, bar.diameter, "tie")
            spot = self._at(row[-1].x, row[-1].y)
        if not rows:
            canvas.line([self._at(x, level) for x in (side, self.b - side)], "layer", "tie")
        if rows and len(rows[0]) > 1 and "cover" in canvas.input:
            corner = self._at(self.b - layout.side_cover, rows[0][-1].y)
            canvas.dimension("below", corner, self.b, "cover")
        canvas.dimension("right", self._at(self.b, level), self._at(self.b, self.h), self.cut.h0)
        canvas.note([spot, self.b - spot.conjugate()], canvas.bars("tie", "A_s"), 118, "tie")

    def _pen(self, key: str) -> str:
        return "hoop" if isinstance(self.canvas.sets[key], Bars) else "symbolic"

    def _upright_stirrups(self, key: str) -> None:
        legs, (near, far) = self.layout.legs(key), self.layout.upright_ends()
        places = [leg.x for leg in legs]
        inner = places
        if len(places) > 1:
            left, *inner, right = places
            hoop = _rounded(left, near, right, far, 1.5 * legs[0].diameter)
            self.canvas.line([self._at(point.real, point.imag) for point in hoop], self._pen(key), key)
        for x in inner:
            self.canvas.line([self._at(x, near), self._at(x, far)], self._pen(key), key)
        top = max(self._at(places[0], near), self._at(places[0], far), key=lambda point: point.imag)
        self.canvas.note(top - 0.08j * self.h, self.canvas.stirrup_name(key, spaced=False), 62, key)

    def _cut_stirrups(self, key: str) -> None:
        """The plane cuts the legs of horizontal and inclined ones, and their ends are seen beyond it."""
        canvas, legs = self.canvas, self.layout.legs(key)
        levels = self.layout.levels(key, canvas.drawn_spacing(key, closest=1.6))
        is_bars = self._pen(key) == "hoop"
        for level in levels:
            ends = [self._at(x, level) for x in (legs[0].x, legs[-1].x)]
            canvas.line(ends, "stirrup" if is_bars else "symbolic", key)
            for x, size in legs if is_bars else ():
                self._dot(x, level, size, key)
        if levels:
            spot = max((self._at(legs[0].x, level) for level in levels), key=lambda point: point.imag)
            canvas.note([spot, self.b - spot.conjugate()], canvas.stirrup_name(key, spaced=False), 62, key)


def _rounded(left: float, bottom: float, right: float, top: float, radius: float) -> list[complex]:
    radius = min(radius, (right - left) / 2, (top - bottom) / 2)
    centres = rectangle(left + radius, bottom + radius, right - radius, top - radius)
    points = [
        centre + radius * direction(180 + 90 * corner + 30 * step)
        for corner, centre in enumerate(centres)
        for step in range(4)
    ]
    return [*points, points[0]]


def mark_section(canvas: Canvas, places: Sequence[float], bottom: float, top: float) -> None:
    """The marks of a cut that is seen from the right, at whichever x lets them stand nearest the member."""
    figure, drawn = canvas.figure, canvas.figure.boxes()

    def free_level(x: float, level: float, outward: int) -> complex:
        start = canvas.paper(complex(x, level)) + 1.5j * outward
        column = [
            box for box in drawn if box.left < start.real + 1 and start.real - MARK_ARROW - 3.5 < box.right
        ]
        while True:
            near, far = sorted((start.imag - 0.5 * outward, start.imag + (MARK_STROKE + 0.5) * outward))
            if not any(box.top < far and near < box.bottom for box in column):
                return start
            start += 1j * outward

    pairs = [(free_level(x, top, -1), free_level(x, bottom, 1)) for x in places]
    nearest = min(pairs, key=lambda pair: round(abs(pair[1] - pair[0])))
    for start, outward in zip(nearest, (-1, 1), strict=True):
        tail = start + 1j * outward * (MARK_STROKE - 2)
        figure.strokes.append(Stroke([start, start + 1j * outward * MARK_STROKE], "mark"))
        figure.arrow(tail, tail - MARK_ARROW, style="thin")
        figure.labels.append(Label([Run(NUMBER, size=NUMBER_SIZE)], tail + complex(-MARK_ARROW - 2.8, 1.2)))
