"""Plane geometry for bars and drawings. A point is a complex number."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, points: Iterable[complex]) -> "Box":
        xs, ys = zip(*((point.real, point.imag) for point in points), strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @classmethod
    def between(cls, a: complex, b: complex) -> "Box":
        left, right = (a.real, b.real) if a.real < b.real else (b.real, a.real)
        top, bottom = (a.imag, b.imag) if a.imag < b.imag else (b.imag, a.imag)
        return cls(left, top, right, bottom)

    @property
    def corners(self) -> tuple[complex, complex]:
        return complex(self.left, self.top), complex(self.right, self.bottom)

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.top - by, self.right + by, self.bottom + by)

    def overlaps(self, other: "Box") -> bool:
        return (
            self.left < other.right
            and other.left < self.right
            and self.top < other.bottom
            and other.top < self.bottom
        )

    def is_crossed(self, start: complex, end: complex) -> bool:
        enter, leave = 0.0, 1.0
        for origin, run, low, high in (
            (start.real, end.real - start.real, self.left, self.right),
            (start.imag, end.imag - start.imag, self.top, self.bottom),
        ):
            if abs(run) > 1e-9:
                first, second = (low - origin) / run, (high - origin) / run
                enter, leave = max(enter, min(first, second)), min(leave, max(first, second))
            elif not low < origin < high:
                return False
        return enter < leave


def direction(degrees: float) -> complex:
    return cmath.rect(1, math.radians(degrees))


def rectangle(left: float, bottom: float, right: float, top: float) -> list[complex]:
    """Counterclockwise, with y up."""
    return [complex(left, bottom), complex(right, bottom), complex(right, top), complex(left, top)]


def _side(point: complex, start: complex, end: complex) -> float:
    return ((end - start).conjugate() * (point - start)).imag


def cross(a: complex, b: complex, c: complex, d: complex) -> bool:
    """Whether the segments ab and cd cross."""
    return _side(a, c, d) * _side(b, c, d) < 0 and _side(c, a, b) * _side(d, a, b) < 0


def clip(shape: Sequence[complex], window: Sequence[complex]) -> list[complex]:
    """The part of a polygon, or of a segment, inside a convex counterclockwise window."""
    points = list(shape)
    for start, end in pairwise([*window, window[0]]):
        kept = []
        for here, following in pairwise(points + points[:1]):
            inside, next_inside = _side(here, start, end), _side(following, start, end)
            if inside >= 0:
                kept.append(here)
            if inside * next_inside < 0:
                kept.append(here + (following - here) * inside / (inside - next_inside))
        points = kept
    return points


def hatch(
    window: Sequence[complex], angle: float, spacing: float, through: complex
) -> Iterator[list[complex]]:
    """Parallel lines across a convex window, one of them half a spacing from `through`."""
    along = direction(angle)
    turned = Box.around((point - through) / along for point in window)
    for step in range(math.floor(turned.top / spacing), math.ceil(turned.bottom / spacing)):
        offset = (step + 0.5) * spacing
        line = [through + along * complex(end, offset) for end in (turned.left - 1, turned.right + 1)]
        if inside := sorted(clip(line, window), key=lambda point: (point / along).real):
            yield [inside[0], inside[-1]]


def inset(polygon: Sequence[complex], by: float) -> list[complex]:
    """What is left of a convex counterclockwise polygon when each side moves inward."""
    points = list(polygon)
    for start, end in pairwise([*polygon, polygon[0]]):
        if start != end:
            shift = 1j * by * (end - start) / abs(end - start)
            far = 1j * (end - start) / abs(end - start) * 1e6
            ends = start + shift - (end - start) * 1e3, end + shift + (end - start) * 1e3
            points = clip(points, [ends[0], ends[1], ends[1] + far, ends[0] + far])
    return points


def chord(polygon: Sequence[complex], through: complex, angle: float) -> tuple[complex, complex] | None:
    """The part of a line inside a convex counterclockwise polygon, in the line's direction."""
    along = direction(angle)
    corners = list(dict.fromkeys(polygon))
    inside = clip([through - 1e6 * along, through + 1e6 * along], corners) if len(corners) > 2 else []
    ordered = sorted(inside, key=lambda point: (point / along).real)
    return (ordered[0], ordered[-1]) if ordered else None
