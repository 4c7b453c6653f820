"""The checks of a member on two supports, written once. A member supplies only its span and its statics."""

from abc import ABC, abstractmethod

from calcsheet.formula.basis import GEOMETRY, METHOD, assumed, calibrated, restored, sp63, statics
from calcsheet.formula.expression import Expr, atan, cbrt, greatest, least, limit, sin, sqrt
from calcsheet.formula.namespaces import FAR, Namespace
from calcsheet.formula.units import DEGREE, FACTOR, KN, MM, RATIO
from calcsheet.method.checks.anchorage import Anchorage
from calcsheet.method.checks.crack_width import CrackWidth
from calcsheet.method.checks.cracking import Cracking
from calcsheet.method.checks.fatigue import Cycle, Fatigue
from calcsheet.method.checks.placing import check_room
from calcsheet.method.checks.stirrups import (
    angle_to_strut,
    check_spacing,
    confinement,
    describe_stirrups,
    enclosed_area,
    stirrups_share,
)
from calcsheet.method.checks.tie import check_least_steel, check_tie
from calcsheet.method.impossible import ImpossibleGeometryError
from calcsheet.method.loads import factored, horizontal_force
from calcsheet.method.materials import steel_modulus
from calcsheet.method.members.statics import LoadedStrut, Scheme, SpanForces, Strut
from calcsheet.method.opinions.registry import Opinions
from calcsheet.method.overrides import warn_if_raised, working_factor
from calcsheet.method.section import CrossSection
from calcsheet.model.members import Load
from calcsheet.model.members.spanning import Spanning
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role


