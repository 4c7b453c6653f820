"""Anchor plates at one end of a tie."""

import math
from collections.abc import Sequence
from itertools import combinations

from calcsheet.formula.units import KN, MM2
from calcsheet.reinforcement.cage.bending import rounded_up
from calcsheet.reinforcement.cage.builder import Builder
from calcsheet.reinforcement.cage.record import Plate, Point
from calcsheet.trace.record import Amount, Condition

THINNEST = 8
# A plate is welded to its bar, and the check of fatigue may rule that out.
NO_PLATE_WELDS = ("no_welds", "weld_group_kept")
AT_BEARING, IN_COLUMN = ("N_anchor", "end_anchors"), ("N_anchor_col", "anchors_in_column")
End = tuple[Point, int]  # of a bar, with its diameter


def anchor(
    cage: Builder,
    ends: Sequence[End],
    inward: int,
    levels: tuple[float, float],
    ids: tuple[str, str] = AT_BEARING,
) -> float:
    """Gives the plates' thickness, or 0. `levels` are the bottom and the top of the concrete there."""
    force, condition = ids
    if cage.most(force) == 0:
        return 0
    given = cage.known.get("A_anchor")
    area = (cage.most("A_anchor_max") or given) if given else None
    if area is None and condition in cage.asked:
        _, area = cage.asked[condition].values()
    if area is None:
        return 0  # its condition asks for welds or loops
    may_weld = cage.asked.keys().isdisjoint(NO_PLATE_WELDS)
    plate = (_squares(cage, ends, area, levels) or _strip(cage, ends, area, levels)) if may_weld else None
    if plate is None:
        if given:
            amounts = Amount("N_anchor", cage.most(force), KN), Amount("A_anchor", area, MM2)
            cage.unmet.append(Condition("plates_by_hand" if may_weld else "plates_without_welds", amounts))
        return 0
    least = max(0.75 * max(diameter for _, diameter in ends), THINNEST, min(plate.width, plate.height) / 5)
    thickness = rounded_up(least, 2)
    centres = tuple(centre._replace(x=centre.x + inward * thickness / 2) for centre in plate.centres)
    cage.plate(plate._replace(thickness=thickness, centres=centres))
    cage.met |= {condition, "plates_in_column"} if ids == IN_COLUMN else {condition}
    return thickness


def _holes(ends: Sequence[End]) -> float:
    return sum(math.pi * diameter**2 / 4 for _, diameter in ends)


def _squares(cage: Builder, ends: Sequence[End], area: float, levels: tuple[float, float]) -> Plate | None:
    thickest = max(diameter for _, diameter in ends)
    side = rounded_up(max(math.sqrt((area + _holes(ends)) / len(ends)), thickest + 10), 10)
    centres = tuple(point for point, _ in ends)
    apart = all(max(abs(a.y - b.y), abs(a.z - b.z)) >= side for a, b in combinations(centres, 2))
    room = min(min(at.z, cage.layout.b - at.z, at.y - levels[0], levels[1] - at.y) for at in centres)
    return Plate(0, "tie", side, side, 0, centres) if apart and side / 2 <= room + 1e-6 else None


def _strip(cage: Builder, ends: Sequence[End], area: float, levels: tuple[float, float]) -> Plate | None:
    level = sum(point.y for point, _ in ends) / len(ends)
    width = 10 * math.floor(cage.layout.b / 10)
    over_bars = 2 * max(abs(point.y - level) + diameter / 2 for point, diameter in ends) + 10
    height = rounded_up(max((area + _holes(ends)) / width, over_bars), 10)
    if height / 2 > min(level - levels[0], levels[1] - level) + 1e-6:
        return None
    return Plate(0, "tie", width, height, 0, (Point(ends[0][0].x, level, cage.layout.b / 2),))
