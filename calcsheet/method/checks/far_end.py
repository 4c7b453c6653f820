"""The end of a corbel's tie that lies in the column."""

from calcsheet.formula.basis import GEOMETRY, assumed, sp63
from calcsheet.formula.expression import Expr, greatest, limit
from calcsheet.formula.units import KN, MM
from calcsheet.method.checks.anchorage import BY_ANCHORS, BY_BOND, Anchorage, AnchorIds, BarLengths, Bond
from calcsheet.model.members.corbel import Corbel
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role

IN_COLUMN = AnchorIds("A_anchor_col", "plates_fit_column", "anchors_in_column", "welds_in_column")
BY_PRACTICE = assumed("turned_down")


class FarEnd:
    def __init__(self, corbel: Corbel, h_col: Expr | None, anchorage: Anchorage) -> None:
        self.corbel, self.h_col, self.anchorage = corbel, h_col, anchorage

    def check(self, calc: Calculation, force: Expr, bond: Bond) -> Expr | None:
        """Gives the force on the plates of `A_anchor`, if this end needs them."""
        if self.corbel.sides == 2:
            calc.condition("through_column")
        elif self.h_col is not None:
            calc.begin("far_end")
            l_col = calc.step("l_col", limit(self.h_col - bond.cover, low=0), MM, GEOMETRY)
            if self.anchorage.is_as_built:
                self.anchorage.check_as_built(calc, force, self._bond_force(calc, bond, l_col), "in_column")
            elif not (bond.lengths and self._needs_no_anchors(calc, bond.lengths, l_col)):
                return self._anchor(calc, force, bond, l_col)
        elif bond.lengths is None:
            calc.condition("anchored_in_column")
        else:
            calc.condition("length_in_column", bond.lengths.l_an)
        return None

    def _needs_no_anchors(self, calc: Calculation, bars: BarLengths, l_col: Expr) -> bool:
        if not self.anchorage.ribbed:
            return False
        if calc.check("straight_in_column", bars.l_an <= l_col, MM, sp63("10.3.22") + BY_BOND, Role.BRANCH):
            return True
        if self.corbel.A_anchor is not None:
            return False
        if not calc.check("bend_in_column", 0.5 * bars.l_an <= l_col, MM, BY_PRACTICE, Role.BRANCH):
            return False
        calc.begin("far_bend")
        l_leg = calc.step("l_leg", greatest(bars.l_an - l_col, 10 * bars.d), MM, BY_PRACTICE)
        calc.condition("turned_down", l_col, l_leg, bars.l_an)
        return True

    def _bond_force(self, calc: Calculation, bond: Bond, l_col: Expr) -> Expr:
        counts = self.anchorage.bond_counts(calc, "bond_counts_column", bond, l_col)
        calc.begin("far_anchors")
        return self.anchorage.bond_force(calc, "N_bond_col", bond, l_col, counts)

    def _anchor(self, calc: Calculation, force: Expr, bond: Bond, l_col: Expr) -> Expr | None:
        N_bond = self._bond_force(calc, bond, l_col)
        N_anchor = calc.step("N_anchor_col", limit(force - N_bond, low=0), KN, BY_ANCHORS)
        if N_anchor.value == 0:
            return None
        if self.corbel.A_anchor is None:
            self.anchorage.ask_for_anchors(calc, N_anchor, IN_COLUMN)
            return None
        calc.condition("plates_in_column", N_anchor)
        return N_anchor
