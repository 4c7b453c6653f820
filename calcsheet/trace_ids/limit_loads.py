"""The loads at which a member fails or cracks. A chart draws a curve for each, and calls it `chart.ID`."""

from typing import NamedTuple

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

LIMIT_LOADS = {
    "strut": LimitLoad(("strut",)),
    "tie": LimitLoad(("tie",)),
    "nib_shear": LimitLoad(("nib_shear",)),
    "hangers": LimitLoad(("hangers", "second_hanger")),
    "tie_bottom": LimitLoad(("tie_bottom",)),
    "crack_inclined": LimitLoad(("crack_inclined",), "inclined", "F_crc"),
    "crack_vertical": LimitLoad(("crack_vertical", "crack_sp63"), "vertical", "F_s_crc"),
    **{
        key: LimitLoad(tuple(opinion.strength), borrowed=opinion.borrowed)
        for key, opinion in OPINIONS.items()
    },
}
