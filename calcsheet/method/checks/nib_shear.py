"""A nib too long for a corbel is checked as a beam too, by the inclined section of SP 63."""

from calcsheet.formula.basis import sp63
from calcsheet.formula.expression import Expr
from calcsheet.formula.namespaces import NIB
from calcsheet.formula.units import KN, MM, N_PER_MM
from calcsheet.method.checks.inclined_section import SHEAR, InclinedSection
from calcsheet.method.materials import stirrup_layer, stirrup_strength
from calcsheet.method.section import CrossSection
from calcsheet.model.members.dapped import SHORT_NIB, DappedEnd
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role


class NibShear:
    def __init__(self, calc: Calculation, end: DappedEnd, nib: CrossSection) -> None:
        l1, l_sup = calc.known("l1"), calc.known("l_sup")
        calc.begin("nib")
        layer = None if end.stirrups_nib is None else stirrup_layer(calc, end, "stirrups_nib")
        self._section: InclinedSection | None = None
        if calc.check("short_nib", l1 + 0.5 * l_sup <= SHORT_NIB * nib.h0, MM, sp63("Zh.1"), Role.BRANCH):
            return
        stirrups = None
        with calc.namespace(NIB):
            self._longest = calc.step("C_max", l1 - 0.5 * l_sup, MM, SHEAR)
            if layer is not None:
                A_sw, s = layer
                R_sw = stirrup_strength(calc, end.stirrups_nib)
                stirrups = calc.step("q_sw", R_sw * A_sw / s, N_PER_MM, SHEAR), s
        self._section = InclinedSection(nib, stirrups)

    def check(self, calc: Calculation, V_w: Expr, F_h: Expr | None) -> None:
        if self._section is not None:
            calc.begin("nib_shear")
            with calc.namespace(NIB):
                capacity = self._section.capacity(calc, V_w, self._longest, F_h)
            calc.check("nib_shear", V_w <= capacity, KN, sp63("F8.56"), Role.STRENGTH)
