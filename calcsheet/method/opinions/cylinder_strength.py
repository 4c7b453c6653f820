"""The concrete's strength as EN 1992 and ACI 318 take it."""

from calcsheet.formula.basis import assumed
from calcsheet.formula.expression import Expr
from calcsheet.formula.units import MPA
from calcsheet.method.overrides import coefficient, warn_if_raised
from calcsheet.method.section import CrossSection
from calcsheet.model.members import Member
from calcsheet.trace.calculation import Calculation
from calcsheet.trace_ids.opinions import OPINIONS

# EN 1992-1-1, table 3.1, with the class B taken as the cube strength.
CYLINDER_STRENGTHS = {
    "B10": 8, "B12.5": 10, "B15": 12, "B20": 16, "B25": 20, "B30": 25, "B35": 28.6, "B40": 31.9,
    "B45": 35, "B50": 40, "B55": 45, "B60": 50, "B70": 56.9, "B80": 65, "B90": 75, "B100": 85,
}  # fmt: skip
TABLE = OPINIONS["en1992"].source.cite("T3.1")


def cylinder_strength(calc: Calculation, member: Member, section: CrossSection) -> Expr:
    from_prisms = section.R_bn / 0.925
    by_class = CYLINDER_STRENGTHS.get(member.concrete.grade or "")
    # A strength that the user has set below the class's is the truer one.
    if by_class is None or (member.concrete.R_bn is not None and from_prisms.value < by_class):
        if member.f_ck is None:
            return calc.step("f_ck", from_prisms, MPA, assumed("f_ck_from_R_bn"))
        warn_if_raised(calc, "f_ck", member.f_ck, from_prisms.value)
        return calc.constant("f_ck", from_prisms.value, (), override=member.f_ck, unit=MPA)
    return coefficient(calc, "f_ck", by_class, TABLE + assumed("f_ck"), member.f_ck, MPA)
