"""A drawing on paper, in mm with y down: its strokes and labels, and the search for a free place."""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from calcsheet.note.drawing.geometry import Box, cross, direction
from calcsheet.note.fonts import text_width
from calcsheet.note.symbols import symbol

TEXT_SIZE = 2.9
SUBSCRIPT_SIZE = 2.1
ASCENT, DESCENT = 2.5, 1.1

# Strokes are printed in this order. The number is how much a label minds lying on one.
STYLES = {
    "concrete": 0, "strut": 22, "stirrup": 2.5, "centre": 3, "axis": 14, "thin": 20, "leader": 20,
    "outline": 40, "plate": 40, "crack": 40, "tie": 60, "dimension": 20, "tick": 20,
    "resultant": 60, "force": 60, "solid": 60,
}  # fmt: skip
# Slanted, so that a leader is not taken for a line of the drawing.
LEADER_BEARINGS = (20, 40, 62, 118, 140, 160, 200, 220, 242, 298, 320, 340)
CLOSED = ("concrete", "strut", "plate", "solid")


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
        return Box.around(
            self.start + turn * each for each in (-ascent * 1j, runs_width(self.runs) + DESCENT * 1j)
        )

    def placed_runs(self) -> list[tuple[float, Run]]:
        return [(runs_width(self.runs[:index]), run) for index, run in enumerate(self.runs)]


class Stroke(NamedTuple):
    points: list[complex]
    style: str
    key: str = ""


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

    def segments(self) -> list[tuple[complex, complex, float]]:
        return [
            (start, end, STYLES[style])
            for points, style, _ in self.strokes
            for start, end in pairwise(points + points[:1] if style in CLOSED else points)
            if STYLES[style]
        ]

    def arrow(self, tail: complex, tip: complex, key: str = "", style: str = "force") -> None:
        back = (tail - tip) / abs(tail - tip) * min(3, 0.6 * abs(tail - tip))
        self.strokes.append(Stroke([tail, tip + back * 0.9], style, key))
        self.strokes.append(Stroke([tip, tip + back * (1 + 0.27j), tip + back * (1 - 0.27j)], "solid", key))

    def annotate(
        self, anchor: complex, runs: list[Run], prefer: float, key: str = "", *, beside: bool = False
    ) -> None:
        """Put a label where it overlaps no other and crosses the fewest lines, near the preferred bearing.

        A label `beside` its anchor needs no leader, unless it has to stand further off.
        """
        width, boxes = runs_width(runs), [label.box for label in self.labels]
        lines = [(Box.around((a, b)).grown(0.01), a, b, weight) for a, b, weight in self.segments()]
        leaders = [
            pair for stroke in self.strokes if stroke.style == "leader" for pair in pairwise(stroke.points)
        ]
        best: tuple[float, Label, list[complex]] | None = None
        distance = 1.2 if beside else 5.0
        while best is None or distance < best[0]:
            for bearing in range(0, 360, 30) if distance < 2 else LEADER_BEARINGS:
                cost = distance + abs((bearing - prefer + 180) % 360 - 180) / 12
                if best is not None and cost >= best[0]:
                    continue
                label, leader = _candidate(anchor, direction(bearing), distance, width, runs, key)
                area = label.box.grown(0.6)
                if any(area.overlaps(box) for box in boxes):
                    continue
                cost += sum(
                    weight for span, a, b, weight in lines if span.overlaps(area) and area.is_crossed(a, b)
                )
                if leader:
                    cost += 80 * sum(box.is_crossed(leader[0], leader[1]) for box in boxes)
                    cost += 15 * sum(cross(leader[0], leader[1], a, b) for a, b in leaders)
                if best is None or cost < best[0]:
                    best = cost, label, leader
            distance += 3
        self.labels.append(best[1])
        if best[2]:
            self.strokes.append(Stroke(best[2], "leader", key))
            self.strokes.append(
                Stroke([anchor + 0.4 * direction(60 * corner) for corner in range(6)], "solid", key)
            )


def _candidate(
    anchor: complex, bearing: complex, distance: float, width: float, runs: list[Run], key: str
) -> tuple[Label, list[complex]]:
    end = anchor + bearing * distance
    if distance < 2:
        lean = [0 if abs(part) < 0.3 else part / abs(part) for part in (bearing.real, bearing.imag)]
        start = end + complex(
            width * (lean[0] - 1) / 2, (ASCENT - DESCENT + lean[1] * (ASCENT + DESCENT)) / 2
        )
        return Label(runs, start, key=key), []
    shelf = width + 1 if bearing.real > -0.01 else -width - 1
    start = end + complex(min(shelf, 0) + 0.5, -DESCENT - 0.3)
    return Label(runs, start, key=key), [anchor, end, end + shelf]
