"""A beam's notched end, whose nib rests on a corbel."""

from collections.abc import Iterator
from dataclasses import MISSING, dataclass

from calcsheet.errors import Fault
from calcsheet.formula.units import DEGREE, MM, RATIO
from calcsheet.model.bars import Auto, Reinforcement
from calcsheet.model.keys import bars, choice, number, size, stirrups
from calcsheet.model.members.base import Member

SHORT_NIB = 0.9  # of its effective depth: SP 63, clause Zh.1


@dataclass(frozen=True, kw_only=True)
class DappedEnd(Member):
    type = "dapped-end"
    family = "dapped"
    depth_keys = ("h", "h0", "h1", "h01")
    depth_at_tie = "h1"
    shape_step = "x2"
    picked_last = ("tie_bottom",)

    h1: float = size()
    h01: float = size()
    a: float = size(5)
    a_w: float = size(10)
    l_sup: float = size(10, bearing=True)
    b_sup: float | None = size(default=None, rare=True)
    overhang: float | None = number(MM, 0, 30_000, default=None)
    stirrups_v: Reinforcement = stirrups("v", default=MISSING)
    hangers: Reinforcement = bars("A_w", "R_s_w", example="6Ø14 A400", layer="hanger_legs")
    hanger_legs: float | None = number(RATIO, 1, 12, default=None, rare=True)
    tie_bottom: Reinforcement = bars("A_s_b", "R_s_b", example="3Ø28 A500")
    bars_i: Reinforcement | None = bars("A_inc", "R_s_inc", example="2Ø16 A500", default=None)
    bar_angle: float | None = number(DEGREE, 30, 60, default=None, rare=True)
    stirrups_nib: Reinforcement | None = stirrups("n", rare=True)
    sp63_sections: str | None = choice("required", "shown", "off", rare=True, keeps_default=True)

    # Its truss has no place for these, so they are no keys of it.
    stirrups_i: None = None
    stirrup_angle: None = None
    gamma_b: None = None
    gamma_s: None = None
    phi_b: None = None

    @property
    def tie_depth(self) -> float:
        return self.h1 - self.h01

    @property
    def upright_bars(self) -> list[Reinforcement | None]:
        return [self.stirrups_v, self.hangers, self.stirrups_nib]

    def default_stirrups(self) -> dict[str, Auto]:
        is_long = self.a + self.a_w + 0.5 * self.l_sup > SHORT_NIB * self.h01
        return {"stirrups_nib": Auto("A400")} if is_long and self.stirrups_nib is None else {}

    @property
    def harmed_by(self) -> tuple[str, ...]:
        """Its lengths and its second strut go by T / V_w, which only F_h and inclined bars can move."""
        pushed = any(each.F_h for each in self.loads) or any(each.F_h or each.lifted for each in self.actions)
        pushed = pushed or any(row.F_h for table in self.from_tables for row in table.rows)
        return () if pushed or self.bars_i else ("F", "F_h")

    def contradictions(self) -> Iterator[Fault]:
        yield from super().contradictions()
        if self.h1 >= self.h:
            yield self.fault("no_notch", "h1", h1=self.h1, h=self.h)
        if self.h01 >= self.h1:
            yield self.fault("tie_below_nib", "h01", h01=self.h01, h1=self.h1)
        elif self.h01 >= self.h0:
            yield self.fault("tie_below_bottom_bars", "h01", h01=self.h01, h0=self.h0)
        if self.a < self.l_sup / 2:
            yield self.fault("plate_in_notch", "a", a=self.a, least=self.l_sup / 2)
        if self.b_sup is not None and self.b_sup > self.b:
            yield self.fault("above_key", "b_sup", other="b", most=self.b)
        if self.hanger_legs is not None and self.hanger_legs % 1:
            yield self.fault("whole_legs", "hanger_legs")
        if self.bar_angle is not None and self.bars_i is None:
            yield self.fault("angle_without_bars", "bar_angle")
