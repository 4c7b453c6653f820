"""A drawing on paper, in mm with y down: its strokes and labels."""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from calcsheet.geometry import Box
from calcsheet.note.fonts import text_width
from calcsheet.wording.symbols import symbol

TEXT_SIZE = 2.9
SUBSCRIPT_SIZE = 2.1
ASCENT, DESCENT = 2.5, 1.1

# Strokes are printed in this order. The number is how much a label minds lying on one.
STYLES = {
    "concrete": 0, "cut": 200, "strut": 30, "stirrup": 35, "centre": 14, "axis": 30, "thin": 40,
    "leader": 600, "outline": 200, "plate": 200, "crack": 90, "tie": 200, "dimension": 120, "tick": 60,
    "resultant": 90, "force": 200, "solid": 90, "anchor": 90, "mark": 90, "hoop": 40, "symbolic": 20,
    "layer": 90, "bar": 40,
}  # fmt: skip
CLOSED = ("concrete", "cut", "strut", "plate", "solid", "bar")


class Run(NamedTuple):
    text: str
    face: str = "sans"
    size: float = TEXT_SIZE
    drop: float = 0

    @property
    def width(self) -> float:
        return text_width(self.text, self.face) * self.size


def named(name: str, rest: str = "") -> list[Run]:
    """A quantity's symbol, and what follows it."""
    _, letter, prime, subscript = symbol(name)
    face = "sans" if subscript.isdigit() else "sans-italic"
    runs = [Run(letter + prime, "sans-italic"), Run(subscript, face, SUBSCRIPT_SIZE, 0.65), Run(rest)]
    return [run for run in runs if run.text]


def runs_width(runs: list[Run]) -> float:
    return sum(run.width for run in runs)


class Label(NamedTuple):
    runs: list[Run]
    start: complex  # of the baseline
    upright: bool = False  # it reads from the bottom up
    key: str = ""  # the input that it shows

    @property
    def box(self) -> Box:
        turn = -1j if self.upright else 1
        ascent = ASCENT * self.runs[0].size / TEXT_SIZE
        end = complex(runs_width(self.runs), DESCENT)
        return Box.between(self.start - turn * ascent * 1j, self.start + turn * end)

    def placed_runs(self) -> list[tuple[float, Run]]:
        return [(runs_width(self.runs[:index]), run) for index, run in enumerate(self.runs)]


class Stroke(NamedTuple):
    points: list[complex]
    style: str
    key: str = ""

    def segments(self) -> list[tuple[complex, complex]]:
        """Those that a label minds. A dot or an arrowhead is one diagonal, which is quicker to avoid."""
        if self.style in ("solid", "bar"):
            return [Box.around(self.points).corners]
        closing = self.points[:1] if self.style in CLOSED else []
        return list(pairwise(self.points + closing)) if STYLES[self.style] else []


@dataclass
class Figure:
    strokes: list[Stroke] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    @property
    def bounds(self) -> Box:
        corners = (corner for label in self.labels for corner in label.box.corners)
        return Box.around((*corners, *(point for stroke in self.strokes for point in stroke.points))).grown(1)

    def paths(self) -> list[tuple[str, str, str]]:
        """Style, key and SVG path data. Strokes that look alike share a path, which is quicker to lay out."""
        data: dict[tuple[str, str], str] = {}
        for points, style, key in sorted(self.strokes, key=lambda stroke: list(STYLES).index(stroke.style)):
            path = "M" + "L".join(f"{point.real:.2f} {point.imag:.2f}" for point in points)
            data[style, key] = data.get((style, key), "") + path + ("Z" if style in CLOSED else "")
        return [(style, key, path) for (style, key), path in data.items()]

    def joined(self, other: "Figure", shift: complex) -> "Figure":
        strokes = [each._replace(points=[point + shift for point in each.points]) for each in other.strokes]
        labels = [each._replace(start=each.start + shift) for each in other.labels]
        return Figure(self.strokes + strokes, self.labels + labels)

    def boxes(self) -> list[Box]:
        """One round each label and each straight piece of a stroke."""
        pieces = (Box.between(*ends) for stroke in self.strokes for ends in stroke.segments())
        return [*pieces, *(label.box for label in self.labels)]

    def silhouette(self) -> "Figure":
        """For an icon: no labels, loads or dimensions."""
        kept = ("concrete", "strut", "outline", "plate", "tie")
        return Figure([stroke for stroke in self.strokes if stroke.style in kept])

    def arrow(self, tail: complex, tip: complex, key: str = "", style: str = "force") -> None:
        back = (tail - tip) / abs(tail - tip) * min(3, 0.6 * abs(tail - tip))
        self.strokes.append(Stroke([tail, tip + back * 0.9], style, key))
        self.strokes.append(Stroke([tip, tip + back * (1 + 0.27j), tip + back * (1 - 0.27j)], "solid", key))
