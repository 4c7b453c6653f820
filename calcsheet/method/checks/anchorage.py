"""Anchorage of the tie at a bearing: what bond takes, and what is left for end anchors."""

from typing import NamedTuple

from calcsheet.formula.basis import GEOMETRY, Basis, assumed, sp63, statics
from calcsheet.formula.expression import Expr, greatest, least, limit
from calcsheet.formula.units import KN, MM, MM2, MPA
from calcsheet.method.materials import has_lost_bond
from calcsheet.method.section import CrossSection
from calcsheet.model.bars import Bars
from calcsheet.model.materials import KNOWN_STEELS
from calcsheet.model.members import Member
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role

END_COVER = 20
BY_BOND = sp63("10.3.25")
BY_ANCHORS = sp63("10.3.28")


class BarLengths(NamedTuple):
    d: Expr
    l_0_an: Expr
    l_an_min: Expr
    l_an: Expr


class Bond(NamedTuple):
    """What one load case asks of the tie's ends."""

    cover: Expr
    l_av: Expr
    lengths: BarLengths | None  # None for a tie given as an area, or one that has rusted


class AnchorIds(NamedTuple):
    """What asks for anchors at one end: a step, a check, and the conditions with and without plates."""

    area: str
    room: str
    plates: str
    welds: str


AT_BEARING = AnchorIds("A_anchor_req", "plates_fit", "end_anchors", "end_welds")
# What stands for each condition where the tie may have no weld.
UNWELDED = {
    "end_anchors": "unwelded_anchors",
    "end_welds": "end_loops",
    "anchors_in_column": "unwelded_in_column",
    "welds_in_column": "loops_in_column",
}


