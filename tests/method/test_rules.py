"""Single rules of the method, against hand calculations."""

import pytest
from pytest import approx

from tests.support.members import BEAM, CASES, CORBEL, RIGID, changed, solved, values
from tests.support.running import checked, refused, write_input

CROSSBAR, CRANE = CASES["crossbar-I"], CASES["crossbar-II"]


def remarks(member):
    return {remark.id for remark in member.remarks}


def test_anchorage():
    # R_bond = 2.5 · 0.9 · 1.05; l_0,an = 340 · 22 / (4 · 2.3625) = 791.5; × 1075.5 / 1140.4.
    assert values(solved(CORBEL))["l_an"] == approx(746.5, abs=0.1)
    assert values(solved(CORBEL, F=50))["l_an"] == 15 * 22
    # Smooth and thick: R_bond = 1.5 · 0.9 · 0.945.
    assert values(solved(CORBEL, tie="2Ø36 A240"))["l_0_an"] == approx(210 * 36 / (4 * 1.27575))


def test_least_steel():
    assert solved(CORBEL, F=50, tie={"area": 268, "R_s": 400}).ok
    assert [check.id for check in solved(CORBEL, F=50, tie={"area": 267, "R_s": 400}).failures] == [
        "min_steel"
    ]


@pytest.mark.parametrize(
    "stirrups", [{}, {"stirrups_v": "2Ø10 A240 @100"}, {"stirrups_i": "2Ø10 A240 @100", "stirrup_angle": 50}]
)
def test_a_corbel_fails_without_stirrups_that_count(stirrups):
    (member,) = checked(write_input(changed(CORBEL, F=100, stirrups_h=None) | stirrups))
    assert (member["ok"], member["checks"]["stirrups"]["utilization"]) == (False, None)


def test_a_corbels_stirrups_are_at_most_a_quarter_of_its_depth_apart():
    assert solved(CORBEL, h=500, h0=470).checks["stirrup_spacing"].check.utilization == approx(150 / 125)


def test_a_rigid_joint_widens_the_strut_only_under_both_conditions():
    assert values(solved(RIGID, M=240))["Q_max"] == approx(5 * 1.035 * 400 * 460 / 1000)
    assert values(solved(RIGID, M=239))["Q_max"] == approx(3.5 * 1.035 * 400 * 460 / 1000)
    assert values(solved(RIGID, l_sup=165))["Q_max"] == approx(3.5 * 1.035 * 400 * 460 / 1000)


def test_a_sagging_moment_adds_to_the_tie():
    # N_s = (−200·10³ + 800 · 120) / 740 = −140.5 kN.
    assert values(solved(RIGID, M=-200))["T"] == approx(800 * 290 / 460 + 104000 / 740)


def test_stirrups_of_a_beam():
    # μ = 100.53 / (300 · 100); l_b = 123.19; α = 49.297°, so sin θ = 0.65214 and cos θ = 0.75811.
    found = values(solved(BEAM, stirrups_v="2Ø8 A400 @100", A_ef=200000))
    assert found["phi_sw"] == approx(4.5 - 3.5 * 120000 / 200000)
    share = 0.85 * 340 * 1.0053 * 123.19 / 1000
    assert (found["T_sw"], found["N_sw"]) == approx((2.4 * share * 0.65214, share * 0.75811), rel=1e-4)


def test_the_stirrups_share_is_capped():
    found = values(solved(BEAM, stirrups_v="4Ø16 A600 @50"))
    assert (found["R_sw"], found["Q_sw"]) == (500, approx(0.6 * found["S_b"]))


def test_sparse_stirrups_add_nothing_and_are_warned_of():
    sparse, bare = solved(BEAM, stirrups_v="2Ø12 A400 @301"), solved(BEAM)
    for name in ("strut", "crack_inclined"):
        assert sparse.checks[name].check.capacity == bare.checks[name].check.capacity
    assert "wide_stirrups_v" in remarks(sparse)


