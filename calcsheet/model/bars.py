"""Reinforcement: bars of a class, a plain area, or a request to pick the bars."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from calcsheet.formula.units import MM, MM2
from calcsheet.model.keys import declare, number, stress
from calcsheet.model.materials import OLD_NAMES

CLOSEST_SPACING = 25
WIDEST_SPACING = 3_000
_GROUP = r"[1-9][0-9]{0,3}Ø[1-9][0-9]{0,2}"
HELD = re.compile(r"(?P<request>auto [^()]+) \(issued (?P<typed>as typed )?(?P<bars>[^()]+)\)")
_WRITTEN = re.compile(
    rf"({_GROUP}(?:\+{_GROUP})*) ([A-Za-z]+[0-9]+|A-I{{1,3}})(?: @([1-9][0-9]*(?:\.[0-9]+)?))?"
)


class BarGroup(NamedTuple):
    number: int
    diameter: int


class Found(NamedTuple):
    """What a survey says of the bars of a member that already stands."""

    corrosion: float
    """The lost share of their area, in per cent."""
    by_ribs: bool


@dataclass(frozen=True)
class Bars:
    groups: tuple[BarGroup, ...]
    steel: str
    spacing: float | None = None
    picked: bool = field(default=False, compare=False)
    """By the program, for `auto`. Such bars get a real cover where the input gives none."""
    old_name: str = ""
    """What the input calls the steel, such as A-III, if not by its class of today."""
    found: Found | None = None

    @classmethod
    def from_text(cls, text: str) -> "Bars":
        """The inverse of `str`, for bars in a trace. What people type is for the reader."""
        found = _WRITTEN.fullmatch(text)
        if not found:
            raise ValueError(f"not bars as a trace writes them: {text!r}")
        groups = tuple(BarGroup(*map(int, group.split("Ø"))) for group in found[1].split("+"))
        return cls.named(groups, found[2], float(found[3]) if found[3] else None)

    @classmethod
    def named(cls, groups: tuple[BarGroup, ...], name: str, spacing: float | None) -> "Bars":
        return cls(groups, OLD_NAMES.get(name, name), spacing, old_name=name if name in OLD_NAMES else "")

    @property
    def steel_name(self) -> str:
        return self.old_name or self.steel

    @property
    def diameters(self) -> list[int]:
        """Of each bar or leg, the largest first."""
        return sorted((diameter for number, diameter in self.groups for _ in range(number)), reverse=True)

    @property
    def number(self) -> int:
        return sum(group.number for group in self.groups)

    @property
    def thickest(self) -> int:
        return max(group.diameter for group in self.groups)

    def __str__(self) -> str:
        groups = "+".join(f"{number}Ø{diameter}" for number, diameter in self.groups)
        spacing = "" if self.spacing is None else f" @{self.spacing:.12g}"
        return f"{groups} {self.steel_name}{spacing}"


@dataclass(frozen=True)
class Area:
    area: float = number(MM2, 5, 200_000)
    R_s: float = stress(100, 1_700)
    spacing: float | None = number(MM, CLOSEST_SPACING, WIDEST_SPACING, default=None)
    found: Found | None = None


@dataclass(frozen=True)
class Auto:
    steel: str
    diameter: int | None = None
    issued: Bars | None = None
    """The bars of an issued note, which it takes instead of picking."""

    def __str__(self) -> str:
        request = f"auto {self.steel}" if self.diameter is None else f"auto Ø{self.diameter} {self.steel}"
        if self.issued is None:
            return request
        return f"{request} (issued {'' if self.issued.picked else 'as typed '}{self.issued})"


@dataclass(frozen=True)
class Stock:
    """What `auto` may take, in mm. An empty list sets no limit."""

    diameters: tuple[int, ...] = declare("diameters", default=(), low=3, high=40)
    stirrup_diameters: tuple[int, ...] = declare("diameters", default=(), low=3, high=40)
    spacings: tuple[int, ...] = declare("spacings", default=(), low=50, high=500)


Reinforcement: TypeAlias = Bars | Area | Auto
