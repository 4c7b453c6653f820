"""More load never helps, and stronger concrete or more steel never harms. docs/method.md lists the steps."""

from dataclasses import replace
from itertools import pairwise

import pytest

from calcsheet.method.engine import work_out
from calcsheet.model.bars import BarGroup, Bars
from calcsheet.model.materials import CONCRETE_CLASSES, Concrete
from calcsheet.model.members import MEMBER_TYPES, bar_keys
from calcsheet.study.capacity import scaled
from calcsheet.trace.record import Role
from tests.support.members import SCHEMES, changed, project_of, random_members

MEMBERS = project_of(*(changed(m, A_anchor=60 * m["b"]) for m in random_members(88, 22, SCHEMES))).members


def harmed(ladder):
    """The checks of strength that are worse on a rung than on the one before, with that rung."""
    traces = [work_out(member) for member in ladder]
    return {
        (name, rung)
        for rung, (before, after) in enumerate(pairwise(traces), 1)
        for name, (check, _) in after.checks.items()
        if check.role is Role.STRENGTH and check.severity > before.checks[name].check.severity * (1 + 1e-9)
    }


@pytest.fixture(params=MEMBER_TYPES)
def members(request):
    found = [member for member in MEMBERS if member.type == request.param]
    assert len(found) >= 8
    return found


def test_more_load_never_helps(members):
    for member in members:
        assert harmed(scaled(member, factor) for factor in (3, 1.7, 1.1, 1, 0.6, 0.2)) == set(), member.mark


def test_stronger_concrete_harms_only_bending_at_the_step_past_b60(members):
    classes = list(CONCRETE_CLASSES)
    for member in members:
        found = harmed(replace(member, concrete=Concrete(name)) for name in classes)
        assert found <= {("sp63_bending", classes.index("B70"))}, member.mark


def test_more_steel_never_harms(members):
    for member in members:
        for key in bar_keys(type(member)):
            if isinstance(bars := getattr(member, key), Bars) and key != "beam_top":
                ((number, diameter),) = bars.groups
                more = (replace(bars, groups=(BarGroup(number + n, diameter),)) for n in (0, 1, 2, 6))
                found = {name for name, _ in harmed(replace(member, **{key: each}) for each in more)}
                # Inclined bars move the second node away, and the bottom bars take a greater moment there.
                assert found <= ({"tie_bottom"} if key == "bars_i" else set()), (member.mark, key)