def test_cracks_fail_a_member_only_where_they_are_forbidden():
    beam = changed(BEAM, stirrups_v="2Ø8 A240 @200")
    assert solved(beam).ok
    # They form at 251.9 kN, which is compared with the design load, gamma_n included.
    assert solved(beam, cracks="forbidden", F=251).ok
    assert solved(beam, cracks="forbidden", F=253).verdict == "unmet"
    assert solved(beam, cracks="forbidden", F=240, gamma_n=1.1).verdict == "unmet"


def test_the_load_at_which_vertical_cracks_form():
    # M_crc = 1.3 · 1.55 · 300 · 1000² / 6 = 100.75 kN·m, which F / 2 reaches on an arm of 0.8 m.
    assert values(solved(BEAM, gamma_n=1.2))["F_s_crc"] == approx(2 * 100.75 / 0.8)


@pytest.mark.parametrize("member", [changed(BEAM, span=2800, F=10), changed(CORBEL, a=510, F=10)])
def test_a_long_member_is_never_ensured_however_light_its_load(member):
    assert solved(member).verdict == "outside"


@pytest.mark.parametrize(
    ("keys", "cases"),
    [
        ({}, [("II", ()), ("I", ("no_crane",))]),
        ({"e0": 150}, [("IV", ()), ("III", ("no_crane",))]),
        (
            {"e0": 149},
            [("IV", ()), ("III", ("no_crane",)), ("II", ("centred",)), ("I", ("centred", "no_crane"))],
        ),
        ({"x_crane": 790}, [("I", ())]),
        ({"F_crane": None, "l_sup_top": 200}, [("I", ()), ("III", ("short_plate",))]),
    ],
)
def test_the_cases_that_a_crossbar_is_checked_in(keys, cases):
    assert [(case.scheme, case.variation) for case in solved(CRANE, **keys).cases] == cases


def test_a_hair_of_eccentricity_adds_no_strength():
    assert solved(CROSSBAR, e0=1).utilization >= solved(CROSSBAR).utilization


def test_an_added_case_whose_load_goes_down_a_branch_is_skipped_aloud():
    member = solved(CROSSBAR, l0=200, h_b=600, h_c=1300, e0=10)
    assert len(member.cases) == 1
    assert "case_skipped" in remarks(member)


def test_each_check_reports_its_own_worst_case():
    member = solved(CORBEL, F=None, loads=[{"F": 700}, {"F": 500, "F_h": 200}])
    assert (member.checks["strut"].case, member.checks["tie"].case) == (0, 1)
    assert member.checks["tie"].check.demand == approx(500 * 350 / 670 + 200 * 700 / 670)


@pytest.mark.parametrize(
    ("member", "key", "cause"),
    [
        (changed(CORBEL, h0=700), "h0", "must be less than the depth"),
        (changed(CORBEL, a=99), "a", "runs into the column"),
        (changed(CORBEL, b_sup=401), "b_sup", "cannot be more than b"),
        (changed(CORBEL, M=100), "M", "only for a rigid joint"),
        (changed(RIGID, k_f=None), "k_f", "a rigid joint needs"),
        (changed(BEAM, a=199), "a", "passes a reaction"),
        (changed(BEAM, l_sup_top=1900), "l_sup_top", "longer than the span"),
        (changed(BEAM, loading="two-point", a=701), "a", "plates overlap"),
        (changed(CROSSBAR, e0=-300), "e0", "no tension chord"),
        (changed(CROSSBAR, offset=401), "offset", "overhangs the column legs"),
        (changed(CROSSBAR, F=500, M=150), "M", "column_bars"),
        (changed(CROSSBAR, e0=50, M=100), "M", "only one of them"),
        (changed(CROSSBAR, column_bars="3Ø20 A400", a_c=300), "a_c", "less than 300"),
        (changed(CRANE, x_crane=299), "x_crane", "inside the upper column"),
        (changed(CRANE, x_crane=-100), "x_crane", "greater than zero"),
        (changed(CRANE, x_crane=None), "x_crane", "not its position"),
        *(
            (changed(BEAM, **{key: value}), key, "out of range")
            for key, value in {
                "gamma_b": 1.01,
                "gamma_s": 1.01,
                "omega_bt": 1.01,
                "phi_b": 2.6,
                "gamma_bi": 1.11,
                "gamma_n": 0.79,
                "gamma_f": 0.99,
            }.items()
        ),
    ],
)
def test_what_the_model_cannot_describe_is_refused(member, key, cause):
    message = refused(write_input(member))
    assert f": {key}: " in message
    assert cause in message


