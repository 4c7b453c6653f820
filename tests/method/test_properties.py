"""What statics and common sense say of any member."""

import math

import pytest

from tests.support.members import random_members, solved, utilizations, values

ANY = [*random_members(150, seed=1), *random_members(30, seed=6, schemes=("dapped",))]
SPANNING = [member for member in ANY if member["type"] not in ("corbel", "dapped-end")]


def shear(found, suffix=""):
    return found[f"S{suffix}"] * math.sin(math.atan(found[f"tg_alpha{suffix}"]))


def test_the_reactions_balance_the_loads():
    for member in SPANNING:
        trace = solved(member, F_h=None, gamma_n=None)
        found = values(trace)
        cranes = {"II": 2, "IV": 1}.get(trace.cases[0].scheme, 0)
        reactions = shear(found) + shear(found, "_far" if "S_far" in found else "")
        assert reactions == pytest.approx(member["F"] + cranes * member.get("F_crane", 0))


def test_the_moments_about_a_reaction_balance():
    for member in random_members(30, seed=2, schemes=("III", "IV")):
        found = values(solved(member, F_h=None, gamma_n=None))
        about_mid_span = member["F"] * (member.get("offset", 0) + member["e0"]) + member.get(
            "F_crane", 0
        ) * member.get("x_crane", 0)
        assert (shear(found) - shear(found, "_far")) * found["l"] / 2 == pytest.approx(abs(about_mid_span))


def test_two_struts_give_one_tie_force():
    for member in random_members(45, seed=3, schemes=("eccentric", "III", "IV")):
        found = values(solved(member))
        assert found["T_far"] == pytest.approx(found["T"])


def test_scheme_II_with_no_crane_is_scheme_I():
    for member in random_members(15, seed=4, schemes=("II",)):
        vanishing, absent = solved(member, F_crane=1e-9), solved(member, F_crane=None)
        assert (vanishing.cases[0].scheme, absent.cases[0].scheme) == ("II", "I")
        for name in ("tg_alpha", "S", "T", "l_b", "phi_b", "S_b"):
            assert values(vanishing)[name] == pytest.approx(values(absent)[name])


def test_a_mirrored_member_gives_the_same_result():
    for member in random_members(40, seed=5, schemes=("eccentric", "III")):
        trace = solved(member)
        if "a" in member:
            mirror = {"a": member.get("span", values(trace).get("l")) - member["a"]}
        else:
            mirror = {"e0": -member["e0"], "offset": -member.get("offset", 0)}
        assert utilizations(solved(member, **mirror, F_h=-member.get("F_h", 0))) == pytest.approx(
            utilizations(trace)
        )


def assert_no_worse(after, before, ignored=()):
    for name, (check, _) in after.checks.items():
        assert name in ignored or check.severity <= before.checks[name].check.severity + 1e-12, name


def test_more_tie_raises_no_utilization_but_those_of_room():
    for member in ANY:
        more = solved(member, tie=f"2Ø12+{member['tie']}")
        assert_no_worse(more, solved(member), ignored=("fit_width", "fit_depth"))


def test_a_smaller_load_never_raises_a_utilization():
    for member in ANY:
        smaller = {key: round(0.7 * member[key], 2) for key in ("F", "F_h", "M", "F_crane") if key in member}
        assert_no_worse(solved(member, **smaller), solved(member))


def test_nothing_is_nan_or_negative():
    signed = {"F_h", "F_h_d", "M", "M_d", "N_s", "N_s_M", "e", "e0", "offset"}
    for trace in map(solved, ANY):
        for case in range(len(trace.cases)):
            for name, value in values(trace, case).items():
                assert math.isfinite(value) and (value >= 0 or name in signed), name


def test_a_member_is_ok_only_if_every_required_check_holds_in_every_case():
    traces = [solved(member) for member in ANY]
    for trace in traces:
        checks = [check for working in trace.workings() for check in working.checks if check.required]
        assert trace.ok == all(check.demand <= check.capacity for check in checks)
    assert {trace.ok for trace in traces} == {True, False}
