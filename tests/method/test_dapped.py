import itertools
import math
import re
from dataclasses import replace
from pathlib import Path

import pytest

import calcsheet
from calcsheet.method.engine import work_out
from calcsheet.model.bars import BarGroup, Bars
from calcsheet.solve import design
from calcsheet.study.advice import advise
from calcsheet.trace.record import Role
from tests.support.calculator import confirm, formulas
from tests.support.members import (
    BRANCHES,
    CASES,
    DAPPED,
    changed,
    project_of,
    random_members,
    solved,
    trace_of,
    values,
)
from tests.support.running import checked, refused, run, write, write_input

STEEP = next(each for each in BRANCHES if each["mark"] == "steep")
ENDS = [*random_members(200, seed=15, schemes=("dapped",)), STEEP]
STEEL = ("tie", "hangers", "bars_i", "stirrups_v", "tie_bottom")


def loads(end):
    factor = end.get("gamma_n", 1)
    return factor * end["F"], factor * abs(end.get("F_h", 0))


def moment_of_the_outer_forces(end, found, x):
    """About the top chord, x behind the hangers. Inclined bars lift where they meet that chord."""
    (F, F_h), z1 = loads(end), 0.85 * end["h01"]
    lifted = F - found["V_w"]
    before_notch = min(z1 / math.tan(math.radians(end.get("bar_angle", 45))), end["a"])
    bearing = end["h1"] - end["h01"] + z1
    return F * (end["a"] + end["a_w"] + x) + F_h * bearing - lifted * (before_notch + end["a_w"] + x)


def test_the_forces_balance_about_the_top_chord_at_the_hangers():
    for end in ENDS:
        found = values(solved(end))
        assert found["T"] * 0.85 * end["h01"] == pytest.approx(moment_of_the_outer_forces(end, found, 0))


def test_the_forces_balance_about_the_top_chord_at_the_second_node():
    """Past that node the bottom bars alone take the moment of the loads, whatever the inclined bars lift."""
    for end in ENDS:
        found, (F, F_h) = values(solved(end)), loads(end)
        arm = end["h0"] - 0.15 * end["h01"]
        outer = F * (end["a"] + end["a_w"] + found["x2"]) + F_h * (end["h1"] - 0.15 * end["h01"])
        assert found["T_b"] * arm == pytest.approx(outer)
        assert found["T_w"] * arm == pytest.approx(moment_of_the_outer_forces(end, found, found["x2"]))
        assert found["S2"] == pytest.approx(math.hypot(found["V_w"], found["T_w"]))


def test_the_vertical_forces_balance_at_the_notch_and_behind_it():
    for end in ENDS:
        found = values(solved(end))
        lifted = found.get("T_inc", 0) * math.sin(math.radians(end.get("bar_angle", 45)))
        in_nib = found["S"] * math.sin(math.atan2(0.85 * end["h01"], end["a"] + end["a_w"]))
        behind = found["S2"] * math.sin(math.radians(found["theta2"]))
        assert [in_nib + lifted, behind + lifted] == pytest.approx([loads(end)[0]] * 2)


def worst_strength(member, but):
    checks = (check for check, _ in member.checks.values() if check.id != but)
    return max(check.severity for check in checks if check.role is Role.STRENGTH)


@pytest.mark.parametrize("key", STEEL)
def test_one_more_bar_or_leg_never_raises_the_utilization(key):
    but = "tie_bottom" if key == "bars_i" else None  # see the next test
    for end in (end for end in ENDS if key in end):
        more = re.sub(r"^\d+", lambda number: str(int(number[0]) + 1), end[key])
        before, after = (worst_strength(each, but) for each in (solved(end), solved(end, **{key: more})))
        assert after <= before * (1 + 1e-12), end["mark"]


def test_more_inclined_bars_load_the_bottom_bars_only_by_moving_the_second_node():
    raised = 0
    for end in (end for end in ENDS if "bars_i" in end):
        before, after = (values(solved(end, bars_i=f"{n}Ø12 A500")) for n in (2, 3))
        if after["T_b"] > before["T_b"] * (1 + 1e-12):
            raised += 1
            assert after["x2"] > before["x2"]
    assert raised


def test_more_stirrups_do_not_fail_an_end_by_a_steeper_strut():
    # The foot carries 0.7 R_b b (a_w + √(a_w² + c²)) at its best angle, where c = h − h0.
    best = 200_000 / (0.7 * 10.35 * 300 * (30 + math.hypot(30, 60)))
    for legs in (2, 3, 4, 5):
        assert solved(STEEP, stirrups_v=f"{legs}Ø12 A400 @100").utilization == pytest.approx(best)


def test_random_ends_compute_as_printed():
    calcsheet.render(trace_of(*ENDS[:20]), "note.html", "ru")
    lines = list(formulas(Path("note.html").read_text("utf-8")))
    assert sum(confirm(text, ",") for _, text in lines) > len(lines) > 800


def test_the_conditions_have_their_lengths_and_forces():
    # x2 = 307.364 and l_w2 = 200 000 / 439.82 = 454.73; l_an = 672.5 · 0.645251 = 433.9.
    amounts = {each.id: [amount.value for amount in each.amounts] for each in solved(DAPPED).conditions}
    assert amounts["stirrups_past_notch"] == pytest.approx([80 + 307.364 + 227.364], rel=1e-5)
    assert amounts["tie_past_notch"] == pytest.approx([80 + 307.364 + 433.9], rel=1e-3)
    assert amounts["bottom_end_anchors"] == pytest.approx([202.602], rel=1e-5)
    assert amounts["nib_loops"] == pytest.approx([30])
    assert "inclined_lap" not in amounts