class SpanningMethod(ABC):
    """Creating it works out what no load changes; `check` then works out one load case."""

    anchorage_room: Expr
    """From a support's inner edge to the member's end."""

    def __init__(self, calc: Calculation, member: Spanning, section: CrossSection) -> None:
        self.member = member
        self.section = section
        gamma_b = 0.8 * least(1, cbrt(30 / section.R_bn))
        if member.gamma_b is None:
            self.gamma_b = calc.step("gamma_b", gamma_b, RATIO, calibrated("gamma_b"))
        else:
            self.gamma_b = working_factor(calc, "gamma_b", gamma_b.value, METHOD, member.gamma_b)
        self.gamma_s = working_factor(calc, "gamma_s", 0.85, calibrated("gamma_s"), member.gamma_s)
        self.phi_b = (
            None if member.phi_b is None else calc.constant("phi_b", 1, METHOD, override=member.phi_b)
        )
        self.cracking = Cracking(calc, member, section, self.gamma_s)
        calc.begin("span")
        self.l = self.describe_span(calc)
        self.stirrups, self.closest_spacing = describe_stirrups(calc, member, section)
        self.A_ef = enclosed_area(calc, member, section) if self.stirrups else None
        check_least_steel(calc, section)
        placed = check_room(calc, member, section)
        self.anchorage = Anchorage(calc, member, section, self.anchorage_room, placed.own_cover)
        E_s = steel_modulus(calc)
        self.crack_width = CrackWidth(calc, member, section, E_s, placed.d)
        self.opinions = Opinions[SpanForces](calc, member, section)
        self.fatigue = Fatigue(calc, member, self.tie_force)
        calc.condition("loaded_on_top")
        calc.leave_out("deflection")
        calc.leave_out("supports")

    @abstractmethod
    def describe_span(self, calc: Calculation) -> Expr:
        """Record the member's own sizes, set `anchorage_room`, and give the span between its reactions."""

    @abstractmethod
    def scheme(self, calc: Calculation, F: Expr, load: Load, variation: tuple[str, ...]) -> Scheme:
        """Reduce the member under its factored load F to one or two struts."""

    def variations(self, load: Load) -> list[tuple[str, ...]]:
        """The cases that the method adds to one of the user's."""
        return []

    def check_supports(self, calc: Calculation, reaction: Expr | None) -> None:  # noqa: B027
        """What a type adds to the checks of bearing. `reaction` is the greater one, if there are struts."""

    def check(self, calc: Calculation, load: Load, variation: tuple[str, ...]) -> str:
        calc.begin("forces")
        F_given = calc.given("F", load.F, KN)
        F = factored(calc, self.section, "F", F_given)
        F_h = horizontal_force(calc, self.section, load)
        scheme = self.scheme(calc, F, load, variation)
        struts = [
            self._forces(calc, strut, F_h, FAR if index else None)
            for index, strut in enumerate(scheme.struts)
        ]

        for_strength = load.is_for("strut")
        if not struts:
            if for_strength:
                self.check_supports(calc, None)
            return scheme.name
        if load.cycle:
            self._check_fatigue(calc, self.fatigue.cycle(calc, load.cycle), struts)
        if for_strength:
            self._check_strength(calc, scheme, struts)
        if for_strength if self.cracking.forbidden else load.is_for("crack_inclined"):
            self._check_cracks(calc, load, self.cracking.load(calc, load, F_given, F), struts, F_h)
        if for_strength:
            self.opinions.check(calc, SpanForces(scheme, struts, F_h))
        return scheme.name

    def _check_strength(self, calc: Calculation, scheme: Scheme, struts: list[LoadedStrut]) -> None:
        calc.begin("strut")
        phi_sw = confinement(calc, self.section, self.A_ef, scheme.struts[0].l_v) if self.stirrups else None
        for loaded in struts:
            with calc.namespace(loaded.namespace):
                self._check_strut(calc, loaded, phi_sw)
        # The two struts meet in one node, so they pull the tie alike.
        T = struts[0].T
        A_s_req = check_tie(calc, self.section, T, self.gamma_s, METHOD)
        self.anchorage.check(calc, T / self.gamma_s, A_s_req)
        self._check_limits(calc, scheme, struts)
        self.check_supports(calc, max((each.reaction for each in struts), key=lambda V: V.value))
        if self.closest_spacing is not None:
            for loaded in struts:
                with calc.namespace(loaded.namespace):
                    check_spacing(calc, self.section, self.closest_spacing, loaded.reaction, loaded.strut.x)

    def _check_fatigue(self, calc: Calculation, cycle: Cycle, struts: list[LoadedStrut]) -> None:
        for loaded in struts:
            with calc.namespace(loaded.namespace):
                calc.begin("fatigue_strut")
                _, S_b = self._concrete_strut(calc, loaded)
                cycle.check_strut(loaded.S, S_b)
        factor = cycle.steel_factor(self.member.tie)
        cycle.check_bars(struts[0].T, factor * self.gamma_s * self.section.R_s * self.section.A_s)

    def _check_cracks(
        self, calc: Calculation, load: Load, F: Expr, struts: list[LoadedStrut], F_h: Expr | None
    ) -> None:
        for loaded in struts:
            with calc.namespace(loaded.namespace):
                self._cross_stirrups(calc, loaded)
                self.cracking.check_inclined(calc, F, loaded.S, loaded.alpha, loaded.crossings)
        if cracked := self.cracking.check_vertical(calc, F, struts[0].T):
            share = self._lasting_share(calc, load) if load.lasting else self.crack_width.share
            self.crack_width.check(calc, *cracked, share, in_tension=F_h is not None)

    def _lasting_share(self, calc: Calculation, load: Load) -> Expr:
        """An added case takes that of its own case."""
        calc.begin("crack_width")
        whole, lasting = self.tie_force(load), self.tie_force(load.lasting or load)
        if not whole or lasting is None:
            return calc.constant("lambda_l", 1, assumed("lasting_share"))
        T_l = calc.constant("T_own_l", lasting, METHOD, unit=KN)
        T = calc.constant("T_own", whole, METHOD, unit=KN)
        return calc.step("lambda_l", limit(T_l / T, high=1), RATIO, assumed("lasting_share"))

    def tie_force(self, load: Load) -> float | None:
        """In kN, by the near strut of the load's own case. None if the statics do not describe it."""
        if load.F <= 0:
            return None if load.F or load.F_h or load.M or load.F_crane else 0
        calc = Calculation()
        F = calc.given("F", load.F, KN)
        try:
            struts = self.scheme(calc, F, load, ()).struts
        except ImpossibleGeometryError:
            return None
        F_h = horizontal_force(calc, self.section, load)
        return self._forces(calc, struts[0], F_h, None).T.value / FACTOR[KN] if struts else None

    def _forces(
        self, calc: Calculation, strut: Strut, F_h: Expr | None, namespace: Namespace | None
    ) -> LoadedStrut:
        h0 = self.section.h0
        with calc.namespace(namespace):
            calc.begin("forces")
            tg_alpha = calc.step("tg_alpha", h0 / strut.x, RATIO, strut.basis)
            alpha = calc.step("alpha", atan(tg_alpha), DEGREE, GEOMETRY)
            shear, pull, basis = strut.V, strut.V / tg_alpha, METHOD
            if F_h is not None:
                shear, pull = shear + F_h * h0 / self.l, pull + F_h
                basis += statics("horizontal_force")
            S = calc.step("S", shear / sin(alpha), KN, basis)
            T = calc.step("T", pull, KN, basis)
            calc.check("scope", strut.a <= 1.5 * h0, MM, METHOD, Role.SCOPE)
        return LoadedStrut(strut, namespace, alpha, S, T, strut.w, [])

    def _cross_stirrups(self, calc: Calculation, loaded: LoadedStrut) -> None:
        if not loaded.crossings:
            loaded.crossings = [(each, angle_to_strut(calc, each, loaded.alpha)) for each in self.stirrups]

    def _concrete_strut(self, calc: Calculation, loaded: LoadedStrut) -> tuple[Expr, Expr]:
        """Its width, and what it carries with no stirrups."""
        strut, alpha, b = loaded.strut, loaded.alpha, self.section.b
        if strut.R is not None:
            share = strut.w * least(loaded.reaction / strut.R, 1)
            loaded.w = calc.step("w", share, MM, statics("shared_plate"))
        l_b_top = calc.step("l_b_top", loaded.w * sin(alpha), MM, METHOD)
        l_b_bottom = calc.step("l_b_bottom", strut.w_n * sin(alpha), MM, METHOD)
        l_b = calc.step("l_b", least(l_b_top, l_b_bottom), MM, restored("l_b"))
        if self.phi_b is None:
            phi_b = self._surrounding_concrete(calc, strut, l_b_top, l_b_bottom)
        else:
            phi_b, default = self.phi_b, self._surrounding_concrete(Calculation(), strut, l_b_top, l_b_bottom)
            warn_if_raised(calc, "phi_b", self.member.phi_b, default.value)
        return l_b, calc.step("S_b", self.gamma_b * phi_b * self.section.R_b * b * l_b, KN, METHOD)

    def _check_strut(self, calc: Calculation, loaded: LoadedStrut, phi_sw: Expr | None) -> None:
        calc.begin("strut")
        l_b, S_b = self._concrete_strut(calc, loaded)
        capacity, b = S_b, self.section.b
        if phi_sw is not None:
            self._cross_stirrups(calc, loaded)
            capacity += stirrups_share(
                calc, loaded.crossings, gamma_s=self.gamma_s, phi_sw=phi_sw, b=b, l_b=l_b, S_b=S_b
            )
        calc.check("strut", loaded.S <= capacity, KN, METHOD, Role.STRENGTH)

    @staticmethod
    def _surrounding_concrete(calc: Calculation, strut: Strut, l_b_top: Expr, l_b_bottom: Expr) -> Expr:
        l_y_top = calc.step("l_y_top", limit(strut.a - strut.l_v / 2 + strut.l_n / 2, low=0), MM, METHOD)
        l_y_bottom = calc.step("l_y_bottom", limit(strut.a - strut.l_n / 2, low=0), MM, METHOD)
        top = calc.step("phi_b_top", limit(cbrt(l_y_top / l_b_top), 1, 2.5), RATIO, restored("phi_b"))
        bottom = calc.step(
            "phi_b_bottom", limit(cbrt(l_y_bottom / l_b_bottom), 1, 2.5), RATIO, restored("phi_b")
        )
        return calc.step("phi_b", 0.5 * (top + bottom), RATIO, METHOD)

    def _check_limits(self, calc: Calculation, scheme: Scheme, struts: list[LoadedStrut]) -> None:
        b, h0, R_b = self.section.b, self.section.h0, self.section.R_b
        calc.begin("limits")
        margin = b
        if scheme.edge.value < b.value:
            margin = calc.step("l_edge", scheme.edge, MM, sp63("8.1.44"))
        spread = limit(0.8 * sqrt(1 + 2 * margin / scheme.l_p), 1, 2.5)
        phi_loc = calc.step("phi_loc", spread, RATIO, sp63("8.1.44"))
        crushing = scheme.P <= phi_loc * R_b * b * scheme.l_p
        calc.check("bearing", crushing, KN, sp63("8.1.44"), Role.STRENGTH, "load")
        for loaded in struts:
            shear, topic = loaded.reaction, "far" if loaded.namespace else ""
            crushing = shear <= R_b * b * loaded.strut.l_n
            calc.check("bearing", crushing, KN, sp63("8.1.44"), Role.STRENGTH, topic or "support")
            between_cracks = greatest(shear, loaded.T) <= 0.3 * R_b * b * h0
            calc.check(
                "section", between_cracks, KN, sp63("8.1.32") + statics("section"), Role.STRENGTH, topic
            )
