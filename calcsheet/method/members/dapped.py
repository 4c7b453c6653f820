"""A dapped end, as a truss with two hangers.

The reaction goes up the nib's strut to the top of the hangers at the notch. They take it down to the bottom
bars. From there a strut rises to the second node, on the nib's tie, where the stirrups hang it again.
"""

from collections.abc import Iterator
from dataclasses import replace

from calcsheet.formula.basis import GEOMETRY, Basis, assumed, sp63, statics
from calcsheet.formula.expression import Expr, Inequality, atan, cos, greatest, least, sin, sqrt, tan
from calcsheet.formula.units import DEGREE, FACTOR, KN, MM, MM2, MPA, N_PER_MM, RATIO
from calcsheet.method.checks.anchorage import Anchorage
from calcsheet.method.checks.dapped_detailing import (
    anchor_inclined_bars,
    check_bottom_room,
    check_hanger_room,
    check_loops,
)
from calcsheet.method.checks.fatigue import Cycle, Fatigue
from calcsheet.method.checks.nib_shear import NibShear
from calcsheet.method.checks.placing import check_room
from calcsheet.method.checks.stirrups import widest_spacing
from calcsheet.method.checks.tie import check_least_steel, check_tie
from calcsheet.method.loads import factored, horizontal_force
from calcsheet.method.materials import (
    steel_area,
    steel_strength,
    stirrup_layer,
    table_value,
    transverse_strength,
)
from calcsheet.method.members.statics import DappedForces
from calcsheet.method.opinions.registry import Opinions
from calcsheet.method.section import CrossSection
from calcsheet.model.keys import USUAL_ANGLE
from calcsheet.model.members import Load, bar_keys
from calcsheet.model.members.dapped import DappedEnd
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role

TRUSS = statics("dapped_truss")
RANGE = assumed("dapped_range")


