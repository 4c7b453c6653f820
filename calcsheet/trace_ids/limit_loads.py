"""The loads at which a member fails or cracks. A chart calls each `chart.ID`, or else as its check."""

from typing import NamedTuple

from calcsheet.trace_ids.checks import CHECKS
from calcsheet.trace_ids.kinds import Category
from calcsheet.trace_ids.opinions import OPINIONS


class LimitLoad(NamedTuple):
    checks: tuple[str, ...]
    """It is reached when the first of these is."""
    cracks: str = ""
    """The kind of cracks that form at it. Such a load is a service load, unless cracks are forbidden."""
    step: str = ""
    """The step that holds it, if the method works it out."""
    borrowed: tuple[str, ...] = ()
    """These count as `checks` do, but a member that has only these has no such load."""


# F as the checks of cracking take it is the first of these that a case has. Only the first is a service load.
CRACKING_LOADS = ("F_ser", "F_d", "F")

# A chart's table has these before its column `outside`, and programs count on that. Add nothing here.
MAIN_LOADS = {
    "strut": LimitLoad(("strut",)),
    "tie": LimitLoad(("tie",)),
    "hangers": LimitLoad(("hangers", "second_hanger")),
    "tie_bottom": LimitLoad(("tie_bottom",)),
    "crack_inclined": LimitLoad(("crack_inclined",), "inclined", "F_crc"),
    "crack_vertical": LimitLoad(("crack_vertical", "crack_sp63"), "vertical", "F_s_crc"),
}
_IN_MAIN = {check for load in MAIN_LOADS.values() for check in load.checks}
# Every other check of strength, and the one limit of the range that a growing load reaches.
FURTHER_LOADS = {
    name: LimitLoad((name,))
    for name, kind in CHECKS.items()
    if (kind.category is Category.STRENGTH or name == "crane_position") and name not in _IN_MAIN
}
LIMIT_LOADS = {
    **MAIN_LOADS,
    **{
        key: LimitLoad(tuple(opinion.strength), borrowed=opinion.borrowed)
        for key, opinion in OPINIONS.items()
    },
    **FURTHER_LOADS,
}
