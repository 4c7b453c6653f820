"""What the statics of each family hands to the shared checks and to the second opinions."""

from dataclasses import dataclass
from typing import NamedTuple

from calcsheet.formula.basis import METHOD, Basis, restored
from calcsheet.formula.expression import Expr, limit, sin
from calcsheet.formula.namespaces import Namespace
from calcsheet.formula.units import MM, RATIO
from calcsheet.method.checks.stirrups import StirrupSet
from calcsheet.trace.calculation import Calculation


@dataclass(slots=True)
class Strut:
    """Each is an expression in the scheme's own terms, and prints as such."""

    V: Expr  # the vertical force
    x: Expr  # the horizontal projection
    a: Expr  # from the reaction to the load's centre
    w: Expr  # the length of the load plate that feeds this strut
    l_v: Expr  # the whole load plate
    l_n: Expr  # the support's length
    w_n: Expr  # the part of it that works
    basis: Basis
    R: Expr | None = None  # the load on `w`, where both struts share that length


@dataclass(slots=True)
class Scheme:
    name: str
    struts: list[Strut]  # the near one first; none, if the load stands on a support
    P: Expr  # the force on one load plate
    l_p: Expr  # that plate's length
    edge: Expr  # from that plate to the nearest end of the member


class Branches(NamedTuple):
    """The two branches of a column, as supports."""

    l: Expr  # the span
    l_n: Expr  # only the inner part of a branch bears the member
    h_b: Expr
    reach: Expr  # from mid-span to a branch's outer face


def span_between_branches(calc: Calculation, opening: float, branch: float) -> Branches:
    l0, h_b = calc.given("l0", opening, MM), calc.given("h_b", branch, MM)
    k1 = calc.step("k1", limit(1 - h_b / (2 * (l0 + h_b)), low=0.65), RATIO, restored("k1_branch"))
    l_n = calc.step("l_n", k1 * h_b, MM, METHOD)
    return Branches(calc.step("l", l0 + k1 * h_b, MM, METHOD), l_n, h_b, l0 / 2 + h_b)


@dataclass(slots=True)
class LoadedStrut:
    strut: Strut
    namespace: Namespace | None
    alpha: Expr
    S: Expr
    T: Expr
    w: Expr  # its own share of the load plate
    crossings: list[tuple[StirrupSet, Expr]]

    @property
    def reaction(self) -> Expr:
        """V, with the share of F_h."""
        return self.S * sin(self.alpha)


class SpanForces(NamedTuple):
    scheme: Scheme
    struts: list[LoadedStrut]
    F_h: Expr | None


class CorbelForces(NamedTuple):
    F: Expr
    F_h: Expr | None
    N_s: Expr | None  # from the beam of a rigid joint


class DappedForces(NamedTuple):
    F: Expr
    F_h: Expr | None
    T: Expr
    T_b: Expr
