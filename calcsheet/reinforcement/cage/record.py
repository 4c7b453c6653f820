"""A cage: its positions and plates. x runs along the member, y up, and z across it from one side."""

import math
from typing import NamedTuple

from calcsheet.trace.record import Condition

STEEL_DENSITY = 7850e-9  # kg per mm³


class Point(NamedTuple):
    x: float
    y: float
    z: float


class Position(NamedTuple):
    """Bars that are alike."""

    number: int
    """It is 0 for bars that are drawn, but are another member's to schedule."""
    key: str
    """The input's, such as `tie`."""
    steel: str
    diameter: int
    shape: str
    """`straight`, `bent`, `stirrup` (closed) or `link` (one leg, hooked at both ends)."""
    legs: tuple[int, ...]
    """Along the axis, from corner to corner. A stirrup has its width and its other side."""
    angle: float
    """By which a bent bar turns, in degrees."""
    length: int
    """As it is cut."""
    spacing: float | None
    pieces: tuple[tuple[Point, ...], ...]
    """The corners of each bar's axis. A stirrup's four close on the first."""

    @property
    def quantity(self) -> int:
        return len(self.pieces)

    @property
    def mass(self) -> float:
        """Of one piece, in kg."""
        return math.pi * self.diameter**2 / 4 * self.length * STEEL_DENSITY


class Plate(NamedTuple):
    """Anchor plates that are alike. Each stands across the member."""

    number: int
    key: str
    width: int
    height: int
    thickness: int
    centres: tuple[Point, ...]

    @property
    def quantity(self) -> int:
        return len(self.centres)

    @property
    def mass(self) -> float:
        return self.width * self.height * self.thickness * STEEL_DENSITY


class Outline(NamedTuple):
    """The concrete. A point of the elevation is x + iy."""

    faces: list[list[complex]]
    breaks: list[tuple[complex, complex]]
    """Where the concrete goes on, past what is drawn."""
    xs: list[float]
    """The places along it that a drawing dimensions."""
    ys: list[float]
    b: float
    cuts: list[tuple[float, float, float]]
    """Each cross-section: its x, and the levels of its bottom and its top."""


class Cage(NamedTuple):
    mark: str
    type: str
    quantity: int
    """How many members carry the mark."""
    outline: Outline
    cover: float
    positions: list[Position]
    plates: list[Plate]
    to_do: list[Condition]
    """What the calculation asks of the bars, and no shape here meets."""
    ok: bool = True
    """Whether the member passes its checks with these bars."""

    @property
    def scheduled(self) -> list[Position]:
        return [position for position in self.positions if position.number]

    @property
    def mass(self) -> float:
        """Of one member, in kg."""
        parts: list[Position | Plate] = [*self.scheduled, *self.plates]
        return sum(part.mass * part.quantity for part in parts)
