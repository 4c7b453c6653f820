"""A member by the strut-and-tie rules of EN 1992-1-1:2004, under the method's design loads.

The code leaves the geometry of the truss to the designer, so that is assumed.
"""

from dataclasses import replace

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
from calcsheet.formula.units import DEGREE, KN, MM, MM2, MM2_PER_MM, MPA, RATIO
from calcsheet.method.materials import design_strength, stirrup_layer
from calcsheet.method.members.statics import CorbelForces, DappedForces, LoadedStrut, SpanForces
from calcsheet.method.opinions.cylinder_strength import cylinder_strength
from calcsheet.method.opinions.registry import role
from calcsheet.method.overrides import coefficient
from calcsheet.method.section import CrossSection
from calcsheet.model.members import Member, stirrup_keys
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role
from calcsheet.trace_ids.opinions import OPINIONS

en1992 = OPINIONS["en1992"].source.cite
STRUTS, NODES, ANNEX = en1992("6.5.2"), en1992("6.5.4"), en1992("J.3")
HALF_JOINT = en1992("10.9.4.6")
TRUSS = assumed("en_truss")


class _Truss:
    """The strengths and the depths that all kinds of member use."""

    def __init__(self, calc: Calculation, member: Member, section: CrossSection) -> None:
        self._section = section
        self._strength, self._requirement = role(member.en1992), role(member.en1992, Role.REQUIREMENT)
        calc.begin("truss")
        f_ck = cylinder_strength(calc, member, section)
        alpha_cc = coefficient(calc, "alpha_cc", 1, en1992("3.1.6"), member.alpha_cc)
        gamma_c = coefficient(calc, "gamma_c", 1.5, en1992("3.1.6"), member.gamma_c, lower_helps=True)
        f_cd = calc.step("f_cd", alpha_cc * f_ck / gamma_c, MPA, en1992("3.1.6"))
        self._f_yd = calc.step("f_yd", section.R_s, MPA, assumed("f_yd"))
        self._free_node = calc.step("sigma_Rd1", (1 - f_ck / 250) * f_cd, MPA, NODES)
        self._tied_node = calc.step("sigma_Rd2", 0.85 * self._free_node, MPA, NODES)
        self._strut = calc.step("sigma_Rd_max", 0.6 * self._free_node, MPA, STRUTS)
        self._d = calc.step("d_eff", section.h0, MM, GEOMETRY)
        self._u = calc.step("u", 2 * (section.h - self._d), MM, TRUSS)


class DeepBeam(_Truss):
    def __init__(self, calc: Calculation, member: Member, section: CrossSection) -> None:
        super().__init__(calc, member, section)
        b, d, sigma = section.b, self._d, self._free_node
        chord = least(self._f_yd * section.A_s, 0.4 * sigma * b * d)
        self._N_c = calc.step("N_c", chord, KN, TRUSS)
        self._u_t = calc.step("u_t", self._N_c / (sigma * b), MM, TRUSS)
        self._z = calc.step("z", d - 0.5 * self._u_t, MM, TRUSS)
        self._check_mesh(calc, member)

    def _check_mesh(self, calc: Calculation, member: Member) -> None:
        b, clause = self._section.b, en1992("9.7")
        calc.begin("mesh")
        sets = []
        for key in ("stirrups_v", "stirrups_h"):
            if getattr(member, key) is not None:
                A_sw, s = stirrup_layer(calc, member, key)
                direction = stirrup_keys(Member)[key].direction
                if calc.check("mesh_counts", s <= least(2 * b, 300), MM, clause, Role.BRANCH, direction):
                    sets.append(A_sw / s)
        lesser = least(*sets) if len(sets) == 2 else calc.constant("a_sw", 0, GEOMETRY, unit=MM2_PER_MM)
        calc.check("en_mesh", greatest(0.002 * b, 0.3) <= lesser, MM2_PER_MM, clause, self._requirement)

    def check(self, calc: Calculation, forces: SpanForces) -> None:
        scheme, struts, F_h = forces
        for loaded in struts:
            with calc.namespace(loaded.namespace):
                self._check_strut(calc, loaded, F_h)
        calc.begin("nodes")
        crushing = scheme.P <= self._free_node * self._section.b * scheme.l_p
        calc.check("en_node", crushing, KN, NODES, self._strength, "load")

    def _check_strut(self, calc: Calculation, loaded: LoadedStrut, F_h: Expr | None) -> None:
        strut, b = loaded.strut, self._section.b
        calc.begin("tie")
        tg_theta = calc.step("tg_theta", self._z / strut.x, RATIO, TRUSS)
        pull = strut.V / tg_theta
        F_td = calc.step("F_td", pull if F_h is None else pull + F_h, KN, GEOMETRY)
        calc.check("en_tie", F_td <= self._N_c, KN, TRUSS, self._strength)

        calc.begin("strut")
        theta = calc.step("theta", atan(tg_theta), DEGREE, GEOMETRY)
        V_Ed = calc.step("V_Ed", loaded.reaction, KN, GEOMETRY)
        F_cd = calc.step("F_cd", V_Ed / sin(theta), KN, GEOMETRY)
        top = calc.step("w_top", loaded.w * sin(theta) + self._u_t * cos(theta), MM, TRUSS)
        bottom = calc.step("w_bottom", strut.l_n * sin(theta) + self._u * cos(theta), MM, TRUSS)
        calc.check("en_strut", F_cd <= self._strut * b * least(top, bottom), KN, STRUTS, self._strength)

        calc.begin("nodes")
        calc.check("en_node", V_Ed <= self._tied_node * b * strut.l_n, KN, NODES, self._strength)