class Anchorage:
    def __init__(
        self, calc: Calculation, member: Member, section: CrossSection, L: Expr, own_cover: Expr | None
    ) -> None:
        """`L` runs from the bearing's inner edge to the member's end."""
        self.member, self.section, self.L, self.own_cover = member, section, L, own_cover
        self.A_anchor = None if member.A_anchor is None else calc.given("A_anchor", member.A_anchor, MM2)
        # Nobody can add anchors to a member that stands, so none is asked for.
        self.is_as_built = member.is_existing and member.anchored != "true"
        if not isinstance(member.tie, Bars):
            calc.warn("anchorage_unknown")

    def check(self, calc: Calculation, force: Expr, A_s_req: Expr) -> Expr | None:
        """Gives the anchorage length that the bars need, or None for a tie given as an area."""
        bond = self.describe_bond(calc, A_s_req)
        self.check_anchors(calc, force, bond)
        return None if bond.lengths is None else bond.lengths.l_an

    def describe_bond(self, calc: Calculation, A_s_req: Expr) -> Bond:
        calc.begin("anchorage")
        cover, tie = self.own_cover, self.member.tie
        if cover is None:
            cover = calc.constant("c_end", END_COVER, assumed("end_cover"), unit=MM)
        l_av = calc.step("l_av", limit(self.L - cover, low=0), MM, GEOMETRY)
        if not isinstance(tie, Bars) or has_lost_bond(tie):
            return Bond(cover, l_av, None)
        return Bond(cover, l_av, self._lengths(calc, tie, A_s_req))

    def check_anchors(self, calc: Calculation, force: Expr, bond: Bond, N_far: Expr | None = None) -> None:
        """`N_far` is the force on the same plates at the tie's other end."""
        calc.begin("anchorage")
        counts = self.bond_counts(calc, "bond_counts", bond, bond.l_av)
        calc.begin("anchors")
        N_bond = self.bond_force(calc, "N_bond", bond, bond.l_av, counts)
        if self.is_as_built:
            self.check_as_built(calc, force, N_bond)
            return
        N_anchor = calc.step("N_anchor", limit(force - N_bond, low=0), KN, BY_ANCHORS)
        if self.A_anchor is not None:
            self._check_plates(calc, N_anchor if N_far is None else greatest(N_anchor, N_far), self.A_anchor)
        elif N_anchor.value > 0:
            self.ask_for_anchors(calc, N_anchor, AT_BEARING)

    def check_as_built(self, calc: Calculation, force: Expr, N_bond: Expr, topic: str = "") -> None:
        held, basis = N_bond, BY_ANCHORS + assumed("anchors_as_built")
        if (area := self.A_anchor) is not None:
            if area.value > self._largest_plate.value:
                area, basis = least(area, self._largest_plate), basis + statics("centred_plate")
            held += self.section.R_b * area
        calc.check("anchor", force <= held, KN, basis, Role.STRENGTH, topic)

    @property
    def ribbed(self) -> bool:
        return isinstance(self.member.tie, Bars) and not KNOWN_STEELS[self.member.tie.steel].smooth

    def bond_counts(self, calc: Calculation, name: str, bond: Bond, length: Expr) -> bool:
        if bond.lengths is None or not self.ribbed:
            return False
        return calc.check(name, bond.lengths.l_an_min <= length, MM, BY_BOND, Role.BRANCH)

    def bond_force(self, calc: Calculation, name: str, bond: Bond, length: Expr, counts: bool) -> Expr:
        if bond.lengths is None or not counts:
            return calc.constant(name, 0, self._why_no_bond(), unit=KN)
        share = least(length / bond.lengths.l_0_an, 1)
        return calc.step(name, self.section.R_s * self.section.A_s * share, KN, sp63("F10.4"))

    def _why_no_bond(self) -> Basis:
        if not isinstance(self.member.tie, Bars):
            return assumed("no_bond")
        if has_lost_bond(self.member.tie):
            return assumed("rusted_bond")
        return sp63("10.3.22") if KNOWN_STEELS[self.member.tie.steel].smooth else BY_BOND

    def _lengths(self, calc: Calculation, bars: Bars, A_s_req: Expr) -> BarLengths:
        section, steel = self.section, KNOWN_STEELS[bars.steel]
        d = calc.constant("d", bars.thickest, GEOMETRY, unit=MM)
        eta1 = calc.constant("eta1", steel.eta1, sp63("10.3.24"))
        eta2 = calc.constant("eta2", 1.0 if d.value <= 32 else 0.9, sp63("10.3.24"))
        R_bond = calc.step("R_bond", eta1 * eta2 * section.R_bt, MPA, sp63("10.3.24"))
        l_0_an = calc.step("l_0_an", section.R_s * d / (4 * R_bond), MM, sp63("10.3.24"))
        shortest = calc.step("l_an_min", greatest(0.3 * l_0_an, 15 * d, 200), MM, BY_BOND)
        l_an = calc.step("l_an", greatest(l_0_an * A_s_req / section.A_s, shortest), MM, BY_BOND)
        return BarLengths(d, l_0_an, shortest, l_an)

    @property
    def _largest_plate(self) -> Expr:
        """It is centred on the tie."""
        return 2 * (self.section.h - self.section.h0) * self.section.b

    def _check_plates(self, calc: Calculation, N_anchor: Expr, area: Expr) -> None:
        if area.value > self._largest_plate.value:
            area = calc.step(
                "A_anchor_max", limit(area, high=self._largest_plate), MM2, statics("centred_plate")
            )
        calc.check("anchor", N_anchor <= self.section.R_b * area, KN, BY_ANCHORS, Role.STRENGTH)

    def ask_for_anchors(self, calc: Calculation, force: Expr, ids: AnchorIds) -> None:
        area = calc.step(ids.area, force / self.section.R_b, MM2, BY_ANCHORS)
        plates, no_plates = (
            UNWELDED[each] if self.member.forbids_welds else each for each in (ids.plates, ids.welds)
        )
        if calc.check(ids.room, area <= self._largest_plate, MM2, statics("centred_plate"), Role.BRANCH):
            calc.condition(plates, force, area)
        else:
            calc.condition(no_plates, force)
