"""Reinforcement: bars of a class, a plain area, or a request to pick the bars."""

from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from calcsheet.formula.units import MM, MM2
from calcsheet.model.keys import number, stress

CLOSEST_SPACING = 25
WIDEST_SPACING = 3_000


class BarGroup(NamedTuple):
    number: int
    diameter: int


@dataclass(frozen=True)
class Bars:
    groups: tuple[BarGroup, ...]
    steel: str
    spacing: float | None = None
    picked: bool = field(default=False, compare=False)
    """By the program, for `auto`. Such bars get a real cover where the input gives none."""

    @property
    def number(self) -> int:
        return sum(group.number for group in self.groups)

    @property
    def thickest(self) -> int:
        return max(group.diameter for group in self.groups)

    def __str__(self) -> str:
        groups = "+".join(f"{number}Ø{diameter}" for number, diameter in self.groups)
        spacing = "" if self.spacing is None else f" @{self.spacing:.12g}"
        return f"{groups} {self.steel}{spacing}"


@dataclass(frozen=True)
class Area:
    area: float = number(MM2, 5, 200_000)
    R_s: float = stress(100, 1_700)
    spacing: float | None = number(MM, CLOSEST_SPACING, WIDEST_SPACING, default=None)


@dataclass(frozen=True)
class Auto:
    steel: str
    diameter: int | None = None

    def __str__(self) -> str:
        return f"auto {self.steel}" if self.diameter is None else f"auto Ø{self.diameter} {self.steel}"


Reinforcement: TypeAlias = Bars | Area | Auto
