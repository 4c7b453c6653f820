"""A member by ACI 318, under the method's design loads.

The code leaves the geometry of a strut-and-tie model to the designer, so that is assumed.
"""

from calcsheet.formula.basis import GEOMETRY, assumed
from calcsheet.formula.expression import (
    Expr,
    atan,
    cos,
    expression,
    greatest,
    least,
    limit,
    sin,
    sqrt,
    total,
)
from calcsheet.formula.units import DEGREE, KN, KNM, MM, MM2, MPA, N_PER_MM, RATIO
from calcsheet.method.materials import design_strength, settled, stirrup_layer
from calcsheet.method.members.statics import CorbelForces, LoadedStrut, SpanForces
from calcsheet.method.opinions.cylinder_strength import cylinder_strength
from calcsheet.method.opinions.registry import role
from calcsheet.method.section import CrossSection
from calcsheet.model.bars import Bars
from calcsheet.model.materials import KNOWN_STEELS
from calcsheet.model.members import Member, stirrup_keys
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role
from calcsheet.trace_ids.opinions import OPINIONS

aci = OPINIONS["aci318"].source.cite
TRUSS, STEEL = assumed("aci_truss"), assumed("aci_f_y")
NODES, SPACING = aci("23.9.2"), aci("9.9.4.3")
STRONGEST_STEEL = 550
LEAST_WEB_RATIO = 0.0025
WIDEST_SPACING = 300


class _Strengths:
    """What both kinds of member use."""

    def __init__(self, calc: Calculation, member: Member, section: CrossSection) -> None:
        self._section = section
        self._strength, self._requirement = role(member.aci318), role(member.aci318, Role.REQUIREMENT)
        calc.begin("strengths")
        f_ck = calc.recorded(OPINIONS["en1992"].namespace.of("f_ck"))
        if f_ck is None:
            f_ck = cylinder_strength(calc, member, section)
        self._f_c = calc.step("f_c", f_ck, MPA, assumed("aci_f_c"))
        self._f_y = calc.step(
            "f_y", limit(_yield_strength(member, section), high=STRONGEST_STEEL), MPA, STEEL
        )
        self._phi = calc.constant("phi", 0.75, aci("21.2.1"))
        self._p = calc.step("p", 0.85 * self._phi * self._f_c * section.b, N_PER_MM, TRUSS)
        self._d = calc.step("d_eff", section.h0, MM, GEOMETRY)


def _yield_strength(member: Member, section: CrossSection) -> Expr:
    """Old steel, and steel judged by its ribs, is weaker than its class's number says."""
    tie = settled(member.tie)
    if isinstance(tie, Bars) and design_strength(tie)[0].value == KNOWN_STEELS[tie.steel].R_s:
        return expression(int("".join(filter(str.isdigit, tie.steel))))
    return 1.15 * section.R_s


