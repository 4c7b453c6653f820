"""A rectangular cross-section with its bars, and the marks that show where an elevation is cut."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from calcsheet.language import Voice
from calcsheet.note.drawing.bars import USUAL_SIDE_COVER, Bar, diameters, tie_rows
from calcsheet.note.drawing.canvas import Canvas
from calcsheet.note.drawing.figure import Figure, Label, Run, Stroke
from calcsheet.note.drawing.geometry import direction, rectangle
from calcsheet.note.drawing.layout import scales_for
from calcsheet.trace.record import MemberTrace

NUMBER = "1"
NUMBER_SIZE = 3.6
ROOM = (28, 56)
NARROWEST = 36  # what its callouts need
SMALLEST_DOT = 0.6  # on paper, like the two below
MARK_STROKE, MARK_ARROW = 4.5, 4
SYMBOLIC_LEG = 8  # the diameter that places stirrups given as an area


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
        self.b, self.h = canvas["b"], canvas[cut.h]
        self.tie = self.h - canvas[cut.h0]
        self.rows = tie_rows(canvas, self.h, canvas[cut.h0])
        # From the outline to the tie's bars, round which the stirrups are bent.
        self.face = min(self.tie / 2, USUAL_SIDE_COVER)
        self.side = min(self.face, self.b / 4)
        if self.rows:
            outer = self.rows[0]
            self.face = outer[0].centre.imag - canvas["d_s"] / 2
            if len(outer) > 1:
                self.side = outer[0].centre.real - canvas["d_s"] / 2

    def _at(self, x: float, y: float) -> complex:
        return complex(x, self.h - y if self.cut.tie_on_top else y)

    def draw(self) -> Figure:
        canvas, b, h = self.canvas, self.b, self.h
        canvas.line(rectangle(0, 0, b, h), "cut")
        self._tie()
        for key in self.cut.stirrups:
            if key in canvas.input:
                (self._upright_stirrups if key == "stirrups_v" else self._cut_stirrups)(key)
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
        canvas = self.canvas
        spot = self._at(0.7 * self.b, self.tie)
        for row in self.rows:
            for centre, diameter in row:
                self._dot(centre.real, centre.imag, diameter, "tie")
            spot = self._at(row[-1].centre.real, row[-1].centre.imag)
        if not self.rows:
            canvas.line([self._at(x, self.tie) for x in (self.side, self.b - self.side)], "layer", "tie")
        if self.rows and "cover" in canvas.input:
            corner = self.rows[0][-1].centre.real
            canvas.dimension("right", self._at(self.b, 0), self._at(corner, self.face), "cover")
        else:
            canvas.dimension("right", self._at(self.b, self.tie), self._at(self.b, self.h), self.cut.h0)
        canvas.note([spot, self.b - spot.conjugate()], canvas.bars("tie", "A_s"), 118, "tie")

    def _legs(self, key: str) -> tuple[list[int], list[float]]:
        """Their diameters, and their x. An inner leg passes beside a bar where there is one for it."""
        sizes = diameters(self.canvas.input[key]) or [SYMBOLIC_LEG] * 2
        if len(sizes) == 1:
            return sizes, [self.b / 2]
        edge, last = self._outside(self.side, sizes[0]), len(sizes) - 1
        places = [edge + (self.b - 2 * edge) * leg / last for leg in range(last + 1)]
        outer: list[Bar] = self.rows[0] if self.rows else []
        if len(outer) >= len(sizes):
            for leg in range(1, last):
                along = min(leg, last - leg) * (len(outer) - 1) // last
                bar, way = (outer[along], -1) if 2 * leg <= last else (outer[-1 - along], 1)
                places[leg] = bar.centre.real + way * (bar.diameter + sizes[0]) / 2
        return sizes, places

    def _outside(self, cover: float, leg: float) -> float:
        """From the outline to the axis of a stirrup. A thin cover does not push it out of the concrete."""
        return max(cover - leg / 2, leg / 2, self.canvas.mm(SMALLEST_DOT) / 2)

    def _pen(self, key: str) -> str:
        return "hoop" if diameters(self.canvas.input[key]) else "symbolic"

    def _upright_stirrups(self, key: str) -> None:
        sizes, places = self._legs(key)
        near = self._outside(self.face, sizes[0])
        far = self.h - min(near, self._outside(self.side, sizes[0]))
        inner = places
        if len(places) > 1:
            left, *inner, right = places
            hoop = _rounded(left, near, right, far, 1.5 * sizes[0])
            self.canvas.line([self._at(point.real, point.imag) for point in hoop], self._pen(key), key)
        for x in inner:
            self.canvas.line([self._at(x, near), self._at(x, far)], self._pen(key), key)
        top = max(self._at(places[0], near), self._at(places[0], far), key=lambda point: point.imag)
        self.canvas.note(top - 0.08j * self.h, self.canvas.stirrup_name(key, spaced=False), 62, key)

    def _cut_stirrups(self, key: str) -> None:
        """The plane cuts the legs of horizontal and inclined ones, and their ends are seen beyond it."""
        canvas, (sizes, places) = self.canvas, self._legs(key)
        pitch = canvas.drawn_spacing(key, closest=1.6)
        if key == "stirrups_i":
            pitch /= math.cos(math.radians(canvas["stirrup_angle"]))
        if len(places) > 1 and "stirrups_v" in canvas.input:
            inward = (self._legs("stirrups_v")[0][0] + sizes[0]) / 2
            places = [places[0] + inward, *places[1:-1], places[-1] - inward]
        free = self.rows[-1][0].centre.imag + canvas["d_s"] if self.rows else self.tie
        first = self.tie + pitch * (0.25 if key == "stirrups_i" else 0.5)
        levels = [first + pitch * step for step in range(math.ceil((self.h - self.side - first) / pitch))]
        levels = [level for level in levels if level > free]
        is_bars = self._pen(key) == "hoop"
        for level in levels:
            ends = [self._at(x, level) for x in (places[0], places[-1])]
            canvas.line(ends, "stirrup" if is_bars else "symbolic", key)
            for x, size in zip(places, sizes, strict=True) if is_bars else ():
                self._dot(x, level, size, key)
        if levels:
            spot = max((self._at(places[0], level) for level in levels), key=lambda point: point.imag)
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
