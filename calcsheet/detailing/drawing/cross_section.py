"""A cage where it is cut. A point is z + iy."""

from itertools import pairwise

from calcsheet.detailing.drawing.bars import hooked, is_upright, kind_of, numbers
from calcsheet.detailing.drawing.chains import Chains
from calcsheet.detailing.drawing.elevation import MOST_OWN_LEADERS
from calcsheet.detailing.drawing.leaders import Mark, place_marks
from calcsheet.detailing.drawing.picture import Dot, Line, Picture
from calcsheet.geometry import rectangle
from calcsheet.reinforcement.cage.bending import bend_radius
from calcsheet.reinforcement.cage.record import Cage, Point, Position

Cut = tuple[float, float, float]


def cross_section(cage: Cage, cut: Cut, scale: float) -> Picture:
    (x, bottom, top), b, picture = cut, cage.outline.b, Picture(scale)
    corners = rectangle(0, bottom, b, top)
    picture.lines.append(Line([*corners, corners[0]], "concrete"))
    anchors: dict[str, dict[Position, complex]] = {}
    for position, piece in _nearest_stirrups(cage, cut):
        axis = [complex(point.z, point.y) for point in piece]
        radius = bend_radius(position.steel, position.diameter)
        picture.lines.append(Line(hooked(axis, radius, position.diameter), "stirrup", position.diameter))
        own = anchors.setdefault(position.key, {})
        own[position] = complex(
            max(point.real for point in axis), top - (top - bottom) * (0.2 + 0.13 * (len(own) % 5))
        )
    tie: list[complex] = []
    for position in cage.positions:
        for piece in position.pieces:
            if not (points := [at for at in _crossings(position, piece, x) if bottom < at.imag < top]):
                continue
            picture.dots += [Dot(point, position.diameter, kind_of(position)) for point in points]
            if len(points) == 2 and piece[0].y == piece[-1].y:  # the end of a level loop is seen beyond
                picture.lines.append(Line(points, "stirrup", position.diameter))
            if position.number:
                own = anchors.setdefault(position.key, {})
                own[position] = max([*points, own.get(position, points[0])], key=lambda point: point.real)
            tie += points if position.key == "tie" else []
    place_marks(picture, [mark for own in anchors.values() for mark in _marks(own)], complex(b, top))
    below, left = Chains(picture, bottom), Chains(picture, 0, upright=True)
    outer = min(tie, key=lambda point: min(point.imag - bottom, top - point.imag), default=0j).imag
    below.add([0, *(point.real for point in tie if abs(point.imag - outer) < 8), b], spaced=True)
    below.add([0, b])
    left.add([bottom, *(point.imag for point in tie), top])
    left.add([bottom, top])
    return picture


def _marks(anchors: dict[Position, complex]) -> list[Mark]:
    if len(anchors) > MOST_OWN_LEADERS:
        return [Mark(numbers(list(anchors)), list(anchors.values())[len(anchors) // 2])]
    return [Mark(str(position.number), anchor) for position, anchor in anchors.items()]


def _nearest_stirrups(cage: Cage, cut: Cut) -> list[tuple[Position, tuple[Point, ...]]]:
    """The one layer of upright stirrups that the section shows."""
    x, bottom, top = cut
    within = [
        (position, piece)
        for position in cage.positions
        if is_upright(position)
        for piece in position.pieces
        if all(bottom < point.y < top for point in piece)
    ]
    if not within:
        return []
    nearest, at = min(within, key=lambda each: abs(each[1][0].x - x))
    reach = 2 * nearest.diameter + 1
    return [
        (each, piece)
        for each, piece in within
        if each.key == nearest.key and abs(piece[0].x - at[0].x) < reach
    ]


def _crossings(position: Position, piece: tuple[Point, ...], x: float) -> list[complex]:
    closed = piece + piece[:1] * (position.shape == "stirrup")
    return [
        complex(a.z, a.y + (b.y - a.y) * (x - a.x) / (b.x - a.x))
        for a, b in pairwise(closed)
        if (a.x < x) != (b.x < x) and abs(b.x - a.x) > 1e-3
    ]