class DeepBeam(_Strengths):
    """Chapter 23 and section 9.9."""

    def __init__(self, calc: Calculation, member: Member, section: CrossSection) -> None:
        super().__init__(calc, member, section)
        self._u = calc.step("u", 2 * (section.h - self._d), MM, TRUSS)
        self._flattest = calc.constant("theta_min", 25, aci("23.2.7"), unit=DEGREE)
        size_effect = limit(sqrt(2 / (1 + 0.004 * self._d)), high=1)
        self._lambda_s = calc.step("lambda_s", size_effect, RATIO, aci("23.4.4"))
        self._struts_are_reinforced = self._check_web(calc, member)

    def _check_web(self, calc: Calculation, member: Member) -> bool:
        """Returns whether its bars restrain the struts, for which a wider spacing will do."""
        calc.begin("web_steel")
        ratios, spacings, counted = [], [], []
        for key in ("stirrups_v", "stirrups_h"):
            if getattr(member, key) is not None:
                A_sw, s = stirrup_layer(calc, member, key)
                way = stirrup_keys(Member)[key].direction
                ratios.append(calc.step(f"rho_{way}", A_sw / (self._section.b * s), RATIO, GEOMETRY))
                spacings.append(s)
                close = s <= least(self._d / 5, WIDEST_SPACING)
                counted.append(calc.check("web_steel_counts", close, MM, SPACING, Role.BRANCH, way))
        lesser = least(*ratios) if sum(counted) == 2 else calc.constant("rho", 0, GEOMETRY)
        calc.check("aci_mesh", LEAST_WEB_RATIO <= lesser, RATIO, aci("9.9.3.1"), self._requirement)
        return (
            len(ratios) == 2
            and calc.check(
                "strut_steel_close", greatest(*spacings) <= WIDEST_SPACING, MM, aci("23.5"), Role.BRANCH
            )
            and calc.check(
                "strut_steel_enough", LEAST_WEB_RATIO <= least(*ratios), RATIO, aci("23.5"), Role.BRANCH
            )
        )

    def check(self, calc: Calculation, forces: SpanForces) -> None:
        scheme, struts, F_h = forces
        for loaded in struts:
            with calc.namespace(loaded.namespace):
                self._check_strut(calc, loaded, F_h)
        if struts:
            calc.begin("nodes")
            calc.check("aci_node", scheme.P <= self._p * scheme.l_p, KN, NODES, self._strength, "load")

    def _check_strut(self, calc: Calculation, loaded: LoadedStrut, F_h: Expr | None) -> None:
        strut, section, d, p, phi = loaded.strut, self._section, self._d, self._p, self._phi
        calc.begin("geometry")
        c = calc.step("c", d - sqrt(greatest(d**2 - 2 * strut.V * strut.x / p, 0)), MM, TRUSS)
        tg_theta = calc.step("tg_theta", (d - 0.5 * c) / strut.x, RATIO, TRUSS)
        theta = calc.step("theta", atan(tg_theta), DEGREE, GEOMETRY)
        calc.check("aci_scope", self._flattest <= theta, DEGREE, aci("23.2.7"), self._requirement)

        calc.begin("tie")
        pull = strut.V / tg_theta
        F_ut = calc.step("F_ut", pull if F_h is None else pull + F_h, KN, GEOMETRY)
        calc.check("aci_tie", F_ut <= phi * self._f_y * section.A_s, KN, aci("23.7.2"), self._strength)

        calc.begin("strut")
        V_u = calc.step("V_u", loaded.reaction, KN, GEOMETRY)
        F_us = calc.step("F_us", V_u / sin(theta), KN, GEOMETRY)
        top = calc.step("w_top", loaded.w * sin(theta) + c * cos(theta), MM, TRUSS)
        bottom = calc.step("w_bottom", strut.l_n * sin(theta) + self._u * cos(theta), MM, TRUSS)
        capacity = self._strut_coefficient(calc, V_u, tg_theta) * p * least(top, bottom)
        calc.check("aci_strut", F_us <= capacity, KN, aci("23.4.1"), self._strength)

        calc.begin("shear_limit")
        most = 0.83 * phi * sqrt(self._f_c) * section.b * d
        calc.check("aci_section", V_u <= most, KN, aci("9.9.2.1"), self._strength)

        calc.begin("nodes")
        calc.check("aci_node", V_u <= 0.8 * p * strut.l_n, KN, NODES, self._strength)
        calc.check("aci_node", F_ut <= 0.8 * p * self._u, KN, NODES, self._strength, "back")

    def _strut_coefficient(self, calc: Calculation, V_u: Expr, tg_theta: Expr) -> Expr:
        uncracked = 0.42 * self._phi * tg_theta * self._lambda_s * sqrt(self._f_c) * self._section.b * self._d
        is_sound = self._struts_are_reinforced or calc.check(
            "strut_uncracked", V_u <= uncracked, KN, aci("23.4.4"), Role.BRANCH
        )
        return calc.constant("beta_s", 0.75 if is_sound else 0.4, aci("23.4.3"))


