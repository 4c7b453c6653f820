"""Statics of a short beam, and of a lintel over a passage in a column."""

from abc import abstractmethod

from calcsheet.formula.basis import GEOMETRY, METHOD, Basis, restored, statics
from calcsheet.formula.expression import Expr, limit
from calcsheet.formula.namespaces import FAR
from calcsheet.formula.units import MM, RATIO
from calcsheet.method.impossible import ImpossibleGeometryError
from calcsheet.method.members.spanning import SpanningMethod
from calcsheet.method.members.statics import Scheme, Strut, span_between_branches
from calcsheet.method.section import optional_size
from calcsheet.model.members import Load
from calcsheet.model.members.beam import Beam, Lintel, ShortBeam
from calcsheet.trace.calculation import Calculation


class BeamMethod(SpanningMethod):
    member: Beam
    l_n: Expr
    past_reaction: Expr
    """From a reaction to the member's end."""

    @abstractmethod
    def describe_supports(self, calc: Calculation) -> Expr:
        """Set `l_n`, `past_reaction` and `anchorage_room`, and give the span."""

    def load_plate(self, calc: Calculation, l: Expr) -> Expr:
        return optional_size(calc, "l_sup_top", self.member.l_sup_top)

    def working_support(self, calc: Calculation, a: Expr) -> Expr:
        return self.l_n

    def describe_span(self, calc: Calculation) -> Expr:
        beam = self.member
        l = self.describe_supports(calc)
        self.a = None
        if beam.loading == "uniform":
            self.l_v = l
            for key in ("l_sup_top", "a"):
                if getattr(beam, key) is not None:
                    calc.warn("unused_by_uniform_load", key=key)
            return l
        self.l_v = self.load_plate(calc, l)
        if beam.a is not None:
            self.a = calc.given("a", beam.a, MM)
        _require_plates_on_span(beam, l.value, self.l_v.value)
        return l

    def scheme(self, calc: Calculation, F: Expr, load: Load, variation: tuple[str, ...]) -> Scheme:
        l, l_v, a, loading = self.l, self.l_v, self.a, self.member.loading
        if a is not None and loading == "two-point":
            strut = self._strut(calc, 0.5 * F, a, a, l_v, statics("two_point"))
            return Scheme(loading, [strut], 0.5 * F, l_v, self._edge(a))
        if a is not None and a.value != l.value / 2:
            struts = self._unequal_struts(calc, F, a)
            return Scheme("eccentric", struts, F, l_v, self._edge(struts[0].a))
        if a is None:
            a = calc.step("a", l / 2, MM, GEOMETRY)
        basis = statics("uniform") if loading == "uniform" else METHOD
        strut = self._strut(calc, 0.5 * F, a - 0.25 * l_v, a, 0.5 * l_v, basis)
        return Scheme(loading, [strut], F, l_v, self._edge(a))

    def _edge(self, a: Expr) -> Expr:
        return a - 0.5 * self.l_v + self.past_reaction

    def _unequal_struts(self, calc: Calculation, F: Expr, given: Expr) -> list[Strut]:
        l, l_v = self.l, self.l_v
        if given.value < l.value / 2:
            near, far = given, calc.step(FAR.of("a"), l - given, MM, GEOMETRY)
        else:
            near, far = calc.step("a_near", l - given, MM, GEOMETRY), given
        struts = []
        for a in (near, far):
            with calc.namespace(FAR if a is far else None):
                calc.begin("forces")
                V, x, w = F * (1 - a / l), a - 0.5 * l_v * a / l, l_v * (1 - a / l)
                struts.append(self._strut(calc, V, x, a, w, statics("eccentric")))
        return struts

    def _strut(self, calc: Calculation, V: Expr, x: Expr, a: Expr, w: Expr, basis: Basis) -> Strut:
        return Strut(V, x, a, w, self.l_v, self.l_n, self.working_support(calc, a), basis)


def _require_plates_on_span(beam: Beam, l: float, l_v: float) -> None:
    if l_v > l:
        raise ImpossibleGeometryError("plate_longer_than_span", "l_sup_top", span=l)
    if beam.a is None:
        return
    if not l_v / 2 <= beam.a <= l - l_v / 2:
        raise ImpossibleGeometryError("plate_past_reaction", "a", least=l_v / 2, most=l - l_v / 2)
    if beam.loading == "two-point" and l - 2 * beam.a < l_v:
        raise ImpossibleGeometryError("plates_overlap", "a", most=(l - l_v) / 2)


class ShortBeamMethod(BeamMethod):
    member: ShortBeam

    def describe_supports(self, calc: Calculation) -> Expr:
        l = calc.given("span", self.member.span, MM)
        self.l_n = calc.given("l_sup_bottom", self.member.l_sup_bottom, MM)
        self.past_reaction, self.anchorage_room = 0.5 * self.l_n, self.l_n
        if self.member.overhang:
            overhang = calc.given("overhang", self.member.overhang, MM)
            self.past_reaction += overhang
            self.anchorage_room += overhang
        return l

    def working_support(self, calc: Calculation, a: Expr) -> Expr:
        k1 = calc.step("k1", limit(0.5 + self.l_n / (2 * a), 0.65, 1), RATIO, METHOD + restored("k1_bounds"))
        return k1 * self.l_n


class LintelMethod(BeamMethod):
    member: Lintel

    def describe_supports(self, calc: Calculation) -> Expr:
        l, self.l_n, h_b, _ = span_between_branches(calc, self.member.l0, self.member.h_b)
        self.past_reaction, self.anchorage_room = h_b - 0.5 * self.l_n, h_b
        return l

    def load_plate(self, calc: Calculation, l: Expr) -> Expr:
        plate = super().load_plate(calc, l)
        return plate if plate.value <= l.value else calc.step("l_v", limit(plate, high=l), MM, METHOD)
