import json

import pytest

from tests.support.members import CASES, CORBEL, DAPPED, RIGID, changed, solved, values
from tests.support.running import checked, refused, write, write_input

ACI_BEAM = CASES["aci-beam"]


def with_defaults(defaults, member):
    return write("input.json", json.dumps({"defaults": defaults, "members": [member]}))


def test_the_corbel_of_a_public_script():
    found = values(solved(CASES["aci-corbel"]))
    areas = [found[f"{name}_aci"] for name in ("A_vf", "A_n", "A_sc")]
    assert areas == pytest.approx([1491.7, 417.7, 1412.1], abs=0.05)


@pytest.mark.parametrize(
    ("changes", "f_y"),
    [
        ({"tie": "3Ø22 A400"}, 400),
        ({"tie": "3Ø22 A600"}, 550),
        ({"tie": "3Ø22 A-III", "existing": True}, 1.15 * 335),
        ({"tie": "3Ø22 A500", "existing": True, "steel_by_ribs": True}, 1.15 * 0.8 * 435),
    ],
)
def test_the_yield_strength(changes, f_y):
    assert values(solved(CORBEL, aci318="shown", **changes))["f_y_aci"] == pytest.approx(f_y)


def test_corrosion_takes_from_the_tie_and_the_web():
    whole, corroded = (solved(ACI_BEAM, existing=True, corrosion=lost).checks for lost in (None, 10))
    for name in ("aci_tie", "aci_mesh"):
        assert corroded[name].check.capacity == pytest.approx(0.9 * whole[name].check.capacity)


@pytest.mark.parametrize(("F", "beta_s"), [(600, 0.75), (1100, 0.4)])
def test_a_strut_with_no_mesh_is_weaker_once_it_may_split(F, beta_s):
    # 0.42 · 0.75 · tan θ · 0.654 · 5 · 400 · 920 N is 379 kN · tan θ, and tan θ is about 1.25.
    assert values(solved(ACI_BEAM, stirrups_h=None, F=F))["beta_s_aci"] == beta_s


def test_a_rigid_joint_that_pulls_adds_to_the_tension():
    found = values(solved(RIGID, aci318="shown", M=-150, F_h=100))
    assert found["N_uc_aci"] == pytest.approx(100 - found["N_s"]) and found["N_s"] < 0


def test_f_ck_serves_it_alone_even_from_the_defaults():
    (member,) = checked(with_defaults({"f_ck": 18}, changed(CORBEL, aci318="shown")))
    assert next(s["value"] for s in member["cases"][0]["steps"] if s["id"] == "f_c_aci") == 18
    assert "unused_without" not in json.dumps(member)


def test_a_dapped_end_has_none():
    assert "no_aci318" in json.dumps(checked(write_input(changed(DAPPED, aci318="shown"))))
    assert "cannot be required" in str(refused(with_defaults({"aci318": "required"}, DAPPED)))
    assert checked(with_defaults({"aci318": "required"}, changed(DAPPED, aci318="off")))


@pytest.mark.parametrize(
    "member",
    [changed(ACI_BEAM, stirrups_v="auto A400"), changed(CORBEL, h=730, F=400, stirrups_i="2Ø8 A240 @100")],
)
def test_auto_satisfies_it(member):
    picked = solved(member, tie="auto A500", stirrups_h="auto A400", aci318="required")
    own = [worst.check.ok for name, worst in picked.checks.items() if name.startswith("aci_")]
    assert picked.ok and len(own) >= 5 and all(own)
