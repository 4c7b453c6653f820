"""A column corbel."""

from collections.abc import Iterator
from dataclasses import dataclass

from calcsheet.errors import Fault
from calcsheet.formula.units import MM
from calcsheet.model.bars import Auto, Reinforcement
from calcsheet.model.keys import bars, choice, coefficient, force, keys_of, number, size, stress, whole
from calcsheet.model.loads import RIGID
from calcsheet.model.members.base import Member


@dataclass(frozen=True, kw_only=True)
class Corbel(Member):
    type = "corbel"
    load_keys = ("F", "F_h", "M")
    family = "corbel"
    least_bar_gap = 30  # its tie is at the top
    aliases = (("Q", "F"),)

    a: float = size(5)
    l_sup: float = size(10, bearing=True)
    h_col: float | None = size(50, default=None)
    sides: int | None = whole(1, 2, default=None, rare=True)
    b_sup: float | None = size(default=None, rare=True)
    phi_loc: float | None = coefficient(1, 2.5)
    length: float | None = size(default=None, rare=True)
    h_end: float | None = size(default=None, rare=True)
    joint: str = choice("hinged", "rigid", rare=True)
    h0_beam: float | None = size(default=None, rare=True, only_with=RIGID)
    beam_top: Reinforcement | None = bars(
        "A_s_beam", "R_s_beam", pickable=False, default=None, rare=True, only_with=RIGID
    )
    k_f: float | None = number(MM, 2, 40, default=None, rare=True, only_with=RIGID)
    l_w: float | None = size(default=None, rare=True, only_with=RIGID)
    R_wf: float | None = stress(50, 400, default=None, rare=True, only_with=RIGID)
    F_erection: float | None = force(0.001, default=None, rare=True, only_with=RIGID)

    @property
    def harmed_by(self) -> tuple[str, ...]:
        return ("F_h",) if self.joint == "rigid" else ("F", "F_h")

    @property
    def acting_forces(self) -> tuple[str, ...]:
        return ("F", "F_h", "M") if self.joint == "rigid" else ("F", "F_h")

    def default_stirrups(self) -> dict[str, Auto]:
        needed = [] if self.stirrups_i and self.aci318 != "required" else ["stirrups_h"]
        if self.en1992 == "required" and self.a > self.h / 2:  # Annex J asks for vertical links there
            needed.append("stirrups_v")
        return {key: Auto("A240") for key in needed if getattr(self, key) is None}

    def contradictions(self) -> Iterator[Fault]:
        yield from super().contradictions()
        if self.a < self.l_sup / 2:
            yield self.fault("plate_in_column", "a", a=self.a, least=self.l_sup / 2)
        if self.b_sup is not None and self.b_sup > self.b:
            yield self.fault("above_key", "b_sup", other="b", most=self.b)
        if self.length is not None and self.length < self.a + self.l_sup / 2:
            yield self.fault("plate_off_corbel", "length", least=self.a + self.l_sup / 2)
        if self.h_end is not None and self.h_end > self.h:
            yield self.fault("above_key", "h_end", other="h", most=self.h)
        if self.h_end is not None and self.h_end <= self.h - self.h0:
            yield self.fault("tie_below_tip", "h_end", least=self.h - self.h0)
        if self.sides == 2 and self.h_col is None:
            yield self.fault("needed_by_two_sides", "h_col")
        yield from self._joint()

    def _joint(self) -> Iterator[Fault]:
        rigid = self.joint == "rigid"
        cause = "needed_by_rigid_joint" if rigid else "only_for_rigid_joint"
        for name, key in keys_of(Corbel).items():
            optional = name in ("R_wf", "F_erection")
            misplaced = key.only_with == RIGID and (getattr(self, name) is None) == rigid
            if misplaced and not (rigid and optional):
                yield self.fault(cause, name)
        for case, load in enumerate(self.loads):
            if (load.M is None) == rigid:
                yield self.fault(cause, "M", case)
