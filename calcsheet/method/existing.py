"""What is said differently of a member that already stands."""

from calcsheet.model.bars import Bars
from calcsheet.model.members import Member, bar_keys
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Remark, Role, Working

# Nobody can move its bars, and no strength depends on these rules.
RULES_OF_PLACING = (
    "fit_width",
    "bar_count",
    "bar_spacing",
    "stirrup_cover",
    "least_cover",
    "stirrup_diameter",
)


def with_rules_as_remarks(working: Working) -> Working:
    rules = [check for check in working.checks if check.id in RULES_OF_PLACING]
    broken = dict.fromkeys(check.id for check in rules if not check.ok)
    return working._replace(
        checks=tuple(c._replace(role=Role.INFORMATION) if c in rules else c for c in working.checks),
        remarks=(
            *working.remarks,
            *(Remark("built_against_rule", True, (("rule", name),)) for name in broken),
        ),
    )


def remark_on_old_names(calc: Calculation, member: Member) -> None:
    """In a new member they mean the classes of today."""
    sets = () if member.is_existing else (getattr(member, key) for key in bar_keys(type(member)))
    for old, today in {b.old_name: b.steel for b in sets if isinstance(b, Bars) and b.old_name}.items():
        calc.remark("old_steel_name", old=old, today=today)
