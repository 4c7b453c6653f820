import math

import pytest

from tests.support.members import BEAM, CASES, CORBEL, RIGID, changed, solved, utilizations, values
from tests.support.running import refused, run, write_input


def test_example_5_4_of_the_concrete_centres_strut_and_tie_models():
    """CCIP-057. It prints a tie force of 341 kN, from a rounded lever arm."""
    member = solved(CASES["en-corbel-1"])
    found, node = values(member), member.checks["en_node"].check
    assert (found["a_x_en"], round(found["F_td_en"])) == (pytest.approx(65.5, rel=0.005), 337)
    assert [round(force / 60, 1) for force in (node.demand, node.capacity)] == [10.4, 16.2]  # on 400 × 150


def test_worked_example_9_of_precast_eurocode_2():
    found = values(solved(CASES["en-corbel-2"]))
    assert (found["tg_theta_en"], found["F_td_en"]) == (2.5, pytest.approx(360))


def test_a_long_corbel_needs_vertical_links_of_their_own_steel():
    long = changed(CORBEL, a=400, en1992="required")
    links = solved(long, stirrups_v="2Ø10 A240 @100").checks["en_links"].check
    # 210 · 400 · 157.08 / 100 N
    assert (links.demand, links.capacity) == (350, pytest.approx(131.947, rel=1e-5))
    assert solved(long).checks["en_links"].check.utilization is None


def test_a_rigid_joint_never_relieves_the_tie_and_may_pull_it():
    hinged = dict.fromkeys(("joint", "M", "h0_beam", "beam_top", "k_f", "l_w"))
    plain = values(solved(RIGID, en1992="shown", **hinged))["F_td_en"]
    assert values(solved(RIGID, en1992="shown"))["F_td_en"] == plain
    pulled = values(solved(RIGID, en1992="shown", M=-150))
    assert pulled["F_td_en"] == pytest.approx(plain - pulled["N_s"]) and pulled["N_s"] < 0


def test_the_mesh_counts_a_set_by_its_own_spacing():
    # The method drops a set at over 0.5 h0 = 225 mm; EN only at over 300.
    shallow = changed(BEAM, h=500, h0=450, span=1200, F=300, en1992="shown", stirrups_v="2Ø12 A400 @100")
    mesh = solved(shallow, stirrups_h="2Ø12 A400 @250").checks["en_mesh"].check
    assert mesh.capacity == pytest.approx(2 * math.pi * 36 / 250)
    assert utilizations(solved(shallow, stirrups_h="2Ø12 A400 @301"))["en_mesh"] is None


@pytest.mark.parametrize(
    ("concrete", "f_ck"),
    [
        ("B35", 28.6),
        ({"class": "B35", "R_bn": 18.5}, 20),
        ({"class": "B35", "R_bn": 37}, 28.6),
        ({"R_b": 20, "R_bt": 1.4, "R_bn": 37, "R_btn": 2, "E_b": 30000}, 40),
    ],
)
def test_the_cylinder_strength(concrete, f_ck):
    assert values(solved(CORBEL, concrete=concrete, en1992="shown"))["f_ck_en"] == pytest.approx(f_ck)


@pytest.mark.parametrize("keys", [{"en1992": "maybe"}, {"alpha_cc": 0.7}, {"gamma_c": 1.6}, {"f_ck": 250}])
def test_a_wrong_key_is_refused_at_its_place(keys):
    (key,) = keys
    assert f"corbel: {key}: " in refused(write_input(changed(CORBEL, **{"en1992": "shown"} | keys)))


@pytest.mark.parametrize("keys", [{"f_ck": 20}, {"alpha_cc": 0.85}, {"gamma_c": 1.5}])
def test_a_coefficient_of_an_opinion_that_is_off_is_a_warning(keys):
    result = run("check", write_input(changed(CORBEL, **keys)), "--lang", "en")
    assert result.exit_code == 0 and f"{next(iter(keys))} is not used" in result.stderr


def test_a_default_coefficient_goes_only_to_members_with_the_opinion():
    path = write_input(CORBEL, changed(CORBEL, mark="en", en1992="shown"), defaults={"alpha_cc": 0.85})
    assert "is not used" not in run("check", path, "--lang", "en").stderr