class DappedEndMethod:
    """Creating it works out what no load changes; `check` then works out one load case."""

    def __init__(self, calc: Calculation, end: DappedEnd, beam: CrossSection) -> None:
        self.end = end
        self.beam = beam
        self.nib = replace(beam, h=calc.given("h1", end.h1, MM), h0=calc.given("h01", end.h01, MM))
        self.a, self.a_w, self.l_sup = (calc.given(k, getattr(end, k), MM) for k in ("a", "a_w", "l_sup"))
        self.b_sup = beam.b if end.b_sup is None else calc.given("b_sup", end.b_sup, MM)
        room = self.l_sup + calc.given("overhang", end.overhang, MM) if end.overhang else self.l_sup
        self.A_s_b = steel_area(calc, "A_s_b", end.tie_bottom)
        self.R_s_b = steel_strength(calc, "R_s_b", end.tie_bottom)

        self._describe_truss(calc)
        self._describe_hanging_steel(calc)
        self.nib_shear = NibShear(calc, end, self.nib)
        check_loops(calc, end, self.nib)
        check_least_steel(calc, self.nib)
        placed = check_room(calc, end, self.nib)
        check_hanger_room(calc, end, beam, placed.own_cover)
        check_bottom_room(calc, end, beam)
        self.anchorage = Anchorage(calc, end, self.nib, room, placed.own_cover)
        self.opinions = Opinions[DappedForces](calc, end, beam)
        self.fatigue = Fatigue(calc, end, self.tie_force)
        self._state_reservations(calc)

    def _describe_truss(self, calc: Calculation) -> None:
        h, h0, h1, h01 = self.beam.h, self.beam.h0, self.nib.h, self.nib.h0
        calc.begin("geometry")
        self.l1 = calc.step("l1", self.a + self.a_w, MM, GEOMETRY)
        self.z1 = calc.step("z1", 0.85 * h01, MM, assumed("z1"))
        self.z2 = calc.step("z2", h0 - h01, MM, GEOMETRY)
        limits = {
            "arm": self.l1 <= 1.5 * h01,
            "low_nib": 0.4 * h <= h1,
            "high_nib": h1 <= 0.8 * h,
            "far_hangers": self.a_w <= 0.25 * h0,
        }
        for topic, condition in limits.items():
            calc.check("scope", condition, MM, RANGE, Role.SCOPE, topic)

    def _transverse(self, calc: Calculation, name: str, key: str) -> Expr:
        """R_sw of one key's steel: from the table, or else from its R_s."""
        steel, ids = getattr(self.end, key), bar_keys(DappedEnd)[key].bars
        R_sw, basis = transverse_strength(steel)
        if basis[0].is_document or ids is None or self.end.steel_by_ribs == "true":
            return table_value(calc, name, R_sw, basis)
        return calc.step(name, least(0.8 * steel_strength(calc, ids.R_s, steel), 300), MPA, basis)

    def _describe_hanging_steel(self, calc: Calculation) -> None:
        end = self.end
        calc.begin("hanger_steel")
        A_w = steel_area(calc, "A_w", end.hangers)
        self.N_w = calc.step("N_w", self._transverse(calc, "R_sw_w", "hangers") * A_w, KN, TRUSS)
        self.inclined: tuple[Expr, Expr] | None = None
        if end.bars_i is not None:
            beta = calc.given("bar_angle", end.bar_angle or USUAL_ANGLE, DEGREE)
            A_inc = steel_area(calc, "A_inc", end.bars_i)
            lift = self._transverse(calc, "R_sw_inc", "bars_i") * A_inc * sin(beta)
            self.inclined = calc.step("N_inc", lift, KN, TRUSS), beta
        A_sw, s = stirrup_layer(calc, end, "stirrups_v")
        R_sw = self._transverse(calc, "R_sw_tab", "stirrups_v")
        self.q_sw = calc.step("q_sw", R_sw * A_sw / s, N_PER_MM, sp63("8.1.33"))
        widest = widest_spacing(self.beam.h0)
        calc.check("stirrups", s <= widest, MM, sp63("10.3.13"), Role.REQUIREMENT, "spacing")

    def _state_reservations(self, calc: Calculation) -> None:
        if self.end.standing("sp63_sections") == "off":
            calc.condition("shear_elsewhere")
        if self.anchorage.is_as_built:
            calc.warn("unseen_anchors_at_notch")
        calc.leave_out("corner_crack")
        calc.leave_out("deflection")
        calc.leave_out("rest_of_beam")

    def variations(self, load: Load) -> list[tuple[str, ...]]:
        return []

    def check(self, calc: Calculation, load: Load, variation: tuple[str, ...]) -> str:
        nib, z1, z2 = self.nib, self.z1, self.z2
        calc.begin("forces")
        F = factored(calc, nib, "F", calc.given("F", load.F, KN))
        F_h = horizontal_force(calc, nib, load)
        V_w, T = self._forces_in_nib(calc, F, F_h)
        l_w2 = calc.step("l_w2", V_w / self.q_sw, MM, TRUSS)
        x2 = self._second_node(calc, V_w, T, l_w2)
        T_w = calc.step("T_w", (V_w * x2 + T * z1) / (z1 + z2), KN, TRUSS)
        # Past the second node the bottom bars take the whole moment, with the pull of the inclined bars.
        moment = F * (self.l1 + x2)
        if F_h is not None:
            moment += F_h * (z1 + nib.h - nib.h0)
        T_b = calc.step("T_b", moment / (z1 + z2), KN, TRUSS)

        if load.cycle:
            cycle = self.fatigue.cycle(calc, load.cycle)
            calc.begin("fatigue_strut")
            for topic, (force, capacity), _ in self._struts(calc, F, V_w, T_w):
                cycle.check_strut(force, capacity, topic)
            self._check_bars_for_fatigue(cycle, F, T, T_b)
            return "dapped"

        calc.begin("strut")
        for topic, condition, basis in self._struts(calc, F, V_w, T_w):
            calc.check("strut", condition, KN, basis, Role.STRENGTH, topic)
        self.nib_shear.check(calc, V_w, F_h)
        A_s_req = check_tie(calc, nib, T, None, TRUSS)
        calc.begin("hangers")
        hung = self.N_w + least(self.inclined[0], self.N_w) if self.inclined else self.N_w
        calc.check("hangers", F <= hung, KN, TRUSS, Role.STRENGTH)
        calc.check("second_hanger", l_w2 <= 2 * self.beam.h0, MM, assumed("second_hanger"), Role.STRENGTH)
        calc.begin("tie_bottom")
        calc.step("A_s_b_req", T_b / self.R_s_b, MM2, TRUSS)
        calc.check("tie_bottom", T_b <= self.R_s_b * self.A_s_b, KN, TRUSS, Role.STRENGTH)
        self._lengths(calc, x2, l_w2, self.anchorage.check(calc, T, A_s_req))
        calc.condition("bottom_end_anchors", T_w)
        if self.inclined:
            anchor_inclined_bars(calc, self.end, self.beam, (F - V_w) / sin(self.inclined[1]))

        calc.begin("limits")
        calc.check("bearing", F <= nib.R_b * self.b_sup * self.l_sup, KN, sp63("8.1.44"), Role.STRENGTH)
        between_cracks = greatest(F, T) <= 0.3 * nib.R_b * nib.b * nib.h0
        calc.check("section", between_cracks, KN, sp63("8.1.32") + statics("section"), Role.STRENGTH)
        self.opinions.check(calc, DappedForces(F, F_h, T, T_b))
        return "dapped"

    def tie_force(self, load: Load) -> float:
        calc = Calculation()
        _, T = self._forces_in_nib(calc, calc.given("F", load.F, KN), horizontal_force(calc, self.nib, load))
        return T.value / FACTOR[KN]

    def _check_bars_for_fatigue(self, cycle: Cycle, F: Expr, T: Expr, T_b: Expr) -> None:
        end, nib = self.end, self.nib
        cycle.check_bars(T, cycle.steel_factor(end.tie) * nib.R_s * nib.A_s, "nib_bars")
        cycle.check_bars(
            T_b, cycle.steel_factor(end.tie_bottom, "_b") * self.R_s_b * self.A_s_b, "bottom_bars"
        )
        factor = cycle.steel_factor(end.hangers, "_w")
        hung = factor * self.N_w
        if self.inclined:
            hung += least(factor, cycle.steel_factor(end.bars_i, "_inc")) * least(self.inclined[0], self.N_w)
        cycle.check_bars(F, hung, "hanger_bars")

    def _forces_in_nib(self, calc: Calculation, F: Expr, F_h: Expr | None) -> tuple[Expr, Expr]:
        """What the truss carries of the reaction, and the force in the nib's tie."""
        nib, z1 = self.nib, self.z1
        if self.inclined:
            N_inc, beta = self.inclined
            V_w = calc.step("V_w", F - least(N_inc, 0.5 * F), KN, TRUSS + assumed("inclined_share"))
            arm = calc.step("a_inc", greatest(self.a - z1 / tan(beta), 0), MM, TRUSS)
            pull = (V_w * self.l1 + (F - V_w) * arm) / z1
        else:
            V_w = calc.step("V_w", F, KN, TRUSS)
            pull = V_w * self.l1 / z1
        basis = TRUSS
        if F_h is not None:
            pull, basis = pull + F_h * (1 + (nib.h - nib.h0) / z1), basis + statics("horizontal_force")
            calc.check("scope", F_h <= F, KN, RANGE, Role.SCOPE, "horizontal_force")
        return V_w, calc.step("T", pull, KN, basis)

    def _second_node(self, calc: Calculation, V_w: Expr, T: Expr, l_w2: Expr) -> Expr:
        """As close as the tie and the stirrups allow, unless the strut would then stand too steep.

        Past one angle its foot gets weaker, so that more stirrups would fail an end that passed.
        """
        a_w, z1, z2, below = self.a_w, self.z1, self.z2, self.beam.h - self.beam.h0
        closest = z2 * T / V_w, a_w + 0.5 * l_w2
        best_slope = (a_w + sqrt(a_w**2 + below**2)) / below

        def node_for(slope: Expr) -> Expr:
            return (z1 + z2) / slope - z1 * T / V_w

        if node_for(best_slope).value <= greatest(*closest).value:
            return calc.step("x2", greatest(*closest), MM, TRUSS)
        basis = statics("steepest_strut")
        best_slope = calc.step("tg_theta_max", best_slope, RATIO, basis)
        return calc.step("x2", greatest(*closest, node_for(best_slope)), MM, TRUSS + basis)

    def _struts(
        self, calc: Calculation, F: Expr, V_w: Expr, T_w: Expr
    ) -> Iterator[tuple[str, Inequality, Basis]]:
        beam, nib, b = self.beam, self.nib, self.beam.b
        calc.step("S", V_w * sqrt(1 + (self.l1 / self.z1) ** 2), KN, TRUSS)
        basis = assumed("nib_strut")
        tg_theta = calc.step("tg_theta", self.z1 / (self.l1 + 0.5 * self.l_sup), RATIO, basis)
        theta = calc.step("theta", atan(tg_theta), DEGREE, GEOMETRY)
        Q_b = calc.step("Q_b", 0.8 * nib.R_b * b * self.l_sup * sin(theta) ** 2, KN, basis)
        Q_max = calc.step("Q_max", 3.5 * nib.R_bt * b * nib.h0, KN, basis)
        yield "nib", F <= least(Q_b, Q_max), basis

        basis = assumed("foot_strut")
        tg_theta2 = calc.step("tg_theta2", V_w / T_w, RATIO, TRUSS)
        theta2 = calc.step("theta2", atan(tg_theta2), DEGREE, GEOMETRY)
        S2 = calc.step("S2", V_w / sin(theta2), KN, TRUSS)
        width = calc.step(
            "l_b2", 2 * self.a_w * sin(theta2) + 2 * (beam.h - beam.h0) * cos(theta2), MM, basis
        )
        yield "foot", S2 <= 0.7 * beam.R_b * b * width, basis

    def _lengths(self, calc: Calculation, x2: Expr, l_w2: Expr, l_an: Expr | None) -> None:
        """How far past the notch the stirrups and the nib's tie must run."""
        calc.begin("lengths")
        l_sw = calc.step("l_sw", self.a_w + x2 + 0.5 * l_w2, MM, TRUSS)
        if l_an is None:
            calc.condition("tie_past_node", calc.step("l_tie", l_sw, MM, TRUSS))
        else:
            length = self.a_w + x2 + greatest(0.5 * l_w2, l_an)
            calc.condition("tie_past_notch", calc.step("l_tie", length, MM, TRUSS))
        calc.condition("stirrups_past_notch", l_sw)
