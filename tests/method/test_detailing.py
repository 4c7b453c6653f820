"""Room for the bars, anchorage, crack width and conditions, against hand calculations."""

import random

import pytest
from pytest import approx

from tests.support.members import BEAM, CASES, CORBEL, RIGID, changed, solved, utilizations, values
from tests.support.running import refused, run, write_input

ANCHORED = CASES["anchored"]


def remarks(member):
    return {remark.id for remark in member.remarks}


def conditions(member):
    return {each.id: [amount.value for amount in each.amounts] for each in member.conditions}


def test_the_depth_of_a_tie_is_that_of_its_bars_placed_one_by_one():
    dice = random.Random(6)
    for _ in range(60):
        n, d, b, cover = (
            dice.randint(1, 20),
            dice.choice((12, 25, 40)),
            dice.randint(100, 500),
            dice.randint(20, 50),
        )
        c, gap = max(cover, d), max(d, 25)
        depths, depth, right = [], c + d / 2, c + d
        for _ in range(n):
            if right > b - c and depths:
                depth += d + (gap if depth == depths[0] else max(gap, 50))
                right = c + d
            depths.append(depth)
            right += gap + d
        member = solved(BEAM, b=b, cover=cover, tie=f"{n}Ø{d} A500")
        assert member.checks["fit_depth"].check.demand == approx(sum(depths) / n)


def test_bars_with_no_cover_are_warned_of_if_they_need_it_thin():
    # 3Ø22 have their centre 22 + 11 = 33 mm from the face.
    assert "no_room_at_code_cover" in remarks(solved(CORBEL, h0=668))
    assert "no_room_at_code_cover" not in remarks(solved(CORBEL, h0=667))
    assert not solved(CORBEL, h0=668, cover=20).checks["fit_depth"].check.ok


def test_one_bar_is_enough_only_up_to_150_mm():
    assert "bar_count" not in solved(BEAM, b=150, tie="1Ø25 A500").checks
    assert utilizations(solved(BEAM, b=151, tie="1Ø25 A500"))["bar_count"] == 2


@pytest.mark.parametrize(("stirrups", "used"), [("8Ø16 A240 @100", 323 / 300), ("2Ø10 A240 @30", 35 / 30)])
def test_stirrups_need_room(stirrups, used):
    assert utilizations(solved(BEAM, stirrups_v=stirrups))["stirrup_fit"] == approx(used)


@pytest.mark.parametrize(
    ("keys", "warning"),
    [
        ({"length": 500, "h_end": 230}, "thin_tip"),
        ({"cover": 15}, "cover_below_code"),
    ],
)
def test_poor_detailing_is_warned_of(keys, warning):
    assert warning in remarks(solved(CORBEL, **keys)) - remarks(solved(CORBEL))


def test_a_corbels_bars_run_to_its_end():
    assert values(solved(CORBEL, length=450, cover=25))["l_av"] == 450 - 250 + 100 - 25


@pytest.mark.parametrize(
    "keys", [{"tie": "6Ø18 A240"}, {"tie": {"area": 1527, "R_s": 435}}, {"overhang": None, "cover": 31}]
)
def test_bond_counts_only_for_ribbed_bars_of_the_least_length(keys):
    found = values(solved(ANCHORED, **keys))
    assert (found["N_bond"], found["N_anchor"]) == (0, approx(found["T"] / 0.85))


def test_long_straight_bars_need_no_anchors():
    member = solved(ANCHORED, overhang=500, A_anchor=None)
    assert values(member)["N_anchor"] == 0
    assert "end_anchors" not in conditions(member)


def test_conditions_ask_for_the_most_that_any_case_needs():
    member = solved(CORBEL, h=720, F=None, loads=[{"F": 300}, {"F": 700}, {"F": 500}])
    T = 700 * 350 / 670
    assert conditions(member) == {
        "seat": [],
        "end_anchors": approx([T, T * 1000 / 13.05]),
        "length_in_column": approx([746.5], abs=0.1),
    }


def test_a_condition_stands_only_where_it_applies():
    assert {"least_moment", "grouted_joint", "erection_stage"} <= conditions(solved(RIGID)).keys()
    assert "least_force" in conditions(solved(CASES["joint-sagging"])).keys() - conditions(solved(RIGID))
    assert conditions(solved(ANCHORED)) == {"loaded_on_top": []}
    with_crane = conditions(solved(CASES["crossbar-IV"]))
    assert with_crane["crane_plate"] == approx([700_000 / 15.3])
    assert with_crane.keys() - conditions(solved(CASES["crossbar-II"])) == {"one_crane"}


