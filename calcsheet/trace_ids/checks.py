"""Every check, in the order in which tables list them. Its words are `check.ID` and `mend.ID`."""

from calcsheet.trace_ids.kinds import Category, CheckKind, LimitState
from calcsheet.trace_ids.opinions import OPINIONS

# Their results say little of the loads, so a case is not printed, nor a column drawn, for one that holds.
ROUTINE = (Category.DETAILING, Category.RANGE)

# Two conditions with one answer: vertical cracks form if either fails.
VERTICAL_CRACKS = ("crack_vertical", "crack_sp63")

_STRENGTH = CheckKind(Category.STRENGTH, eased_by_steel=True)
_FATIGUE = CheckKind(Category.STRENGTH, LimitState.FATIGUE)
_DETAILING = CheckKind(Category.DETAILING)
_MINIMUM = _DETAILING._replace(at_least=True)
_CRACKS = CheckKind(
    Category.CRACKING, LimitState.SERVICE, eased_by_steel=True, informs=("no_cracks", "cracks")
)
_WIDTH = CheckKind(Category.CRACKING, LimitState.SERVICE, informs=("holds", "over_limit"))
_BRANCH = CheckKind(Category.BRANCH)

CHECKS = {
    "strut": _STRENGTH,
    "tie": _STRENGTH._replace(needs="A_s_req"),
    "nib_shear": _STRENGTH,
    "hangers": _STRENGTH,
    "second_hanger": _STRENGTH,
    "tie_bottom": CheckKind(Category.STRENGTH, needs="A_s_b_req"),
    "column_bars": CheckKind(Category.STRENGTH, needs="A_s_c_req"),
    "anchor": CheckKind(Category.STRENGTH),
    "bearing": _STRENGTH,
    "section": _STRENGTH,
    "weld": CheckKind(Category.STRENGTH),
    "beam_moment": CheckKind(Category.STRENGTH),
    "fatigue_tie": _FATIGUE,  # a thicker bar has a weaker weld
    "fatigue_strut": _FATIGUE,
    "concrete_class": _MINIMUM,
    "stirrups": _DETAILING._replace(eased_by_steel=True),
    "stirrup_ratio": _MINIMUM._replace(eased_by_steel=True),
    "stirrup_spacing": _DETAILING,
    "min_steel": _MINIMUM._replace(eased_by_steel=True),
    "fit_width": _DETAILING,
    "fit_depth": _MINIMUM,
    "bar_count": _MINIMUM,
    "stirrup_fit": _MINIMUM._replace(worst_only=True),
    "stirrup_diameter": _MINIMUM._replace(worst_only=True),
    "bar_spacing": _DETAILING,
    "stirrup_cover": _MINIMUM,
    "least_cover": _MINIMUM,
    "hanger_fit": _DETAILING,
    "bottom_fit": _DETAILING,
    "nib_stirrups": _MINIMUM._replace(eased_by_steel=True),
    "scope": CheckKind(Category.RANGE, LimitState.STRENGTH | LimitState.SERVICE | LimitState.FATIGUE),
    "crane_position": CheckKind(Category.RANGE),
    "crack_inclined": _CRACKS,
    "crack_vertical": _CRACKS,
    "crack_sp63": _CRACKS,
    "crack_width_long": _WIDTH,
    "crack_width_short": _WIDTH,
    **{name: kind for each in OPINIONS.values() for name, kind in each.checks.items()},
    "stirrups_count": _BRANCH,
    "concrete_takes_shear": _BRANCH._replace(telling=True, picks_a_rule=True),
    "short_nib": _BRANCH._replace(telling=True),
    "plates_fit": _BRANCH,
    "bond_counts": _BRANCH,
    "straight_in_column": _BRANCH,
    "bend_in_column": _BRANCH,
    "bond_counts_column": _BRANCH,
    "plates_fit_column": _BRANCH,
    "joint_moment": _BRANCH,
    "joint_bearing": _BRANCH,
    **{name: kind for each in OPINIONS.values() for name, kind in each.branches.items()},
}
ORDER = {name: index for index, name in enumerate(CHECKS)}
