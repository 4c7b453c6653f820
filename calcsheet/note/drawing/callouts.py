"""The search for a free place for each label that is not a dimension's."""

import math
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import groupby, pairwise
from typing import NamedTuple

from calcsheet.geometry import Box, cross, direction
from calcsheet.note.drawing.figure import ASCENT, DESCENT, STYLES, Figure, Label, Run, Stroke, runs_width

UNDER_SHELF = Run("\n")  # the runs after it go under the leader's shelf, and after another, a row lower
SHELF_GAP = 0.3
BESIDE, SHORTEST_LEADER, LEADER_STEP, LONG_LEADER = 1.2, 5.0, 3.0, 30.0
# Slanted, so that a leader is not taken for a line of the drawing, or for another's shelf.
LEADER_BEARINGS = (25, 45, 70, 110, 135, 155, 205, 225, 250, 290, 315, 335)
# For an anchor that other leaders hem in.
CLOSE_BEARINGS = tuple(range(2, 360, 5))
LONGEST_LEADER = 150
OFF_LINES, OFF_LABELS, OFF_LEADERS = 0.6, 1.2, 0.5

# Costs are in millimetres of leader, like those of STYLES.
PAST_ROOM, PER_MM_PAST_ROOM = 190, 4
PER_MM_TALLER, LOW = 4, 60  # height takes pages, but a figure as low as a section may grow freely
OTHER_ANCHOR = 3
THROUGH_LABEL, OVER_ANCHOR, NO_LEADER = 600, 400, 5000
# For each attempt, the cost of the worst place at which the search stops.
BEARABLE = (PAST_ROOM, PAST_ROOM, *[THROUGH_LABEL] * 6)
# Across the axis of one strut, a leader to another would seem to name the first.
LEADER_ACROSS = {"crack": 60, "axis": 30, "force": 10, "dimension": 4}
BESIDE_ON_STIRRUP = 1  # it is broken off round the label, as hatching is round an angle's value


class Callout(NamedTuple):
    anchors: Sequence[complex]  # where its leader may start, the preferred one first
    runs: list[Run]
    bearing: float  # the preferred one
    key: str = ""
    beside: bool = False  # it needs no leader, unless it has to stand further off


class _Place(NamedTuple):
    cost: float
    area: Box
    leader: list[complex]


def place_callouts(figure: Figure, callouts: Sequence[Callout], room: tuple[float, float]) -> None:
    """Each in turn takes its cheapest place. `room` is the width and height that the figure should keep.

    If one is left with a bad place, they start again, and it chooses first.
    """
    order, least, best = list(callouts), math.inf, Figure()
    for bearable in BEARABLE:
        sheet, costs = _Sheet(figure, room), []
        for index, callout in enumerate(order):
            costs.append(sheet.place(callout, [later.anchors[0] for later in order[index + 1 :]]))
            if sum(costs) >= least:
                break
        else:
            least, best = sum(costs), sheet.added
        worst = max(costs, default=0)
        if worst < bearable or worst == costs[0]:
            break
        order.insert(0, order.pop(costs.index(worst)))
    figure.strokes += best.strokes
    figure.labels += best.labels