@pytest.mark.parametrize("F", [70000, 0.7])
def test_an_implausible_utilization_warns_of_units(F):
    assert "check_units" in remarks(solved(CORBEL, F=F))
    assert "check_units" not in remarks(solved(CORBEL))


@pytest.mark.parametrize(
    ("member", "warned"),
    [
        (changed(CORBEL, gamma_b=0.9), True),
        (changed(CORBEL, gamma_b=0.8, gamma_s=1), False),
        (changed(BEAM, gamma_s=0.9), True),
        (changed(BEAM, gamma_b=0.8, concrete="B60"), True),
    ],
)
def test_a_factor_above_the_methods_is_warned_of(member, warned):
    assert ("raised_factor" in remarks(solved(member))) == warned


@pytest.mark.parametrize(
    ("member", "key", "raised", "harmless"),
    [
        (CORBEL, "gamma_bi", 1, 0.85),
        (CORBEL, "gamma_n", 0.95, 1.1),
        (CORBEL, "phi_loc", 1.1, 1),
        (CORBEL, "phi_b", 1.1, 1.08),  # its stirrups give 1.087
        (CORBEL, "concrete", {"class": "B25", "R_b": 15}, {"class": "B25", "R_b": 14}),
        (CORBEL, "concrete", {"class": "B25", "E_b": 27000}, {"class": "B25", "E_b": 31000}),
        (RIGID, "R_wf", 200, 165),
        (BEAM, "phi_b", 1.81, 1.8),  # the surrounding concrete gives 1.802
        (BEAM, "gamma_f", 1.2, 1.1),
        (BEAM, "omega_bt", 0.6, 0.4),
        (BEAM, "l_bt", 1000, 900),
        (BEAM, "sigma_s", 40, 20),
    ],
)
def test_an_override_is_warned_of_only_if_it_helps_the_member(member, key, raised, harmless):
    assert "raised_capacity" in remarks(solved(member, **{key: raised}))
    assert "raised_capacity" not in remarks(solved(member, **{key: harmless}))


def test_concrete_under_B15_fails():
    assert [solved(CORBEL, F=50, concrete=grade).ok for grade in ("B12.5", "B15")] == [False, True]


@pytest.mark.parametrize(
    ("keys", "limit"),
    [
        ({"stirrups_v": "2Ø8 A240 @200"}, 300),
        # The concrete takes 1.5 · 0.945 · 300 · 930² / 800 = 459.7 kN of shear, so F up to 919 kN.
        ({"stirrups_v": "2Ø8 A240 @200", "F": 915}, 500),
        ({"stirrups_v": "2Ø8 A240 @400", "stirrups_i": "2Ø8 A240 @200"}, 300),
        ({"stirrups_i": "2Ø8 A240 @200", "stirrup_angle": 44}, 0),
        ({"stirrups_h": "2Ø8 A240 @200"}, 0),
    ],
)
def test_a_beam_needs_transverse_bars(keys, limit):
    check = solved(changed(BEAM, F=925) | keys).checks["stirrups"].check
    assert (check.capacity, check.utilization) == (limit, approx(200 / limit) if limit else None)


def test_a_crane_outside_the_column_puts_the_crossbar_out_of_range():
    assert solved(CASES["crossbar-heavy-crane"], F_crane=100, x_crane=900).verdict == "outside"


def test_concrete_beyond_the_members_end_does_not_help_a_plate():
    # 0.8 √(1 + 2 · 210 / 380) under a column 210 mm from the face.
    assert values(solved(CROSSBAR, h_c=380, offset=300))["phi_loc"] == approx(1.16076, rel=1e-5)
    # A beam's plate of 100 mm, 150 − 50 + 125 = 225 mm from its end.
    assert values(solved(BEAM, a=150, l_sup_top=100))["phi_loc"] == approx(0.8 * 5.5**0.5)


def test_a_remark_says_where_a_crane_on_its_branch_is_counted():
    assert "crane_bears_on_branch" in remarks(solved(CASES["crossbar-crane-on-branch"]))