class AnnexJ(_Truss):
    """A corbel. A rigid joint's relief, and the waiver of links in J.3(3), are left out on the safe side."""

    def __init__(self, calc: Calculation, member: Member, section: CrossSection) -> None:
        self._a, self._l_sup, self._b_sup = calc.known("a"), calc.known("l_sup"), calc.known("b_sup", "b")
        self._vertical_links: Expr | None = None
        super().__init__(calc, member, section)
        calc.begin("links")
        if calc.check("links_horizontal", self._a <= 0.5 * section.h, MM, ANNEX, Role.BRANCH):
            self._check_horizontal_links(calc, member)
        else:
            self._vertical_links = self._force_of_vertical_links(calc, member)

    def _check_horizontal_links(self, calc: Calculation, member: Member) -> None:
        keys = [key for key in ("stirrups_h", "stirrups_i") if getattr(member, key) is not None]
        if layers := [A_sw / s for A_sw, s in (stirrup_layer(calc, member, key) for key in keys)]:
            area = calc.step("A_s_lnk", expression(2) / 3 * self._d * total(layers), MM2, assumed("en_links"))
        else:
            area = calc.constant("A_s_lnk", 0, GEOMETRY, unit=MM2)
        calc.check("en_links", 0.25 * self._section.A_s <= area, MM2, ANNEX, self._requirement)

    def _force_of_vertical_links(self, calc: Calculation, member: Member) -> Expr:
        if member.stirrups_v is None:
            return calc.constant("F_lnk", 0, GEOMETRY, unit=KN)
        A_sw, s = stirrup_layer(calc, member, "stirrups_v")
        R_s, source = design_strength(member.stirrups_v)
        f_ywd = calc.step("f_ywd", R_s, MPA, (source if member.is_existing else ()) + assumed("f_yd"))
        return calc.step("F_lnk", f_ywd * self._a * A_sw / s, KN, assumed("en_links"))

    def check(self, calc: Calculation, forces: CorbelForces) -> None:
        (F, F_h, N_s), section, d = forces, self._section, self._d
        calc.begin("geometry")
        F_Ed = calc.step("F_Ed", F, KN, GEOMETRY)
        a_x = calc.step("a_x", F_Ed / (self._free_node * section.b), MM, TRUSS)
        arm = calc.step("a_arm", self._a + 0.5 * a_x, MM, TRUSS)
        z = calc.step("z", 0.5 * (d + sqrt(greatest(d**2 - 2 * a_x * arm, 0))), MM, TRUSS)
        calc.check("en_scope", arm <= z, MM, ANNEX, self._requirement)

        calc.begin("tie")
        tg_theta = calc.step("tg_theta", limit(z / arm, high=2.5), RATIO, ANNEX)
        pull = F_Ed / tg_theta
        if F_h is not None:
            pull += calc.step("H_Ed", F_h, KN, GEOMETRY) * (1 + (section.h - d) / z)
        if N_s is not None and N_s.value < 0:
            pull += abs(N_s)
        F_td = calc.step("F_td", pull, KN, GEOMETRY)
        calc.check("en_tie", F_td <= self._f_yd * section.A_s, KN, ANNEX, self._strength)

        calc.begin("strut")
        theta = calc.step("theta", atan(tg_theta), DEGREE, GEOMETRY)
        F_cd = calc.step("F_cd", F_Ed / sin(theta), KN, GEOMETRY)
        width = calc.step("w_top", self._l_sup * sin(theta) + self._u * cos(theta), MM, TRUSS)
        calc.check("en_strut", F_cd <= self._strut * section.b * width, KN, STRUTS, self._strength)

        calc.begin("nodes")
        crushing = F_Ed <= self._tied_node * self._b_sup * self._l_sup
        calc.check("en_node", crushing, KN, NODES, self._strength, "bearing")
        if self._vertical_links is not None:
            calc.begin("links")
            enough = 0.5 * F_Ed <= self._vertical_links
            calc.check("en_links", enough, KN, ANNEX, self._requirement, "vertical")


class HalfJoint(_Truss):
    """A dapped end, on the method's own truss, as clause 10.9.4.6 allows."""

    def __init__(self, calc: Calculation, member: Member, section: CrossSection) -> None:
        super().__init__(calc, member, replace(section, h=calc.known("h1"), h0=calc.known("h01")))
        self._l_sup, self._b_sup = calc.known("l_sup"), calc.known("b_sup", "b")
        self._bottom_bars = calc.known("R_s_b") * calc.known("A_s_b")
        self._theta = calc.step("theta", atan(calc.known("z1") / calc.known("l1")), DEGREE, HALF_JOINT)

    def check(self, calc: Calculation, forces: DappedForces) -> None:
        nib, theta = self._section, self._theta
        calc.begin("tie")
        calc.check("en_tie", forces.T <= self._f_yd * nib.A_s, KN, HALF_JOINT, self._strength)
        calc.check("en_tie", forces.T_b <= self._bottom_bars, KN, HALF_JOINT, self._strength, "bottom")

        calc.begin("strut")
        F_cd = calc.step("F_cd", forces.F / sin(theta), KN, GEOMETRY)
        width = calc.step("w_bottom", self._l_sup * sin(theta) + self._u * cos(theta), MM, TRUSS)
        calc.check("en_strut", F_cd <= self._strut * nib.b * width, KN, STRUTS, self._strength)

        calc.begin("nodes")
        crushing = forces.F <= self._tied_node * self._b_sup * self._l_sup
        calc.check("en_node", crushing, KN, NODES, self._strength, "bearing")


FAMILIES = {"spanning": DeepBeam, "corbel": AnnexJ, "dapped": HalfJoint}
