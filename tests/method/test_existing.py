"""Members that already stand. The expected values are worked by hand."""

import pytest

from calcsheet import InputError
from calcsheet.read.values.materials import parse_bars, parse_concrete_class
from calcsheet.reinforcement.cage.members import cages_of
from calcsheet.trace.record import Role
from tests.support.members import BEAM, CASES, DAPPED, changed, solved, values

NEW = {
    "mark": "K", "type": "corbel", "b": 400, "h": 720, "h0": 670, "a": 250, "l_sup": 200, "length": 400,
    "h_end": 360, "h_col": 400, "concrete": "B25", "tie": "3Ø22 A-III", "cover": 30, "A_anchor": 32000,
    "stirrups_h": "2Ø10 A-I @150", "F": 500,
}  # fmt: skip
OLD = NEW | {"existing": True}


def near(value):
    return pytest.approx(value, rel=5e-4)


def anchors(member):
    return {check.topic: check.capacity for check in member.cases[0].working.checks if check.id == "anchor"}


@pytest.mark.parametrize(
    ("member", "concrete", "R_b", "R_bt"),
    [
        (NEW, "В22,5", 13.0, 0.975),
        (OLD, "М300", 13.626, 1.0063),  # B = 23.544
        (OLD, "бетон марки М-150 F50", 7.063, 0.6309),  # B = 11.772
        (OLD, {"R_m": 28}, 12.94, 0.972),  # B = 22.4
        (OLD, "В25 М350", 14.5, 1.05),
    ],
)
def test_concrete_between_classes(member, concrete, R_b, R_bt):
    found = values(solved(member, concrete=concrete))
    assert (found["R_b_table"], found["R_bt_table"]) == (near(R_b), near(R_bt))


@pytest.mark.parametrize(
    ("steel", "R_s"), [("A-I", 205), ("А-II", 265), ("A300", 265), ("A-III", 335), ("A400", 340)]
)
def test_old_steels(steel, R_s):
    assert values(solved(OLD, tie=f"3Ø22 {steel}"))["R_s"] == R_s
    assert values(solved(OLD, tie=f"3Ø22 {steel}", steel_by_ribs=True))["R_s"] == near(0.8 * R_s)


def test_in_a_new_member_an_old_name_means_the_class_of_today():
    member = solved(NEW)
    assert values(member)["R_s"] == 340
    assert "old_steel_name" in {remark.id for remark in member.remarks}
    assert solved(member.input) == member


def test_hangers_of_old_steel_judged_by_eye():
    end = solved(
        DAPPED, existing=True, steel_by_ribs=True, hangers="4Ø16 A-III", corrosion={"hangers": "10 %"}
    )
    assert values(end)["N_w"] == near(0.8 * 0.8 * 335 * 0.9 * 0.80425)


@pytest.mark.parametrize("mark", CASES)
def test_every_area_loses_its_share_and_the_input_reads_back(mark):
    opinion = "sp63_sections" if CASES[mark]["type"] != "corbel" else "en1992"
    sound = changed(CASES[mark], existing=True, **{opinion: "shown"})
    rusted = solved(sound, corrosion="20 %", steel_by_ribs=True)
    before, after = values(solved(sound)), values(rusted)
    names = (
        "A_s",
        "A_s_b",
        "A_s_c",
        "A_s_beam",
        "A_w",
        "A_inc",
        "A_sw_v",
        "A_sw_h",
        "A_sw_i",
        "A_sw_n",
        "R_s",
    )
    assert {n: after[n] for n in names if n in before} == {
        n: near(0.8 * before[n]) for n in names if n in before
    }
    assert "anchor" in rusted.checks
    assert solved(rusted.input) == rusted


def test_both_ends_of_a_corbels_tie_are_checked():
    # The tip has 220 mm, under 15 d. The column has 370 mm: 3 · π · 22 · 370 · 2.5 · 0.945 = 181.2 kN.
    assert anchors(solved(OLD, A_anchor=None)) == {"": 0, "in_column": near(181.24)}
    assert not solved(OLD, A_anchor=None).ok
    # The plates take 0.9 · 14.5 · 32 000 = 417.6 kN.
    assert anchors(solved(OLD)) == {"": near(417.6), "in_column": near(598.84)}
    assert anchors(solved(OLD, corrosion={"tie": "6 %"})) == {"": near(417.6), "in_column": near(417.6)}


def test_anchors_that_were_seen_are_a_condition():
    member = solved(OLD, A_anchor=None, anchored=True)
    assert member.ok and not anchors(member)
    assert "end_anchors" in {condition.id for condition in member.conditions}


def test_a_rule_of_placing_becomes_a_remark():
    assert not solved(NEW, tie="1Ø40 A-III", h=740).ok
    member = solved(OLD, tie="1Ø40 A-III", h=740)
    assert member.ok and member.checks["bar_count"].check.role is Role.INFORMATION
    assert (("rule", "bar_count"),) in [remark.values for remark in member.remarks]


def test_it_has_no_cage():
    cages, faults = cages_of([solved(OLD)])
    assert (cages, [fault.cause for fault in faults]) == ([], ["cage_of_existing"])


@pytest.mark.parametrize(
    ("member", "key", "value", "cause"),
    [
        (NEW, "concrete", "М300", "old_material"),
        (NEW, "concrete", {"R_m": 28}, "old_material"),
        (NEW, "tie", "3Ø22 A-II", "old_material"),
        (NEW, "tie", "auto A300", "old_material"),
        (NEW, "corrosion", "10 %", "only_if_existing"),
        (NEW, "steel_by_ribs", True, "only_if_existing"),
        (OLD, "concrete", "М100", "grade_outside_tables"),
        (OLD, "concrete", {"class": "B25", "R_m": 28}, "class_and_measured"),
        (OLD, "corrosion", "51 %", "corrosion_past_limit"),
        (OLD, "corrosion", 0.15, "not_corrosion"),
        (OLD, "corrosion", {"hangers": "10 %"}, "corrosion_without_bars"),
        (OLD, "tie", "auto A400", "auto_in_existing"),
        (BEAM | {"existing": True}, "stirrups_v", "auto A240", "auto_in_existing"),
    ],
)
def test_refusals(member, key, value, cause):
    with pytest.raises(InputError) as raised:
        solved(member, **{key: value})
    assert [(fault.cause, fault.key) for fault in raised.value.faults] == [(cause, key)]


def test_no_stronger_material_is_offered():
    for steel, offered in (("A200", ""), ("A-IV", ""), ("A350", "A240")):
        with pytest.raises(InputError) as raised:
            parse_bars(f"3Ø22 {steel}", stirrups=False)
        assert raised.value.faults[0].nearest == offered
    with pytest.raises(InputError) as raised:
        parse_concrete_class("B7.5")
    assert not raised.value.faults[0].nearest
