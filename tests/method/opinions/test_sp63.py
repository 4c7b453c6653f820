import pytest

from tests.support.members import BEAM, CORBEL, changed, random_members, solved, values
from tests.support.running import refused, write_input

# R_b = 13.05 and R_bt = 0.945; the strut's projection is 1100 − 75 = 1025, and 875 past the support's face.
PLAIN = {
    "mark": "B", "type": "short-beam", "b": 300, "h": 1000, "h0": 900, "span": 2200, "l_sup_top": 300,
    "l_sup_bottom": 300, "F": 800, "concrete": "B25", "tie": {"area": 2000, "R_s": 435},
    "stirrups_v": "2Ø10 A400 @150",
}  # fmt: skip
CONCRETE = 1.5 * 0.945 * 300 * 900**2 / 875 / 1000


def shear_capacity(**keys):
    return solved(PLAIN, **keys).checks["sp63_shear"].check.capacity


def test_a_beam_worked_by_hand():
    bending = solved(PLAIN).checks["sp63_bending"].check
    # x = 435 · 2000 / (13.05 · 300) = 222.2 mm
    assert (bending.demand, bending.capacity) == pytest.approx((400 * 1.025, 870 * (0.9 - 0.11111)), rel=1e-5)
    assert shear_capacity() == pytest.approx(CONCRETE + 0.75 * 280 * 157.08 / 150 * 0.875, rel=1e-5)


@pytest.mark.parametrize(
    "keys",
    [{"stirrups_v": None}, {"stirrups_v": "2Ø6 A240 @300"}, {"stirrups_v": "2Ø16 A400 @310"}, {"F": 3200}],
    ids=["none", "too-light", "too-wide", "too-wide-for-the-shear"],
)
def test_stirrups_that_do_not_count(keys):
    assert shear_capacity(**keys) == pytest.approx(CONCRETE)


def test_light_stirrups_count_beside_weaker_concrete():
    q_sw = 170 * 56.549 / 150  # under 0.25 · 0.945 · 300 = 70.9
    both = CONCRETE * (4 * q_sw / 300) / 0.945 + 0.75 * q_sw * 0.875
    assert CONCRETE < both == pytest.approx(shear_capacity(stirrups_v="2Ø6 A240 @150"), rel=1e-5)


def test_a_load_over_the_support_leaves_the_concrete_its_most():
    assert shear_capacity(span=400, l_sup_top=300) == pytest.approx(2.5 * 0.945 * 300 * 0.9)


@pytest.mark.parametrize(("F_h", "share"), [(141.75, 0.75), (-283.4, 0.500176), (284, 0)])
def test_tension_lowers_what_the_concrete_takes(F_h, share):
    assert shear_capacity(stirrups_v=None, F_h=F_h) == pytest.approx(share * CONCRETE, rel=1e-5)


@pytest.mark.parametrize(("concrete", "xi_R"), [("B60", 0.49339), ("B70", 0.39397)])
def test_the_compression_zone_is_limited(concrete, xi_R):
    found = values(solved(PLAIN, concrete=concrete, tie={"area": 20000, "R_s": 435}))
    assert found["x_c_sp"] == pytest.approx(900 * xi_R, rel=1e-4)


def test_heavier_or_closer_stirrups_never_lower_the_shear_capacity():
    """The search for bars relies on it."""
    ladder = [f"2Ø{d} A400 @{s}" for d, s in ((6, 300), (8, 300), (8, 150), (12, 150), (16, 100), (16, 50))]
    for member in random_members(24, seed=8, schemes=("point", "eccentric", "uniform", "IV")):
        found = [solved(member, stirrups_v=bars).checks["sp63_shear"].check.severity for bars in ladder]
        assert found == sorted(found, reverse=True)


def test_an_unknown_choice_and_a_corbel_are_refused():
    assert "sp63_sections: unknown value" in refused(write_input(changed(BEAM, sp63_sections="yes")))
    assert "sp63_sections" in refused(write_input(changed(CORBEL, sp63_sections="shown")))