class _Sheet:
    """What a new label and its leader should keep off."""

    def __init__(self, figure: Figure, room: tuple[float, float]) -> None:
        self.added, self._room, self._bounds = Figure(), room, figure.bounds
        self._labels = [label.box for label in figure.labels]
        self._lines: list[tuple[float, float, float, float, complex, complex, str]] = []
        self._barriers: list[tuple[complex, complex, float]] = []
        self._leaders: list[tuple[complex, complex]] = []
        self._avoid(figure.strokes)

    def _avoid(self, strokes: Iterable[Stroke]) -> None:
        for stroke in strokes:
            self._lines += [(*Box.between(a, b), a, b, stroke.style) for a, b in stroke.segments()]
            if stroke.style == "leader":
                self._leaders += pairwise(stroke.points)
            elif cost := LEADER_ACROSS.get(stroke.style):
                self._barriers += [(a, b, cost) for a, b in pairwise(stroke.points)]
        self._lines.sort(key=lambda line: -STYLES[line[-1]])

    def place(self, callout: Callout, anchors: list[complex]) -> float:
        rows = _rows(callout.runs)
        search = partial(self._search, callout, max(map(runs_width, rows)), len(rows), anchors)
        cost, area, leader = (
            search(LEADER_BEARINGS) or search(CLOSE_BEARINGS) or self._below_all(callout, rows)
        )
        pitch = ASCENT + DESCENT + 2 * SHELF_GAP
        labels = [
            Label(runs, complex(area.left, area.top + ASCENT + row * pitch), key=callout.key)
            for row, runs in enumerate(rows)
        ]
        self.added.labels += labels
        self._labels.append(area)
        self._bounds = Box.around((*self._bounds.corners, *area.grown(1.6).corners))
        if leader:
            dot = [leader[0] + 0.4 * direction(60 * corner) for corner in range(6)]
            self.added.strokes += [Stroke(leader, "leader", callout.key), Stroke(dot, "solid", callout.key)]
            self._avoid([Stroke(leader, "leader")])
        return cost

    def _below_all(self, callout: Callout, rows: list[list[Run]]) -> _Place:
        """A label that no leader can reach stands under the figure without one."""
        foot = complex(callout.anchors[0].real, self._bounds.bottom)
        return _Place(NO_LEADER, *_candidate(foot, 1j, BESIDE, max(map(runs_width, rows)), len(rows)))

    def _search(
        self, callout: Callout, width: float, rows: int, anchors: list[complex], bearings: Sequence[int]
    ) -> _Place | None:
        """Costs are added only while a place can still win: this runs for each key pressed on the page."""

        def turns(bearings: Iterable[int]) -> list[tuple[float, complex, complex]]:
            ways = (
                (
                    abs((to - callout.bearing + 180) % 360 - 180) / 12 + OTHER_ANCHOR * rank,
                    direction(to),
                    anchor,
                )
                for to in bearings
                for rank, anchor in enumerate(callout.anchors)
            )
            return sorted(ways, key=lambda way: way[0])

        least, best, slanted = math.inf, None, turns(bearings)
        distance = BESIDE if callout.beside else SHORTEST_LEADER
        while distance < LONGEST_LEADER and _length_cost(distance) < least:
            for turn, bearing, anchor in turns(range(0, 360, 30)) if distance == BESIDE else slanted:
                if (cost := _length_cost(distance) + turn) >= least:
                    break
                area, leader = _candidate(anchor, bearing, distance, width, rows)
                cost += self._past_room(area)
                if leader:
                    cost += PER_MM_TALLER * self._growth(area)
                if cost < least:
                    cost += self._under(area, anchors, callout.beside, enough=least - cost)
                if cost < least and leader:
                    cost += self._across(leader[0], leader[1])
                if cost < least:
                    least, best = cost, _Place(cost, area, leader)
            distance += max(LEADER_STEP, distance / 8)
        return best

    def _growth(self, area: Box) -> float:
        _, top, _, bottom = self._bounds
        return max(bottom, area.bottom) - min(top, area.top) - (bottom - top) if bottom - top > LOW else 0

    def _past_room(self, area: Box) -> float:
        left, top, right, bottom = self._bounds
        wider = max(right, area.right + 1.6) - min(left, area.left - 1.6) - max(self._room[0], right - left)
        taller = max(bottom, area.bottom + 1.6) - min(top, area.top - 1.6) - max(self._room[1], bottom - top)
        past = max(wider, taller)
        return PAST_ROOM + PER_MM_PAST_ROOM * past if past > 1e-6 else 0

    def _under(self, area: Box, anchors: list[complex], beside: bool, enough: float) -> float:
        left, top, right, bottom = area.grown(OFF_LABELS)
        for x1, y1, x2, y2 in self._labels:
            if x1 < right + OFF_LABELS and left - OFF_LABELS < x2 and y1 < bottom and top < y2:
                return math.inf
        total = float(OVER_ANCHOR * sum(left < at.real < right and top < at.imag < bottom for at in anchors))
        left, top, right, bottom = near = area.grown(OFF_LINES)
        for x1, y1, x2, y2, a, b, style in self._lines:
            if x1 < right and left < x2 and y1 < bottom and top < y2 and near.is_crossed(a, b):
                total += BESIDE_ON_STIRRUP if beside and style == "stirrup" else STYLES[style]
                if total >= enough or style == "leader":  # its shelf would cross that leader
                    return math.inf
        return total

    def _across(self, start: complex, end: complex) -> float:
        reach = Box.between(start, end).grown(OFF_LEADERS)
        if any(cross(start, end, a, b) for a, b in self._leaders):
            return math.inf
        start += (end - start) / 100  # off the line on which it starts
        hit = sum(
            reach.overlaps(box) and box.grown(OFF_LEADERS).is_crossed(start, end) for box in self._labels
        )
        return THROUGH_LABEL * hit + sum(cost for a, b, cost in self._barriers if cross(start, end, a, b))


def _length_cost(distance: float) -> float:
    """A leader right across the member is worse than a label on a stirrup."""
    return distance + max(distance - LONG_LEADER, 0)


def _rows(runs: list[Run]) -> list[list[Run]]:
    return [list(row) for is_break, row in groupby(runs, lambda run: run == UNDER_SHELF) if not is_break]


def _candidate(
    anchor: complex, bearing: complex, distance: float, width: float, rows: int
) -> tuple[Box, list[complex]]:
    """Where the text would stand, and its leader."""
    end, line = anchor + bearing * distance, ASCENT + DESCENT
    if distance == BESIDE:
        across, down = (0 if abs(part) < 0.3 else part / abs(part) for part in (bearing.real, bearing.imag))
        corner, leader = end + complex(width * (across - 1), line * (down - 1)) / 2, []
    else:
        shelf = math.copysign(width + 1.2, bearing.real)
        corner, leader = end + complex(min(shelf, 0) + 0.6, -line - SHELF_GAP), [anchor, end, end + shelf]
    height = rows * line + (rows - 1) * 2 * SHELF_GAP
    return Box(corner.real, corner.imag, corner.real + width, corner.imag + height), leader
