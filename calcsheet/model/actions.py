"""Characteristic loads by kind, by SP 20.13330.2016."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from calcsheet.errors import Place
from calcsheet.formula.units import KN, KNM, RATIO
from calcsheet.model.keys import LARGEST_FORCE, choice, coefficient, declare, force, number, size, whole
from calcsheet.trace.record import UserText

CRANE = "crane"
UNSTATED = "unstated"


class Duration(Enum):
    PERMANENT = auto()
    LONG = auto()
    SHORT = auto()


class Kind(NamedTuple):
    duration: Duration
    gamma_f: float
    clause: str
    """Of γ_f."""
    reduced: float = 1
    """The share of it that acts for a long time."""
    reduced_clause: str = ""


KINDS = {
    "dead": Kind(Duration.PERMANENT, 1.1, "T7.1"),
    "finishes": Kind(Duration.PERMANENT, 1.3, "T7.1"),
    "equipment": Kind(Duration.LONG, 1.05, "T8.2"),
    "storage": Kind(Duration.LONG, 1.2, "T8.2"),
    "live": Kind(Duration.SHORT, 1.3, "8.2.7", 0.35, "8.2.3"),
    "snow": Kind(Duration.SHORT, 1.4, "10.12", 0.5, "10.11"),
    "wind": Kind(Duration.SHORT, 1.4, "11.4", 0, "11.4"),
    "temperature": Kind(Duration.SHORT, 1.1, "13.8", 1),
    CRANE: Kind(Duration.SHORT, 1.2, "9.8", 0.7, "9.19"),
}
# By the crane's duty: its reduced share (9.19), and ψ for two cranes (9.18).
DUTIES = {
    UNSTATED: (0.7, 0.95),
    **dict.fromkeys(("1K", "2K", "3K"), (0.4, 0.85)),
    **dict.fromkeys(("4K", "5K", "6K"), (0.5, 0.85)),
    "7K": (0.6, 0.95),
    "8K": (0.7, 0.95),
}
ACTION_FORCES = ("F", "F_h", "M", "F_crane")
CRANE_DATA = ("wheel", "base", "crane_width", "bay", "lifted", "trolley", "cranes", "dynamic")
OF_CRANE = ("kind", (CRANE,))


@dataclass(frozen=True, kw_only=True)
class Action:
    name: UserText | None = declare("text", default=None)
    kind: str = declare("choice", choices=tuple(KINDS), keeps_default=True)
    F: float | None = force(-LARGEST_FORCE, default=None)
    F_h: float | None = force(-LARGEST_FORCE, default=None)
    M: float | None = number(KNM, -50_000, 50_000, default=None)
    F_crane: float | None = force(0, default=None)
    gamma_f: float | None = coefficient(1, 2)
    reduced: float | None = coefficient(0, 1)
    reversible: str = choice("false", "true", rare=True)
    group: str | None = declare("mark", default=None, rare=True)
    """Of the actions with one group, at most one acts."""
    duty: str = choice(*DUTIES, only_with=OF_CRANE)
    cranes: int | None = whole(1, 2, default=None, only_with=OF_CRANE)
    wheel: float | None = number(KN, 0.1, 5_000, default=None, only_with=OF_CRANE)
    base: float | None = size(100, default=None, only_with=OF_CRANE)
    crane_width: float | None = size(100, default=None, only_with=OF_CRANE)
    bay: float | None = size(1_000, default=None, only_with=OF_CRANE)
    lifted: float | None = force(0.1, default=None, only_with=OF_CRANE)
    trolley: float | None = force(0, default=None, only_with=OF_CRANE)
    suspension: str = choice("flexible", "rigid", rare=True, only_with=OF_CRANE)
    dynamic: float | None = number(RATIO, 1, 2, default=None, rare=True, only_with=OF_CRANE)
    source: Place | None = field(default=None, compare=False)

    @property
    def duration(self) -> Duration:
        return KINDS[self.kind].duration

    @property
    def has_crane_data(self) -> bool:
        return any(getattr(self, key) is not None for key in CRANE_DATA)

    def contradictions(self) -> Iterator[tuple[str, str]]:
        """Each cause, with the key to blame."""
        if self.kind != CRANE:
            chosen = {"duty": self.duty != UNSTATED, "suspension": self.suspension != "flexible"}
            given = (key for key in (*CRANE_DATA, *chosen) if chosen.get(key, getattr(self, key) is not None))
            yield from (("only_for_crane", key) for key in given)
        elif self.has_crane_data:
            yield from self._crane_data()
        if not self.has_crane_data and not any(getattr(self, key) for key in ACTION_FORCES):
            yield "action_without_force", "F"
        if self.duration is not Duration.SHORT and self.reduced is not None:
            yield "only_for_short_term", "reduced"
        if self.duration is Duration.PERMANENT and self.group:
            yield "permanent_in_group", "group"

    def _crane_data(self) -> Iterator[tuple[str, str]]:
        needed = ["wheel", "base", "bay"] + ["crane_width"] * (self.cranes != 1)
        yield from (("needed_by_crane", key) for key in needed if getattr(self, key) is None)
        braking = ("lifted", "trolley") if self.F_h is None else ()
        yield from (("needed_by_braking", key) for key in braking if getattr(self, key) is None)
        yield from (("force_beside_crane_data", key) for key in ("F", "F_crane") if getattr(self, key))
        if self.crane_width and self.base and self.crane_width < self.base:
            yield "crane_narrower_than_base", "crane_width"
