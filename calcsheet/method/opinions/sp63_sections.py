"""A member by the normal and inclined sections of SP 63.13330.2018, as an ordinary beam."""

from calcsheet.formula.basis import GEOMETRY, assumed, sp63
from calcsheet.formula.expression import Expr, limit
from calcsheet.formula.units import KN, KNM, MM, N_PER_MM, RATIO
from calcsheet.method.checks.inclined_section import SHEAR, InclinedSection
from calcsheet.method.materials import stirrup_layer, stirrup_strength
from calcsheet.method.members.statics import DappedForces, LoadedStrut, Scheme, SpanForces
from calcsheet.method.opinions.registry import role
from calcsheet.method.section import CrossSection
from calcsheet.model.members import Member
from calcsheet.model.members.spanning import Spanning
from calcsheet.trace.calculation import Calculation

R_BN_OF_B60 = 43


class OrdinarySections:
    def __init__(self, calc: Calculation, member: Spanning, section: CrossSection) -> None:
        self._section, self._role = section, role(member.standing("sp63_sections"))
        stirrups: tuple[Expr, Expr] | None = None
        self._M_ult = self._bending_capacity(calc, calc.known("E_s"))
        if member.stirrups_v is not None:
            calc.begin("shear")
            A_sw, s = stirrup_layer(calc, member, "stirrups_v")
            R_sw = stirrup_strength(calc, member.stirrups_v)
            stirrups = calc.step("q_sw", R_sw * A_sw / s, N_PER_MM, SHEAR), s
        self._inclined = InclinedSection(section, stirrups)

    def _bending_capacity(self, calc: Calculation, E_s: Expr) -> Expr:
        section = self._section
        b, h0, R_b, R_s = section.b, section.h0, section.R_b, section.R_s
        calc.begin("bending")
        if section.R_bn.value > R_BN_OF_B60:
            ratio, basis = 0.7 / (1 + R_s / (0.0028 * E_s)), sp63("F8.1") + assumed("least_strain")
        else:
            ratio, basis = 0.8 / (1 + R_s / (0.0035 * E_s)), sp63("F8.1")
        xi_R = calc.step("xi_R", ratio, RATIO, basis)
        x = calc.step("x_c", limit(R_s * section.A_s / (R_b * b), high=xi_R * h0), MM, sp63("F8.5"))
        return calc.step("M_ult", R_b * b * x * (h0 - 0.5 * x), KNM, sp63("F8.4"))

    def check(self, calc: Calculation, forces: SpanForces) -> None:
        scheme, struts, F_h = forces
        calc.begin("bending")
        M = calc.step("M", struts[0].T * self._section.h0, KNM, GEOMETRY)
        calc.check("sp63_bending", M <= self._M_ult, KNM, sp63("F8.3"), self._role)
        for loaded in struts:
            with calc.namespace(loaded.namespace):
                self._check_shear(calc, scheme, loaded, F_h)

    def _check_shear(self, calc: Calculation, scheme: Scheme, loaded: LoadedStrut, F_h: Expr | None) -> None:
        """The section starts at the support's face."""
        strut, shear = loaded.strut, loaded.reaction
        calc.begin("shear")
        if scheme.name == "uniform":
            shear -= 0.5 * scheme.P * strut.l_n / scheme.l_p
        Q = calc.step("Q", shear if shear.value >= 0 else limit(shear, low=0), KN, GEOMETRY)
        longest = calc.step("C_max", limit(strut.x - 0.5 * strut.l_n, low=0), MM, SHEAR)
        capacity = self._inclined.capacity(calc, Q, longest, F_h)
        calc.check("sp63_shear", Q <= capacity, KN, sp63("F8.56"), self._role)


class FullSection:
    """The beam behind a dapped end, in shear. Its bending is a matter of its span."""

    def __init__(self, calc: Calculation, member: Member, section: CrossSection) -> None:
        self._role = role(member.standing("sp63_sections"))
        self._inclined = InclinedSection(section, (calc.known("q_sw"), calc.known("s_v")))

    def check(self, calc: Calculation, forces: DappedForces) -> None:
        calc.begin("shear")
        Q = calc.step("Q", forces.F, KN, assumed("constant_shear"))
        capacity = self._inclined.capacity(calc, Q, None, forces.F_h)
        calc.check("sp63_shear", Q <= capacity, KN, sp63("F8.56"), self._role)


FAMILIES = {"spanning": OrdinarySections, "dapped": FullSection}
