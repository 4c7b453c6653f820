"""Fatigue under cranes, against reference members and hand calculations."""

from math import pi

import pytest
import yaml

from calcsheet import InputError
from tests.support.members import CASES_FOLDER, DAPPED, RIGID, changed, solved
from tests.support.running import checked, write_input

REFERENCE = yaml.safe_load((CASES_FOLDER / "by_kind.yaml").read_bytes())
# The cycle is 100 to 100 + 0.5 · 600 kN, so ρ = 0.25.
ACTIONS = [{"kind": "dead", "F": 100}, {"kind": "crane", "duty": "5K", "F": 600}]
CORBEL = changed(REFERENCE[0]["member"], actions=ACTIONS)


def result(member, **changes):
    (found,) = checked(write_input(changed(member, **changes)))
    return found


def steps(found, check="fatigue_tie"):
    return {step["id"]: step["value"] for step in found["cases"][found["checks"][check]["case"]]["steps"]}


def listed(found, key):
    items = (item for working in (found, *found["cases"]) for item in working.get(key, ()))
    return {item if isinstance(item, str) else item["id"] for item in items}


@pytest.mark.parametrize("case", REFERENCE, ids=lambda case: case["member"]["mark"])
def test_a_reference_member(case):
    checks = result(case["member"])["checks"]
    found = {name: checks[name]["utilization"] for name in case["utilization"]}
    assert found == pytest.approx(case["utilization"], rel=1e-5)


@pytest.mark.parametrize(
    ("group", "d", "weld"), [(0, 22, 1), (1, 20, 0.65), (2, 22, 0.95 * 0.2625), (3, 36, 0.9 * 0.2)]
)
def test_a_corbels_tie_by_hand(group, d, weld):
    check = result(CORBEL, weld_group=group, tie=f"3Ø{d} A400")["checks"]["fatigue_tie"]
    assert check["demand"] == pytest.approx(400 * 350 / 670)
    assert check["capacity"] == pytest.approx(0.5525 * weld * 0.340 * 3 * pi * d**2 / 4)


def test_stirrups_add_nothing_to_the_strut():
    check = result(CORBEL)["checks"]["fatigue_strut"]
    by_concrete = 0.8 * 14.5 * 400 * 200 * 670**2 / (670**2 + 350**2) / 1000
    assert (check["demand"], check["capacity"]) == pytest.approx((400, 0.825 * by_concrete))


def test_with_no_permanent_load_the_cycle_starts_from_nothing():
    found = steps(result(CORBEL, actions=ACTIONS[1:]))
    assert (found["rho_fat"], found["gamma_s_fat"]) == (0, 0.46)


@pytest.mark.parametrize(("group", "most"), [({}, 700), ({"group": "bay"}, 400)])
def test_cranes_of_one_group_act_in_turn(group, most):
    actions = [ACTIONS[0], ACTIONS[1] | group, ACTIONS[1] | group]
    assert steps(result(CORBEL, actions=actions))["P_max"] == pytest.approx(most)


def test_each_of_a_dapped_ends_bars_has_its_own_factor():
    found = result(
        DAPPED, F=None, F_h=None, actions=ACTIONS, weld_group=0, tie="3Ø20 A500", hangers="6Ø14 A240"
    )
    factors = steps(found)
    assert (factors["gamma_s_fat"], factors["gamma_s_fat_w"]) == pytest.approx((0.4475, 0.9775))


def test_a_rigid_joints_moment_can_set_the_ratio():
    actions = [ACTIONS[0], ACTIONS[1] | {"M": -100}]
    found = steps(result(RIGID, F=None, F_h=None, M=None, actions=actions, weld_group=1))
    assert found["rho_fat"] == pytest.approx(found["T_min"] / found["T_max"])
    assert found["rho_fat"] < 0.25


def test_bars_are_picked_for_fatigue():
    found = result(CORBEL, tie="auto A400", stirrups_h="auto A240", weld_group=1, b=500)
    assert found["ok"]
    assert found["checks"]["tie"]["utilization"] < found["checks"]["fatigue_tie"]["utilization"] <= 1


def test_with_no_weld_no_condition_offers_one():
    conditions = listed(result(CORBEL), "conditions")
    assert {"no_welds", "unwelded_anchors"} <= conditions
    assert not {"end_anchors", "end_welds"} & conditions


def test_turning_it_off_is_repeated():
    found = result(CORBEL, fatigue="off", weld_group=None)
    assert "fatigue_tie" not in found["checks"]
    assert "fatigue_off" in listed(found, "remarks")
    assert "fatigue" in listed(found, "unchecked")


def test_a_checked_crossbar_does_not_leave_fatigue_to_others():
    found = result(REFERENCE[2]["member"])
    assert "fatigue" not in listed(found, "conditions") | listed(found, "unchecked")
    assert "weld_group_kept" in listed(found, "conditions")
    assert "stirrup_fatigue" in listed(found, "unchecked")


@pytest.mark.parametrize(
    ("changes", "cause"), [({"weld_group": None}, "needed_by_fatigue"), ({"length": 350}, "must_be_welded")]
)
def test_the_weld_group_is_needed_and_must_be_possible(changes, cause):
    with pytest.raises(InputError) as error:
        solved(changed(CORBEL, **changes))
    assert [fault.cause for fault in error.value.faults] == [cause]
