"""A crossbar under a moment, and with its load on a branch. R_b b = 7.65 kN/mm, and l / 2 = 561.41."""

import random
from dataclasses import replace

import pytest
from pytest import approx

from calcsheet.method.engine import work_out
from calcsheet.trace_ids.kinds import LimitState
from tests.support.members import CASES, changed, project_of, solved, trace_of, utilizations, values

MOMENT = CASES["crossbar-moment"]
FLUSH = changed(MOMENT, offset=-510, M=None)


def bearing(member, topic, case=0):
    (check,) = (c for c in member.cases[case].working.checks if (c.id, c.topic) == ("bearing", topic))
    return check.demand, check.capacity


def test_the_bars_carry_what_the_compressed_third_does_not():
    found = values(solved(MOMENT))
    expected = {"e0": 200, "z_c": 276.667, "N_t": 132.53, "F_c": 632.53, "e_c": 126.667, "l_sup": 126.667}
    assert {name: found[name] for name in expected} == approx(expected, rel=1e-5)


@pytest.mark.parametrize("M", [30, -100])
def test_a_moment_is_its_eccentricity(M):
    by_eccentricity = solved(MOMENT, M=None, e0=2 * M, gamma_n=1.1)
    assert utilizations(solved(MOMENT, M=M, gamma_n=1.1)) == approx(utilizations(by_eccentricity))


def test_a_default_moment_is_not_a_crossbars():
    (member,) = trace_of(changed(MOMENT, M=None), defaults={"M": 100}).members
    assert member.cases[0].scheme == "I"


def test_the_couple_is_in_equilibrium_and_no_reaction_is_understated():
    dice, beyond = random.Random(1), 0
    for _ in range(60):
        offset, side = dice.randint(-510, 510), dice.choice((-1, 1))
        e0 = side * dice.randint(130, 600)
        member = solved(MOMENT, M=None, e0=e0, offset=offset)
        found = values(member)
        half, e, bars = found["l"] / 2, offset + e0, offset - side * 150
        N_t, e_c = found["N_t"], found["e_c"]
        assert (500 + N_t) * e_c - N_t * bars == approx(500 * e)
        if abs(e) > half:
            assert member.verdict == "outside"
        elif member.verdict != "outside":
            true = 500 * (half + side * e) / (2 * half)
            taken = found["F_c"] * (half + side * e_c) / (2 * half)
            assert taken == approx(true) if abs(bars) > half and bars * side < 0 else taken >= true
            beyond += "d_t" in found
    assert beyond


def test_the_centred_case_takes_the_compressed_zones_force():
    member = solved(MOMENT, offset=-100)
    found = values(member, 1)
    assert member.cases[1].scheme == "I"
    assert found["T"] * found["tg_alpha"] == approx(632.53 / 2, rel=1e-5)


@pytest.mark.parametrize(
    "keys",
    [
        {"e0": -200},
        {"e0": -200, "x_crane": 400, "F_crane": 900},
        {"e0": 200, "h_b": 600, "offset": -850},
        {"e0": 400, "h_b": 600, "offset": -750},
    ],
)
def test_a_span_that_would_hog_or_lift_is_outside_the_range(keys):
    assert solved(FLUSH, **keys).verdict == "outside"


def test_a_load_on_the_branch_is_checked_in_bearing_alone():
    member = solved(FLUSH, e0=-80)
    assert [check.id for check in member.cases[0].working.checks] == ["bearing"]
    assert bearing(member, "column") == approx((500, 7.65 * 220))
    assert solved(FLUSH, e0=-80, F=1700).verdict == "not_ensured"


def test_a_crane_in_the_span_is_then_checked_alone():
    member = solved(FLUSH, e0=-120, x_crane=200, F_crane=30)
    R_c, found = 30 * 361.413 / 1122.826, values(member)
    assert bearing(member, "column") == approx((500 + R_c, 7.65 * 140))
    assert (found["l_v"], found["T"]) == approx((30 / 7.65, R_c * 761.413 / 990), rel=1e-5)


def test_the_case_without_the_crane_is_checked_on_the_branch():
    member = solved(FLUSH, e0=-120, x_crane=400, F_crane=600)
    assert [case.scheme for case in member.cases] == ["IV", "V"]
    assert bearing(member, "column", 1) == approx((500, 7.65 * 140))


@pytest.mark.parametrize(("offset", "e0", "x_crane", "force"), [(-510, -80, 600, 500), (480, 100, 680, 600)])
def test_a_crane_on_a_branch_loads_only_its_own(offset, e0, x_crane, force):
    member = solved(FLUSH, offset=offset, e0=e0, x_crane=x_crane, F_crane=100)
    assert bearing(member, "column")[0] == force


def test_a_crane_beyond_the_branch_stands_on_a_corbel():
    member = solved(MOMENT, x_crane=800, F_crane=100)
    assert member.verdict == "outside"
    assert "crane_on_corbel" in {remark.id for remark in member.remarks}


@pytest.mark.parametrize(("e0", "checks"), [(-80, set()), (-200, {"scope"})])
def test_a_service_case_has_no_check_of_strength(e0, checks):
    (member,) = project_of(changed(FLUSH, e0=e0)).members
    service = replace(member.loads[0], limit_states=LimitState.SERVICE)
    trace = work_out(replace(member, loads=(*member.loads, service)))
    assert {check.id for check in trace.cases[1].working.checks} == checks
