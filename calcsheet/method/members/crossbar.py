"""Statics of the crane crossbar of a two-branch column. Positions run from mid-span, toward the crane."""

from calcsheet.formula.basis import GEOMETRY, METHOD, restored, sp63
from calcsheet.formula.expression import Expr, least, limit
from calcsheet.formula.units import KN, MM, MM2
from calcsheet.method.impossible import ImpossibleGeometryError
from calcsheet.method.loads import factored
from calcsheet.method.members.spanning import SpanningMethod
from calcsheet.method.members.statics import Scheme, Strut, span_between_branches
from calcsheet.method.members.upper_column import Thrust, UpperColumn
from calcsheet.model.members import Load
from calcsheet.model.members.crossbar import Crossbar, eccentricity
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role

NO_CRANE = "no_crane"
CENTRED = "centred"
SHORT_PLATE = "short_plate"
ON_BRANCH, CRANE_ALONE = "V", "VI"
BEARING = sp63("8.1.44")


class CrossbarMethod(SpanningMethod):
    member: Crossbar
    x_crane: Expr | None
    # `scheme` sets these, and `check_supports` takes them up later in the same case.
    crane: tuple[Expr, Expr] | None
    N_t: Expr | None
    on_branch: Thrust | None

    def describe_span(self, calc: Calculation) -> Expr:
        crossbar = self.member
        l, self.l_n, self.h_b, self.reach = span_between_branches(calc, crossbar.l0, crossbar.h_b)
        self.anchorage_room = self.h_b
        self.column = UpperColumn(calc, crossbar, self.section, l)
        self.x_crane = calc.given("x_crane", crossbar.x_crane, MM) if crossbar.x_crane else None
        self.crane_on_branch = self.x_crane is not None and self.x_crane.value >= l.value / 2
        if any(load.F_crane for load in crossbar.loads):
            if any(load.F_crane and not load.combination for load in crossbar.loads):
                calc.condition("fatigue")
                if crossbar.checks_fatigue or not crossbar.has_crane_action:  # or else it is named already
                    calc.leave_out("fatigue")
            if (crossbar.x_crane or 0) > self.reach.value:
                calc.warn("crane_on_corbel")
            elif self.crane_on_branch:
                calc.remark("crane_bears_on_branch")
        return l

    def variations(self, load: Load) -> list[tuple[str, ...]]:
        """A crane can relieve a strut, and a hair of eccentricity would add strength."""
        crossbar = self.member
        positions: list[tuple[str, ...]] = [()]
        if crossbar.offset or eccentricity(load):
            if abs(self.column.position(load)) < 0.25 * crossbar.h_c:
                positions.append((CENTRED,))
        elif crossbar.l_sup_top and crossbar.l_sup_top < crossbar.h_c:
            # Schemes I and II spread the load over all of h_c, which a shorter plate does not.
            positions.append((SHORT_PLATE,))
        cranes = [(), (NO_CRANE,)] if load.F_crane and not self.crane_on_branch else [()]
        return [position + crane for position in positions for crane in cranes if position or crane]

    def scheme(self, calc: Calculation, F: Expr, load: Load, variation: tuple[str, ...]) -> Scheme:
        self.crane = self.N_t = self.on_branch = None
        if load.F_crane and NO_CRANE not in variation and self.x_crane is not None:
            F_crane = factored(calc, self.section, "F_crane", calc.given("F_crane", load.F_crane, KN))
            self.crane = F_crane, self.x_crane
        crane = None if self.crane_on_branch else self.crane
        eccentric = self.member.offset or eccentricity(load) or SHORT_PLATE in variation
        centred = CENTRED in variation or not eccentric
        if centred and not self.column.pulls(load):
            return self._centred(calc, F, crane)
        thrust = self.column.thrust(calc, F, load)
        self.N_t = thrust.N_t
        if centred:
            return self._centred(calc, thrust.F, crane)
        if self._has_struts(thrust, crane):
            return self._eccentric(calc, thrust, crane)
        self.on_branch = thrust
        if crane is not None:
            return self._crane_alone(calc, *crane)
        if load.F_h:
            calc.warn("horizontal_on_branch")
        return Scheme(ON_BRANCH, [], thrust.F, thrust.length, self.reach - abs(thrust.e))

    def check_supports(self, calc: Calculation, reaction: Expr | None) -> None:
        if self.N_t is not None:
            self.column.check_bars(calc, self.N_t, reaction)
        if self.on_branch is not None:
            self._check_branch(calc, self.on_branch)
        if self.crane is None:
            return
        (F_crane, x_crane), R_b, b = self.crane, self.section.R_b, self.section.b
        calc.begin("crane")
        calc.condition("crane_plate", calc.step("A_crane", F_crane / R_b, MM2, BEARING))
        if self.crane_on_branch:
            force = F_crane if reaction is None else reaction + F_crane
            calc.check("bearing", force <= R_b * b * self.h_b, KN, BEARING, Role.STRENGTH, "branch")
            calc.check(
                "crane_position", x_crane + F_crane / (2 * R_b * b) <= self.reach, MM, BEARING, Role.SCOPE
            )

    def _check_branch(self, calc: Calculation, thrust: Thrust) -> None:
        calc.begin("branch")
        force = thrust.F
        if self.crane is not None:
            F_crane, x_crane = self.crane
            if not self.crane_on_branch:
                # A crane in the span can leave the resultant only over the other branch.
                force += calc.step("R_c", F_crane * (self.l / 2 - x_crane) / self.l, KN, GEOMETRY)
            elif thrust.e.value > 0:
                force += F_crane
        centred_on_force = least(2 * (self.reach - abs(thrust.e)), self.h_b, thrust.length)
        l_loc = calc.step("l_branch", centred_on_force, MM, BEARING)
        crushing = force <= self.section.R_b * self.section.b * l_loc
        calc.check("bearing", crushing, KN, BEARING, Role.STRENGTH, "column")

    def _has_struts(self, thrust: Thrust, crane: tuple[Expr, Expr] | None) -> bool:
        position = thrust.e
        if crane is not None:
            F_crane, x_crane = crane
            position += (x_crane - thrust.e) * F_crane / (thrust.F + F_crane)
        return abs(position.value) < self.l.value / 2

    def _centred(self, calc: Calculation, F: Expr, crane: tuple[Expr, Expr] | None) -> Scheme:
        l, h_c = self.l, self.column.h_c
        a = calc.step("a", l / 2, MM, GEOMETRY)
        if crane is None:
            name, V, x, w, l_v = "I", 0.5 * F, 0.5 * l - 0.25 * h_c, 0.5 * h_c, h_c
        else:
            F_crane, x_crane = crane
            V = calc.step("R", 0.5 * F + F_crane, KN, METHOD)
            c = calc.step("c", limit(x_crane - 0.25 * h_c, low=0), MM, METHOD + restored("crane_arm"))
            l3 = calc.step("l3", c * F_crane / V, MM, METHOD)
            name, x, w = "II", 0.5 * l - 0.25 * h_c - l3, 2 * (l3 + 0.25 * h_c)
            l_v = calc.step("l_v", 4 * (l3 + 0.25 * h_c), MM, restored("loaded_length"))
            calc.remark("equal_cranes")
        if x.value <= 0:
            raise ImpossibleGeometryError("load_over_branch", "h_c")
        strut = Strut(V, x, a, w, l_v, self.l_n, self.l_n, METHOD)
        return Scheme(name, [strut], F, h_c, self.reach - 0.5 * h_c)

    def _eccentric(self, calc: Calculation, thrust: Thrust, crane: tuple[Expr, Expr] | None) -> Scheme:
        F, e, l_sup, _ = thrust
        if crane is None:
            name, R, position, l_v = "III", F, e, l_sup
        else:
            F_crane, x_crane = crane
            R = calc.step("R", F + F_crane, KN, METHOD)
            c = calc.step("c", x_crane - e, MM, METHOD + restored("crane_arm"))
            l3 = calc.step("l3", c * F_crane / R, MM, METHOD)
            name, position = "IV", e + l3
            calc.condition("one_crane")
            l_v = calc.step("l_v", 2 * (l3 + 0.5 * l_sup), MM, METHOD + restored("loaded_length"))
        struts = self._two_struts(calc, R, position, l_v)
        return Scheme(name, struts, F, l_sup, self.reach - abs(e) - 0.5 * l_sup)

    def _crane_alone(self, calc: Calculation, F_crane: Expr, x_crane: Expr) -> Scheme:
        calc.condition("one_crane")
        l_v = calc.step("l_v", F_crane / (self.section.R_b * self.section.b), MM, BEARING)
        struts = self._two_struts(calc, F_crane, x_crane, l_v)
        return Scheme(CRANE_ALONE, struts, F_crane, l_v, self.reach - x_crane - 0.5 * l_v)

    def _two_struts(self, calc: Calculation, R: Expr, position: Expr, l_v: Expr) -> list[Strut]:
        l = self.l
        l1 = calc.step("l1", l / 2 - abs(position), MM, METHOD)
        l2 = calc.step("l2", l - l1, MM, METHOD)
        near = Strut(R * l2 / l, l1, l1, l_v, l_v, self.l_n, self.l_n, METHOD, R)
        far = Strut(R * l1 / l, l2, l2, l_v, l_v, self.l_n, self.l_n, restored("far_strut"), R)
        return [near, far]