class Bracket(_Strengths):
    """Section 16.5. A rigid joint's relief is left out on the safe side."""

    def __init__(self, calc: Calculation, member: Member, section: CrossSection) -> None:
        self._a, self._l_sup, self._b_sup = calc.known("a"), calc.known("l_sup"), calc.known("b_sup", "b")
        super().__init__(calc, member, section)
        calc.begin("closed_stirrups")
        if member.stirrups_h is None:
            self._A_h = calc.constant("A_h", 0, GEOMETRY, unit=MM2)
        else:
            A_sw, s = stirrup_layer(calc, member, "stirrups_h")
            self._A_h = calc.step("A_h", expression(2) / 3 * self._d * A_sw / s, MM2, aci("16.5.6.6"))

    def check(self, calc: Calculation, forces: CorbelForces) -> None:
        b, d, f_c = self._section.b, self._d, self._f_c
        calc.begin("applicability")
        V_u = calc.step("V_u", forces.F, KN, GEOMETRY)
        N_uc = calc.step("N_uc", _tension(forces, V_u), KN, assumed("aci_tension"))
        calc.check("aci_scope", self._a <= d, MM, aci("16.5.1.1"), self._requirement, "span")
        calc.check("aci_scope", N_uc <= V_u, KN, aci("16.5.1.1"), self._requirement, "tension")

        A_sc, A_n = self._check_tie(calc, V_u, N_uc)

        calc.begin("shear_limit")
        most = self._phi * least(0.2 * f_c, 3.3 + 0.08 * f_c, 11) * b * d
        calc.check("aci_section", V_u <= most, KN, aci("16.5.2.4"), self._strength)

        calc.begin("under_plate")
        crushing = V_u <= expression(0.65) * 0.85 * f_c * self._b_sup * self._l_sup
        calc.check("aci_node", crushing, KN, aci("22.8"), self._strength, "bearing")

        calc.begin("closed_stirrups")
        calc.check("aci_links", 0.5 * (A_sc - A_n) <= self._A_h, MM2, aci("16.5.5.2"), self._requirement)

    def _check_tie(self, calc: Calculation, V_u: Expr, N_uc: Expr) -> tuple[Expr, Expr]:
        """Returns the area needed, and its part that takes the tension."""
        section, d, phi, f_y = self._section, self._d, self._phi, self._f_y
        calc.begin("tie")
        M_u = calc.step("M_u", V_u * self._a + N_uc * (section.h - d), KNM, GEOMETRY)
        z = calc.step("z", 0.5 * (d + sqrt(greatest(d**2 - 2 * M_u / self._p, 0))), MM, GEOMETRY)
        A_n = calc.step("A_n", N_uc / (phi * f_y), MM2, aci("16.5.4"))
        A_f = calc.step("A_f", M_u / (phi * f_y * z), MM2, aci("16.5.4"))
        A_vf = calc.step(
            "A_vf", V_u / (1.4 * phi * least(f_y, 420)), MM2, aci("22.9.4") + assumed("aci_friction")
        )
        needed = greatest(A_f + A_n, 2 * A_vf / 3 + A_n, 0.04 * self._f_c * section.b * d / f_y)
        A_sc = calc.step("A_sc", needed, MM2, aci("16.5.5.1"))
        calc.check("aci_tie", A_sc <= section.A_s, MM2, aci("16.5.5.1"), self._strength, "area")
        return A_sc, A_n


def _tension(forces: CorbelForces, V_u: Expr) -> Expr:
    pulls = [] if forces.F_h is None else [forces.F_h]
    if forces.N_s is not None and forces.N_s.value < 0:
        pulls.append(abs(forces.N_s))
    return greatest(total(pulls), 0.2 * V_u) if pulls else 0.2 * V_u


FAMILIES = {"spanning": DeepBeam, "corbel": Bracket}
