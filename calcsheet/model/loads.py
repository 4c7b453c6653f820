"""A combination of loads: typed, taken from a table of forces, or made from actions."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from calcsheet.errors import Place
from calcsheet.formula.units import KNM, RATIO
from calcsheet.model.forces import RowOrigin
from calcsheet.model.keys import (
    LARGEST_FORCE,
    declare,
    force,
    number,
    position,
)
from calcsheet.trace.record import UserText
from calcsheet.trace_ids.checks import CHECKS
from calcsheet.trace_ids.kinds import LimitState

RIGID = ("joint", ("rigid",))


class Family(StrEnum):
    ALL = "all"  # with at least one short-term load
    LONG_TERM = "long_term"


class CycleEnd(StrEnum):
    """Stands for the family in a combination for fatigue."""

    MIN = "cycle_min"  # with no crane
    MAX = "cycle_max"


class Term(NamedTuple):
    """One action in a combination."""

    action: int
    """Its index among the member's."""
    psi: float = 1
    favourable: bool = False
    """A permanent load, taken at 0.9."""
    reduced: bool = False
    sign: int = 1
    braking_sign: int = 1
    """Of a crane's F_h, which acts either way whatever its other forces do."""


class Combination(NamedTuple):
    family: str
    terms: tuple[Term, ...]


@dataclass(frozen=True, kw_only=True)
class Load:
    """A combination of loads."""

    name: UserText | None = declare("text", default=None)
    F: float = force(0.001)
    F_h: float | None = force(-LARGEST_FORCE, default=None)
    M: float | None = number(KNM, -50_000, 50_000, default=None, only_with=RIGID)
    e0: float | None = position(default=None)
    F_crane: float | None = force(0, default=None)
    gamma_b1: float | None = number(RATIO, 0.9, 1, default=None, rare=True)
    """For the duration of its loads. With none, the member's `gamma_bi` stands for it."""
    limit_states: LimitState = LimitState.STRENGTH | LimitState.SERVICE
    """A ready combination serves both: its service loads are its design loads over `gamma_f`."""
    source: Place | None = field(default=None, compare=False)
    """Where it was written, if that is not where its member was."""

    combination: Combination | None = None
    row: RowOrigin | None = None
    lasting: "Load | None" = None
    """The long-term part of a service combination."""
    cycle: "tuple[Load, Load] | None" = None
    """For fatigue: the cycle's min and max, of which this load is one."""
    optional: bool = False
    """It is one of many, and stays in the trace only if it governs something."""
    stands_in: bool = False
    """For an F that was left out, where only the capacity is asked for."""

    @property
    def is_derived(self) -> bool:
        """Nobody typed it: it comes from actions, or from a table of forces."""
        return bool(self.combination or self.row)

    @property
    def is_characteristic(self) -> bool:
        """Its loads have no γ_f, and take no γ_n."""
        return LimitState.STRENGTH not in self.limit_states

    def is_for(self, check: str) -> bool:
        return bool(CHECKS[check].takes & self.limit_states)