def test_a_plate_counts_only_as_far_as_it_is_centred_on_the_tie():
    assert solved(ANCHORED, A_anchor=900_000).checks["anchor"].check.capacity == approx(15.3 * 2 * 60 * 0.4)


def test_a_force_too_great_for_plates_in_any_case_asks_for_welds_or_loops_alone():
    # Plates carry at most 13.05 · 2 · 30 · 400 = 313 kN.
    found = conditions(solved(CORBEL, F=None, loads=[{"F": 300}, {"F": 700}]))
    assert found["end_welds"] == approx([700 * 350 / 670]) and "end_anchors" not in found


def test_thin_stirrups_and_far_apart_bars_fail():
    assert utilizations(solved(CORBEL, stirrups_h="4Ø5 Bp500 @100"))["stirrup_diameter"] == approx(1.2)
    wide = solved(CORBEL, b=1200, h=730, cover=30, tie="2Ø28 A400", stirrups_h="4Ø10 A240 @150")
    assert [(each.id, each.demand) for each in wide.failures] == [("bar_spacing", 1200 - 60 - 28)]


@pytest.mark.parametrize(
    ("exposure", "least"), [("indoor", 20), ("humid", 25), ("outdoor", 30), ("в грунте", 40)]
)
def test_the_exposure_asks_for_a_cover_over_the_stirrups(exposure, least):
    assert utilizations(solved(ANCHORED, exposure=exposure))["least_cover"] == approx((least + 10) / 30)
    assert values(solved(ANCHORED, exposure=exposure, cover=None))["cover"] == least + 10
    picked = solved(ANCHORED, exposure=exposure, cover=None, h=1050, tie="auto A500", stirrups_v="auto A400")
    assert picked.checks["least_cover"].check.ok and picked.checks["fit_depth"].check.ok


def test_the_class_of_the_structure_gives_the_least_importance_factor():
    factors = [values(solved(CORBEL, responsibility=level))["gamma_n"] for level in ("KS-1", "кс-2", "КС-3")]
    assert factors == [0.8, 1, 1.1]
    assert values(solved(CORBEL, responsibility="KS-3", gamma_n=1.2))["F_d"] == approx(840)
    assert "at least 1.1" in refused(write_input(changed(CORBEL, responsibility="KS-3", gamma_n=1)))


def test_light_stirrups_fail_unless_the_codes_sections_decide():
    light = changed(ANCHORED, F=400, stirrups_v="2Ø6 A240 @300", en1992=None)
    assert solved(light).ok and "light_stirrups" in remarks(solved(light))
    assert [each.id for each in solved(light, sp63_sections="shown").failures] == ["stirrup_ratio"]
    assert "light_stirrups" not in remarks(solved(light, stirrups_v="auto A240"))


def test_crack_width_at_the_ends_of_the_long_term_share():
    # T_ser = 416.28 kN; σ_s = 340.81; ψ_s = 1 − 0.8 · 151.67 / 391.30 = 0.68992; l_s = 400.
    width = 0.5 * 0.68992 * 340.81 / 200_000 * 400
    for share, long, short in ((0, 0, width), (1, 1.4 * width, 1.4 * width)):
        checks = solved(ANCHORED, long_term=share).checks
        found = [checks[f"crack_width_{term}"].check.demand for term in ("long", "short")]
        assert found == approx([long, short], rel=1e-4)


def test_crack_width_decides_with_or_without_the_long_term_share():
    for keys in ({"long_term": 1}, {"a_crc_short": 0.25}, {"long_term": None}):
        assert solved(ANCHORED, **keys).verdict == "unmet"
    assert "(long_term)" in run("check", write_input(changed(ANCHORED, long_term=None))).stdout


def test_what_is_not_checked_follows_from_what_was_run():
    by_area = solved(ANCHORED, tie={"area": 1527, "R_s": 435})
    assert "crack_width_needs_bars" in remarks(by_area)
    assert set(by_area.unchecked) - set(solved(ANCHORED).unchecked) == {"bar_room", "vertical_crack_width"}


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("long_term", 70),
        ("a_crc_long", 0.35),
        ("a_crc_short", 0),
        ("A_anchor", 20),
        ("overhang", -50),
        ("overhang", 0.15),
    ],
)
def test_a_bad_value_of_these_keys_is_refused_at_its_key(key, value):
    assert f": {key}: " in refused(write_input(changed(ANCHORED, **{key: value})))