def test_the_inclined_bars_have_their_force_and_length():
    # 300 · 402.12 = 120.64 kN; l_an = 120 637 / (2 π · 16 · 2.5 · 1.035) = 463.8 mm.
    (lap,) = (each for each in solved(CASES["dapped-inclined"]).conditions if each.id == "inclined_lap")
    assert [amount.value for amount in lap.amounts] == pytest.approx([120.64, 463.8], rel=1e-3)


@pytest.mark.parametrize(
    ("keys", "check"),
    [
        ({"tie_bottom": "12Ø40 A500"}, "bottom_fit"),
        ({"bars_i": "8Ø20 A500"}, "bottom_fit"),
        ({"stirrups_h": "2Ø6 A240 @200"}, "nib_stirrups"),
    ],
)
def test_bars_with_no_room_and_light_loops_fail(keys, check):
    assert [each.id for each in solved(DAPPED, **keys).failures] == [check]


def test_all_the_bars_can_be_picked():
    keys = dict.fromkeys((*STEEL, "stirrups_h", "stirrups_nib"), "auto A400")
    (end,) = project_of(changed(CASES["dapped-long-nib"], **keys)).members
    _, picked, trace = design(end)
    assert trace.ok and not picked.auto_keys
    assert trace.checks["tie_bottom"].check.utilization > 0.75


def test_advice_gives_a_long_nib_its_stirrups():
    (end,) = project_of(CASES["dapped-long-nib"]).members
    assert list(advise(end).bars) == ["stirrups_nib"]


@pytest.mark.parametrize("mark", ["cambridge-ref", "cambridge-nd", "cambridge-lr"])
def test_the_half_joints_tested_at_cambridge_broke_well_above_their_capacity(mark):
    assert 1.95 < solved(CASES[mark]).utilization < 2.65


@pytest.mark.parametrize(
    "keys", [{"a": 340}, {"h1": 235, "h01": 190}, {"h1": 485, "h01": 440}, {"a_w": 140}, {"F_h": -201}]
)
def test_an_end_beyond_the_range_is_worked_out_and_marked(keys):
    member = solved(DAPPED, **keys)
    assert member.verdict == "outside" and member.utilization > 0


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"h1": 600}, "h1: there is no notch"),
        ({"h01": 320}, "h01: the tie would lie below the nib"),
        ({"h1": 590, "h01": 540}, "h01: the nib tie must lie above the bottom bars"),
        ({"a": 60}, "a: the bearing runs into the notch face"),
        ({"b_sup": 310}, "b_sup: it cannot be more than b"),
        ({"hanger_legs": 2.5}, "hanger_legs: the number of legs must be whole"),
        ({"bar_angle": 45}, "bar_angle: there are no inclined bars"),
        ({"bars_i": "2Ø16 A500", "bar_angle": 20}, "bar_angle: "),
        ({"stirrups_v": None}, "stirrups_v: this value is required"),
        ({"tie_bottom": None}, "tie_bottom: this value is required"),
        ({"stirrups_i": "2Ø8 A240 @100"}, "stirrups_i: "),
    ],
)
def test_what_the_truss_cannot_describe_is_refused(keys, message):
    assert f"dapped: {message}" in refused(write_input(changed(DAPPED, **keys)))


def test_en_1992_decides_where_it_is_required():
    weak = CASES["dapped-weak-bottom"]
    assert "en_tie" in [check.id for check in solved(weak, en1992="required").failures]
    assert "en_tie" not in [check.id for check in solved(weak).failures]


def test_the_picked_hangers_are_the_least_that_pass():
    passing = 0
    for data in ENDS[:40]:
        (end,) = project_of(changed(data, hangers="auto A400", F=0.4 * data["F"], F_h=None)).members
        groups = itertools.product(range(2, 13, 2), (8, 10, 12, 14, 16, 18, 20, 22, 25))
        areas = [
            n * d * d for n, d in groups if work_out(replace(end, hangers=Bars((BarGroup(n, d),), "A400"))).ok
        ]
        _, picked, trace = design(end)
        assert (picked.hangers.number * picked.hangers.thickest**2 if trace.ok else None) == min(
            areas, default=None
        )
        passing += trace.ok
    assert passing > 10


def test_advice_deepens_the_nib_with_the_beam():
    (end,) = project_of(changed(DAPPED, F=245, cover=25, hangers="6Ø16 A400")).members
    deeper = next(changes for changes in advise(end).others if "h0" in changes)
    assert deeper == {"h": 650, "h0": 590, "h1": 370, "h01": 325}


def test_a_russian_schedule_reads_as_the_reference_end():
    header = "марка;тип;b;h;h0;высота выступа;h01;a;a_w;l_sup;F;F_h;бетон;арматура;подвески;хомуты верт;"
    header += "нижняя арматура"
    row = (
        "П1;подрезка;300;600;540;320;275;90;80;130;200;20;В30;3ф16 А500;6ф14 А400;2ф10 А400 шаг 100;4ф22 А500"
    )
    (member,) = checked(write("in.csv", f"{header}\n{row}\n"))
    assert member["utilization"] == pytest.approx(0.842435, rel=1e-5)
    assert run("init", "подрезка", "-o", "p.yaml").exit_code == run("check", "p.yaml").exit_code == 0


def test_a_chart_has_a_curve_for_each_way_to_fail():
    (chart,) = solved(DAPPED, charts=["a=90:190"]).charts
    first = {curve.check: curve.loads[0] for curve in chart.curves}
    assert list(first)[:5] == ["strut", "tie", "hangers", "tie_bottom", "sp63_sections"]
    assert set(list(first)[5:]) == {"bearing", "section", "nib_shear"}
    assert first["hangers"] == pytest.approx(280 * 6 * math.pi * 49 / 1000)
