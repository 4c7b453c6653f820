"""The code's rules on diameters, covers and the spacing of bars."""

from calcsheet.formula.basis import GEOMETRY, sp63
from calcsheet.formula.expression import Expr, expression, greatest, least
from calcsheet.formula.units import MM
from calcsheet.method.section import CrossSection
from calcsheet.model.bars import Area, Bars
from calcsheet.model.members import Member
from calcsheet.model.members.base import LEAST_COVERS
from calcsheet.model.members.spanning import Spanning
from calcsheet.reinforcement.rules import THINNEST_STIRRUP, has_real_cover, wrapping_diameter
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role

BY_EXPOSURE = sp63("T10.1")


def check_diameter(calc: Calculation, stirrups: Bars, topic: str) -> None:
    thinnest = expression(min(group.diameter for group in stirrups.groups))
    calc.check("stirrup_diameter", THINNEST_STIRRUP <= thinnest, MM, sp63("10.3.12"), Role.REQUIREMENT, topic)


def check_bar_spacing(calc: Calculation, section: CrossSection) -> None:
    """Of a tie whose rows are recorded."""
    n1, d, cover = map(calc.known, ("n1", "d_s", "cover"))
    if n1.value > 1:
        close = (section.b - 2 * cover - d) / (n1 - 1) <= least(1.5 * section.h, 400)
        calc.check("bar_spacing", close, MM, sp63("10.3.8"), Role.REQUIREMENT)


def check_covers(calc: Calculation, member: Member) -> None:
    """The recorded cover is the tie's, and the stirrups round the tie lie inside it."""
    cover = calc.recorded("cover") if has_real_cover(member) else None
    exposed, wrapping = member.exposure in LEAST_COVERS, wrapping_diameter(member)
    spanning = isinstance(member, Spanning)
    d: Expr | None = None
    if cover is not None and wrapping and (spanning or exposed):
        d = calc.constant("d_sw", wrapping, GEOMETRY, unit=MM)
        if spanning:
            calc.check("stirrup_cover", d + greatest(d, 10) <= cover, MM, sp63("10.3.2"), Role.REQUIREMENT)
    if exposed:
        c_min = calc.constant("c_min", LEAST_COVERS[member.exposure], BY_EXPOSURE, unit=MM)
        if cover is not None:
            needed = c_min if d is None else c_min + d
            calc.check("least_cover", needed <= cover, MM, BY_EXPOSURE, Role.REQUIREMENT)
        if any(isinstance(bars, Area) for bars in (member.tie, *member.upright_bars)):
            calc.condition("cover_by_exposure", c_min)
