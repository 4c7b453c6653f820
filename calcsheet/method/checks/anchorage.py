"""Anchorage of the tie at a bearing: what bond takes, and what is left for end anchors."""

from calcsheet.formula.basis import GEOMETRY, Basis, assumed, sp63, statics
from calcsheet.formula.expression import Expr, greatest, least, limit
from calcsheet.formula.units import KN, MM, MM2, MPA
from calcsheet.method.section import CrossSection
from calcsheet.model.bars import Bars
from calcsheet.model.materials import STEEL_CLASSES
from calcsheet.model.members import Member
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role

END_COVER = 20
BY_BOND = sp63("10.3.25")
BY_ANCHORS = sp63("10.3.28")


class Anchorage:
    def __init__(
        self, calc: Calculation, member: Member, section: CrossSection, L: Expr, own_cover: Expr | None
    ) -> None:
        """`L` runs from the bearing's inner edge to the member's end."""
        self.member, self.section, self.L, self.own_cover = member, section, L, own_cover
        self.A_anchor = None if member.A_anchor is None else calc.given("A_anchor", member.A_anchor, MM2)
        if not isinstance(member.tie, Bars):
            calc.warn("anchorage_unknown")

    def check(self, calc: Calculation, force: Expr, A_s_req: Expr) -> Expr | None:
        """Gives the anchorage length that the bars need, or None for a tie given as an area."""
        calc.begin("anchorage")
        cover = self.own_cover
        if cover is None:
            cover = calc.constant("c_end", END_COVER, assumed("end_cover"), unit=MM)
        l_av = calc.step("l_av", limit(self.L - cover, low=0), MM, GEOMETRY)
        l_an, N_bond = None, None
        if isinstance(self.member.tie, Bars):
            l_an, N_bond = self._bond(calc, self.member.tie, l_av, A_s_req)
        calc.begin("anchors")
        if N_bond is None:
            N_bond = calc.constant("N_bond", 0, self._why_no_bond(), unit=KN)
        self._anchors(calc, calc.step("N_anchor", limit(force - N_bond, low=0), KN, BY_ANCHORS))
        return l_an

    def _why_no_bond(self) -> Basis:
        if not isinstance(self.member.tie, Bars):
            return assumed("no_bond")
        return sp63("10.3.22") if STEEL_CLASSES[self.member.tie.steel].smooth else BY_BOND

    def _bond(self, calc: Calculation, bars: Bars, l_av: Expr, A_s_req: Expr) -> tuple[Expr, Expr | None]:
        section, steel = self.section, STEEL_CLASSES[bars.steel]
        d = calc.constant("d", bars.thickest, GEOMETRY, unit=MM)
        eta1 = calc.constant("eta1", steel.eta1, sp63("10.3.24"))
        eta2 = calc.constant("eta2", 1.0 if d.value <= 32 else 0.9, sp63("10.3.24"))
        R_bond = calc.step("R_bond", eta1 * eta2 * section.R_bt, MPA, sp63("10.3.24"))
        l_0_an = calc.step("l_0_an", section.R_s * d / (4 * R_bond), MM, sp63("10.3.24"))
        shortest = calc.step("l_an_min", greatest(0.3 * l_0_an, 15 * d, 200), MM, BY_BOND)
        l_an = calc.step("l_an", greatest(l_0_an * A_s_req / section.A_s, shortest), MM, BY_BOND)
        if steel.smooth or not calc.check("bond_counts", shortest <= l_av, MM, BY_BOND, Role.BRANCH):
            return l_an, None
        calc.begin("anchors")
        N_bond = section.R_s * section.A_s * least(l_av / l_0_an, 1)
        return l_an, calc.step("N_bond", N_bond, KN, sp63("F10.4"))

    def _anchors(self, calc: Calculation, N_anchor: Expr) -> None:
        if self.A_anchor is not None:
            self._check_plates(calc, N_anchor, self.A_anchor)
        elif N_anchor.value > 0:
            self._ask_for_anchors(calc, N_anchor)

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

    def _ask_for_anchors(self, calc: Calculation, N_anchor: Expr) -> None:
        area = calc.step("A_anchor_req", N_anchor / self.section.R_b, MM2, BY_ANCHORS)
        if calc.check("plates_fit", area <= self._largest_plate, MM2, statics("centred_plate"), Role.BRANCH):
            calc.condition("end_anchors", N_anchor, area)
        else:
            calc.condition("end_welds", N_anchor)
