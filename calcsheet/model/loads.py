"""A combination of loads: a ready one, or one that is made from actions."""

from dataclasses import dataclass, field

from calcsheet.errors import Place
from calcsheet.formula.units import KNM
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


@dataclass(frozen=True, kw_only=True)
class Load:
    """A combination of loads."""

    name: UserText | None = declare("text", default=None)
    F: float = force(0.001)
    F_h: float | None = force(-LARGEST_FORCE, default=None)
    M: float | None = number(KNM, -50_000, 50_000, default=None, only_with=RIGID)
    e0: float | None = position(default=None)
    F_crane: float | None = force(0, default=None)
    gamma_b1: float | None = None
    """For the duration of its loads. With none, the member's `gamma_bi` stands for it."""
    limit_states: LimitState = LimitState.STRENGTH | LimitState.SERVICE
    """A ready combination serves both: its service loads are its design loads over `gamma_f`."""
    source: Place | None = field(default=None, compare=False)
    """Where it was written, if that is not where its member was."""

    def is_for(self, check: str) -> bool:
        return bool(CHECKS[check].takes & self.limit_states)
