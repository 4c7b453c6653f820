"""Dimension lines along one side of a drawing. Those that meet end to end share a lane, as a chain."""

from typing import NamedTuple

from calcsheet.geometry import Box
from calcsheet.note.drawing.figure import ASCENT, DESCENT, Figure, Label, Run, Stroke, runs_width

LANE = 5.2
OVERSHOOT = 1.2
CLEARANCE = 0.7


class Dimension(NamedTuple):
    start: complex
    end: complex
    runs: list[Run]
    key: str
    inner: bool = False  # it goes before shorter ones, so that its extension lines do not cut their texts

    @property
    def span(self) -> tuple[float, float]:
        return min(self.start.real, self.end.real), max(self.start.real, self.end.real)


class Side:
    """Works in the side's own frame, where the text reads along x and lanes are lines of constant y."""

    def __init__(self, figure: Figure, name: str, edge: float) -> None:
        """`edge` is the paper coordinate from which the lanes are counted outward."""
        self._figure, self._edge = figure, edge
        self._turn = -1j if name in ("left", "right") else 1
        self._outward = -1 if name in ("above", "left") else 1
        self._lanes: list[list[tuple[float, float]]] = []
        self._drawn = [Box.between(*(at / self._turn for at in box.corners)) for box in figure.boxes()]

    def _level(self, lane: int) -> float:
        return self._edge + self._outward * (lane + 1) * LANE

    def place(self, dimensions: list[Dimension], arrows: list[float]) -> float:
        """Draws them, clear of arrows that will stand at these x. Gives the coordinate of the outer edge."""
        waiting = [
            each._replace(start=each.start / self._turn, end=each.end / self._turn) for each in dimensions
        ]
        waiting.sort(key=lambda each: (each.inner, -abs(each.start.real - each.end.real)))
        while waiting:
            dimension = waiting.pop()
            ahead = [point.real for each in (dimension, *waiting) for point in (each.start, each.end)]
            self._place(dimension, [*arrows, *ahead], [each.span for each in waiting])
        text = ASCENT + DESCENT if self._outward < 0 and self._lanes else 0
        return self._level(len(self._lanes) - 1) - text

    def _place(self, dimension: Dimension, verticals: list[float], later: list[tuple[float, float]]) -> None:
        low, high = dimension.span
        links = [(start, end) for start, end in later if abs(start - high) < 0.01 or abs(end - low) < 0.01]
        width = runs_width(dimension.runs)
        for lane in range(len(self._lanes) + 1):
            taken = self._lanes[lane] if lane < len(self._lanes) else []
            blocked = [(x, x) for x in verticals] + self._obstacles(self._level(lane))
            for left in _positions(low, high, width, blocked, links, far=not taken):
                extent = (
                    min(low, left - 1.5 * (left < low)),
                    max(high, left + width + 1.5 * (left + width > high)),
                )
                if all(extent[1] <= start + 0.01 or end <= extent[0] + 0.01 for start, end in taken):
                    if lane == len(self._lanes):
                        self._lanes.append([])
                    self._lanes[lane].append(extent)
                    self._draw(dimension, self._level(lane), left, left + width)
                    return

    def _obstacles(self, level: float) -> list[tuple[float, float]]:
        """What already stands where this lane's texts would."""
        return [
            (b.left, b.right)
            for b in self._drawn
            if b.top < level - 0.2 and b.bottom > level - ASCENT - DESCENT - 0.3
        ]

    def _draw(self, dimension: Dimension, level: float, left: float, right: float) -> None:
        def stroke(style: str, *points: complex) -> None:
            self._drawn.append(Box.around(points))
            self._figure.strokes.append(
                Stroke([point * self._turn for point in points], style, dimension.key)
            )

        xs = dimension.start.real, dimension.end.real
        stroke(
            "dimension",
            complex(min(min(xs) - OVERSHOOT, left), level),
            complex(max(max(xs) + OVERSHOOT, right), level),
        )
        for point in (dimension.start, dimension.end):
            foot = complex(point.real, level)
            stroke("dimension", point + 0.6j * self._outward, foot + OVERSHOOT * 1j * self._outward)
            stroke("tick", foot - 0.8 + 0.8j, foot + 0.8 - 0.8j)
        self._drawn.append(Box(left, level - ASCENT - DESCENT - 0.25, right, level - 0.25))
        start = complex(left, level - DESCENT - 0.25) * self._turn
        self._figure.labels.append(Label(dimension.runs, start, self._turn != 1, dimension.key))


def _positions(
    low: float,
    high: float,
    width: float,
    blocked: list[tuple[float, float]],
    links: list[tuple[float, float]],
    far: bool,
) -> list[float]:
    """Where a text may start, nearest the middle first: between the ticks, or else past them.

    It would rather keep off the `links` that are to continue its chain.
    """
    centred = (low + high - width) / 2
    edges = [(start - CLEARANCE, end + CLEARANCE) for start, end in blocked]
    candidates = [centred, *(end + 0.2 for _, end in edges), *(start - width - 0.2 for start, _ in edges)]
    free = [x for x in candidates if all(x + width <= start or end <= x for start, end in edges)]
    near = [x for x in free if far or low - width - 6 <= x <= high + 6]

    def rank(x: float) -> tuple[bool, bool, float, float]:
        in_the_way = any(x < end and start < x + width for start, end in links)
        return not low <= x <= high - width, in_the_way, round(abs(x - centred), 1), -x

    return sorted(near, key=rank)
