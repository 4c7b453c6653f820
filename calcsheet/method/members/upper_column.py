"""How an upper column loads its crossbar: through its concrete alone, or as a couple with its bars."""

from math import copysign
from typing import NamedTuple

from calcsheet.formula.basis import GEOMETRY, METHOD, Basis, assumed, restored, sp63, statics
from calcsheet.formula.expression import Expr, least, total
from calcsheet.formula.units import KN, KNM, MM, MM2
from calcsheet.method.materials import steel_area, steel_strength
from calcsheet.method.section import CrossSection
from calcsheet.model.members import Load
from calcsheet.model.members.crossbar import USUAL_A_C, Crossbar, eccentricity
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role

UNDER_FORCE = restored("l_sup")
ZONE, COUPLE = assumed("compressed_third"), statics("column_couple")


class Thrust(NamedTuple):
    """What the column's concrete puts on the top face."""

    F: Expr
    e: Expr  # from mid-span
    length: Expr
    N_t: Expr | None = None  # the pull of the column's bars that comes with it


class UpperColumn:
    def __init__(self, calc: Calculation, crossbar: Crossbar, section: CrossSection, l: Expr) -> None:
        self._crossbar, self._section, self._l = crossbar, section, l
        self.h_c = calc.given("h_c", crossbar.h_c, MM)
        self._offset, self._plate = (
            calc.given(key, value, MM) if (value := getattr(crossbar, key)) else None
            for key in ("offset", "l_sup_top")
        )
        if crossbar.column_bars is not None:
            self._A_s = steel_area(calc, "A_s_c", crossbar.column_bars)
            self._R_s = steel_strength(calc, "R_s_c", crossbar.column_bars)
            self._a_c = calc.given(
                "a_c", crossbar.a_c or USUAL_A_C, MM, () if crossbar.a_c else assumed("a_c")
            )

    def pulls(self, load: Load) -> bool:
        return self._crossbar.column_bars is not None and abs(eccentricity(load)) > self.h_c.value / 3

    def position(self, load: Load) -> float:
        """Of the thrust, from mid-span."""
        e0 = eccentricity(load)
        return (self._crossbar.offset or 0) + (copysign(self.h_c.value / 3, e0) if self.pulls(load) else e0)

    def thrust(self, calc: Calculation, F: Expr, load: Load) -> Thrust:
        if not eccentricity(load):
            return Thrust(F, self._resultant(calc, None), self._length(calc, self.h_c))
        if load.M:
            e0 = calc.step("e0", calc.given("M", load.M, KNM) / calc.known("F"), MM, COUPLE)
        else:
            e0 = calc.given("e0", eccentricity(load), MM)
        e = self._resultant(calc, e0)
        if self.pulls(load):
            return self._couple(calc, F, e0, e)
        return Thrust(F, e, self._length(calc, self.h_c - 2 * abs(e0)))

    def _resultant(self, calc: Calculation, e0: Expr | None) -> Expr:
        shifts = [shift for shift in (self._offset, e0) if shift is not None]
        return calc.step("e", total(shifts), MM, METHOD) if shifts else calc.constant("e", 0, METHOD, unit=MM)

    def _length(self, calc: Calculation, loaded: Expr, basis: Basis = UNDER_FORCE) -> Expr:
        return calc.step("l_sup", loaded if self._plate is None else least(loaded, self._plate), MM, basis)

    def _couple(self, calc: Calculation, F: Expr, e0: Expr, e: Expr) -> Thrust:
        h_c, l, toward_crane = self.h_c, self._l, e0.value > 0
        calc.check("scope", abs(e) <= l / 2, MM, COUPLE, Role.SCOPE, "hogging")
        z_c = calc.step("z_c", 5 * h_c / 6 - self._a_c, MM, ZONE)
        N_t = calc.step("N_t", F * (abs(e0) - h_c / 3) / z_c, KN, COUPLE)
        if self._offset is None:
            middle = h_c / 3 if toward_crane else 0 - h_c / 3
        else:
            middle = self._offset + h_c / 3 if toward_crane else self._offset - h_c / 3
        e_c = calc.step("e_c", middle, MM, ZONE)
        force = F + N_t
        # From the thrust to the reaction on the side of the bars.
        arm = l / 2 + e_c if toward_crane else l / 2 - e_c
        if arm.value < z_c.value:
            x_F = calc.step("x_F", arm, MM, GEOMETRY)
            d_t = calc.step("d_t", z_c - x_F, MM, GEOMETRY)
            inside = 0.25 * h_c <= x_F
            calc.check("scope", inside, MM, assumed("thrust_inside"), Role.SCOPE, "thrust")
            if x_F.value > 0:
                force += N_t * d_t / x_F
        F_c = calc.step("F_c", force, KN, COUPLE)
        return Thrust(F_c, e_c, self._length(calc, h_c / 3, ZONE), N_t)

    def check_bars(self, calc: Calculation, N_t: Expr, reaction: Expr | None) -> None:
        """`reaction` is the greater one, if the span has struts."""
        section = self._section
        calc.begin("column_bars")
        calc.step("A_s_c_req", N_t / self._R_s, MM2, COUPLE)
        calc.check("column_bars", N_t <= self._R_s * self._A_s, KN, COUPLE, Role.STRENGTH)
        calc.condition("column_bars", N_t)
        if reaction is not None:
            between = N_t + reaction <= 0.3 * section.R_b * section.b * section.h0
            calc.check("section", between, KN, sp63("8.1.32"), Role.STRENGTH, "column")
