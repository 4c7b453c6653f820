"""The column behind a corbel. By hand, for 3Ø22 A400 in B25: R_s A_s = 387.7 kN, l_0,an = 791.5 mm,
l_an,min = 330 mm; at F = 700 kN, T = 365.7 kN and l_an = 746.5 mm."""

import random

import pytest
from pytest import approx

from calcsheet import InputError
from calcsheet.reinforcement.far_end import far_end_of
from tests.support.members import CORBEL, RIGID, changed, solved, utilizations, values

K1 = changed(CORBEL, h=720, cover=30)
T = 700 * 350 / 670
NEAR = ("seat", "end_anchors", "end_welds")


def asked(member):
    return {each.id: [one.value for one in each.amounts] for each in member.conditions if each.id not in NEAR}


def anchors_for(force):
    return {"anchors_in_column": approx([force, force * 1000 / 13.05], rel=1e-3)}


@pytest.mark.parametrize(
    ("keys", "conditions", "end"),
    [
        ({"h_col": 400, "sides": 2}, {"through_column": []}, ("through", 0, 0)),
        ({"h_col": 780}, {}, ("straight", 746.5, 0)),
        ({"h_col": 770}, {"turned_down": approx([740, 220, 746.5], abs=0.1)}, ("turned_down", 740, 220)),
        ({"h_col": 410}, {"turned_down": approx([380, 366.5, 746.5], abs=0.1)}, ("turned_down", 380, 366.5)),
        ({"h_col": 400}, anchors_for(T - 387.7 * 370 / 791.5), ("anchored", 370, 0)),
        ({"h_col": 350}, anchors_for(T), ("anchored", 320, 0)),
        ({"h_col": 2000, "tie": "4Ø25 A240"}, anchors_for(T), ("anchored", 1970, 0)),
        ({"h_col": 900, "tie": {"area": 1200, "R_s": 340}}, anchors_for(T), ("anchored", 870, 0)),
        ({"h_col": 300, "F": 1050}, {"welds_in_column": approx([1.5 * T])}, ("anchored", 270, 0)),
        ({}, {"length_in_column": approx([746.5], abs=0.1)}, ("unknown", 0, 0)),
    ],
)
def test_the_columns_depth_decides_the_far_end(keys, conditions, end):
    member = solved(K1, **keys)
    assert asked(member) == conditions
    assert far_end_of(member) == approx(end, abs=0.1)


def test_the_strictest_far_end_stands_alone():
    member = solved(K1, h_col=400, F=None, loads=[{"F": 200}, {"F": 700}, {"F": 500}])
    assert asked(member) == anchors_for(T - 387.7 * 370 / 791.5)


def test_plates_are_checked_at_the_worse_end():
    long = changed(K1, length=700, A_anchor=20000)
    assert utilizations(solved(long, h_col=800))["anchor"] == approx(
        (T - 387.7 * 520 / 791.5) / 261, rel=1e-3
    )
    shallow = solved(long, h_col=300)
    assert utilizations(shallow)["anchor"] == approx(T / 261)
    assert not shallow.ok
    assert asked(shallow) == {"plates_in_column": approx([T])}


def test_a_deeper_column_never_loads_the_plates_more():
    chance = random.Random(1)
    for _ in range(10):
        member = changed(K1, length=chance.randint(400, 900), A_anchor=20000, F=chance.randint(200, 700))
        depths = sorted(chance.sample(range(200, 900), 4))
        found = [utilizations(solved(member, h_col=depth))["anchor"] for depth in depths]
        assert found == sorted(found, reverse=True)


def test_a_bearing_past_the_bars_is_welded_to_them():
    assert asked(solved(K1, length=360))["welded_to_bearing"] == [20]
    assert "welded_to_bearing" not in asked(solved(K1, length=380)) | asked(solved(K1))


def test_two_sides_need_the_column_and_leave_out_its_moment():
    assert "unbalanced_moment" in solved(K1, h_col=400, sides=2).unchecked
    assert "unbalanced_moment" not in solved(K1, h_col=400, sides=1).unchecked
    with pytest.raises(InputError, match="h_col"):
        solved(K1, sides=2)


def test_erection_adds_one_hinged_case():
    loads = [{"F": 600, "M": 260, "F_h": 20}, {"F": 500, "M": 200}]
    member = solved(RIGID, F=None, M=None, loads=loads, F_erection=900)
    assert [case.scheme for case in member.cases] == ["rigid", "rigid", "hinged"]
    assert values(member, 2)["T"] == approx(900 * (RIGID["a"] + RIGID["l_sup"] / 2) / RIGID["h0"])
    assert "erection_stage" not in asked(member)
    assert not member.ok


def test_only_a_rigid_joint_has_an_erection_load():
    with pytest.raises(InputError, match="F_erection"):
        solved(K1, F_erection=300)


def test_picked_bars_carry_the_erection_load():
    member = solved(RIGID, tie="auto A500", F=400, M=200, F_erection=400, h_col=400)
    assert values(member)["A_s"] * 0.435 >= values(member, 1)["T"] > values(member)["T"]
