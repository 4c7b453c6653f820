"""Statics of the crane crossbar of a two-branch column. Positions run from mid-span, toward the crane."""

from calcsheet.formula.basis import GEOMETRY, METHOD, restored, sp63
from calcsheet.formula.expression import Expr, least, limit, total
from calcsheet.formula.units import KN, MM, MM2
from calcsheet.method.impossible import ImpossibleGeometryError
from calcsheet.method.loads import factored
from calcsheet.method.members.spanning import SpanningMethod
from calcsheet.method.members.statics import Scheme, Strut, span_between_branches
from calcsheet.model.members import Load
from calcsheet.model.members.crossbar import Crossbar
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role

NO_CRANE = "no_crane"
CENTRED = "centred"
SHORT_PLATE = "short_plate"


class CrossbarMethod(SpanningMethod):
    member: Crossbar
    x_crane: Expr | None

    def describe_span(self, calc: Calculation) -> Expr:
        crossbar = self.member
        l, self.l_n, self.h_b, self.reach = span_between_branches(calc, crossbar.l0, crossbar.h_b)
        self.anchorage_room = self.h_b
        self.h_c = calc.given("h_c", crossbar.h_c, MM)
        self.offset, self.plate, self.x_crane = (
            calc.given(key, value, MM) if (value := getattr(crossbar, key)) else None
            for key in ("offset", "l_sup_top", "x_crane")
        )
        self.crane_on_branch = self.x_crane is not None and self.x_crane.value >= l.value / 2
        if any(load.F_crane for load in crossbar.loads):
            calc.condition("fatigue")
            calc.leave_out("fatigue")
            if self.crane_on_branch:
                calc.remark("crane_bears_on_branch")
        return l

    def variations(self, load: Load) -> list[tuple[str, ...]]:
        """A crane can relieve a strut, and a hair of eccentricity would add strength."""
        crossbar = self.member
        positions: list[tuple[str, ...]] = [()]
        if crossbar.offset or load.e0:
            if abs((crossbar.offset or 0) + (load.e0 or 0)) < 0.25 * crossbar.h_c:
                positions.append((CENTRED,))
        elif crossbar.l_sup_top and crossbar.l_sup_top < crossbar.h_c:
            # Schemes I and II spread the load over all of h_c, which a shorter plate does not.
            positions.append((SHORT_PLATE,))
        cranes = [(), (NO_CRANE,)] if load.F_crane and not self.crane_on_branch else [()]
        return [position + crane for position in positions for crane in cranes if position or crane]

    def scheme(self, calc: Calculation, F: Expr, load: Load, variation: tuple[str, ...]) -> Scheme:
        centred = CENTRED in variation
        e0 = calc.given("e0", load.e0, MM) if load.e0 and not centred else None
        crane = None
        if load.F_crane and NO_CRANE not in variation and self.x_crane is not None:
            crane = (
                factored(calc, self.section, "F_crane", calc.given("F_crane", load.F_crane, KN)),
                self.x_crane,
            )
        # `check_supports` takes it up later in the same case.
        self.crane = crane
        if self.crane_on_branch:
            crane = None
        if centred or (e0 is None and self.offset is None and SHORT_PLATE not in variation):
            return self._centred(calc, F, crane)
        return self._eccentric(calc, F, e0, crane)

    def check_supports(self, calc: Calculation, reaction: Expr) -> None:
        if self.crane is None:
            return
        (F_crane, x_crane), R_b, b = self.crane, self.section.R_b, self.section.b
        clause = sp63("8.1.44")
        calc.begin("crane")
        calc.condition("crane_plate", calc.step("A_crane", F_crane / R_b, MM2, clause))
        if self.crane_on_branch:
            calc.check(
                "bearing", reaction + F_crane <= R_b * b * self.h_b, KN, clause, Role.STRENGTH, "branch"
            )
            calc.check(
                "crane_position", x_crane + F_crane / (2 * R_b * b) <= self.reach, MM, clause, Role.SCOPE
            )

    def _centred(self, calc: Calculation, F: Expr, crane: tuple[Expr, Expr] | None) -> Scheme:
        l, h_c = self.l, self.h_c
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
        _require_strut(x, "h_c")
        strut = Strut(V, x, a, w, l_v, self.l_n, self.l_n, METHOD)
        return Scheme(name, [strut], F, h_c, self.reach - 0.5 * h_c)

    def _eccentric(
        self, calc: Calculation, F: Expr, e0: Expr | None, crane: tuple[Expr, Expr] | None
    ) -> Scheme:
        l = self.l
        shifts = [shift for shift in (self.offset, e0) if shift is not None]
        e = calc.step("e", total(shifts), MM, METHOD) if shifts else calc.constant("e", 0, METHOD, unit=MM)
        loaded = self.h_c if e0 is None else self.h_c - 2 * abs(e0)
        loaded = loaded if self.plate is None else least(loaded, self.plate)
        l_sup = calc.step("l_sup", loaded, MM, restored("l_sup"))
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
        l1 = calc.step("l1", l / 2 - abs(position), MM, METHOD)
        _require_strut(l1, "offset" if e0 is None else "e0")
        l2 = calc.step("l2", l - l1, MM, METHOD)
        near = Strut(R * l2 / l, l1, l1, l_v, l_v, self.l_n, self.l_n, METHOD, R)
        far = Strut(R * l1 / l, l2, l2, l_v, l_v, self.l_n, self.l_n, restored("far_strut"), R)
        return Scheme(name, [near, far], F, l_sup, self.reach - abs(e) - 0.5 * l_sup)


def _require_strut(projection: Expr, key: str) -> None:
    if projection.value <= 0:
        raise ImpossibleGeometryError("load_over_branch", key)
