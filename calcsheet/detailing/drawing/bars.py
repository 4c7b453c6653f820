"""A bar's axis as it is drawn, with its bends and hooks, and the text of its mark."""

import cmath
import math
from collections.abc import Sequence

from calcsheet.geometry import Box, direction
from calcsheet.reinforcement.cage.bending import HOOK, TAIL
from calcsheet.reinforcement.cage.record import Point, Position

LOOPS = ("stirrup", "link")
ARC_STEP = 22.5  # degrees


def kind_of(position: Position) -> str:
    return "stirrup" if position.shape in LOOPS else "bar" if position.number else "other"


def side_view(piece: Sequence[Point]) -> list[complex]:
    """Its corners in the elevation, where a stirrup is one line."""
    return list(dict.fromkeys(complex(point.x, point.y) for point in piece))


def is_upright(position: Position) -> bool:
    first = position.pieces[0]
    return position.shape in LOOPS and abs(first[0].x - first[-1].x) < 1e-3


def numbers(positions: Sequence[Position]) -> str:
    found = sorted({position.number for position in positions})
    if len(found) > 2 and found[-1] - found[0] == len(found) - 1:
        return f"{found[0]}…{found[-1]}"
    return ", ".join(map(str, found))


def _arc(centre: complex, radius: float, start: float, turn: float) -> list[complex]:
    steps = max(math.ceil(abs(turn) / ARC_STEP), 1)
    return [centre + radius * direction(start + turn * step / steps) for step in range(steps + 1)]


def bent(corners: Sequence[complex], radius: float) -> list[complex]:
    points = [corners[0]]
    for before, corner, after in zip(corners, corners[1:], corners[2:], strict=False):
        along, turn = (
            (corner - before) / abs(corner - before),
            cmath.phase((after - corner) / (corner - before)),
        )
        inward = along * 1j * math.copysign(1, turn)
        centre = corner - along * radius * math.tan(abs(turn) / 2) + inward * radius
        points += _arc(centre, radius, math.degrees(cmath.phase(-inward)), math.degrees(turn))
    return [*points, corners[-1]]


def _hook(centre: complex, radius: float, start: float, way: int, diameter: float) -> list[complex]:
    arc = _arc(centre, radius, start, way * HOOK)
    return [*arc, arc[-1] + TAIL * diameter * direction(start + way * (HOOK + 90))]


def hooked(corners: Sequence[complex], radius: float, diameter: float) -> list[complex]:
    """An upright stirrup with its hooks at the upper left, or a link if it has no width."""
    low, high = Box.around(corners).corners
    size = high - low
    radius = min(radius, size.imag / 2, size.real / 2 or radius)
    top = complex(low.real + radius, high.imag - radius)
    down_the_side = _hook(top, radius, 180, -1, diameter)[::-1]
    if not size.real:
        return down_the_side + _hook(low + radius * (1 + 1j), radius, 180, 1, diameter)
    way_round = bent([down_the_side[-1], low, low + size.real, high, top + 1j * radius], radius)
    return down_the_side + way_round + _hook(top, radius, 90, 1, diameter)
